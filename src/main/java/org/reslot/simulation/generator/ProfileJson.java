package org.reslot.simulation.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Internal;
import org.reslot.format.Parsed;
import org.reslot.format.json.Fields;
import org.reslot.format.json.JsonWriter;
import org.reslot.format.text.Range;
import org.reslot.format.text.SizeLimits;
import org.reslot.simulation.generator.ArrivalOffsets.Point;
import org.reslot.simulation.generator.Punctuality.Rates;

/** Reads and writes a profile file. An absent field takes its default. */
@Internal
public final class ProfileJson {

    private static final int MINUTES_IN_A_DAY = 24 * 60;
    private static final int MOST_POINTS = 1_001;
    private static final Range SHARE = new Range(0, 1);
    private static final Range DELAY = new Range(0, MINUTES_IN_A_DAY);
    private static final Range OFFSET = new Range(-7 * MINUTES_IN_A_DAY, 7 * MINUTES_IN_A_DAY);
    private static final Range HOUR = new Range(0, 23);
    private static final List<String> MISSES = List.of("missRate", "earlyShare", "meanDelayMinutes");
    private static final List<String> FIELDS = List.of(
            "about", "missRate", "earlyShare", "meanDelayMinutes", "noShowRate", "offsets", "hours", "companies");

    private ProfileJson() {}

    public static Parsed<Punctuality> read(byte[] json) {
        Fields profile = Fields.ofDocument(json).expect(FIELDS);
        // A snapshot has "companies" too, and must not pass for a profile that says nothing.
        if (profile.has("windows") || FIELDS.stream().noneMatch(profile::has)) {
            profile.findings().fault("", "is not a profile, which has fields such as noShowRate, missRate or offsets");
            profile.findings().refuseIfFaulty();
        }
        Punctuality usual = Punctuality.DEFAULT;
        Punctuality read = new Punctuality(
                profile.number("missRate", SHARE, usual.missRate()),
                profile.number("earlyShare", SHARE, usual.earlyShare()),
                profile.number("meanDelayMinutes", DELAY, usual.meanDelayMinutes()),
                profile.number("noShowRate", SHARE, usual.noShowRate()),
                profile.has("offsets") ? offsets(profile) : null,
                rates(profile.objects("hours", 24), "hour", entry -> entry.whole("hour", HOUR)),
                rates(profile.objects("companies", SizeLimits.MAX_APPOINTMENTS), "id", entry -> entry.name("id")));
        return profile.findings().accept(read);
    }

    public static void write(JsonWriter out, Punctuality profile) {
        ArrivalOffsets offsets = profile.offsets();
        if (offsets == null) {
            out.number("missRate", profile.missRate())
                    .number("earlyShare", profile.earlyShare())
                    .number("meanDelayMinutes", profile.meanDelayMinutes());
        }
        out.number("noShowRate", profile.noShowRate());
        if (offsets != null) {
            out.objects(
                    "offsets",
                    offsets.points(),
                    (entry, point) -> entry.number("share", point.share()).number("minutes", point.minutes()));
        }
        if (!profile.hours().isEmpty()) {
            out.objects(
                    "hours",
                    profile.hours().entrySet(),
                    (entry, hour) -> rates(entry.whole("hour", hour.getKey()), hour.getValue()));
        }
        if (!profile.companies().isEmpty()) {
            out.objects(
                    "companies",
                    profile.companies().entrySet(),
                    (entry, company) -> rates(entry.text("id", company.getKey()), company.getValue()));
        }
    }

    private static @Nullable ArrivalOffsets offsets(Fields profile) {
        MISSES.stream()
                .filter(profile::has)
                .forEach(key -> profile.fault(key, "cannot go with offsets, which say when trucks come; keep one"));
        int faultsBefore = profile.findings().faultCount();
        List<Point> points = new ArrayList<>();
        for (Fields entry : profile.objects("offsets", MOST_POINTS)) {
            entry.expect(List.of("share", "minutes")).require("share", "minutes");
            Double share = entry.number("share", SHARE);
            Double minutes = entry.number("minutes", OFFSET);
            if (share == null || minutes == null) {
                continue;
            }
            Point last = points.isEmpty() ? null : points.get(points.size() - 1);
            if (last != null && (share < last.share() || minutes < last.minutes())) {
                entry.fault(share < last.share() ? "share" : "minutes", "must not be below that of the point before");
            }
            points.add(new Point(share, minutes));
        }
        if (points.isEmpty() && profile.findings().faultCount() == faultsBefore) {
            profile.fault("offsets", "needs at least one point, such as {\"share\": 0.5, \"minutes\": 20}");
        }
        return points.isEmpty() ? null : new ArrivalOffsets(points);
    }

    private static <K> Map<K, Rates> rates(List<Fields> entries, String key, Function<Fields, @Nullable K> keyOf) {
        Map<K, Rates> rates = new HashMap<>();
        for (Fields entry : entries) {
            K group = keyOf.apply(
                    entry.expect(List.of("noShowRate", "lateRate", key)).require(key));
            Rates own = new Rates(entry.number("noShowRate", SHARE), entry.number("lateRate", SHARE));
            if (group != null && rates.put(group, own) != null) {
                entry.fault(key, "is given twice; keep one");
            }
        }
        return rates;
    }

    private static void rates(JsonWriter out, Rates rates) {
        out.numberIfAny("noShowRate", rates.noShowRate()).numberIfAny("lateRate", rates.lateRate());
    }
}
