package io.tartandb.tree.large;

import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.compression.Lz4;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.large.CharacterCounter;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.rule.Limits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Stores one large value, a block at a time, as {@link Layout} says. */
public final class LargeValueWriter {
    /** A text or blob of more bytes than this lies apart from its record. */
    public static final int MAX_INLINE_BYTES = 2000;

    private final WriteTransaction pages;
    private final int length;
    private final @Nullable CharacterCounter characters;
    private final boolean compress;
    private final BlockBuffers buffers;

    /** The directory page that is being filled, if the value has several blocks. */
    private final byte @Nullable [] directory;

    private byte[] reference;

    private LargeValueWriter(WriteTransaction pages, Value value, int length, boolean compress, BlockBuffers buffers) {
        Limits.checkLength(length);
        this.pages = pages;
        this.length = length;
        this.characters = value instanceof TextValue ? new CharacterCounter() : null;
        this.compress = compress;
        this.buffers = buffers;
        this.directory = Layout.directoryCount(length) == 0 ? null : new byte[Page.SIZE];
        this.reference = new byte[Layout.REFERENCE_HEADER_BYTES + Layout.directoryCount(length) * Integer.BYTES];
    }

    /** Stores a text or a blob in new pages, and returns the reference that its record must hold. */
    public static byte[] store(WriteTransaction pages, Value value, boolean compress) {
        LargeContent content = LargeContent.bytesOf(value);
        if (LargeContent.of(value) == null) {
            pages.noteLongValue(content.length());
        }
        try (BlockBuffers buffers = BlockBuffers.borrow()) {
            LargeValueWriter writer = new LargeValueWriter(pages, value, content.length(), compress, buffers);
            for (int block = 0; block < Layout.blockCount(content.length()); block++) {
                if (block > 0) {
                    pages.checkCancelled();
                }
                writer.addBlock(block, content);
            }
            return writer.finish();
        }
    }

    private void addBlock(int block, LargeContent content) {
        int blockLength = Layout.blockLength(length, block);
        content.read(block * Layout.BLOCK_BYTES, buffers.plain, 0, blockLength);
        int size = compress
                ? buffers.compressor.compress(
                        buffers.plain, 0, blockLength, buffers.compressed, Lz4.worthwhileBytes(blockLength))
                : Lz4.NOT_WORTH_IT;
        boolean plain = size == Lz4.NOT_WORTH_IT;
        int storedBytes = plain ? blockLength : size;
        if (directory == null) {
            reference = new byte[Layout.loneReferenceBytes(length, storedBytes)];
        }
        byte[] holder = directory == null ? reference : directory;
        int descriptor = Layout.descriptorOffset(length, block);
        countCharacters(blockLength, holder, descriptor);
        writePages(plain ? buffers.plain : buffers.compressed, storedBytes, holder, descriptor);
        if (Layout.endsDirectory(length, block)) {
            writeDirectory(holder, block / Layout.BLOCKS_PER_DIRECTORY);
        }
        pages.spillIfOverBudget();
    }

    private void countCharacters(int blockLength, byte[] holder, int descriptor) {
        if (characters != null) {
            int first = characters.pass(buffers.plain, 0, blockLength, characters.count());
            Intrinsics.putShort(holder, descriptor + Layout.FIRST_CHARACTER_OFFSET, first);
            Intrinsics.putInt(holder, descriptor + Layout.CHARACTERS_BEFORE_OFFSET, characters.count());
            characters.pass(buffers.plain, first, blockLength, Integer.MAX_VALUE);
        }
    }

    private void writePages(byte[] stored, int storedBytes, byte[] holder, int descriptor) {
        Intrinsics.putShort(holder, descriptor + Layout.STORED_LENGTH_OFFSET, storedBytes);
        int tailBytes = Layout.tailBytes(length, storedBytes);
        int end = storedBytes - tailBytes;
        int entry = descriptor + Layout.PAGES_OFFSET;
        for (int at = 0; at < end; at += Layout.BYTES_PER_PAGE) {
            int count = Math.min(Layout.BYTES_PER_PAGE, end - at);
            Intrinsics.putInt(holder, entry, addPage(Page.LARGE_CONTENT, stored, at, count));
            entry += Integer.BYTES;
        }
        System.arraycopy(stored, end, holder, entry, tailBytes);
    }

    private void writeDirectory(byte[] filled, int index) {
        int pageNumber = addPage(Page.LARGE_DIRECTORY, filled, Layout.PAGE_HEADER_BYTES, Layout.BYTES_PER_PAGE);
        Intrinsics.putInt(reference, Layout.REFERENCE_HEADER_BYTES + index * Integer.BYTES, pageNumber);
        Arrays.fill(filled, (byte) 0);
    }

    private int addPage(byte type, byte[] source, int from, int count) {
        int pageNumber = pages.allocate();
        System.arraycopy(source, from, pages.overwrite(pageNumber, type), Layout.PAGE_HEADER_BYTES, count);
        return pageNumber;
    }

    private byte[] finish() {
        Intrinsics.putInt(reference, Layout.LENGTH_OFFSET, length);
        Intrinsics.putInt(reference, Layout.CHARACTERS_OFFSET, characters == null ? 0 : characters.count());
        return reference;
    }
}
