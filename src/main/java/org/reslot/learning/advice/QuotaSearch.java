package org.reslot.learning.advice;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.reslot.learning.advice.QuotaAdvice.Basis;
import org.reslot.learning.advice.QuotaAdvice.Quota;
import org.reslot.learning.history.History;
import org.reslot.learning.history.Outcome;
import org.reslot.learning.history.Slot;
import org.reslot.simulation.day.Estimate;

/**
 * Finds the largest quotas that keep to a risk when every slot is booked. Past bookings say little of demand, since the
 * quotas of the time capped them, so room is measured at the gate and not from them.
 */
public final class QuotaSearch {

    private static final double LONG_QUEUE_MINUTES = 15;
    private static final double LEAST_LOAD = 0.2;
    private static final int HALVINGS = 7;

    /** A window that is seldom used may be staffed only on those days. */
    private static final double SELDOM = 0.2;

    /** No gate takes more in a day, and a stated rate that says so must not set the work. */
    private static final double MOST_TRUCKS = 200_000;

    private static final double LEAST_SHOW_RATE = 0.5;

    private final List<SlotUse> uses;
    private final GateModel gate;
    private final double risk;
    private final DaySplit split;
    private final double[] showRates;
    private final int[] present;

    private QuotaSearch(History history, List<SlotUse> uses, GateModel gate, double risk) {
        this.uses = uses;
        this.gate = gate;
        this.risk = risk;
        split = DaySplit.of(history.whole());
        present = uses.stream()
                .mapToInt(use -> (int) Math.min(use.quota(), MOST_TRUCKS / uses.size()))
                .toArray();
        showRates = Arrays.stream(FullDays.showRates(split.fitted(), uses.size()))
                .map(rate -> Math.max(LEAST_SHOW_RATE, rate))
                .toArray();
    }

    public static QuotaAdvice advise(History history, List<SlotUse> uses, GateModel gate, double risk) {
        if (history.whole().isEmpty()) {
            List<Quota> kept = uses.stream()
                    .map(use -> new Quota(use, use.quota(), use.quota()))
                    .toList();
            return new QuotaAdvice(kept, Basis.NONE, risk, null, null);
        }
        QuotaSearch search = new QuotaSearch(history, uses, gate, risk);
        return gate.isKnown()
                ? search.byQueue()
                : search.byRoom(history.windows().hasStatedQuotas());
    }

    private QuotaAdvice byQueue() {
        double minutes = Math.max(LONG_QUEUE_MINUTES, Math.rint(gate.serviceMinutes()));
        double[] capacity = capacities();
        FullDays fitted = new FullDays(split.fitted(), uses, gate, StatUtils.sum(capacity));
        double safe = LEAST_LOAD;
        double unsafe = 1;
        for (int i = 0; i < HALVINGS; i++) {
            double load = (safe + unsafe) / 2;
            if (StatUtils.mean(fitted.queueing(atLoad(capacity, load, true), minutes)) <= risk) {
                safe = load;
            } else {
                unsafe = load;
            }
        }
        int[] quotas = atLoad(capacity, safe, true);
        return new QuotaAdvice(
                list(atLoad(capacity, safe, false), quotas),
                Basis.GATE,
                risk,
                minutes,
                test(quotas, (days, tried) -> days.queueing(tried, minutes)));
    }

    /** The trucks that the gate serves in each window's time. Windows that overlap share it as they have been booked. */
    private double[] capacities() {
        double[] demand = new double[Slot.DAY];
        uses.forEach(use -> minutesOf(use).forEach(minute -> demand[minute] += density(use)));
        return uses.stream()
                .mapToDouble(use -> minutesOf(use)
                                .mapToDouble(minute -> density(use) / demand[minute])
                                .sum()
                        * gate.lanes(use.window())
                        / gate.serviceMinutes())
                .map(trucks -> Math.min(trucks, MOST_TRUCKS / uses.size()))
                .toArray();
    }

    private static IntStream minutesOf(SlotUse use) {
        return IntStream.range(use.slot().start(), use.slot().end()).map(minute -> minute % Slot.DAY);
    }

    private static double density(SlotUse use) {
        return (use.meanBooked() + 0.01) / use.slot().minutes();
    }

    private int[] atLoad(double[] capacity, double load, boolean overbooked) {
        return levelled(slot -> uses.get(slot).usedShare() < SELDOM || present[slot] == 0
                ? present[slot]
                : (int) Math.max(1, Math.round(load * capacity[slot] / (overbooked ? showRates[slot] : 1))));
    }

    private QuotaAdvice byRoom(boolean isStated) {
        List<int[]> came = split.fitted().stream()
                .map(day -> day.countBySlot(uses.size(), booking -> booking.outcome() == Outcome.CAME))
                .toList();
        int[] room = levelled(slot -> isStated
                ? present[slot]
                : Math.max(
                        Math.min(1, present[slot]),
                        came.stream().mapToInt(day -> day[slot]).max().orElse(0)));
        // Days differ by more than chance, so the binomial risk is lowered until the fitted days keep to the real one.
        FullDays fitted =
                new FullDays(split.fitted(), uses, gate, Arrays.stream(room).sum());
        int[] quotas = room;
        for (int i = 0; i < HALVINGS; i++) {
            double binomialRisk = risk / (1 << i);
            int[] tried = levelled(slot -> overbooked(room[slot], showRates[slot], binomialRisk));
            if (StatUtils.mean(fitted.overflowing(tried, room)) <= risk) {
                quotas = tried;
                break;
            }
        }
        return new QuotaAdvice(
                list(room, quotas),
                isStated ? Basis.STATED_QUOTA : Basis.BUSIEST_DAY,
                risk,
                null,
                test(quotas, (days, tried) -> days.overflowing(tried, room)));
    }

    /** The most bookings of which more than {@code room} come with no more than this chance. */
    static int overbooked(int room, double showRate, double risk) {
        int quota = room;
        while (room > 0
                && quota < room / LEAST_SHOW_RATE
                && 1 - new BinomialDistribution(quota + 1, showRate).cumulativeProbability(room) <= risk) {
            quota++;
        }
        return quota;
    }

    /** A terminal file gives windows that start together one quota, so they get their mean. */
    private int[] levelled(IntUnaryOperator bySlot) {
        int[] own = IntStream.range(0, uses.size()).map(bySlot).toArray();
        return uses.stream()
                .mapToInt(use -> (int) Math.round(IntStream.range(0, own.length)
                        .filter(slot ->
                                uses.get(slot).slot().start() == use.slot().start())
                        .map(slot -> own[slot])
                        .average()
                        .orElse(0)))
                .toArray();
    }

    private List<Quota> list(int[] room, int[] quotas) {
        return IntStream.range(0, quotas.length)
                .mapToObj(slot -> new Quota(uses.get(slot), room[slot], quotas[slot]))
                .toList();
    }

    private QuotaAdvice.@Nullable Test test(int[] quotas, BiFunction<FullDays, int[], double[]> riskOf) {
        if (split.heldOut().isEmpty()) {
            return null;
        }
        FullDays days = new FullDays(
                split.heldOut(),
                uses,
                gate,
                Math.max(Arrays.stream(quotas).sum(), Arrays.stream(present).sum()));
        return new QuotaAdvice.Test(
                days.days(), Estimate.of(riskOf.apply(days, quotas)), Estimate.of(riskOf.apply(days, present)));
    }
}
