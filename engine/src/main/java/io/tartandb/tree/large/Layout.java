package io.tartandb.tree.large;

import io.tartandb.pager.page.Page;

/**
 * How a large value is stored. Its record holds a reference, and its bytes are cut into blocks that can be read alone.
 *
 * <pre>
 * reference, one block:  | length (4) | characters (4) | descriptor | tail |
 * reference, several:    | length (4) | characters (4) | directory pages (4 each) |
 * descriptor:            | stored length (2) | offset of the first character (2) | characters before (4) | pages (4 each) |
 *
 * directory page:        | page header (5) | unused (3) | descriptors, each with room for sixteen pages |
 * content page:          | page header (5) | unused (3) | stored bytes |
 * </pre>
 *
 * A block that is stored in fewer bytes than it has is in {@code Lz4}'s format. The stored bytes fill its pages in order. Those of
 * a lone block that would fill only a little of one more page are its tail instead. Characters are counted for text alone, by
 * {@code CharacterCounter}. The longest value has 274 directory pages, so a reference always fits in a leaf.
 */
final class Layout {
    static final int LENGTH_OFFSET = 0;
    static final int CHARACTERS_OFFSET = 4;
    static final int REFERENCE_HEADER_BYTES = 8;

    static final int STORED_LENGTH_OFFSET = 0;
    static final int FIRST_CHARACTER_OFFSET = 2;
    static final int CHARACTERS_BEFORE_OFFSET = 4;
    static final int PAGES_OFFSET = 8;

    static final int PAGE_HEADER_BYTES = 8;
    static final int BYTES_PER_PAGE = Page.SIZE - PAGE_HEADER_BYTES;
    static final int PAGES_PER_BLOCK = 16;
    static final int BLOCK_BYTES = PAGES_PER_BLOCK * BYTES_PER_PAGE;
    static final int DESCRIPTOR_BYTES = PAGES_OFFSET + PAGES_PER_BLOCK * Integer.BYTES;
    static final int BLOCKS_PER_DIRECTORY = BYTES_PER_PAGE / DESCRIPTOR_BYTES;

    private static final int MAX_TAIL_BYTES = 1600;

    private Layout() {}

    static int blockCount(int length) {
        return divideUp(length, BLOCK_BYTES);
    }

    static int directoryCount(int length) {
        return length <= BLOCK_BYTES ? 0 : divideUp(blockCount(length), BLOCKS_PER_DIRECTORY);
    }

    /** Whether a block is the last that a directory page describes. */
    static boolean endsDirectory(int length, int block) {
        return length > BLOCK_BYTES && (block + 1 == blockCount(length) || (block + 1) % BLOCKS_PER_DIRECTORY == 0);
    }

    static int blockLength(int length, int block) {
        return Math.min(BLOCK_BYTES, length - block * BLOCK_BYTES);
    }

    /** Where a block's descriptor lies in its directory page, or in the reference if there is none. */
    static int descriptorOffset(int length, int block) {
        return length <= BLOCK_BYTES
                ? REFERENCE_HEADER_BYTES
                : PAGE_HEADER_BYTES + block % BLOCKS_PER_DIRECTORY * DESCRIPTOR_BYTES;
    }

    static int tailBytes(int length, int storedBytes) {
        return length <= BLOCK_BYTES && storedBytes % BYTES_PER_PAGE <= MAX_TAIL_BYTES
                ? storedBytes % BYTES_PER_PAGE
                : 0;
    }

    /** How many pages hold a block of a value. */
    static int pageCount(int length, int storedBytes) {
        return divideUp(storedBytes - tailBytes(length, storedBytes), BYTES_PER_PAGE);
    }

    /** The length of the reference to a value of one block. */
    static int loneReferenceBytes(int length, int storedBytes) {
        return REFERENCE_HEADER_BYTES
                + PAGES_OFFSET
                + pageCount(length, storedBytes) * Integer.BYTES
                + tailBytes(length, storedBytes);
    }

    private static int divideUp(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
