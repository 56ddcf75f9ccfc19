package io.tartandb.tree;

import io.tartandb.pager.Pages;
import io.tartandb.pager.Shrinking;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.compression.Deflate;
import io.tartandb.tree.compression.Lz4;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.tree.encoding.Varint;
import io.tartandb.tree.large.StoredValue;
import io.tartandb.value.rule.Intrinsics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The part of a cell that holds a record or a key, neither of which is ever empty.
 *
 * <pre>
 * plain:    | length (varint) | bytes |
 * spilled:  | 0 | local length (2) | first overflow page (4) | stored length (4) | form (4) | local bytes |
 *
 * overflow page:  | page header (5) | unused (3) | next page (4) | bytes |
 * </pre>
 *
 * A spilled body's stored bytes are its local bytes and then those of its chain of overflow pages, if any. The low 30 bits
 * of its form are 0, or else the length to which those bytes expand: as {@link Lz4} if bit 30 is set, and otherwise, as format 1
 * wrote them, as raw DEFLATE. Keys are never compressed, so their local bytes can be compared.
 *
 * <p>Bit 31 says that the record refers to large values. Such a record has a spilled body however short it is, so that deleting
 * any other need not look inside it. It is never compressed, so that a reference can be changed in place.
 */
final class Body {
    /** Lets two records share a leaf. */
    static final int MAX_RECORD_BYTES = 2000;
    /** Lets four keys share a page. */
    static final int MAX_KEY_BYTES = 990;

    static final int SPILLED_HEADER_BYTES = 15;

    private static final int LOCAL_LENGTH_OFFSET = 1;
    private static final int FIRST_PAGE_OFFSET = 3;
    private static final int STORED_LENGTH_OFFSET = 7;
    private static final int FORM_OFFSET = 11;
    private static final int HAS_LARGE_VALUES = 1 << 31;
    private static final int IS_LZ4 = 1 << 30;
    private static final int EXPANDED_LENGTH_MASK = IS_LZ4 - 1;
    private static final int NEXT_PAGE_OFFSET = 8;
    private static final int CHUNK_OFFSET = 12;
    private static final int CHUNK_BYTES = Page.SIZE - CHUNK_OFFSET;
    private static final int SPILLED_KEY_PREFIX_BYTES = 480;

    private Body() {}

    static boolean isSpilled(byte[] bytes, int body) {
        return bytes[body] == 0;
    }

    /** The offset of the bytes that are in the cell. They run to the body's {@link #end}. */
    static int start(byte[] bytes, int body) {
        return isSpilled(bytes, body) ? body + SPILLED_HEADER_BYTES : Varint.skip(bytes, body);
    }

    static int end(byte[] bytes, int body) {
        int first = bytes[body];
        if (first > 0) {
            return body + 1 + first;
        }
        return start(bytes, body)
                + (first == 0
                        ? Intrinsics.getUnsignedShort(bytes, body + LOCAL_LENGTH_OFFSET)
                        : (int) Varint.read(bytes, body));
    }

    /** How many bytes it has in the cell and in its overflow pages. */
    static int storedLength(byte[] bytes, int body) {
        return isSpilled(bytes, body)
                ? Intrinsics.getInt(bytes, body + STORED_LENGTH_OFFSET)
                : end(bytes, body) - start(bytes, body);
    }

    /** Writes a record's body at an offset of a cell, and returns the offset after it. */
    static int writeRecord(WriteTransaction pages, byte[] cell, int body, RecordWriter record, boolean compress) {
        return record.length <= MAX_RECORD_BYTES && !record.hasLargeValues()
                ? writePlain(cell, body, record.bytes, record.length)
                : writeSpilledRecord(pages, cell, body, record, compress && !record.hasLargeValues());
    }

    private static int writeSpilledRecord(
            WriteTransaction pages, byte[] cell, int body, RecordWriter record, boolean compress) {
        pages.noteLongValue(record.length);
        byte[] compressed = new byte[compress ? Lz4.worthwhileBytes(record.length) : 0];
        int size = compress
                ? new Lz4().compress(record.bytes, 0, record.length, compressed, compressed.length)
                : Lz4.NOT_WORTH_IT;
        boolean plain = size == Lz4.NOT_WORTH_IT;
        int stored = plain ? record.length : size;
        // What would only part fill the chain's last page stays in the cell, if it fits.
        int local = stored % CHUNK_BYTES <= MAX_RECORD_BYTES ? stored % CHUNK_BYTES : 0;
        int form = (plain ? 0 : IS_LZ4 | record.length) | (record.hasLargeValues() ? HAS_LARGE_VALUES : 0);
        Intrinsics.putInt(cell, body + FORM_OFFSET, form);
        return writeSpilled(pages, cell, body, plain ? record.bytes : compressed, stored, local);
    }

    /** Writes a key's body at an offset of a cell, and returns the offset after it. */
    static int writeKey(WriteTransaction pages, byte[] cell, int body, byte[] key, int length) {
        if (length <= MAX_KEY_BYTES) {
            return writePlain(cell, body, key, length);
        }
        Intrinsics.putInt(cell, body + FORM_OFFSET, 0);
        return writeSpilled(pages, cell, body, key, length, SPILLED_KEY_PREFIX_BYTES);
    }

    private static int writePlain(byte[] cell, int body, byte[] content, int length) {
        int start = Varint.write(cell, body, length);
        System.arraycopy(content, 0, cell, start, length);
        return start + length;
    }

    private static int writeSpilled(
            WriteTransaction pages, byte[] cell, int body, byte[] content, int stored, int local) {
        int pageNumber = local < stored ? pages.allocate() : 0;
        cell[body] = 0;
        Intrinsics.putShort(cell, body + LOCAL_LENGTH_OFFSET, local);
        Intrinsics.putInt(cell, body + FIRST_PAGE_OFFSET, pageNumber);
        Intrinsics.putInt(cell, body + STORED_LENGTH_OFFSET, stored);
        System.arraycopy(content, 0, cell, body + SPILLED_HEADER_BYTES, local);
        for (int at = local; at < stored; at += CHUNK_BYTES) {
            int next = at + CHUNK_BYTES < stored ? pages.allocate() : 0;
            byte[] page = pages.overwrite(pageNumber, Page.OVERFLOW);
            Intrinsics.putInt(page, NEXT_PAGE_OFFSET, next);
            System.arraycopy(content, at, page, CHUNK_OFFSET, Math.min(CHUNK_BYTES, stored - at));
            pageNumber = next;
            pages.spillIfOverBudget();
        }
        return body + SPILLED_HEADER_BYTES + local;
    }

    /** A copy of the whole record or key. */
    static byte[] read(Pages pages, byte[] bytes, int body) {
        int start = start(bytes, body);
        int end = end(bytes, body);
        if (!isSpilled(bytes, body)) {
            return Arrays.copyOfRange(bytes, start, end);
        }
        byte[] stored = new byte[Intrinsics.getInt(bytes, body + STORED_LENGTH_OFFSET)];
        System.arraycopy(bytes, start, stored, 0, end - start);
        int pageNumber = Intrinsics.getInt(bytes, body + FIRST_PAGE_OFFSET);
        for (int at = end - start; at < stored.length; at += CHUNK_BYTES) {
            byte[] page = overflowPage(pages, pageNumber);
            System.arraycopy(page, CHUNK_OFFSET, stored, at, Math.min(CHUNK_BYTES, stored.length - at));
            pageNumber = Intrinsics.getInt(page, NEXT_PAGE_OFFSET);
        }
        int form = Intrinsics.getInt(bytes, body + FORM_OFFSET);
        int expandedLength = form & EXPANDED_LENGTH_MASK;
        pages.noteLongValue(Math.max(stored.length, expandedLength));
        if ((form & IS_LZ4) == 0) {
            return expandedLength == 0 ? stored : Deflate.expand(stored, expandedLength);
        }
        byte[] expanded = new byte[expandedLength];
        Lz4.expand(stored, stored.length, expanded, 0, expandedLength);
        return expanded;
    }

    /** Points a reader at a record: in its cell, if it is all there as it is. */
    static void readRecord(Pages pages, byte[] bytes, int body, RecordReader reader) {
        if (isSpilled(bytes, body)) {
            readSpilled(pages, bytes, body, reader);
        } else {
            reader.reset(bytes, start(bytes, body), end(bytes, body));
        }
    }

    private static RecordReader readSpilled(Pages pages, byte[] bytes, int body, RecordReader reader) {
        int start = start(bytes, body);
        int end = end(bytes, body);
        if (Intrinsics.getInt(bytes, body + FORM_OFFSET) == HAS_LARGE_VALUES
                && Intrinsics.getInt(bytes, body + STORED_LENGTH_OFFSET) == end - start) {
            reader.reset(bytes, start, end, pages);
        } else {
            byte[] record = read(pages, bytes, body);
            reader.reset(record, 0, record.length, pages);
        }
        return reader;
    }

    /** The large values that a body refers to. An offset of -1 stands for no body. */
    static List<StoredValue> largeValues(Pages pages, byte[] bytes, int body) {
        return body >= 0
                        && isSpilled(bytes, body)
                        && (Intrinsics.getInt(bytes, body + FORM_OFFSET) & HAS_LARGE_VALUES) != 0
                ? readSpilled(pages, bytes, body, new RecordReader()).largeValues()
                : List.of();
    }

    /** Visits the overflow pages of a body, each after it has been read, so that the visitor may free it. */
    static void forEachOverflowPage(Pages pages, byte[] bytes, int body, IntConsumer visitor) {
        if (body < 0 || !isSpilled(bytes, body)) {
            return;
        }
        int pageNumber = Intrinsics.getInt(bytes, body + FIRST_PAGE_OFFSET);
        int stored = Intrinsics.getInt(bytes, body + STORED_LENGTH_OFFSET);
        for (int at = end(bytes, body) - start(bytes, body); at < stored; at += CHUNK_BYTES) {
            int next = Intrinsics.getInt(overflowPage(pages, pageNumber), NEXT_PAGE_OFFSET);
            visitor.accept(pageNumber);
            pageNumber = next;
        }
    }

    static void measureOverflowPages(Pages pages, byte[] bytes, int body, StoredValue.PageVisitor visitor) {
        int[] left = {storedLength(bytes, body) - (end(bytes, body) - start(bytes, body))};
        forEachOverflowPage(pages, bytes, body, pageNumber -> {
            int payload = Math.min(left[0], CHUNK_BYTES);
            left[0] -= payload;
            visitor.visit(pageNumber, payload, CHUNK_BYTES - payload);
        });
    }

    /** Moves those of a body's pages that have to, its large values' too. An offset of -1 stands for no body. */
    static void relocate(WriteTransaction pages, Shrinking shrinking, int node, int body) {
        if (body < 0 || !isSpilled(pages.read(node), body)) {
            return;
        }
        List<Integer> chain = new ArrayList<>();
        int holder = node;
        for (int link = body + FIRST_PAGE_OFFSET;
                Intrinsics.getInt(pages.read(holder), link) != 0;
                link = NEXT_PAGE_OFFSET) {
            holder = shrinking.moveChild(holder, link);
            overflowPage(pages, holder);
            chain.add(holder);
        }
        if ((Intrinsics.getInt(pages.read(node), body + FORM_OFFSET) & HAS_LARGE_VALUES) == 0) {
            return;
        }
        byte[] record = read(pages, pages.read(node), body);
        RecordReader reader = new RecordReader();
        reader.reset(record, 0, record.length, pages);
        if (reader.relocateLargeValues(shrinking)) {
            int start = start(pages.read(node), body);
            int at = end(pages.read(node), body) - start;
            System.arraycopy(record, 0, pages.write(node), start, at);
            for (int pageNumber : chain) {
                System.arraycopy(
                        record, at, pages.write(pageNumber), CHUNK_OFFSET, Math.min(CHUNK_BYTES, record.length - at));
                at += CHUNK_BYTES;
            }
        }
    }

    /** Frees the overflow pages of the cell at a slot, and those of its large values that a successor has not taken over. */
    static void free(WriteTransaction pages, byte[] page, int slot, @Nullable RecordWriter successor) {
        int body = Node.body(Page.type(page), page, Node.cell(page, slot));
        if (body < 0 || !isSpilled(page, body)) {
            return;
        }
        for (StoredValue value : largeValues(pages, page, body)) {
            if (successor == null || !successor.refersTo(value)) {
                value.forEachPage(pages::retire);
            }
        }
        forEachOverflowPage(pages, page, body, pages::free);
    }

    private static byte[] overflowPage(Pages pages, int pageNumber) {
        byte[] page = pages.read(pageNumber);
        if (Page.type(page) != Page.OVERFLOW) {
            throw Page.corrupt(pageNumber, "is not an overflow page");
        }
        return page;
    }
}
