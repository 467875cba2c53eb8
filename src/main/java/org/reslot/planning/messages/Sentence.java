package org.reslot.planning.messages;

import java.util.HashMap;
import java.util.Map;

/** A key of the message files, with the values of its placeholders. */
public final class Sentence {

    final String key;
    final Map<String, String> texts = new HashMap<>(4);
    final Map<String, Span> times = new HashMap<>(4);

    public Sentence(String key) {
        this.key = key;
    }

    public Sentence with(String name, String text) {
        texts.put(name, text);
        return this;
    }

    public Sentence with(String name, Span time) {
        times.put(name, time);
        return this;
    }
}
