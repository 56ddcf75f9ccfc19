package io.tartandb.column;

import io.tartandb.spi.ColumnData;
import org.jspecify.annotations.Nullable;

/**
 * Makes vectors of one column of one part of a file, mostly without copying. A file has a dictionary for each part, and the
 * engine one for a whole column, so the file's numbers are turned into the engine's codes while those last.
 */
public final class FileVectors {
    private final Dictionary dictionary;
    private ColumnData.@Nullable Texts translated;

    /** The code for each number of {@link #translated}, plus one so that NULL's comes first. Null if they did not fit. */
    private int @Nullable [] codes;

    public FileVectors(Dictionary dictionary) {
        this.dictionary = dictionary;
    }

    public Vector of(ColumnData data, int size) {
        Vector vector = new Vector();
        if (data instanceof ColumnData.Integers integers) {
            vector.longs = integers.values();
            return withNulls(vector.reset(Vector.Kind.INTEGER, size), integers.nulls());
        } else if (data instanceof ColumnData.Reals reals) {
            vector.reals = reals.values();
            return withNulls(vector.reset(Vector.Kind.REAL, size), reals.nulls());
        } else if (data instanceof ColumnData.Texts texts) {
            vector.text = texts.utf8();
            vector.starts = texts.starts();
            vector.ends = texts.ends();
            return withNulls(vector.reset(Vector.Kind.TEXT, size), texts.nulls());
        } else if (data instanceof ColumnData.Coded coded) {
            return ofCoded(coded.dictionary(), coded.numbers(), size);
        }
        VectorBuilder builder = new VectorBuilder();
        for (int row = 0; row < size; row++) {
            builder.add(data.get(row));
        }
        return builder.vector();
    }

    private static Vector withNulls(Vector vector, byte @Nullable [] nulls) {
        if (nulls != null) {
            vector.nulls = nulls;
            vector.hasNulls = true;
        }
        return vector;
    }

    @SuppressWarnings("ReferenceEquality") // A reader gives the same dictionary for as long as it holds.
    private Vector ofCoded(ColumnData.Texts entries, int[] numbers, int size) {
        if (entries != translated) {
            translated = entries;
            codes = translate(entries);
        }
        int[] known = codes;
        Vector vector = new Vector().reset(known == null ? Vector.Kind.TEXT : Vector.Kind.CODED, size);
        if (known != null) {
            vector.dictionary = dictionary;
            for (int row = 0; row < size; row++) {
                vector.codes[row] = known[numbers[row] + 1];
            }
            return vector;
        }
        vector.text = entries.utf8();
        for (int row = 0; row < size; row++) {
            if (numbers[row] < 0) {
                vector.markNulls()[row] = 1;
            } else {
                vector.starts[row] = entries.starts()[numbers[row]];
                vector.ends[row] = entries.ends()[numbers[row]];
            }
        }
        return vector;
    }

    private int @Nullable [] translate(ColumnData.Texts entries) {
        int[] table = new int[entries.starts().length + 1];
        table[0] = Dictionary.NULL_CODE;
        for (int number = 0; number < entries.starts().length; number++) {
            table[number + 1] = dictionary.codeOf(entries.utf8(), entries.starts()[number], entries.ends()[number]);
            if (table[number + 1] == Dictionary.FULL) {
                return null;
            }
        }
        return table;
    }
}
