package io.tartandb.exec.batch.sort;

import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.exec.batch.flow.Lanes;
import io.tartandb.plan.SortKey;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.text.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** As much of the sort keys as fits in a {@code long} above a row's number. Rows sort as their digits do, one digit after another. */
sealed interface Digit {
    /** {@code depth} counts the times that {@link #goesOn} has been true of the row. */
    long of(int row, int depth);

    /** Whether the rows that have this value may yet differ at the next depth. */
    boolean goesOn(long value);

    /** The bits of a value that come from the leading keys. */
    long leadingBits();

    /** The digits of some keys, each of at most {@code bits} bits. The first {@code leading} keys are told from the rest. */
    static List<Digit> allOf(List<SortKey> keys, List<Vector> values, int size, int leading, int bits, Lanes lanes) {
        List<Digit> digits = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            SortKey key = keys.get(i);
            Vector vector = values.get(i);
            if (vector.hasNulls()) {
                Packed.append(digits, KeyCodes.ofNullMarks(vector, size, key.nullsFirst()), i < leading, bits);
            }
            if (vector.kind() == Vector.Kind.TEXT) {
                digits.add(new Text(vector, size, key, i < leading, bits));
            } else {
                Packed.append(digits, KeyCodes.of(vector, size, key, lanes), i < leading, bits);
            }
        }
        return digits;
    }

    /** The codes of keys side by side. A key that does not fit goes on in the next digit. */
    final class Packed implements Digit {
        private record Field(KeyCodes codes, int shift, int bits) {}

        private Field[] fields = {};
        private int usedBits;
        private long leadingBits;

        static void append(List<Digit> digits, KeyCodes codes, boolean leading, int capacity) {
            for (int left = codes.bits(); left > 0; ) {
                Digit last = digits.isEmpty() ? null : digits.get(digits.size() - 1);
                if (last instanceof Packed packed && packed.usedBits < capacity) {
                    int taken = Math.min(left, capacity - packed.usedBits);
                    left -= taken;
                    packed.add(new Field(codes, left, taken), leading);
                } else {
                    digits.add(new Packed());
                }
            }
        }

        private void add(Field field, boolean leading) {
            fields = Arrays.copyOf(fields, fields.length + 1);
            fields[fields.length - 1] = field;
            usedBits += field.bits;
            leadingBits = (leadingBits << field.bits) | (leading ? (1L << field.bits) - 1 : 0);
        }

        @Override
        public long of(int row, int depth) {
            long value = 0;
            for (Field field : fields) {
                value = (value << field.bits) | ((field.codes.of(row) >>> field.shift) & ((1L << field.bits) - 1));
            }
            return value;
        }

        @Override
        public boolean goesOn(long value) {
            return false;
        }

        @Override
        public long leadingBits() {
            return leadingBits;
        }
    }

    /** A few bytes of a text, padded with zeros, and then how many were left, up to one more than were taken. */
    final class Text implements Digit {
        private static final int COUNT_BITS = 3;
        private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;

        private final Vector text;
        private final int bytesEach;
        private final long inversion;
        private final boolean leading;

        Text(Vector vector, int size, SortKey key, boolean leading, int bits) {
            this.text = key.collation().equals(Collation.BINARY) ? vector : folded(vector, size, key.collation());
            this.bytesEach = Math.min(COUNT_MASK - 1, (bits - COUNT_BITS) / Byte.SIZE);
            this.inversion = key.descending() ? (1L << (bytesEach * Byte.SIZE + COUNT_BITS)) - 1 : 0;
            this.leading = leading;
        }

        private static Vector folded(Vector vector, int size, Collation collation) {
            VectorBuilder folded = new VectorBuilder(null, size);
            for (int row = 0; row < size; row++) {
                byte[] bytes = Utf8.encode(
                        vector.isNull(row) ? "" : collation.fold(vector.get(row).asText()));
                folded.addText(bytes, 0, bytes.length);
            }
            return folded.vector();
        }

        @Override
        public long of(int row, int depth) {
            byte[] bytes = text.text();
            int from = text.starts()[row] + depth * bytesEach;
            int left = text.isNull(row) ? 0 : text.ends()[row] - from;
            long value = 0;
            for (int i = 0; i < bytesEach; i++) {
                value = (value << Byte.SIZE) | (i < left ? bytes[from + i] & 0xff : 0);
            }
            return ((value << COUNT_BITS) | Math.min(left, bytesEach + 1)) ^ inversion;
        }

        @Override
        public boolean goesOn(long value) {
            return ((value ^ inversion) & COUNT_MASK) > bytesEach;
        }

        @Override
        public long leadingBits() {
            return leading ? -1 : 0;
        }
    }
}
