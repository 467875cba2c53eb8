package org.reslot.planning.messages;

import java.util.ArrayList;
import java.util.Arrays;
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
        if (names.isEmpty()) {
            return texts.get(0);
        }
        String[] pieces = new String[2 * names.size() + 1];
        Arrays.setAll(pieces, i -> i % 2 == 0 ? texts.get(i / 2) : valueOf.apply(names.get(i / 2)));
        return String.join("", pieces);
    }
}
