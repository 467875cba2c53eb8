package org.reslot.learning.rates;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Rules;
import org.reslot.learning.history.History;
import org.reslot.learning.history.PastBooking;
import org.reslot.simulation.generator.ArrivalOffsets;
import org.reslot.simulation.generator.Punctuality;

/**
 * How the drivers keep their appointments. A rate is null if the log cannot show it.
 *
 * @param noShows of the bookings that were not cancelled and whose outcome is known
 * @param late of the trucks with an arrival time: after the window and its grace; without any, as statuses say
 * @param arrivals minutes after the window's start
 * @param lateness minutes after the window's end, of the late
 */
public record DriverRates(
        @Nullable Rate noShows,
        @Nullable Rate late,
        @Nullable Rate early,
        Quantiles arrivals,
        Quantiles lateness,
        SortedMap<Integer, GroupRates> hours,
        SortedMap<String, GroupRates> companies,
        EtaErrors etas) {

    private static final int PROFILE_STEPS = 100;

    public static DriverRates of(History history) {
        Rules rules = history.rules();
        List<Counts> days = history.days().stream()
                .map(day -> Counts.of(day.bookings(), history))
                .toList();
        SortedMap<String, GroupRates> companies = GroupRates.pooled(Counts.by(history, PastBooking::company));
        companies.remove("");
        return new DriverRates(
                Rate.overDays(days.stream().map(Counts::noShows).toList()),
                Rate.overDays(days.stream().map(Counts::late).toList()),
                Rate.overDays(days.stream().map(Counts::early).toList()),
                new Quantiles(history.bookings().filter(PastBooking::isTimed).mapToDouble(PastBooking::arrivalMinutes)),
                new Quantiles(history.bookings()
                        .filter(booking -> booking.isTimed() && booking.isLate(rules.lateGraceMinutes()))
                        .mapToDouble(booking -> booking.arrivalMinutes() - booking.minutes())),
                GroupRates.pooled(Counts.by(history, PastBooking::hour)),
                companies,
                EtaErrors.of(history));
    }

    /** For the simulator, with its defaults for what the log cannot show. */
    public Punctuality profile() {
        Punctuality profile = Punctuality.DEFAULT.withHours(rates(hours)).withCompanies(rates(companies));
        profile = noShows == null ? profile : profile.withNoShowRate(rounded(noShows.value()));
        return arrivals.size() == 0 ? profile : profile.withOffsets(offsets());
    }

    /** Each point is the middle of a hundredth of the trucks, so one wild arrival does not stretch the tail. */
    private ArrivalOffsets offsets() {
        return new ArrivalOffsets(IntStream.range(0, PROFILE_STEPS)
                .mapToDouble(step -> (step + 0.5) / PROFILE_STEPS)
                .mapToObj(share -> new ArrivalOffsets.Point(share, Math.floor(10 * arrivals.at(share)) / 10))
                .toList());
    }

    private static <K> Map<K, Punctuality.Rates> rates(Map<K, GroupRates> groups) {
        Map<K, Punctuality.Rates> rates = new HashMap<>();
        groups.forEach((key, group) -> {
            Rate noShows = group.noShows();
            Rate late = group.afterWindow();
            if (noShows != null) {
                rates.put(
                        key,
                        new Punctuality.Rates(rounded(noShows.value()), late == null ? null : rounded(late.value())));
            }
        });
        return rates;
    }

    private static double rounded(double rate) {
        return Math.rint(rate * 1e4) / 1e4;
    }
}
