package org.reslot.days;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.format.json.JsonWriter;

/** Hands a day's notices to the listener, in order. A mark in the store says how far that has got. Thread-safe. */
final class Outbox {

    private static final int NOTICE_VERSION = 1;

    /** Well within a queue's 256 KiB, even once every character is escaped to ASCII. */
    private static final int LARGEST_NOTICE = 200_000;

    private final DayStore store;
    private final DayListener listener;
    private final @Nullable String linkBase;

    Outbox(DayStore store, DayListener listener, @Nullable String linkBase) {
        this.store = store;
        this.listener = listener;
        this.linkBase = linkBase;
    }

    /** Sends all that no mark covers, which includes what a killed process stored and did not send. */
    void flush(LiveDay day) {
        if (listener == DayListener.NONE) {
            return;
        }
        List<Integer> notices = day.notices();
        int first = notices.size();
        while (first > 0 && !store.has(DayKeys.sent(day.start(), notices.get(first - 1)))) {
            first--;
        }
        for (int number : notices.subList(first, notices.size())) {
            Revision revision = store.revision(day, number);
            send(day, number, revision.changes(), revision.reminders());
            store.mark(DayKeys.sent(day.start(), number));
        }
    }

    private void send(LiveDay day, int revision, List<Change> changes, List<Reminder> reminders) {
        DayStart start = day.start();
        DayJson json = new DayJson(day, linkBase);
        byte[] notice = JsonWriter.document(out -> out.whole("version", NOTICE_VERSION)
                .text("type", "DAY")
                .text("day", start.id())
                .textIfAny("team", start.team())
                .whole("revision", revision)
                .objects("changes", changes, json::change)
                .objects("reconfirm", reminders, json::reminder));
        int count = changes.size() + reminders.size();
        if (count == 1 || JsonWriter.ascii(notice).length <= LARGEST_NOTICE) {
            listener.changed(new DayNotice(start.id(), start.team(), revision, notice));
            return;
        }
        int changesFirst = Math.min(changes.size(), count / 2);
        int remindersFirst = count / 2 - changesFirst;
        send(day, revision, changes.subList(0, changesFirst), reminders.subList(0, remindersFirst));
        send(
                day,
                revision,
                changes.subList(changesFirst, changes.size()),
                reminders.subList(remindersFirst, reminders.size()));
    }
}
