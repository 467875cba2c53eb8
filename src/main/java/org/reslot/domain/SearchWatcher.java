package org.reslot.domain;

import java.util.function.DoubleConsumer;

/** Hears the cost of each better plan and, between generations, the gap that is proven. */
@Internal
public interface SearchWatcher extends DoubleConsumer {

    void bounded(double gap);
}
