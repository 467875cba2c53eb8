package org.reslot.planning.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.reslot.domain.Algorithm;
import org.reslot.domain.Alternatives;
import org.reslot.domain.Alternatives.Offer;
import org.reslot.domain.Alternatives.Refusal;
import org.reslot.domain.Appointment;
import org.reslot.domain.BrokenRule;
import org.reslot.domain.BrokenRule.Rule;
import org.reslot.domain.Choice;
import org.reslot.domain.Evaluation;
import org.reslot.domain.Snapshot;
import org.reslot.domain.SolverOptions;
import org.reslot.domain.Window;
import org.reslot.planning.Planner;
import org.reslot.testing.RandomDays;

/** Holds the finder to the evaluator on seeded random days. */
class AlternativesPropertyTest {

    private final Planner planner = new Planner(Days.CLOCK, () -> 0, 1);
    private final AlternativeFinder finder = new AlternativeFinder(planner, Days.CLOCK);
    private final Evaluator evaluator = new Evaluator(Days.CLOCK);
    private final Set<Rule> rulesSeen = EnumSet.noneOf(Rule.class);
    private int knockOnsSeen;

    @Test
    void everyOfferIsValidAtItsExtraCostAndEveryOtherWindowIsRefused() {
        for (long seed = 0; seed < 150; seed++) {
            Snapshot snapshot = RandomDays.of(seed, 4 + (int) seed % 5, 18)
                    .withSolver(SolverOptions.DEFAULT.withAlgorithm(Algorithm.FCFS));
            Random random = new Random(seed);
            List<Choice> plan = Days.choicesOf(planner.plan(snapshot));
            for (Appointment appointment : snapshot.appointments()) {
                List<Offer> offers = check(snapshot, plan, appointment.id(), "seed " + seed + ", " + appointment.id());
                // Taking an offer at random leads on to valid plans that no solver would give.
                if (!offers.isEmpty()) {
                    plan = taking(plan, appointment.id(), offers.get(random.nextInt(offers.size())));
                }
            }
        }
        assertThat(rulesSeen).containsExactlyInAnyOrder(Rule.values());
        assertThat(knockOnsSeen).isGreaterThan(100);
    }

    @Test
    void anOfferOnABrokenPlanBreaksNoFurtherRule() {
        int offers = 0;
        for (long seed = 0; seed < 100; seed++) {
            Snapshot snapshot = RandomDays.of(seed, 6, 18);
            Random random = new Random(seed);
            List<Window> windows = snapshot.windows();
            List<Choice> plan = snapshot.appointments().stream()
                    .filter(appointment -> random.nextInt(3) == 0)
                    .map(appointment -> new Choice(
                            appointment.id(),
                            windows.get(random.nextInt(windows.size())).id()))
                    .toList();
            Evaluation before = evaluator.evaluate(snapshot, plan);
            for (Appointment appointment : snapshot.appointments()) {
                String id = appointment.id();
                for (Offer offer :
                        finder.find(snapshot, id, plan, planner.receive()).alternatives()) {
                    Evaluation after = evaluator.evaluate(snapshot, taking(plan, id, offer));
                    assertThat(breaches(before)).as("seed %d, %s", seed, id).containsAll(breaches(after));
                    assertThat(after.cost().total() - before.cost().total()).isCloseTo(offer.extraCost(), within(1e-6));
                    offers++;
                }
            }
        }
        assertThat(offers).isGreaterThan(1000);
    }

    private List<Offer> check(Snapshot snapshot, List<Choice> plan, String id, String label) {
        Alternatives found = finder.find(snapshot, id, plan, planner.receive());
        double cost = evaluator.evaluate(snapshot, plan).cost().total();
        assertThat(found.alternatives()).as(label).isSortedAccordingTo(Comparator.comparingDouble(Offer::extraCost));
        assertThat(Stream.concat(
                        found.alternatives().stream().map(Offer::window),
                        found.refused().stream().map(Refusal::window)))
                .as(label)
                .containsExactlyInAnyOrderElementsOf(
                        snapshot.windows().stream().map(Window::id).toList());
        for (Offer offer : found.alternatives()) {
            Evaluation taken = evaluator.evaluate(snapshot, taking(plan, id, offer));
            assertThat(taken.brokenRules()).as(label).isEmpty();
            assertThat(taken.cost().total() - cost).as(label).isCloseTo(offer.extraCost(), within(1e-6));
            knockOnsSeen += offer.knockOn().size();
        }
        for (Refusal refusal : found.refused()) {
            Evaluation forced = evaluator.evaluate(snapshot, with(plan, List.of(new Choice(id, refusal.window()))));
            assertThat(forced.valid()).as(label).isFalse();
            if (!refusal.message().startsWith("The truck's later visit")) {
                assertThat(forced.brokenRules())
                        .as(label)
                        .extracting(BrokenRule::rule)
                        .contains(refusal.rule());
            }
            rulesSeen.add(refusal.rule());
        }
        return found.alternatives();
    }

    private static List<String> breaches(Evaluation evaluation) {
        return evaluation.brokenRules().stream()
                .map(broken -> broken.rule() + " " + broken.appointment() + " " + broken.window())
                .toList();
    }

    private static List<Choice> taking(List<Choice> plan, String id, Offer offer) {
        List<Choice> changes = new ArrayList<>(offer.knockOn());
        changes.add(new Choice(id, offer.window()));
        return with(plan, changes);
    }

    private static List<Choice> with(List<Choice> plan, List<Choice> changes) {
        Map<String, Choice> byId = new LinkedHashMap<>();
        Stream.concat(plan.stream(), changes.stream()).forEach(choice -> byId.put(choice.appointment(), choice));
        return List.copyOf(byId.values());
    }
}
