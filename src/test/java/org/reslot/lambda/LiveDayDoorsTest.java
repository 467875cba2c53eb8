package org.reslot.lambda;

import java.util.Map;
import java.util.function.UnaryOperator;

class LiveDayDoorsTest extends LiveDayDoors {

    @Override
    UnaryOperator<byte[]> start(Map<String, String> settings) {
        return new TestFunction(Map.copyOf(settings))::invoke;
    }
}
