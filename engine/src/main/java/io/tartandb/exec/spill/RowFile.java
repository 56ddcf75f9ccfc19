package io.tartandb.exec.spill;

import io.tartandb.io.StorageFile;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Intrinsics;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/**
 * A list of tagged rows in a temporary file, in blocks of about a page.
 *
 * <pre>
 * | tag (8) | length (4) | record | ...
 * </pre>
 *
 * The records are those of a {@link RowCodec}.
 */
final class RowFile implements AutoCloseable {
    private static final int BLOCK_BYTES = 8192;
    private static final int HEADER_BYTES = Long.BYTES + Integer.BYTES;

    /** Enough for each of the places that a window reads from. */
    private static final int CACHED_BLOCKS = 4;

    private record Block(long offset, int length, long firstRow, int rowCount, long lastTag) {
        boolean holds(long row) {
            return row >= firstRow && row < firstRow + rowCount;
        }
    }

    private static final class Loaded {
        final Block block;
        final byte[] bytes;
        final int[] starts;

        Loaded(Block block, byte[] bytes) {
            this.block = block;
            this.bytes = bytes;
            this.starts = new int[block.rowCount + 1];
            for (int i = 0; i < block.rowCount; i++) {
                starts[i + 1] = starts[i] + HEADER_BYTES + Intrinsics.getInt(bytes, starts[i] + Long.BYTES);
            }
        }
    }

    private final StorageFile file;
    private final int width;
    private final List<Block> blocks = new ArrayList<>();
    private final Deque<Loaded> cache = new ArrayDeque<>();
    private final RowCodec codec = new RowCodec();
    private byte[] pending = new byte[0];
    private int pendingBytes;
    private int pendingRows;
    private long lastTag;
    private long fileBytes;
    private long size;

    RowFile(StorageFile file, int width) {
        this.file = file;
        this.width = width;
    }

    long size() {
        return size;
    }

    void add(long tag, Value[] row) {
        RecordWriter writer = codec.encode(row);
        int end = pendingBytes + HEADER_BYTES + writer.length();
        if (end > pending.length) {
            pending = Arrays.copyOf(pending, Math.max(end, 2 * BLOCK_BYTES));
        }
        Intrinsics.putLong(pending, pendingBytes, tag);
        Intrinsics.putInt(pending, pendingBytes + Long.BYTES, writer.length());
        System.arraycopy(writer.bytes(), 0, pending, pendingBytes + HEADER_BYTES, writer.length());
        pendingBytes = end;
        pendingRows++;
        lastTag = tag;
        size++;
        if (pendingBytes >= BLOCK_BYTES) {
            flush();
        }
    }

    private void flush() {
        if (pendingRows > 0) {
            file.write(fileBytes, pending, 0, pendingBytes);
            blocks.add(new Block(fileBytes, pendingBytes, size - pendingRows, pendingRows, lastTag));
            fileBytes += pendingBytes;
            pending = pending.length > 2 * BLOCK_BYTES ? new byte[0] : pending;
            pendingBytes = 0;
            pendingRows = 0;
        }
    }

    long tag(long index) {
        Loaded loaded = load(index);
        return Intrinsics.getLong(loaded.bytes, loaded.starts[(int) (index - loaded.block.firstRow)]);
    }

    Value[] get(long index) {
        Loaded loaded = load(index);
        int position = (int) (index - loaded.block.firstRow);
        return codec.decode(loaded.bytes, loaded.starts[position] + HEADER_BYTES, loaded.starts[position + 1], width);
    }

    /** The index of the first row whose tag is at least this one, where the tags ascend. */
    long search(long tag) {
        flush();
        int found = firstBlock(block -> block.lastTag >= tag);
        long index = found == blocks.size() ? size : blocks.get(found).firstRow;
        while (index < size && tag(index) < tag) {
            index++;
        }
        return index;
    }

    private int firstBlock(Predicate<Block> test) {
        int low = 0;
        int high = blocks.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(blocks.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private Loaded load(long index) {
        for (Loaded loaded : cache) {
            if (loaded.block.holds(index)) {
                return loaded;
            }
        }
        if (index >= size - pendingRows) {
            flush();
        }
        Block block = blocks.get(firstBlock(each -> each.firstRow + each.rowCount > index));
        byte[] bytes = new byte[block.length];
        TemporaryFiles.readFully(file, block.offset, bytes, 0, bytes.length);
        while (cache.size() >= (block.length > 2 * BLOCK_BYTES ? 1 : CACHED_BLOCKS)) {
            cache.removeLast();
        }
        cache.addFirst(new Loaded(block, bytes));
        return cache.getFirst();
    }

    @Override
    public void close() {
        file.close();
    }
}
