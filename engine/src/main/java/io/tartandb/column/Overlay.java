package io.tartandb.column;

import io.tartandb.value.Value;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A segment with some of its values replaced. It shares the segment, so a few changes cost no copy of the rest. */
final class Overlay implements Segment {
    /** At most one value in so many is replaced. */
    private static final int MAX_SHARE = 8;

    private final Segment base;
    /** Ascending. */
    private final int[] positions;
    /** Of the kind that the base gives: numbers or codes. */
    private final Vector values;
    /** A bit for each position that is replaced, and for each word of those the number of bits in the words before it. */
    private final long[] replaced;

    private final int[] ranks;
    private final LazyIndex index;

    private Overlay(Segment base, int size, int[] positions, Vector values) {
        this.base = base;
        this.positions = positions;
        this.values = values;
        this.replaced = new long[size / Long.SIZE + 1];
        this.ranks = new int[replaced.length];
        this.index = new LazyIndex(values, positions.length);
        for (int position : positions) {
            replaced[position >>> 6] |= 1L << position;
        }
        for (int word = 1; word < ranks.length; word++) {
            ranks[word] = ranks[word - 1] + Long.bitCount(replaced[word - 1]);
        }
    }

    /** Whether so many more of a segment's values are better replaced than the segment made again. */
    static boolean canTake(Segment segment, int size, int changes) {
        if (segment instanceof Vector vector && !vector.isNumeric()) {
            return false;
        }
        int earlier = segment instanceof Overlay overlay ? overlay.positions.length : 0;
        return earlier + changes <= Math.min(size / MAX_SHARE, Character.MAX_VALUE);
    }

    /** Replaces the values at some ascending positions with those in a builder, to which it may add. */
    static Overlay of(Segment segment, int size, int[] changed, VectorBuilder builder) {
        Segment base = segment;
        int[] earlier = {};
        if (segment instanceof Overlay old) {
            base = old.base;
            earlier = old.positions;
            builder.addAll(old.values, earlier.length);
        }
        int[] merged = new int[changed.length + earlier.length];
        int[] sources = new int[merged.length];
        int count = 0;
        for (int i = 0, j = 0; i < changed.length || j < earlier.length; count++) {
            boolean isNew = j == earlier.length || (i < changed.length && changed[i] <= earlier[j]);
            merged[count] = isNew ? changed[i] : earlier[j];
            sources[count] = isNew ? i++ : changed.length + j;
            j += j < earlier.length && earlier[j] == merged[count] ? 1 : 0;
        }
        Vector values = new Vector();
        builder.vector().gather(sources, count, values);
        if (values.kind == Vector.Kind.INTEGER) {
            values.setBits(values.bits());
        }
        return new Overlay(base, size, Arrays.copyOf(merged, count), values);
    }

    private boolean isReplaced(int position) {
        return (replaced[position >>> 6] & (1L << position)) != 0;
    }

    /** How many positions before one are replaced. */
    private int rank(int position) {
        return ranks[position >>> 6] + Long.bitCount(replaced[position >>> 6] & ((1L << position) - 1));
    }

    @Override
    public void read(int from, int count, Vector target) {
        base.read(from, count, target);
        target.makeWayFor(values);
        for (int i = rank(from), end = rank(from + count); i < end; i++) {
            target.replace(positions[i] - from, values, i);
        }
    }

    @Override
    public void gather(int[] wanted, int count, Vector target) {
        base.gather(wanted, count, target);
        target.makeWayFor(values);
        for (int i = 0; i < count; i++) {
            if (isReplaced(wanted[i])) {
                target.replace(i, values, rank(wanted[i]));
            }
        }
    }

    @Override
    public Value get(int position) {
        return isReplaced(position) ? values.get(rank(position)) : base.get(position);
    }

    /** Brings up to date what the base's {@link LazyIndex} has found for a range. */
    int[] amend(int[] found, Value least, Value greatest) {
        IntStream kept = Arrays.stream(found).filter(position -> !isReplaced(position));
        IntStream added = Arrays.stream(index.findNow(least, greatest)).map(i -> positions[i]);
        return IntStream.concat(kept, added).sorted().toArray();
    }

    @Override
    public long bytes() {
        return base.bytes() + values.bytes() + (long) Integer.BYTES * (positions.length + 3L * ranks.length);
    }
}
