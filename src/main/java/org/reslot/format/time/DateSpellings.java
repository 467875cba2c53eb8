package org.reslot.format.time;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ways to write a date, which a time of day may follow. It takes text in lower case and without accents. */
final class DateSpellings {

    /** English, German, Dutch, Spanish, Portuguese, Polish, French and Italian. Three letters or more are enough. */
    private static final List<String> MONTHS = List.of(
            " january januar janner januari enero janeiro stycznia styczen janvier gennaio",
            " february februar februari febrero fevereiro lutego luty fevrier febbraio",
            " march marz maerz mrz maart mrt marzo marco marca marzec mars",
            " april abril kwietnia kwiecien avril aprile",
            " may mai mei mayo maio maja maggio",
            " june juni junio junho czerwca czerwiec juin giugno",
            " july juli julio julho lipca lipiec juillet luglio",
            " august augustus agosto sierpnia sierpien aout",
            " september septiembre setiembre setembro wrzesnia wrzesien septembre settembre",
            " october oktober octubre outubro pazdziernika octobre ottobre",
            " november noviembre novembro listopada novembre",
            " december dezember diciembre dezembro grudnia grudzien decembre dicembre");

    private static final String THEN = "(?:$|[t_]|,? ?[-,/@] ?|,? (?:(?:at|um|om|as|a las?|a|o) )?|(?<=日))";
    private static final String YEAR = "(?<year>(?:19|20|21)\\d\\d|\\d\\d)(?: ?r\\.?)?";
    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
    private static final String NAME = "(?<name>[a-z]{3,12})";

    /** Which of the day and month comes first in a spelling. */
    private enum Order {
        AS_NAMED,
        EITHER
    }

    private record Spelling(Pattern pattern, Order order, boolean hasYear, boolean hasName) {

        static Spelling of(String regex, Order order) {
            return new Spelling(Pattern.compile(regex), order, regex.contains("<year>"), regex.contains("<name>"));
        }
    }

    private static final List<Spelling> SPELLINGS = List.of(
            Spelling.of("(?<year>\\d{4})[-/.年] ?(?<month>\\d\\d?)[-/.月] ?(?<day>\\d\\d?)[日.]?" + THEN, Order.AS_NAMED),
            Spelling.of(
                    "(?<day>\\d\\d?)([-/.]) ?(?<month>\\d\\d?)\\2 ?(?<year>\\d{4}|\\d\\d)(?:\\.| ?r\\.?)?" + THEN,
                    Order.EITHER),
            Spelling.of(
                    "(?<year>(?:19|20|21)\\d\\d)(?<month>0[1-9]|1[0-2])(?<day>\\d\\d)(?:" + THEN + "|(?=\\d{4}))",
                    Order.AS_NAMED),
            Spelling.of("(?<day>\\d\\d)(?<month>\\d\\d)(?<year>20\\d\\d)(?:" + THEN + "|(?=\\d{4}))", Order.EITHER),
            Spelling.of("(?<day>\\d\\d)(?<month>\\d\\d)(?<year>\\d\\d)(?:[ t_]|\\.$)", Order.EITHER),
            Spelling.of("(?<year>20\\d\\d) (?<month>\\d\\d) (?<day>\\d\\d)" + THEN, Order.AS_NAMED),
            Spelling.of("(?<day>\\d\\d) (?<month>\\d\\d) (?<year>20\\d\\d)" + THEN, Order.EITHER),
            Spelling.of(DAY + "(?: de | of |[-/. ]*)" + NAME + "(?: del? |[-/., ]*)" + YEAR + THEN, Order.AS_NAMED),
            Spelling.of("(?<day>\\d\\d)/?" + NAME + "/?" + YEAR + "(?::|(?=\\d{4}$))", Order.AS_NAMED),
            Spelling.of(NAME + "[-/. ]*" + DAY + "[-/, ]+" + YEAR + THEN, Order.AS_NAMED),
            Spelling.of("(?<year>\\d{4})[-/. ]*" + NAME + "[-/. ]*" + DAY + THEN, Order.AS_NAMED),
            Spelling.of(DAY + "(?: de | of |[-/. ]*)" + NAME + "\\.?" + THEN, Order.AS_NAMED),
            Spelling.of(NAME + "[-/. ]*" + DAY + THEN, Order.AS_NAMED),
            Spelling.of("(?<month>\\d\\d?)月(?<day>\\d\\d?)日?" + THEN, Order.AS_NAMED),
            // Alone, 02.03 is a time of day and 02-03 a span of hours.
            Spelling.of(
                    "(?<day>\\d\\d?)[-/.](?<month>\\d\\d?)(?:\\.,? ?|,? (?=\\d\\d?[:.]?\\d\\d))(?!\\d\\d?$)",
                    Order.EITHER),
            Spelling.of("(?<day>\\d\\d?)/(?<month>\\d\\d?)(?:$|,? (?:at )?)", Order.EITHER));

    private DateSpellings() {}

    /**
     * The date that the text starts with, joined to what the rest reads as; null if no spelling fits both.
     *
     * @param near gives the year if it is left out; null if it must not be
     */
    static @Nullable WrittenTime parse(
            String text, @Nullable LocalDate near, Function<String, @Nullable WrittenTime> rest) {
        for (Spelling spelling : SPELLINGS) {
            Matcher match = spelling.pattern.matcher(text);
            if ((near == null && !spelling.hasYear) || !match.lookingAt()) {
                continue;
            }
            int month = spelling.hasName ? month(match.group("name")) : Integer.parseInt(match.group("month"));
            boolean isAlone = match.end() == text.length();
            WrittenTime time = isAlone ? null : rest.apply(text.substring(match.end()));
            if ((month > 0 || !spelling.hasName) && (isAlone || time != null)) {
                WrittenTime date = date(spelling, match, month, near);
                return time == null ? date : time.onDateOf(date);
            }
        }
        return null;
    }

    private static WrittenTime date(Spelling spelling, Matcher match, int month, @Nullable LocalDate near) {
        int day = Integer.parseInt(match.group("day"));
        boolean eitherFirst = spelling.order == Order.EITHER;
        if (near != null && !spelling.hasYear) {
            LocalDate dayFirst = nearest(near, month, day);
            return WrittenTime.on(dayFirst, eitherFirst ? nearest(near, day, month) : dayFirst, null);
        }
        String digits = match.group("year");
        int year = Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
        LocalDate dayFirst = dateOrNull(year, month, day);
        boolean mayStartWithYear = digits.length() == 2 && match.start("day") == 0 && match.end("day") == 2;
        return WrittenTime.on(
                dayFirst,
                eitherFirst ? dateOrNull(year, day, month) : dayFirst,
                mayStartWithYear ? dateOrNull(2000 + day, month, year - 2000) : null);
    }

    private static @Nullable LocalDate nearest(LocalDate near, int month, int day) {
        return IntStream.rangeClosed(near.getYear() - 1, near.getYear() + 1)
                .mapToObj(year -> dateOrNull(year, month, day))
                .filter(Objects::nonNull)
                .min(Comparator.comparingLong(date -> Math.abs(ChronoUnit.DAYS.between(near, date))))
                .orElse(null);
    }

    /** 0 unless exactly one month has a name that starts so. */
    private static int month(String name) {
        int[] months = IntStream.range(0, MONTHS.size())
                .filter(i -> MONTHS.get(i).contains(" " + name))
                .toArray();
        return months.length == 1 ? months[0] + 1 : 0;
    }

    private static @Nullable LocalDate dateOrNull(int year, int month, int day) {
        boolean exists = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
        return exists ? LocalDate.of(year, month, day) : null;
    }
}
