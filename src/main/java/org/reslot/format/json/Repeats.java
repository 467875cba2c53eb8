package org.reslot.format.json;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.reslot.format.json.JsonTree.Members;
import org.reslot.format.json.JsonTree.Numeral;

/**
 * Hands out the same object for what a document repeats, such as a window's id or a list of keys. A native process pays
 * for each new page of memory, and its collector for each live object. Each place of a table holds only its latest.
 */
final class Repeats {

    private static final int MOST_PLACES = 1 << 13;
    private static final int BYTES_PER_PLACE = 64;
    private static final int LONGEST_TEXT = 40;
    private static final int MOST_KEYS_SHARED_WHOLE = 4;

    private final int mask;
    private final @Nullable String[] texts;
    private final @Nullable Numeral[] numerals;
    private final String[] @Nullable [] keyLists;
    private final @Nullable Members[] objects;

    Repeats(int documentBytes) {
        int places = Integer.highestOneBit(Math.max(1, Math.min(MOST_PLACES, documentBytes / BYTES_PER_PLACE)));
        mask = places - 1;
        texts = new String[places];
        numerals = new Numeral[places];
        keyLists = new String[places][];
        objects = new Members[places];
    }

    private int placeOf(int hash) {
        return (hash ^ (hash >>> 13)) & mask;
    }

    String text(char[] chars, int from, int length) {
        if (length > LONGEST_TEXT) {
            return new String(chars, from, length);
        }
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = 31 * hash + chars[from + i];
        }
        int place = placeOf(hash);
        String known = texts[place];
        boolean same = known != null && known.length() == length;
        for (int i = length - 1; known != null && same && i >= 0; i--) {
            same = known.charAt(i) == chars[from + i];
        }
        if (known == null || !same) {
            known = new String(chars, from, length);
            texts[place] = known;
        }
        return known;
    }

    Numeral numeral(String literal) {
        int place = placeOf(literal.hashCode());
        Numeral known = numerals[place];
        if (known == null || !known.literal().equals(literal)) {
            known = new Numeral(literal);
            numerals[place] = known;
        }
        return known;
    }

    /** The object with the first so many of these keys and values. The arrays stay the caller's. */
    Members members(String[] keys, Object[] values, int size) {
        int hash = 0;
        for (int i = 0; i < size; i++) {
            hash = 31 * hash + keys[i].hashCode();
        }
        String[] shared = keyLists[placeOf(hash)];
        if (shared == null || !Arrays.equals(shared, 0, shared.length, keys, 0, size)) {
            shared = Arrays.copyOf(keys, size);
            keyLists[placeOf(hash)] = shared;
        }
        for (int i = 0; i < size; i++) {
            if (size > MOST_KEYS_SHARED_WHOLE || !(values[i] instanceof Numeral number)) {
                return new Members(shared, Arrays.copyOf(values, size));
            }
            hash = 31 * hash + number.literal().hashCode();
        }
        Members known = objects[placeOf(hash)];
        if (known == null
                || !Arrays.equals(known.keys(), shared)
                || !Arrays.equals(known.values(), 0, size, values, 0, size)) {
            known = new Members(shared, Arrays.copyOf(values, size));
            objects[placeOf(hash)] = known;
        }
        return known;
    }
}
