package org.reslot.format.log;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.reslot.domain.Warning;

/**
 * A log that has been read.
 *
 * @param bookings in order of booked time
 * @param columns the heading of each field that was read
 * @param rowsLeftOut those that could not be read
 */
public record GateLog(
        List<LoggedBooking> bookings,
        ZoneId zone,
        Map<String, String> columns,
        int rowsLeftOut,
        List<Warning> warnings) {}
