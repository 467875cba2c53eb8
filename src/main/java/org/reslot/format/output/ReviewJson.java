package org.reslot.format.output;

import org.reslot.domain.Alternatives;
import org.reslot.domain.BrokenRule;
import org.reslot.domain.Choice;
import org.reslot.domain.Evaluation;
import org.reslot.format.json.JsonWriter;

/** The JSON form of evaluations and alternatives. */
public final class ReviewJson {

    private ReviewJson() {}

    public static void evaluation(JsonWriter out, Evaluation evaluation) {
        out.text("id", evaluation.id());
        out.time("now", evaluation.now());
        out.flag("valid", evaluation.valid());
        out.object("cost", evaluation.cost(), PlanJson::cost);
        out.objects("brokenRules", evaluation.brokenRules(), ReviewJson::brokenRule);
        out.object("summary", evaluation.summary(), PlanJson::summary);
        out.objects("windows", evaluation.windows(), PlanJson::window);
        out.objects("queue", evaluation.queue(), PlanJson::queuePoint);
        out.objects("companies", evaluation.companies(), PlanJson::company);
        out.object("emissions", evaluation.emissions(), PlanJson::grams);
        out.texts("reconfirm", evaluation.reconfirm());
        out.objects("warnings", evaluation.warnings(), PlanJson::warning);
    }

    private static void brokenRule(JsonWriter out, BrokenRule broken) {
        out.text("rule", broken.rule().name());
        out.text("appointment", broken.appointment());
        out.text("window", broken.window());
        out.text("message", broken.message());
    }

    public static void alternatives(JsonWriter out, Alternatives alternatives) {
        out.text("id", alternatives.id());
        out.time("now", alternatives.now());
        out.text("appointment", alternatives.appointment());
        out.text("current", alternatives.current());
        out.objects("alternatives", alternatives.alternatives(), ReviewJson::offer);
        out.objects("refused", alternatives.refused(), ReviewJson::refusal);
        out.objects("warnings", alternatives.warnings(), PlanJson::warning);
    }

    private static void offer(JsonWriter out, Alternatives.Offer offer) {
        out.text("window", offer.window());
        out.time("start", offer.start());
        out.time("end", offer.end());
        out.number("extraCost", offer.extraCost());
        out.objects("knockOn", offer.knockOn(), ReviewJson::choice);
    }

    private static void choice(JsonWriter out, Choice choice) {
        out.text("appointment", choice.appointment());
        out.text("window", choice.window());
    }

    private static void refusal(JsonWriter out, Alternatives.Refusal refusal) {
        out.text("window", refusal.window());
        out.text("rule", refusal.rule().name());
        out.text("message", refusal.message());
    }
}
