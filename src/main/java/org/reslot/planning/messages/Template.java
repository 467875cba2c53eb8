package org.reslot.planning.messages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A message file's text, split once at its {placeholders}. There is one more piece of text than there are names. */
record Template(List<String> texts, List<String> names) {

    static Template parse(String text) {
        List<String> texts = new ArrayList<>();
        List<String> names = new ArrayList<>();
        int from = 0;
        for (int open = text.indexOf('{'); open >= 0 && text.indexOf('}', open) > 0; open = text.indexOf('{', from)) {
            int close = text.indexOf('}', open);
            texts.add(text.substring(from, open));
            names.add(text.substring(open + 1, close));
            from = close + 1;
        }
        texts.add(text.substring(from));
        return new Template(List.copyOf(texts), List.copyOf(names));
    }

    String fill(UnaryOperator<String> valueOf) {
        StringBuilder out = new StringBuilder(128).append(texts.get(0));
        for (int i = 0; i < names.size(); i++) {
            out.append(valueOf.apply(names.get(i))).append(texts.get(i + 1));
        }
        return out.toString();
    }
}
