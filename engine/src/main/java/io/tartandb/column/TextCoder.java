package io.tartandb.column;

import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** Turns plain text into a dictionary's codes, where it repeats enough for that to pay. */
final class TextCoder {
    /** So few different texts are always coded, since a small table's rows are repeated by the joins that it is in. */
    private static final int FEW = 1024;

    private TextCoder() {}

    static @Nullable Vector encode(Vector plain, Dictionary dictionary) {
        int limit = Math.max(FEW, plain.size / 3);
        ByteStrings distinct = new ByteStrings();
        Vector coded = new Vector().reset(Vector.Kind.CODED, plain.size);
        for (int row = 0; row < plain.size; row++) {
            if (!plain.hasNulls || plain.nulls[row] == 0) {
                coded.codes[row] = 1 + distinct.numberOf(plain.text, plain.starts[row], plain.ends[row], true);
            }
            if (distinct.size() > limit) {
                return null;
            }
        }
        int[] shared = new int[1 + distinct.size()];
        for (int i = 0; i < distinct.size(); i++) {
            shared[1 + i] = dictionary.codeOf(Value.of(distinct.text(i)));
            if (shared[1 + i] == Dictionary.FULL) {
                return null;
            }
        }
        Vector.gather(shared, coded.codes, coded.size, coded.codes);
        coded.dictionary = dictionary;
        return coded;
    }
}
