package org.reslot.days;

import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Company;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Warning;

/**
 * What one update made of a day. A checkpoint is the revision that leads from nothing to the whole day.
 *
 * @param terminal windows and settings, without companies; null if they are as before
 * @param companies those that are new or have changed, and so for {@code bookings}
 * @param export null unless the update was one
 * @param notices the revisions, among those that this one covers, that have something for drivers
 */
record Revision(
        int number,
        OffsetDateTime now,
        @Nullable Snapshot terminal,
        List<Company> companies,
        List<Booking> bookings,
        @Nullable LastExport export,
        List<Change> changes,
        List<Reminder> reminders,
        List<Warning> warnings,
        List<Integer> notices,
        List<KeyUse> keys) {}
