package org.reslot.learning.report;

import org.jspecify.annotations.Nullable;
import org.reslot.learning.advice.GateModel;
import org.reslot.learning.advice.QuotaAdvice;
import org.reslot.learning.advice.Savings;
import org.reslot.learning.history.History;
import org.reslot.learning.rates.DriverRates;
import org.reslot.learning.rates.GateRates;

/**
 * All that a log has taught.
 *
 * @param savings null if no days could be replayed
 */
public record Lessons(
        History history,
        DriverRates drivers,
        GateRates gateRates,
        GateModel gate,
        QuotaAdvice quotas,
        @Nullable Savings savings) {}
