package io.tartandb.tree;

import io.tartandb.pager.Pages;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.compression.Lz4;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.tree.large.LargeValueWriter;
import io.tartandb.value.BlobValue;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;
import java.util.List;

/**
 * Large texts and blobs that are stored once, however many versions or changes hold them.
 *
 * <p>A value's number is a hash of its bytes, or if another value has that number, the next that is free. Storing it again
 * finds it there, compares the bytes, and only raises its count of references. It is deleted when that falls to zero.
 *
 * <pre>
 * count: | VALUE_COUNTS | number | length | references |
 * block: | VALUE_BLOCKS | number | position | 0 and the bytes, or 1 and their LZ4 form |
 * </pre>
 */
public final class SharedValues implements RecordReader.Referents {
    private static final int BLOCK_BYTES = 60 << 10;
    private static final byte PLAIN = 0;
    private static final byte COMPRESSED = 1;
    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final IndexCursor cursor = new IndexCursor();
    private final KeyWriter key = new KeyWriter();
    private final KeyReader entry = new KeyReader();

    /** Of the value that was found last. */
    private int length;

    private long references;

    /** Whether a value is long enough to be shared. */
    public static boolean isLarge(Value value) {
        return (value instanceof TextValue || value instanceof BlobValue)
                && LargeContent.lengthOf(value) > LargeValueWriter.MAX_INLINE_BYTES;
    }

    public void open(Pages pages, int root) {
        cursor.open(pages, root);
    }

    /** Adds a value to a record: a large one by a reference, which must in the end be {@linkplain #release released}. */
    public void addTo(RecordWriter record, Value value, boolean compress) {
        if (!isLarge(value)) {
            record.add(value);
            return;
        }
        LargeContent content = LargeContent.bytesOf(value);
        long number = hashOf(content);
        while (find(number) && !holds(number, content)) {
            number++;
        }
        if (find(number)) {
            recount(number, 1);
        } else {
            putCount(number, content.length(), 1);
            putBlocks(number, content, compress);
        }
        byte[] reference = new byte[Long.BYTES];
        Intrinsics.putLong(reference, 0, number);
        record.addReference(value.storageClass(), reference);
    }

    private static long hashOf(LargeContent content) {
        long[] hash = {content.length()};
        content.forEachPiece((position, piece, count) -> {
            long mixed = hash[0];
            for (int at = 0; at < count; at += Long.BYTES) {
                mixed ^= at + Long.BYTES <= count ? Intrinsics.getLong(piece, at) : piece[at];
                mixed = Long.rotateLeft(mixed * HASH_MULTIPLIER, 29);
            }
            hash[0] = mixed;
        });
        return hash[0];
    }

    private boolean find(long number) {
        if (!cursor.seekStart(Section.VALUE_COUNTS.start(key, number))) {
            return false;
        }
        cursor.read(entry);
        entry.skipBytes(key.length);
        length = (int) entry.readInteger();
        references = entry.readInteger();
        return true;
    }

    private boolean holds(long number, LargeContent content) {
        byte[] own = new byte[Math.min(length, BLOCK_BYTES)];
        byte[] other = new byte[own.length];
        boolean same = length == content.length();
        for (int position = 0; same && position < length; position += BLOCK_BYTES) {
            int count = Math.min(BLOCK_BYTES, length - position);
            content.read(position, other, 0, count);
            same = readBlock(number, position, own, 0) && Arrays.equals(own, 0, count, other, 0, count);
        }
        return same;
    }

    /** Changes the count of the value that has just been found. */
    private void recount(long number, int change) {
        cursor.delete();
        if (references + change > 0) {
            putCount(number, length, references + change);
        }
    }

    private void putCount(long number, int valueLength, long count) {
        Section.VALUE_COUNTS.start(key, number).addInteger(valueLength);
        key.addInteger(count);
        cursor.seek(key);
        cursor.insert(key);
    }

    private void putBlocks(long number, LargeContent content, boolean compress) {
        byte[] plain = new byte[Math.min(content.length(), BLOCK_BYTES)];
        byte[] packed = new byte[compress ? plain.length : 0];
        Lz4 compressor = compress ? new Lz4() : null;
        for (int position = 0; position < content.length(); position += BLOCK_BYTES) {
            int count = Math.min(BLOCK_BYTES, content.length() - position);
            content.read(position, plain, 0, count);
            int size = compressor == null
                    ? Lz4.NOT_WORTH_IT
                    : compressor.compress(plain, 0, count, packed, Lz4.worthwhileBytes(count));
            deleteBlock(number, position);
            boolean isPlain = size == Lz4.NOT_WORTH_IT;
            key.appendByte(isPlain ? PLAIN : COMPRESSED);
            key.append(isPlain ? plain : packed, 0, isPlain ? count : size);
            cursor.seek(key);
            cursor.insert(key);
        }
    }

    /** Leaves the start of the block's key in {@link #key}. */
    private boolean seekBlock(long number, int position) {
        Section.VALUE_BLOCKS.start(key, number).addInteger(position);
        return cursor.seekStart(key);
    }

    private void deleteBlock(long number, int position) {
        if (seekBlock(number, position)) {
            cursor.delete();
        }
    }

    private boolean readBlock(long number, int position, byte[] target, int offset) {
        if (!seekBlock(number, position)) {
            return false;
        }
        byte[] block = cursor.key();
        int start = key.length + 1;
        int count = Math.min(BLOCK_BYTES, length - position);
        if (block[key.length] == PLAIN) {
            System.arraycopy(block, start, target, offset, count);
        } else {
            byte[] packed = Arrays.copyOfRange(block, start, block.length);
            Lz4.expand(packed, packed.length, target, offset, offset + count);
        }
        return true;
    }

    @Override
    public Value valueOf(StorageClass storageClass, long number) {
        boolean whole = find(number);
        byte[] bytes = new byte[whole ? length : 0];
        for (int position = 0; whole && position < length; position += BLOCK_BYTES) {
            whole = readBlock(number, position, bytes, position);
        }
        if (!whole) {
            throw Page.corrupt(cursor.rootPage(), "roots a tree that lacks part of a large value");
        }
        cursor.pages().noteLongValue(length);
        return storageClass == StorageClass.TEXT ? Value.of(Utf8.decode(bytes, 0, length)) : Value.of(bytes);
    }

    /** Gives up the references of a record that has been deleted. */
    public void release(List<Long> numbers) {
        for (long number : numbers) {
            if (find(number)) {
                recount(number, -1);
                for (int position = 0; references == 1 && position < length; position += BLOCK_BYTES) {
                    deleteBlock(number, position);
                }
            }
        }
    }
}
