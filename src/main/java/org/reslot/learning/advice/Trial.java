package org.reslot.learning.advice;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Rules;

/**
 * One setting, chosen on the fitted days and tested on those held out.
 *
 * @param proposed null if nothing that was tried did better on the fitted days
 * @param gain on the held-out days; null without a proposal
 */
public record Trial(
        Setting setting,
        Option present,
        List<Option> tried,
        @Nullable Option proposed,
        @Nullable Gain gain) {

    /** What can be advised. */
    public enum Setting {
        GRACE,
        RECONFIRMATION,
        LOOKAHEAD
    }

    /** A value of a setting: in words, and as a change to the rules. */
    public record Option(String label, UnaryOperator<Rules> change) {}

    /**
     * A change that drivers notice must save beyond doubt. Planning for news to come asks nothing of them, so it need
     * only save on both sets of days.
     */
    public boolean isAdopted() {
        return gain != null
                && (setting == Setting.LOOKAHEAD
                                ? gain.cost().mean()
                                : gain.cost().low())
                        > 0;
    }

    public Option advised() {
        return isAdopted() && proposed != null ? proposed : present;
    }
}
