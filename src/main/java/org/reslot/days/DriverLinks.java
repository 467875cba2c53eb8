package org.reslot.days;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment.Status;
import org.reslot.domain.Eta;
import org.reslot.domain.Window;
import org.reslot.format.Requests;
import org.reslot.format.json.Fields;
import org.reslot.format.json.JsonWriter;
import org.reslot.format.text.Values;
import org.reslot.planning.Receipt;
import org.reslot.planning.messages.TerminalClock;

/** What a driver can see and do with a link: one booking, and nothing else of the day. Thread-safe. */
public final class DriverLinks {

    private static final Duration VALID_AFTER_CLOSING = Duration.ofHours(2);

    /** Answers are counted in the day itself, so these limits hold across processes. */
    private static final Duration ANSWER_PERIOD = Duration.ofMinutes(10);

    private static final int ANSWERS_IN_A_PERIOD = 5;
    private static final int ANSWERS_IN_ALL = 20;

    /** Calls of either kind are counted by each process. */
    private static final int CALLS_IN_A_MINUTE = 30;

    private enum Answer {
        ON_TIME,
        LATE,
        CANCEL
    }

    private final DayStore store;
    private final DayWriter writer;
    private final Clock clock;
    private final Map<String, Integer> calls = new HashMap<>();
    private long minute;

    DriverLinks(DayStore store, DayWriter writer, Clock clock) {
        this.store = store;
        this.writer = writer;
        this.clock = clock;
    }

    public byte[] show(String token) {
        LinkTokens.Claim claim = admit(token);
        return view(day(claim), claim.place());
    }

    public byte[] answer(
            String token, byte[] json, @Nullable String contentType, Receipt receipt, Consumer<Throwable> faults) {
        LinkTokens.Claim claim = admit(token);
        Fields body = Requests.document(json, contentType).require("answer");
        Answer answer = body.parse("answer", text -> Values.keyword(text, Answer.values(), Answer::name));
        body.findings().refuseIfFaulty();
        DayCall call =
                new DayCall(new DayOwner(null, null), "", json, contentType, DayCall.Conditions.NONE, receipt, faults);
        DayWriter.Written written = writer.write(claim.dayKey(), call, new DayWriter.Edit() {
            @Override
            public LiveDay day() {
                return DriverLinks.this.day(claim);
            }

            @Override
            public @Nullable OffsetDateTime time(LiveDay day) {
                return null;
            }

            @Override
            public void apply(DayDraft draft, Replanner replanner) {
                take(draft, replanner, draft.bookings().get(claim.place()), Objects.requireNonNull(answer), body);
            }
        });
        return view(written.day(), claim.place());
    }

    private void take(DayDraft draft, Replanner replanner, Booking booking, Answer answer, Fields body) {
        limitAnswers(draft, booking);
        if (booking.isReleased() || booking.hasArrived()) {
            throw DayRefusal.conflict("", "This booking takes no more answers. Call the terminal.");
        }
        String seen = Objects.requireNonNullElse(
                body.name("window"), booking.appointment().window());
        if (answer != Answer.CANCEL && !seen.equals(booking.appointment().window())) {
            throw DayRefusal.conflict("/window", "is no longer this booking's window");
        }
        if (answer == Answer.ON_TIME && booking.isWaiting()) {
            throw DayRefusal.conflict("", "This booking has no window to be on time for.");
        }
        BookingNews news = new BookingNews(draft, replanner);
        switch (answer) {
            case ON_TIME -> news.confirm(booking.id());
            case LATE -> news.eta(booking.id(), eta(news, draft, booking, body), draft.now);
            case CANCEL -> news.release(booking.id(), Status.CANCELLED);
        }
        replanner.settle();
        draft.put(draft.booking(booking.id()).withTold(draft.number).withAnswer(clock.instant()));
    }

    private static Eta eta(BookingNews news, DayDraft draft, Booking booking, Fields body) {
        if (!body.has("delayMinutes")) {
            body.require("eta");
        }
        Eta eta = news.read(
                body,
                booking,
                body.has("window") ? draft.window(booking.appointment().window()) : null);
        body.findings().refuseIfFaulty();
        return Objects.requireNonNull(eta);
    }

    private void limitAnswers(DayDraft draft, Booking booking) {
        List<Instant> answers = booking.contact().answers();
        if (answers.size() >= ANSWERS_IN_ALL || draft.number > DayLimits.REVISIONS_OPEN_TO_DRIVERS) {
            throw DayRefusal.busy("This link takes no more answers. Call the terminal.", Duration.ofDays(1));
        }
        if (answers.size() >= ANSWERS_IN_A_PERIOD) {
            Instant free = answers.get(answers.size() - ANSWERS_IN_A_PERIOD).plus(ANSWER_PERIOD);
            if (free.isAfter(clock.instant())) {
                throw DayRefusal.busy(
                        "This link has had many answers. Wait, or call the terminal.",
                        Duration.between(clock.instant(), free));
            }
        }
    }

    /** The signature is checked against the small start record, before the day itself is read. */
    private LinkTokens.Claim admit(String token) {
        LinkTokens.Claim claim = LinkTokens.claimOf(token);
        DayStart start = claim == null ? null : store.start(claim.dayKey());
        if (claim == null || start == null || !new LinkTokens(start).isGenuine(token, claim)) {
            throw noSuchLink();
        }
        count(token);
        return claim;
    }

    private synchronized void count(String token) {
        long now = clock.instant().getEpochSecond();
        if (now / 60 != minute) {
            minute = now / 60;
            calls.clear();
        }
        if (calls.merge(token, 1, Integer::sum) > CALLS_IN_A_MINUTE) {
            throw DayRefusal.busy(
                    "This link has been opened too often. Wait a minute.", Duration.ofSeconds(60 - now % 60));
        }
    }

    private LiveDay day(LinkTokens.Claim claim) {
        LiveDay day = store.latest(claim.dayKey());
        if (day == null
                || day.timeAt(clock.instant(), null).isAfter(day.closes().plus(VALID_AFTER_CLOSING))) {
            throw noSuchLink();
        }
        return day;
    }

    /** Also for links that are turned off, so that the answer tells nothing. */
    public static DayRefusal noSuchLink() {
        return new DayRefusal(404, "No such link", "This link is wrong, or has expired.");
    }

    /** Times are in the terminal's offset, for the page to show as they are written. */
    private byte[] view(LiveDay day, int place) {
        Booking booking = day.bookings().get(place);
        DayDraft current = new DayDraft(day, day.timeAt(clock.instant(), null));
        TerminalClock local = new TerminalClock(day.terminal(), current.now);
        UnaryOperator<OffsetDateTime> shown = time -> local.at((double) time.toEpochSecond());
        Window window = current.window(booking.appointment().window());
        Change change = day.lastChangeOf(booking.id());
        Booking.Report report = booking.lastReport();
        return JsonWriter.document(out -> out.text("appointment", booking.id())
                .textIfAny("truck", booking.appointment().truck())
                .text("language", current.messages().languageOf(booking.appointment()))
                .text("status", booking.appointment().status().name())
                .time("now", shown.apply(current.now))
                .text("window", booking.held())
                .time("start", booking.held() == null ? null : shown.apply(window.start()))
                .time("end", booking.held() == null ? null : shown.apply(window.end()))
                .timeIfAny(
                        "eta", report == null ? null : shown.apply(report.eta().likely()))
                .textIfAny("message", change == null ? null : change.message()));
    }
}
