package org.reslot.planning.messages;

import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Every template in one language, with English for those that its files lack. */
record Phrases(String language, Map<String, Template> templates) {

    String say(String key, UnaryOperator<String> valueOf) {
        return Objects.requireNonNull(templates.get(key), key).fill(valueOf);
    }
}
