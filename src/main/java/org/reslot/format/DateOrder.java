package org.reslot.format;

import org.reslot.domain.Internal;
import org.reslot.format.text.Text;
import org.reslot.format.text.Values;

/** Which comes first in a date such as 02/03/2026. */
public enum DateOrder {
    /** The day. */
    DMY,
    /** The month. */
    MDY,
    /** The year, in two digits, as in 26/03/02. */
    YMD;

    @Internal
    public static DateOrder named(String text) {
        return Values.keyword(text, values(), order -> Text.fold(order.name()));
    }
}
