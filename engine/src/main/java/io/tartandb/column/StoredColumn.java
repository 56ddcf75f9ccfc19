package io.tartandb.column;

import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import org.jspecify.annotations.Nullable;

/**
 * One column of a row group, in its compact form.
 *
 * @param least no value but NULL is less, under BINARY; NULL if that is not known, and then so is {@code greatest}
 */
public record StoredColumn(Segment segment, Value least, Value greatest, long bytes, LazyIndex index) {
    private StoredColumn(Segment segment, Value least, Value greatest, long bytes, int size) {
        this(segment, least, greatest, bytes, new LazyIndex(segment, size));
    }

    /** Packs what a builder holds. Text that repeats is given codes from the builder's dictionary. */
    static StoredColumn of(VectorBuilder builder) {
        Vector vector = builder.vector();
        Vector coded = vector.kind == Vector.Kind.TEXT ? builder.encodeText() : null;
        if (coded != null || vector.kind == Vector.Kind.CODED) {
            return ofCodes(coded != null ? coded : vector);
        }
        if (vector.kind == Vector.Kind.INTEGER) {
            return ofIntegers(vector);
        }
        if (vector.kind == Vector.Kind.REAL) {
            return ofReals(vector);
        }
        Segment copy = new PlainSegment(vector, builder.textLength());
        return new StoredColumn(
                copy, Value.NULL, Value.NULL, copy.bytes() + builder.bytes() - vector.bytes(), vector.size);
    }

    /** The column with the values at some ascending positions replaced by others of the same kind. */
    StoredColumn with(int size, int[] positions, Vector values) {
        Value newLeast = least;
        Value newGreatest = greatest;
        for (int i = 0; i < positions.length; i++) {
            Value value = values.get(i);
            if (!value.isNull() && !least.isNull()) {
                newLeast = Ordering.compare(value, newLeast, Collation.BINARY) < 0 ? value : newLeast;
                newGreatest = Ordering.compare(value, newGreatest, Collation.BINARY) > 0 ? value : newGreatest;
            }
        }
        Overlay overlay = new Overlay(segment, size, positions, values);
        return new StoredColumn(overlay, newLeast, newGreatest, overlay.bytes(), index);
    }

    /** As {@link LazyIndex#find(Value, Value)}. */
    public int @Nullable [] find(Value from, Value to) {
        int[] found = index.find(from, to);
        return found != null && segment instanceof Overlay overlay ? overlay.amend(found, from, to) : found;
    }

    private static StoredColumn ofIntegers(Vector vector) {
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        for (int i = 0; i < vector.size; i++) {
            if (!vector.hasNulls || vector.nulls[i] == 0) {
                least = Math.min(least, vector.longs[i]);
                greatest = Math.max(greatest, vector.longs[i]);
            }
        }
        if (least > greatest) {
            least = 0;
            greatest = 0;
        }
        Segment segment = PackedSegment.fits(least, greatest)
                ? new PackedSegment(vector, least, greatest)
                : new PlainSegment(vector, 0);
        return new StoredColumn(segment, Value.of(least), Value.of(greatest), segment.bytes(), vector.size);
    }

    private static StoredColumn ofReals(Vector vector) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < vector.size; i++) {
            double value = vector.reals[i];
            if ((value < least || value > greatest) && !vector.isNull(i)) {
                least = Math.min(least, value);
                greatest = Math.max(greatest, value);
            }
        }
        Segment segment = new PlainSegment(vector, 0);
        return new StoredColumn(segment, Value.of(least), Value.of(greatest), segment.bytes(), vector.size);
    }

    private static StoredColumn ofCodes(Vector vector) {
        boolean[] used = new boolean[vector.dictionary.size()];
        for (int i = 0; i < vector.size; i++) {
            used[vector.codes[i]] = true;
        }
        int least = Dictionary.NULL_CODE;
        int greatest = Dictionary.NULL_CODE;
        int lastCode = Dictionary.NULL_CODE;
        Dictionary dictionary = vector.dictionary;
        for (int code = 1; code < used.length; code++) {
            if (used[code]) {
                least = lastCode == Dictionary.NULL_CODE || dictionary.compare(code, least) < 0 ? code : least;
                greatest = lastCode == Dictionary.NULL_CODE || dictionary.compare(code, greatest) > 0 ? code : greatest;
                lastCode = code;
            }
        }
        Segment segment = new PackedSegment(vector, 0, lastCode);
        return new StoredColumn(segment, dictionary.get(least), dictionary.get(greatest), segment.bytes(), vector.size);
    }
}
