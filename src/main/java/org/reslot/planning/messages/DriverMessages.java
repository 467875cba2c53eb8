package org.reslot.planning.messages;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment;
import org.reslot.domain.Company;
import org.reslot.domain.Snapshot;
import org.reslot.domain.Window;

/** Puts sentences together into the message for one booking. */
public final class DriverMessages {

    private final Messages messages;
    private final TerminalClock clock;
    private final String dayLanguage;
    private final Map<String, String> companyLanguages = new HashMap<>();

    public DriverMessages(Snapshot snapshot, OffsetDateTime now) {
        this(snapshot, now, Messages.installed());
    }

    public DriverMessages(Snapshot snapshot, OffsetDateTime now, Messages messages) {
        this.messages = messages;
        clock = new TerminalClock(snapshot, now);
        dayLanguage = Objects.requireNonNullElse(snapshot.language(), "en");
        for (Company company : snapshot.companies()) {
            if (company.language() != null) {
                companyLanguages.put(company.id(), company.language());
            }
        }
    }

    /** The booking's own language, else its company's, else the day's. */
    public String languageOf(Appointment booking) {
        return booking.language() != null
                ? booking.language()
                : companyLanguages.getOrDefault(booking.company(), dayLanguage);
    }

    /** Names the booking and its plate. If one time in it is not today's, every time gets its date. */
    public String write(Appointment booking, Sentence... sentences) {
        Phrases phrases = messages.in(languageOf(booking));
        boolean dated = namesAnotherDay(sentences);
        String text = say(sentences[0], dated, phrases);
        for (int i = 1; i < sentences.length; i++) {
            String before = text;
            String next = say(sentences[i], dated, phrases);
            text = phrases.say("join", name -> name.equals("first") ? before : next);
        }
        Sentence whole = new Sentence(booking.truck() == null ? "booking" : "booking.truck")
                .with("booking", booking.id())
                .with("truck", Objects.requireNonNullElse(booking.truck(), ""))
                .with("text", text);
        return say(whole, dated, phrases);
    }

    private boolean namesAnotherDay(Sentence[] sentences) {
        for (Sentence sentence : sentences) {
            for (Span span : sentence.times.values()) {
                if (!clock.isToday(span)) {
                    return true;
                }
            }
        }
        return false;
    }

    private String say(Sentence sentence, boolean dated, Phrases phrases) {
        return phrases.say(sentence.key, name -> {
            Span span = sentence.times.get(name);
            return span != null
                    ? clock.write(span, dated, phrases)
                    : Objects.requireNonNull(sentence.texts.get(name), name);
        });
    }

    public String picked(Appointment booking, Window to) {
        return write(booking, new Sentence("picked"), newWindow(to));
    }

    public String rebooked(Appointment booking, Window to) {
        return write(booking, new Sentence("rebooked"), newWindow(to));
    }

    /** For a cancellation or no-show that is taken back. */
    public String restored(Appointment booking, Window window) {
        return write(booking, new Sentence("restored").with("booked", Span.of(window)));
    }

    public String cut(Appointment booking, Window from, @Nullable Window to) {
        return write(booking, new Sentence("cut").with("booked", Span.of(from)), newWindow(to));
    }

    public String windowFull(Appointment booking, Window asked, @Nullable Window to) {
        return write(booking, new Sentence("windowFull").with("booked", Span.of(asked)), newWindow(to));
    }

    /** For a visit whose truck's earlier one was moved outside a plan. */
    public String knockedOn(Appointment booking, String earlierVisit, Window from, @Nullable Window to) {
        Sentence cause = new Sentence("knockOn.byHand").with("visit", earlierVisit);
        return write(booking, cause.with("booked", Span.of(from)), newWindow(to));
    }

    public String reconfirm(Appointment booking, Window window) {
        return write(booking, new Sentence("reconfirm").with("booked", Span.of(window)));
    }

    public static Sentence newWindow(@Nullable Window to) {
        return to == null ? new Sentence("mayComeFree") : new Sentence("newWindow").with("window", Span.of(to));
    }
}
