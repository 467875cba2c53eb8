package org.reslot.days.decide;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reslot.days.state.JournalEntry;
import org.reslot.domain.Appointment;

/** One piece of news. Windows and bookings go by their ids. */
public sealed interface Event {
    /** Its name in the API and in the day's journal. */
    String type();

    /** News of a booking that the day has. */
    sealed interface OfBooking extends Event {
        String appointment();
    }

    record Eta(String appointment, org.reslot.domain.Eta eta) implements OfBooking {
        @Override
        public String type() {
            return "ETA";
        }
    }

    /** An ETA as a delay from the start of the window named, or else of the one held. */
    record Delay(
            String appointment, Duration delay, @Nullable String window) implements OfBooking {
        @Override
        public String type() {
            return "ETA";
        }
    }

    /** News that needs no more than its booking. */
    record Plain(Kind kind, String appointment) implements OfBooking {
        public enum Kind {
            CONFIRM,
            CANCEL,
            NO_SHOW,
            UNDO
        }

        @Override
        public String type() {
            return kind.name();
        }
    }

    /** Without a time it is now, unless the truck is known to be in already. */
    record Arrived(String appointment, @Nullable OffsetDateTime at) implements OfBooking {
        @Override
        public String type() {
            return "ARRIVED";
        }
    }

    /** The truck's turn counts from when it came, also if the press is sent late. */
    record AtGate(String appointment, OffsetDateTime at) implements OfBooking {
        @Override
        public String type() {
            return "AT_GATE";
        }
    }

    record Departed(String appointment, @Nullable OffsetDateTime at) implements OfBooking {
        @Override
        public String type() {
            return "DEPARTED";
        }
    }

    record Pick(String appointment, String window) implements OfBooking {
        @Override
        public String type() {
            return "PICK";
        }
    }

    /** The revision is that of the change that was passed on; null for the latest. */
    record Told(String appointment, @Nullable Integer revision, boolean told) implements OfBooking {
        @Override
        public String type() {
            return "TOLD";
        }
    }

    /** Without a quota, each new window has that of the last open one, in proportion. */
    record Overtime(Duration length, @Nullable Integer quota) implements Event {
        @Override
        public String type() {
            return "OVERTIME";
        }
    }

    /** Ends every link that the haulier has been given. */
    record RevokeLink(String company) implements Event {
        @Override
        public String type() {
            return JournalEntry.REVOKE_LINK;
        }
    }

    record Book(Appointment booking) implements Event {
        @Override
        public String type() {
            return "BOOK";
        }
    }

    /** With {@code restore}, those whom a cut moved, and who have not been told, come back. */
    record Capacity(
            String window,
            @Nullable Integer quota,
            Map<String, Integer> limits,
            @Nullable Integer lanes,
            boolean restore)
            implements Event {
        @Override
        public String type() {
            return "CAPACITY";
        }
    }
}
