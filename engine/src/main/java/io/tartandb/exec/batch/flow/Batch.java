package io.tartandb.exec.batch.flow;

import static java.util.Objects.requireNonNull;

import io.tartandb.column.ColumnValues;
import io.tartandb.column.Vector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Some rows on their way down a pipeline. It holds no values, only where they are: each of its parts is a set of
 * columns, by slot, and the positions in them. A column is fetched when it is first asked for.
 */
public final class Batch {
    public static final int MAX_ROWS = 1024;

    /** Buffers start with room for so many, since a pipeline behind a lazy index seldom sees more. */
    private static final int FEW_ROWS = 32;

    private static final class Part {
        @Nullable
        ColumnValues[] columns = {};

        /** Null where the rows are consecutive, from the offset on. */
        int @Nullable [] positions;

        int offset;
        int[] buffer = {};
    }

    private Part[] parts = {};
    private int partCount;
    private @Nullable Vector[] vectors = {};
    private long[] fetchedAt = {};
    private long version;
    private int size;

    /** The length to give a buffer that must hold so many rows. */
    public static int roomFor(int count) {
        return count <= FEW_ROWS ? FEW_ROWS : MAX_ROWS;
    }

    public int size() {
        return size;
    }

    /** Makes this a batch of consecutive rows, of columns that do not change. */
    public void reset(@Nullable ColumnValues[] columns, int offset, int count) {
        begin(count);
        add(columns, null, offset);
    }

    /** Makes this a batch of the rows at some positions, which are listed from an offset on. */
    public void pick(@Nullable ColumnValues[] columns, int[] positions, int offset, int count) {
        begin(count);
        System.arraycopy(positions, offset, addWithBuffer(columns).buffer, 0, count);
    }

    private Part addWithBuffer(@Nullable ColumnValues[] columns) {
        Part part = add(columns, null, 0);
        part.buffer = part.buffer.length < size ? new int[roomFor(size)] : part.buffer;
        part.positions = part.buffer;
        return part;
    }

    /** The batch's rows in the columns that it was {@linkplain #reset} to, or null if it has other rows or takes a variable from elsewhere. */
    @Nullable
    Chunk origin(int[] slots) {
        for (int p = 1; p < partCount; p++) {
            for (int slot : slots) {
                if (parts[p].columns[slot] != null) {
                    return null;
                }
            }
        }
        return parts[0].positions == null ? new Chunk(parts[0].columns, parts[0].offset, size) : null;
    }

    private void begin(int count) {
        size = count;
        partCount = 0;
        version++;
    }

    /** Makes this a batch of some rows of another, which may repeat. It is good until that or the selection changes. */
    public void select(Batch source, int[] selection, int count) {
        begin(count);
        for (int p = 0; p < source.partCount; p++) {
            Part from = source.parts[p];
            Part part = addWithBuffer(from.columns);
            if (from.positions != null) {
                Vector.gather(from.positions, selection, count, part.buffer);
            } else {
                for (int i = 0; i < count; i++) {
                    part.buffer[i] = from.offset + selection[i];
                }
            }
        }
    }

    /** Some different rows of another batch, in its order: that one if they are all its rows, and otherwise this. */
    public Batch narrow(Batch source, int[] selection, int count) {
        if (count == source.size) {
            return source;
        }
        select(source, selection, count);
        return this;
    }

    /** Makes this a batch of the same rows as another. */
    public void mirror(Batch source) {
        begin(source.size);
        for (int p = 0; p < source.partCount; p++) {
            add(source.parts[p].columns, source.parts[p].positions, source.parts[p].offset);
        }
    }

    /** Adds columns, with the position in them of each row, or null if those count up from 0. */
    public void join(@Nullable ColumnValues[] columns, int @Nullable [] positions) {
        add(columns, positions, 0);
    }

    /** The positions that the last {@link #join} was given. */
    public int[] joinedPositions() {
        return requireNonNull(parts[partCount - 1].positions);
    }

    private Part add(@Nullable ColumnValues[] columns, int @Nullable [] positions, int offset) {
        if (partCount == parts.length) {
            parts = Arrays.copyOf(parts, partCount + 1);
            parts[partCount] = new Part();
        }
        Part part = parts[partCount++];
        part.columns = columns;
        part.positions = positions;
        part.offset = offset;
        return part;
    }

    /** A variable's values, good until the batch changes. */
    public Vector get(int slot) {
        if (slot >= vectors.length) {
            vectors = Arrays.copyOf(vectors, slot + 1);
            fetchedAt = Arrays.copyOf(fetchedAt, slot + 1);
        }
        Vector vector = vectors[slot];
        if (vector == null) {
            vector = new Vector();
            vectors[slot] = vector;
        }
        if (fetchedAt[slot] != version) {
            fetch(slot, vector);
            fetchedAt[slot] = version;
        }
        return vector;
    }

    private void fetch(int slot, Vector target) {
        for (int p = partCount - 1; p >= 0; p--) {
            Part part = parts[p];
            ColumnValues column = part.columns[slot];
            if (column != null) {
                if (part.positions == null) {
                    column.read(part.offset, size, target);
                } else {
                    column.gather(part.positions, size, target);
                }
                return;
            }
        }
        throw new IllegalStateException("no column for slot " + slot);
    }
}
