package io.tartandb.column;

import java.util.function.IntPredicate;

/** Operations on ascending lists of a batch's rows. Their loops do not branch, since no branch could be predicted. */
public final class Selections {
    private Selections() {}

    public static int all(int count, int[] selection) {
        for (int i = 0; i < count; i++) {
            selection[i] = i;
        }
        return count;
    }

    /** The rows whose marks, each 1 or 0, equal the wanted one. */
    public static int marked(byte[] marks, int wanted, int count, int[] selection) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            selection[found] = i;
            found += marks[i] ^ wanted ^ 1;
        }
        return found;
    }

    /** The rows whose numbers are not zero or, if {@code wanted} is false, those whose numbers are. */
    public static int nonZero(long[] numbers, boolean wanted, int count, int[] selection) {
        int flip = wanted ? 0 : 1;
        int found = 0;
        for (int i = 0; i < count; i++) {
            selection[found] = i;
            found += (int) ((numbers[i] | -numbers[i]) >>> 63) ^ flip;
        }
        return found;
    }

    /** Marks the listed rows with 1, and leaves other marks alone. */
    public static void mark(int[] selection, int selected, byte[] marks) {
        for (int i = 0; i < selected; i++) {
            marks[selection[i]] = 1;
        }
    }

    /** Drops from a list the rows at which a vector is NULL. */
    public static int withoutNulls(Vector vector, int[] selection, int selected) {
        if (!vector.hasNulls && vector.kind != Vector.Kind.CODED && vector.kind != Vector.Kind.VALUE) {
            return selected;
        }
        int kept = 0;
        for (int i = 0; i < selected; i++) {
            int row = selection[i];
            selection[kept] = row;
            kept += vector.hasNulls ? 1 - vector.nulls[row] : vector.isNull(row) ? 0 : 1;
        }
        return kept;
    }

    public static int matching(int count, IntPredicate test, int[] selection) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            selection[found] = i;
            found += test.test(i) ? 1 : 0;
        }
        return found;
    }
}
