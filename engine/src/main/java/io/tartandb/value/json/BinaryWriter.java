package io.tartandb.value.json;

import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;

/**
 * Builds a document in the format of {@link Element}. Headers are the shortest, but for two cases that come of SQLite's editing
 * in place: see {@link #replacement} and {@link #closeInPlaceOf}.
 */
public final class BinaryWriter {
    private static final int LONGEST_HEADER = 5;

    private byte[] bytes;
    private int length;

    public BinaryWriter(int capacity) {
        bytes = new byte[capacity + LONGEST_HEADER];
    }

    public static Element scalar(Kind kind, String payload) {
        return new BinaryWriter(payload.length()).add(kind, payload).finish();
    }

    public static Element empty(Kind kind) {
        return scalar(kind, "");
    }

    /** A copy of a container, with a range of its payload replaced by some elements. */
    public static Element splice(Element container, int from, int to, Element... inserted) {
        BinaryWriter writer = new BinaryWriter(container.end() - container.start());
        int mark = writer.open();
        writer.copy(container.bytes(), container.start(), from);
        for (Element element : inserted) {
            writer.add(element);
        }
        writer.copy(container.bytes(), to, container.end());
        writer.closeInPlaceOf(container, mark, container.kind());
        return writer.finish();
    }

    /** An element as it takes the place of another: if a longer header makes it just as long, it has that header. */
    public static Element replacement(Element old, Element element) {
        int size = element.end() - element.start();
        int header = old.end() - old.offset() - size;
        boolean fits = header == 2 || header == 3 || header == 5 || header == 9;
        if (!fits
                || header <= element.start() - element.offset()
                || element.kind().isKeyword()) {
            return element;
        }
        BinaryWriter writer = new BinaryWriter(header + size);
        writer.length = writer.writeHeader(0, element.kind(), size, header);
        writer.copy(element.bytes(), element.start(), element.end());
        return writer.finish();
    }

    BinaryWriter add(Kind kind, String payload) {
        byte[] encoded = Utf8.encode(payload);
        add(kind, encoded, 0, encoded.length);
        return this;
    }

    void add(Kind kind, byte[] source, int from, int to) {
        reserve(LONGEST_HEADER);
        length += writeHeader(length, kind, to - from, headerLength(to - from));
        copy(source, from, to);
    }

    public void add(Element element) {
        copy(element.bytes(), element.offset(), element.end());
    }

    private void copy(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, bytes, length, to - from);
        length += to - from;
    }

    /** Begins a container, leaving room for the commonest header. Returns the mark that {@link #close} takes. */
    public int open() {
        reserve(2);
        length += 2;
        return length - 2;
    }

    void close(int mark, Kind kind) {
        close(mark, kind, headerLength(length - mark - 2));
    }

    /** Closes a container that takes the place of an element. If their payloads are as long, so are their headers. */
    public void closeInPlaceOf(Element old, int mark, Kind kind) {
        int size = length - mark - 2;
        close(mark, kind, size == old.end() - old.start() ? old.start() - old.offset() : headerLength(size));
    }

    private void close(int mark, Kind kind, int header) {
        int size = length - mark - 2;
        if (header != 2) {
            reserve(header);
            System.arraycopy(bytes, mark + 2, bytes, mark + header, size);
        }
        length = mark + writeHeader(mark, kind, size, header) + size;
    }

    private static int headerLength(int size) {
        return size <= Element.LARGEST_INLINE_SIZE ? 1 : size <= 0xff ? 2 : size <= 0xffff ? 3 : LONGEST_HEADER;
    }

    private int writeHeader(int at, Kind kind, int size, int header) {
        int sizeCode = header == 1 ? size : Element.LARGEST_INLINE_SIZE + 1 + Integer.numberOfTrailingZeros(header - 1);
        bytes[at] = (byte) ((sizeCode << 4) | kind.code());
        for (int i = 1; i < header; i++) {
            bytes[at + i] = (byte) ((long) size >> (8 * (header - 1 - i)));
        }
        return header;
    }

    private void reserve(int more) {
        if (more > bytes.length - length) {
            Limits.checkLength((long) length + more);
            bytes = Arrays.copyOf(bytes, length + Math.max(more, length / 2));
        }
    }

    public Element finish() {
        return Element.root(bytes, length);
    }
}
