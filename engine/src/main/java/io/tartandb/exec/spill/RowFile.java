package io.tartandb.exec.spill;

import io.tartandb.io.StorageFile;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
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
 * A record holds the row's values, and then the positions of those that are marked as JSON. A long value that is not in memory is
 * not read: it is kept in a list, the record has its place there, and its position is given too, as a negative number.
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
    private final List<Value> unread = new ArrayList<>(0);
    private final RecordWriter writer = new RecordWriter();
    private final RecordReader reader = new RecordReader();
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
        writer.clear();
        for (Value value : row) {
            if (staysUnread(value)) {
                writer.add(Value.of(unread.size()));
                unread.add(value);
            } else {
                writer.add(value);
            }
        }
        for (int i = 0; i < width; i++) {
            if (row[i] instanceof TextValue text && text.isJson()) {
                writer.add(Value.of(i));
            } else if (staysUnread(row[i])) {
                writer.add(Value.of(~i));
            }
        }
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

    private static boolean staysUnread(Value value) {
        LargeContent content = LargeContent.of(value);
        return content != null && content.length() > LargeContent.PIECE_BYTES;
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
        reader.reset(loaded.bytes, loaded.starts[position] + HEADER_BYTES, loaded.starts[position + 1]);
        Value[] row = new Value[width];
        for (int i = 0; i < width; i++) {
            row[i] = reader.value(i, Value.NULL);
        }
        for (int field = width; reader.moveTo(field); field++) {
            int marked = (int) reader.integer();
            if (marked >= 0) {
                row[marked] = TextValue.ofJson(row[marked].asText());
            } else {
                row[~marked] = unread.get((int) row[~marked].asLong());
            }
        }
        return row;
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
        if (file.read(block.offset, bytes, 0, bytes.length) != bytes.length) {
            throw new TartanException(ErrorCode.IO, "disk I/O error: a temporary file was cut short");
        }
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
