package org.reslot.format.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Appointment.Status;

/** Reads numbers, durations, flags and keywords as people and spreadsheets write them. */
public final class Values {

    private static final int MAX_DIGITS = 64;

    /** In a class of their own, so that clean input never pays for compiling them. */
    private static final class Patterns {
        static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)(e[+-]?\\d{1,3})?");
        static final Pattern EITHER_MARK = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
        static final Pattern GROUPED =
                Pattern.compile("[+-]?[1-9]\\d{0,2}([., '])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
        static final Pattern HOURS_AND_MINUTES =
                Pattern.compile("([+-]?)(\\d{1,3}) ?[:h] ?([0-5]\\d)(?::([0-5]\\d))? ?(?:m|mins?)?");
        static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(?:(h|hrs?|hours?)|m|mins?|minutes?)\\.?");
    }

    private Values() {}

    /**
     * A number with a decimal point or comma, and perhaps with its thousands grouped.
     *
     * @param pointIsDecimal whether the source rules out that "1.200" means twelve hundred
     */
    public static double number(String text, boolean pointIsDecimal) {
        if (text.length() < 10 && isDigits(text)) {
            return Integer.parseInt(text);
        }
        String plain = withLeadingSign(Text.fold(text));
        Matcher either = Patterns.EITHER_MARK.matcher(plain);
        if (either.matches() && !(pointIsDecimal && either.group(1).equals("."))) {
            throw BadValue.of(
                    text, "could have decimals or thousands; write it without a thousands mark, or add a decimal 0");
        }
        if (plain.length() <= MAX_DIGITS) {
            if (Patterns.PLAIN.matcher(plain).matches()) {
                return Double.parseDouble(plain.replace(',', '.'));
            }
            Matcher grouped = Patterns.GROUPED.matcher(plain);
            if (grouped.matches()) {
                return Double.parseDouble(plain.replace(grouped.group(1), "").replace(',', '.'));
            }
        }
        throw BadValue.of(text, "is not a finite number");
    }

    /** Accountants write -30 as (30) or 30-. */
    private static String withLeadingSign(String text) {
        if (text.startsWith("(") && text.endsWith(")")) {
            return "-" + text.substring(1, text.length() - 1);
        }
        return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
    }

    /** A whole number that may be too long for a double to hold. */
    public static long exactLong(String text) {
        try {
            BigDecimal number = new BigDecimal(text.length() <= MAX_DIGITS ? text : "");
            if (Math.abs((long) number.scale()) <= MAX_DIGITS) {
                return number.longValueExact();
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw notALong(text);
        }
        throw notALong(text);
    }

    private static BadValue notALong(String text) {
        return BadValue.of(text, "is not a whole number of at most 64 bits");
    }

    /** Minutes from "90", "90 min", "1.5 h" or "1:30". */
    public static double minutes(String text, boolean pointIsDecimal) {
        String plain = Text.fold(text);
        Matcher clock = Patterns.HOURS_AND_MINUTES.matcher(plain);
        if (clock.matches()) {
            double seconds = clock.group(4) == null ? 0 : Integer.parseInt(clock.group(4));
            double minutes = 60.0 * Integer.parseInt(clock.group(2)) + Integer.parseInt(clock.group(3)) + seconds / 60;
            return clock.group(1).equals("-") ? -minutes : minutes;
        }
        Matcher unit = Patterns.WITH_UNIT.matcher(plain);
        if (plain.length() <= MAX_DIGITS && unit.matches()) {
            return number(unit.group(1), pointIsDecimal) * (unit.group(2) == null ? 1 : 60);
        }
        return number(text, pointIsDecimal);
    }

    public static boolean flag(String text) {
        Boolean flag = flagOrNull(text);
        if (flag == null) {
            throw BadValue.of(text, "is neither true nor false");
        }
        return flag;
    }

    public static @Nullable Boolean flagOrNull(String text) {
        return switch (Text.fold(text)) {
            case "true",
                    "t",
                    "yes",
                    "y",
                    "x",
                    "1",
                    "1.0",
                    "✓",
                    "✔",
                    "wahr",
                    "ja",
                    "j",
                    "vrai",
                    "oui",
                    "waar",
                    "verdadero",
                    "sí",
                    "si",
                    "s",
                    "sim",
                    "verdadeiro",
                    "tak",
                    "prawda",
                    "是" -> true;
            case "false",
                    "f",
                    "no",
                    "n",
                    "0",
                    "0.0",
                    "falsch",
                    "nein",
                    "nee",
                    "faux",
                    "non",
                    "onwaar",
                    "falso",
                    "não",
                    "nao",
                    "nie",
                    "fałsz",
                    "否" -> false;
            default -> null;
        };
    }

    public static Status status(String text) {
        return Text.key(text).equals("canceled") ? Status.CANCELLED : keyword(text, Status.values(), Status::name);
    }

    /** A BCP 47 tag in its usual case. Programs often write de_DE for de-DE. */
    public static String language(String text) {
        try {
            Locale locale = new Locale.Builder()
                    .setLanguageTag(Text.name(text).replace('_', '-'))
                    .build();
            // A name such as "German" has a tag's form, but no language is registered with more than three letters.
            if (locale.getLanguage().length() == 2 || locale.getLanguage().length() == 3) {
                return locale.toLanguageTag();
            }
        } catch (IllformedLocaleException e) {
            throw notALanguage(text);
        }
        throw notALanguage(text);
    }

    private static BadValue notALanguage(String text) {
        return BadValue.of(text, "is not a BCP 47 language tag such as en, de or pt-BR");
    }

    /** The choice whose label is the text, in any case or spacing. */
    public static <T> T keyword(String text, T[] choices, Function<T, String> label) {
        for (T choice : choices) {
            if (label.apply(choice).equals(text)) {
                return choice;
            }
        }
        List<String> labels = new ArrayList<>();
        String key = Text.key(text);
        for (T choice : choices) {
            if (Text.key(label.apply(choice)).equals(key)) {
                return choice;
            }
            labels.add(label.apply(choice));
        }
        throw BadValue.of(text, "is not one of " + String.join(", ", labels));
    }

    /** A number that serves as an id, written without an exponent or a zero fraction. */
    public static String numberAsId(String literal) {
        if (isDigits(literal)) {
            return literal;
        }
        try {
            BigDecimal number = new BigDecimal(literal).stripTrailingZeros();
            return Math.abs((long) number.scale()) > MAX_DIGITS ? literal : number.toPlainString();
        } catch (NumberFormatException | ArithmeticException e) {
            throw BadValue.of(literal, "is not a finite number");
        }
    }

    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
