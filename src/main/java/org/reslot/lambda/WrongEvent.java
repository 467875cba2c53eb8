package org.reslot.lambda;

import org.reslot.api.RequestLog;

/** Fails an invocation whose trigger is set up wrongly, so that the error alarm shows it. It quotes no user's text. */
final class WrongEvent extends IllegalArgumentException {

    private static final long serialVersionUID = 1;

    private WrongEvent(String reason) {
        super(reason);
    }

    static WrongEvent after(RequestLog.Entry entry, String reason) {
        entry.end(400);
        return new WrongEvent(reason);
    }
}
