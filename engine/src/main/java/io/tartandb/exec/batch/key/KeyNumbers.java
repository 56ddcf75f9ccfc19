package io.tartandb.exec.batch.key;

import io.tartandb.column.Dictionary;
import io.tartandb.column.Vector;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.plan.Lists;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Numbers keys of one or more values, from 0 in the order in which they are first added. Each value is numbered by
 * itself, and then the tuple of those numbers is. Any threads may look keys up, each with a reader of its own, while none adds any.
 */
public final class KeyNumbers {
    private final ValueNumbers[] values;
    private final TupleNumbers tuples;

    public KeyNumbers(List<Collation> collations) {
        this.values = Lists.map(collations, ValueNumbers::new).toArray(new ValueNumbers[0]);
        this.tuples = new TupleNumbers(values.length);
    }

    /** Visits the first of each set of a vector's values that are equal under BINARY. */
    public static void forEachDistinct(Vector vector, int size, Consumer<Value> visitor) {
        KeyNumbers seen = new KeyNumbers(List.of(Collation.BINARY));
        Reader reader = seen.reader(true);
        int[] numbers = new int[Batch.MAX_ROWS];
        KeySet.inBatches(new Vector[] {vector}, size, (run, from) -> {
            int next = seen.size();
            reader.number(run, run[0].size(), numbers);
            for (int i = 0; next < seen.size(); i++) {
                if (numbers[i] == next) {
                    visitor.accept(run[0].get(i));
                    next++;
                }
            }
        });
    }

    /** There is one key of no values. */
    public int size() {
        return values.length == 0 ? 1 : values.length == 1 ? values[0].size() : tuples.size();
    }

    public long bytes() {
        long bytes = tuples.bytes();
        for (ValueNumbers numbers : values) {
            bytes += numbers.bytes();
        }
        return bytes;
    }

    /** A reader that adds the keys it does not find, or else gives -1 for them. */
    public Reader reader(boolean adding) {
        return new Reader(adding);
    }

    public final class Reader {
        private final boolean adding;
        private final CodeNumbers[] codes = new CodeNumbers[values.length];
        private final int[][] parts = new int[values.length > 1 ? values.length : 0][Batch.MAX_ROWS];

        private final int[] scratch = new int[parts.length == 0 ? 0 : Batch.MAX_ROWS];

        private Reader(boolean adding) {
            this.adding = adding;
            Arrays.setAll(codes, i -> new CodeNumbers());
        }

        public void number(Vector[] key, int count, int[] target) {
            if (values.length == 0) {
                Arrays.fill(target, 0, count, 0);
            } else if (values.length == 1) {
                numberColumn(0, key[0], count, target);
            } else {
                for (int column = 0; column < values.length; column++) {
                    numberColumn(column, key[column], count, parts[column]);
                }
                if (adding) {
                    tuples.makeRoom(count, column -> values[column].size());
                }
                tuples.number(parts, count, target, scratch, adding);
            }
        }

        private void numberColumn(int column, Vector vector, int count, int[] target) {
            ValueNumbers numbers = values[column];
            if (vector.kind() == Vector.Kind.INTEGER) {
                numbers.numberIntegers(vector, count, target, adding);
            } else if (vector.kind() == Vector.Kind.CODED) {
                codes[column].number(numbers, vector, count, target, adding);
            } else if (vector.kind() == Vector.Kind.TEXT) {
                numbers.numberTexts(vector, count, target, adding);
            } else {
                for (int i = 0; i < count; i++) {
                    target[i] = numbers.numberOf(vector, i, adding);
                }
            }
        }
    }

    /** Remembers the number of each code of the dictionary that was last seen. */
    private static final class CodeNumbers {
        private static final int UNKNOWN = -2;

        private @Nullable Dictionary dictionary;
        private int[] byCode = {};

        void number(ValueNumbers numbers, Vector vector, int count, int[] target, boolean adding) {
            int known = vector.dictionary().equals(dictionary) ? byCode.length : 0;
            dictionary = vector.dictionary();
            if (known < vector.dictionary().size()) {
                byCode = Arrays.copyOf(byCode, vector.dictionary().size());
                Arrays.fill(byCode, known, byCode.length, UNKNOWN);
            }
            int[] vectorCodes = vector.codes();
            for (int i = 0; i < count; i++) {
                int code = vectorCodes[i];
                if (byCode[code] == UNKNOWN) {
                    byCode[code] = numbers.numberOf(vector.dictionary().get(code), adding);
                }
                target[i] = byCode[code];
            }
        }
    }
}
