package io.tartandb.column;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns one column's plain text into its dictionary's codes, group after group, where it repeats enough for that to pay. It
 * remembers the texts that it has met, so that it seldom needs the dictionary's lock. For one thread.
 */
final class TextCoder {
    /** So few different texts are always coded, since a small table's rows are repeated by the joins that it is in. */
    private static final int FEW = 1024;

    /** If hardly any text has come twice in so many rows, there are more than a dictionary can hold. */
    private static final int TRIAL_ROWS = 4096;

    private static final int MIN_TRIAL_REPEATS = 128;

    private final Dictionary dictionary;
    private final Vector coded = new Vector();
    private ByteStrings met = new ByteStrings();

    /** The code of NULL, and then that of each text that has been met. */
    private int[] codes = {Dictionary.NULL_CODE};

    TextCoder(Dictionary dictionary) {
        this.dictionary = dictionary;
    }

    /** The codes, good until the next call, or null if the text is better left plain. */
    @Nullable
    Vector encode(Vector plain) {
        int known = met.size();
        int trial = Math.min(plain.size, TRIAL_ROWS);
        coded.reset(Vector.Kind.CODED, plain.size).dictionary = dictionary;
        number(plain, 0, trial);
        if (met.size() - known <= Math.max(FEW, trial - MIN_TRIAL_REPEATS)) {
            number(plain, trial, plain.size);
            if (met.size() - known <= Math.max(FEW, plain.size / 4 * 3) && lookUpCodes(known)) {
                Vector.gather(codes, coded.codes, coded.size, coded.codes);
                return coded;
            }
        }
        met = new ByteStrings();
        return null;
    }

    private void number(Vector plain, int from, int to) {
        for (int row = from; row < to; row++) {
            coded.codes[row] = plain.hasNulls && plain.nulls[row] != 0
                    ? 0
                    : 1 + met.numberOf(plain.text, plain.starts[row], plain.ends[row], true);
        }
    }

    private boolean lookUpCodes(int from) {
        codes = codes.length > met.size() ? codes : Arrays.copyOf(codes, 2 * met.size() + 1);
        for (int i = from; i < met.size(); i++) {
            codes[1 + i] = dictionary.codeOf(met.pool(), met.bounds()[i], met.bounds()[i + 1]);
            if (codes[1 + i] == Dictionary.FULL) {
                return false;
            }
        }
        return true;
    }
}
