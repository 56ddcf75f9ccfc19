package io.tartandb.tree.large;

import io.tartandb.pager.Pages;
import io.tartandb.pager.Shrinking;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.compression.Lz4;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Utf8;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A large value in a transaction's pages, as {@link Layout} says. It can be read until their {@link Pages#generation} changes, by as many threads as they can. */
public final class StoredValue extends LargeContent {
    /** So many consecutive pages are read from the file with one call, and kept out of the cache. */
    private static final int MIN_RUN_PAGES = 3;

    private final Pages pages;
    private final long generation;
    private final byte[] reference;
    private final int length;

    /** The last compressed block of which only a part was wanted, since a stream comes back for the rest. */
    private volatile @Nullable WeakReference<Expanded> partlyRead;

    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    private record Expanded(int block, byte[] bytes) {}

    /** Keeps the array. */
    public StoredValue(Pages pages, byte[] reference) {
        this.pages = pages;
        this.generation = pages.generation();
        this.reference = reference;
        this.length = reference.length > Layout.REFERENCE_HEADER_BYTES
                ? Intrinsics.getInt(reference, Layout.LENGTH_OFFSET)
                : 0;
        if (length <= 0 || length > Limits.VALUE_BYTES || reference.length != expectedReferenceBytes()) {
            throw malformed();
        }
    }

    private int expectedReferenceBytes() {
        return Layout.directoryCount(length) > 0
                ? Layout.REFERENCE_HEADER_BYTES + Layout.directoryCount(length) * Integer.BYTES
                : Layout.loneReferenceBytes(length, storedBytes(reference, 0));
    }

    /** It must not be changed. */
    public byte[] reference() {
        return reference;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    protected boolean isSameAs(LargeContent other) {
        return other instanceof StoredValue that
                && pages.equals(that.pages)
                && generation == that.generation
                && Arrays.equals(reference, that.reference);
    }

    @Override
    public void read(int position, byte[] target, int offset, int count) {
        if (generation != pages.generation()) {
            throw new IllegalStateException("a large value has outlived its statement");
        }
        pages.noteLongValue(count);
        try (BlockBuffers buffers = BlockBuffers.borrow()) {
            for (int done = 0; done < count; ) {
                int block = (position + done) / Layout.BLOCK_BYTES;
                int from = (position + done) % Layout.BLOCK_BYTES;
                int to = Math.min(from + count - done, Layout.blockLength(length, block));
                new Block(block, buffers).read(from, to, target, offset + done);
                done += to - from;
            }
        }
    }

    @Override
    protected String decode() {
        if (length > Layout.BLOCK_BYTES) {
            return super.decode();
        }
        try (BlockBuffers buffers = BlockBuffers.borrow()) {
            read(0, buffers.plain, 0, length);
            return Utf8.decode(buffers.plain, 0, length);
        }
    }

    /** The bytes that hold a block's descriptor. */
    private byte[] holderOf(int block) {
        if (length <= Layout.BLOCK_BYTES) {
            return reference;
        }
        int pageNumber = directoryPage(block / Layout.BLOCKS_PER_DIRECTORY);
        byte[] page = pages.read(pageNumber);
        checkType(pageNumber, Page.type(page), Page.LARGE_DIRECTORY);
        return page;
    }

    private int directoryPage(int index) {
        return Intrinsics.getInt(reference, Layout.REFERENCE_HEADER_BYTES + index * Integer.BYTES);
    }

    private int storedBytes(byte[] holder, int block) {
        int storedBytes = Intrinsics.getUnsignedShort(
                holder, Layout.descriptorOffset(length, block) + Layout.STORED_LENGTH_OFFSET);
        if (storedBytes == 0 || storedBytes > Layout.blockLength(length, block)) {
            throw malformed();
        }
        return storedBytes;
    }

    /** For text alone. */
    @Override
    public int characters() {
        return Intrinsics.getInt(reference, Layout.CHARACTERS_OFFSET);
    }

    /** For text alone: the first character of the last block that has fewer before it. */
    @Override
    protected Landmark landmarkFor(int character) {
        if (characters() == length) {
            return new Landmark(character, character);
        }
        int wanted = Math.min(character, characters());
        int low = 0;
        for (int high = Layout.blockCount(length) - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (firstCharacterOf(middle).character() < wanted) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return firstCharacterOf(low);
    }

    private Landmark firstCharacterOf(int block) {
        byte[] holder = holderOf(block);
        int descriptor = Layout.descriptorOffset(length, block);
        return new Landmark(
                Intrinsics.getInt(holder, descriptor + Layout.CHARACTERS_BEFORE_OFFSET),
                block * Layout.BLOCK_BYTES
                        + Intrinsics.getUnsignedShort(holder, descriptor + Layout.FIRST_CHARACTER_OFFSET));
    }

    /** Is told of a page, and of how many of its bytes hold content and how many are unused. */
    public interface PageVisitor {
        void visit(int pageNumber, int payloadBytes, int unusedBytes);
    }

    /** Visits the pages that the value owns. */
    public void forEachPage(IntConsumer visitor) {
        measurePages((pageNumber, payloadBytes, unusedBytes) -> visitor.accept(pageNumber));
    }

    public void measurePages(PageVisitor visitor) {
        for (int block = 0; block < Layout.blockCount(length); block++) {
            measurePages(block, visitor);
        }
    }

    private void measurePages(int block, PageVisitor visitor) {
        byte[] holder = holderOf(block);
        int entries = Layout.descriptorOffset(length, block) + Layout.PAGES_OFFSET;
        int stored = storedBytes(holder, block);
        for (int i = 0, count = Layout.pageCount(length, stored); i < count; i++) {
            int payload = Math.min(Layout.BYTES_PER_PAGE, stored - i * Layout.BYTES_PER_PAGE);
            visitor.visit(
                    Intrinsics.getInt(holder, entries + i * Integer.BYTES), payload, Layout.BYTES_PER_PAGE - payload);
        }
        if (Layout.endsDirectory(length, block)) {
            int used = (block % Layout.BLOCKS_PER_DIRECTORY + 1) * Layout.DESCRIPTOR_BYTES;
            visitor.visit(directoryPage(block / Layout.BLOCKS_PER_DIRECTORY), 0, Layout.BYTES_PER_PAGE - used);
        }
    }

    /** Moves those of its pages that have to, and returns its reference as it must be from now on. This object is then void. */
    public byte[] relocate(Shrinking shrinking) {
        boolean isLone = Layout.directoryCount(length) == 0;
        int first = Layout.REFERENCE_HEADER_BYTES + (isLone ? Layout.PAGES_OFFSET : 0);
        int count = isLone ? Layout.pageCount(length, storedBytes(reference, 0)) : Layout.directoryCount(length);
        for (int at = first; at < first + count * Integer.BYTES; at += Integer.BYTES) {
            Intrinsics.putInt(reference, at, shrinking.move(Intrinsics.getInt(reference, at)));
        }
        for (int block = 0; !isLone && block < Layout.blockCount(length); block++) {
            int entries = Layout.descriptorOffset(length, block) + Layout.PAGES_OFFSET;
            for (int i = Layout.pageCount(length, storedBytes(holderOf(block), block)) - 1; i >= 0; i--) {
                shrinking.moveChild(directoryPage(block / Layout.BLOCKS_PER_DIRECTORY), entries + i * Integer.BYTES);
            }
        }
        return reference;
    }

    /** Visits the pages of each block and reads it, and throws for the first that is damaged. */
    public void verify(IntConsumer visitor) {
        try (BlockBuffers buffers = BlockBuffers.borrow()) {
            for (int block = 0; block < Layout.blockCount(length); block++) {
                measurePages(block, (pageNumber, payloadBytes, unusedBytes) -> visitor.accept(pageNumber));
                new Block(block, buffers).read(0, Layout.blockLength(length, block), buffers.plain, 0);
            }
        }
    }

    private static void checkType(int pageNumber, byte found, byte expected) {
        if (found != expected) {
            throw Page.corrupt(pageNumber, "is not the page of a large value that it should be");
        }
    }

    private static TartanException malformed() {
        return new TartanException(
                ErrorCode.CORRUPT, "database disk image is malformed: a large value has an impossible length");
    }

    /** One block, while it is being read. */
    private final class Block {
        private final int index;
        private final BlockBuffers buffers;
        private final byte[] holder;
        private final int entries;
        private final int storedBytes;

        Block(int index, BlockBuffers buffers) {
            this.index = index;
            this.buffers = buffers;
            this.holder = holderOf(index);
            this.entries = Layout.descriptorOffset(length, index) + Layout.PAGES_OFFSET;
            this.storedBytes = storedBytes(holder, index);
        }

        void read(int from, int to, byte[] target, int offset) {
            int blockLength = Layout.blockLength(length, index);
            if (storedBytes == blockLength) {
                gather(from, to, target, offset);
            } else if (to - from == blockLength) {
                expand(target, offset);
            } else {
                System.arraycopy(expanded(), from, target, offset, to - from);
            }
        }

        private void expand(byte[] target, int offset) {
            gather(0, storedBytes, buffers.compressed, 0);
            Lz4.expand(buffers.compressed, storedBytes, target, offset, offset + Layout.blockLength(length, index));
        }

        private byte[] expanded() {
            WeakReference<Expanded> last = partlyRead;
            Expanded known = last == null ? null : last.get();
            if (known == null || known.block != index) {
                known = new Expanded(index, new byte[Layout.blockLength(length, index)]);
                expand(known.bytes, 0);
                partlyRead = new WeakReference<>(known);
            }
            return known.bytes;
        }

        /** Copies a range of the stored bytes, from their pages and then from the tail. */
        private void gather(int from, int to, byte[] target, int offset) {
            int tailStart = storedBytes - Layout.tailBytes(length, storedBytes);
            int at = from;
            while (at < Math.min(to, tailStart)) {
                at = copyRun(at, Math.min(to, tailStart), target, offset + at - from);
            }
            if (at < to) {
                int tail = entries + Layout.pageCount(length, storedBytes) * Integer.BYTES;
                System.arraycopy(holder, tail + at - tailStart, target, offset + at - from, to - at);
            }
        }

        /** Copies as much of a range as lies in consecutive pages, and returns where that ends. */
        private int copyRun(int from, int to, byte[] target, int offset) {
            int firstEntry = from / Layout.BYTES_PER_PAGE;
            int first = pageAt(firstEntry);
            int count = 1;
            while ((firstEntry + count) * Layout.BYTES_PER_PAGE < to && pageAt(firstEntry + count) == first + count) {
                count++;
            }
            boolean direct = count >= MIN_RUN_PAGES && pages.readPastCache(first, count, buffers.pages);
            int at = from;
            for (int i = 0; i < count; i++) {
                byte[] source = direct ? buffers.pages : pages.read(first + i);
                int start = direct ? i * Page.SIZE : 0;
                checkType(first + i, source[start + Page.TYPE_OFFSET], Page.LARGE_CONTENT);
                int within = at % Layout.BYTES_PER_PAGE;
                int taken = Math.min(Layout.BYTES_PER_PAGE - within, to - at);
                System.arraycopy(source, start + Layout.PAGE_HEADER_BYTES + within, target, offset + at - from, taken);
                at += taken;
            }
            return at;
        }

        private int pageAt(int entry) {
            return Intrinsics.getInt(holder, entries + entry * Integer.BYTES);
        }
    }
}
