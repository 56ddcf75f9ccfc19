package io.tartandb.value.unicode;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@link UnicodeWeights}, unpacked. An entry is a string of three chars for each collation element: its three weights. Immutable. */
final class WeightTable {
    static final int LEVELS = 3;

    private static final int RADIX = 36;

    private final @Nullable String[] singles = new String[Character.MAX_VALUE + 1];
    private final Map<Integer, String> pairs = new HashMap<>();
    private final BitSet startsPair = new BitSet();

    WeightTable() {
        for (String block : UnicodeWeights.ENTRIES) {
            for (String entry : block.replace('\n', ' ').split(" ", -1)) {
                if (!entry.isEmpty()) {
                    add(entry);
                }
            }
        }
    }

    private void add(String entry) {
        int equals = entry.indexOf('=');
        int plus = entry.indexOf('+');
        int star = entry.indexOf('*');
        char first = number(entry, 0, plus >= 0 ? plus : star >= 0 ? star : equals);
        char[] weights = weightsIn(entry.substring(equals + 1));
        if (plus >= 0) {
            startsPair.set(first);
            pairs.put(first << Character.SIZE | number(entry, plus + 1, equals), new String(weights));
            return;
        }
        singles[first] = new String(weights);
        for (int i = 1, count = star < 0 ? 1 : number(entry, star + 1, equals); i < count; i++) {
            weights[0]++;
            singles[first + i] = new String(weights);
        }
    }

    private static char[] weightsIn(String text) {
        String[] elements = text.isEmpty() ? new String[0] : text.split(",", -1);
        char[] weights = new char[LEVELS * elements.length];
        for (int i = 0; i < elements.length; i++) {
            String[] levels = elements[i].split("\\.", -1);
            for (int level = 0; level < levels.length; level++) {
                weights[LEVELS * i + level] = (char) Integer.parseInt(levels[level], RADIX);
            }
        }
        return weights;
    }

    private static char number(String text, int from, int to) {
        return (char) Integer.parseInt(text.substring(from, to), RADIX);
    }

    /** Null for a char that the table does not list. */
    @Nullable
    String of(char single) {
        return singles[single];
    }

    /** Null unless the two chars sort as one letter. The first is then not ASCII. */
    @Nullable
    String of(char first, char second) {
        return startsPair.get(first) ? pairs.get(first << Character.SIZE | second) : null;
    }
}
