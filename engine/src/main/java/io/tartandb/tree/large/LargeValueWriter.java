package io.tartandb.tree.large;

import static java.util.Objects.requireNonNull;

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
    private final byte @Nullable [] compressed;

    /** The directory page that is being filled, if the value has several blocks. */
    private final byte @Nullable [] directory;

    private byte[] reference;

    private LargeValueWriter(WriteTransaction pages, Value value, int length, boolean compress) {
        Limits.checkLength(length);
        this.pages = pages;
        this.length = length;
        this.characters = value instanceof TextValue ? new CharacterCounter() : null;
        this.compressed = compress ? new byte[Lz4.worthwhileBytes(Layout.blockLength(length, 0))] : null;
        this.directory = Layout.directoryCount(length) == 0 ? null : new byte[Page.SIZE];
        this.reference = new byte[Layout.REFERENCE_HEADER_BYTES + Layout.directoryCount(length) * Integer.BYTES];
    }

    /** Stores a text or a blob in new pages, and returns the reference that its record must hold. */
    public static byte[] store(WriteTransaction pages, Value value, boolean compress) {
        LargeContent content = LargeContent.of(value);
        byte[] bytes = content == null ? value.asBytes() : new byte[Layout.blockLength(content.length(), 0)];
        int length = content == null ? bytes.length : content.length();
        pages.noteLongValue(bytes.length);
        LargeValueWriter writer = new LargeValueWriter(pages, value, length, compress);
        for (int block = 0; block < Layout.blockCount(length); block++) {
            int position = block * Layout.BLOCK_BYTES;
            if (content != null) {
                content.read(position, bytes, 0, Layout.blockLength(length, block));
            }
            writer.addBlock(block, bytes, content == null ? position : 0);
        }
        return writer.finish();
    }

    private void addBlock(int block, byte[] bytes, int from) {
        int blockLength = Layout.blockLength(length, block);
        int size = compressed == null
                ? Lz4.NOT_WORTH_IT
                : Lz4.compress(bytes, from, from + blockLength, compressed, Lz4.worthwhileBytes(blockLength));
        boolean plain = size == Lz4.NOT_WORTH_IT;
        int storedBytes = plain ? blockLength : size;
        if (directory == null) {
            reference = new byte[Layout.loneReferenceBytes(length, storedBytes)];
        }
        byte[] holder = directory == null ? reference : directory;
        int descriptor = Layout.descriptorOffset(length, block);
        countCharacters(bytes, from, from + blockLength, holder, descriptor);
        writePages(plain ? bytes : requireNonNull(compressed), plain ? from : 0, storedBytes, holder, descriptor);
        if (Layout.endsDirectory(length, block)) {
            writeDirectory(holder, block / Layout.BLOCKS_PER_DIRECTORY);
        }
        pages.spillIfOverBudget();
    }

    private void countCharacters(byte[] bytes, int from, int to, byte[] holder, int descriptor) {
        if (characters != null) {
            int first = characters.pass(bytes, from, to, characters.count());
            Intrinsics.putShort(holder, descriptor + Layout.FIRST_CHARACTER_OFFSET, first - from);
            Intrinsics.putInt(holder, descriptor + Layout.CHARACTERS_BEFORE_OFFSET, characters.count());
            characters.pass(bytes, first, to, Integer.MAX_VALUE);
        }
    }

    private void writePages(byte[] stored, int from, int storedBytes, byte[] holder, int descriptor) {
        Intrinsics.putShort(holder, descriptor + Layout.STORED_LENGTH_OFFSET, storedBytes);
        int tailBytes = Layout.tailBytes(length, storedBytes);
        int end = from + storedBytes - tailBytes;
        int entry = descriptor + Layout.PAGES_OFFSET;
        for (int at = from; at < end; at += Layout.BYTES_PER_PAGE) {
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
