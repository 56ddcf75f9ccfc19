package io.tartandb.exec.batch.flow;

import static java.util.Objects.requireNonNull;

import io.tartandb.column.ColumnValues;
import io.tartandb.column.Segment;
import io.tartandb.column.TooLargeException;
import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps some variables of the rows that it is given, as a list of chunks, so that no large array grows. Rows that come
 * straight from a source are not copied, since its columns do not change.
 */
public final class Collector implements Sink {
    private static final int BLOCK_ROWS = 16 * Batch.MAX_ROWS;

    private final int[] slots;
    private final Lanes lanes;
    private final Budget.Account account;
    private final List<Chunk> chunks = new ArrayList<>();
    private long chunkBytes;

    /** The rows that have been copied since the last chunk, in a builder for each slot. */
    private VectorBuilder[] block = {};

    private int blockRows;
    private int size;

    public Collector(BitSet wanted, Lanes lanes) {
        this.slots = wanted.stream().toArray();
        this.lanes = lanes;
        this.account = lanes.budget().open();
    }

    public int size() {
        return size;
    }

    @Override
    public void accept(Batch batch) {
        Chunk origin = batch.origin(slots);
        if (origin != null && blockRows == 0) {
            refer(origin);
        } else {
            makeRoom(batch.size());
            for (int i = 0; i < slots.length; i++) {
                block[i].addAll(batch.get(slots[i]), batch.size());
            }
        }
        grew(batch.size());
    }

    @SuppressWarnings("ReferenceEquality") // The batches of one chunk share its array.
    private void refer(Chunk rows) {
        Chunk last = chunks.isEmpty() ? null : chunks.get(chunks.size() - 1);
        if (last != null && last.columns() == rows.columns() && last.from() + last.size() == rows.from()) {
            chunks.set(chunks.size() - 1, new Chunk(last.columns(), last.from(), last.size() + rows.size()));
            return;
        }
        chunks.add(rows);
        // A vector has been counted by whoever made it. A segment may be one that the cache had no room for.
        for (int slot = 0; slot < rows.columns().length; slot++) {
            chunkBytes += rows.columns()[slot] instanceof Segment segment ? segment.bytes() : 0;
        }
    }

    private void makeRoom(int rows) {
        if (blockRows + rows > BLOCK_ROWS) {
            endBlock();
        }
        if (blockRows == 0) {
            int expected = size >= BLOCK_ROWS / 2 ? BLOCK_ROWS : 0;
            block = new VectorBuilder[slots.length];
            Arrays.setAll(block, i -> new VectorBuilder(null, expected));
        }
        blockRows += rows;
    }

    private void endBlock() {
        if (blockRows > 0) {
            @Nullable ColumnValues[] columns = new ColumnValues[lanes.width()];
            for (int i = 0; i < slots.length; i++) {
                columns[slots[i]] = block[i].vector();
                chunkBytes += block[i].bytes();
            }
            chunks.add(new Chunk(columns, 0, blockRows));
            block = new VectorBuilder[0];
            blockRows = 0;
        }
    }

    /** Adds the row that a frame holds. */
    public void add(Value[] frame) {
        makeRoom(1);
        for (int i = 0; i < slots.length; i++) {
            block[i].add(frame[slots[i]]);
        }
        grew(1);
    }

    private void grew(int rows) {
        if (rows > Integer.MAX_VALUE / 2 - size) {
            throw new TooLargeException();
        }
        size += rows;
        long bytes = size + chunkBytes;
        for (VectorBuilder builder : block) {
            bytes += builder.bytes();
        }
        account.update(bytes);
    }

    /** Joins the rows of several collectors, in order, in the first. */
    public static Collector merge(List<Collector> collectors) {
        Collector first = collectors.get(0);
        for (Collector other : collectors.subList(1, collectors.size())) {
            first.chunks().addAll(other.chunks());
            first.chunkBytes += other.chunkBytes;
            other.release();
            first.grew(other.size);
        }
        return first;
    }

    /** Says that the rows are no longer held. */
    public void release() {
        account.update(0);
    }

    /** The rows, none of whose chunks is empty. */
    public List<Chunk> chunks() {
        endBlock();
        return chunks;
    }

    /** The rows as one chunk, of a vector for each variable. No more may be added. */
    public Chunk whole() {
        return chunks().size() == 1 && isVectors(chunks.get(0)) ? chunks.get(0) : joined(false);
    }

    /** As {@link #whole}, with a row of NULLs just past the chunk's end. */
    public Chunk wholeWithNullRow() {
        return joined(true);
    }

    private boolean isVectors(Chunk chunk) {
        return chunk.from() == 0
                && Arrays.stream(slots)
                        .allMatch(slot -> chunk.columns()[slot] instanceof Vector vector && vector.size() == size);
    }

    private Chunk joined(boolean withNullRow) {
        endBlock();
        account.update(chunkBytes + (long) Integer.BYTES * size * slots.length);
        @Nullable ColumnValues[] columns = new ColumnValues[lanes.width()];
        AtomicLong bytes = new AtomicLong();
        IntConsumer join = i -> {
            VectorBuilder whole = joined(slots[i]);
            if (withNullRow) {
                whole.addNull();
            }
            columns[slots[i]] = whole.vector();
            bytes.addAndGet(whole.bytes());
        };
        if (size > BLOCK_ROWS) {
            lanes.forEach(slots.length, join);
        } else {
            IntStream.range(0, slots.length).forEach(join);
        }
        chunks.clear();
        chunkBytes = bytes.get();
        grew(0);
        return new Chunk(columns, 0, size);
    }

    private VectorBuilder joined(int slot) {
        VectorBuilder whole = new VectorBuilder(null, size + 1);
        Vector run = new Vector();
        for (Chunk chunk : chunks) {
            for (int done = 0; done < chunk.size(); done += Batch.MAX_ROWS) {
                int count = Math.min(Batch.MAX_ROWS, chunk.size() - done);
                requireNonNull(chunk.columns()[slot]).read(chunk.from() + done, count, run);
                whole.addAll(run, count);
            }
        }
        return whole;
    }
}
