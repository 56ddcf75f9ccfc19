package io.tartandb.jdbc.lob;

import io.tartandb.LargeObject;
import io.tartandb.value.Value;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text that is read and changed by Java's chars, and kept as UTF-8 in a large object.
 *
 * <p>The bytes are divided into pages that end between characters, as far as they have been asked for, and a list gives each
 * page's first char. One page at a time is held decoded. If it has changed, it is written back when another is needed: in its old
 * place if it fits, and else at the end. So the object's bytes are no longer in order once the text has changed.
 */
final class PagedText {
    private static final int MAX_SEQUENCE_BYTES = 4;

    private static final class Page {
        final long firstChar;
        long position;
        int byteCount;

        /** Whether it is stored as UTF-16, since UTF-8 cannot hold half of a surrogate pair. */
        boolean wide;

        Page(long firstChar, long position, int byteCount) {
            this.firstChar = firstChar;
            this.position = position;
            this.byteCount = byteCount;
        }

        long end() {
            return position + byteCount;
        }
    }

    private final LargeObject object;
    private final List<Page> pages = new ArrayList<>();
    private final StringBuilder heldChars = new StringBuilder();
    private @Nullable Page held;
    private boolean changed;
    private long pagedChars;

    // The bytes that are in no page yet.
    private long unpagedStart;
    private long unpagedEnd;

    /** Where the unused part of the object starts. */
    private long free;

    PagedText(LargeObject object) {
        this.object = object;
        unpagedEnd = object.length();
        free = unpagedEnd;
    }

    /** The length, or the limit if that is less. */
    synchronized long lengthUpTo(long limit) {
        while (pagedChars < limit && unpagedStart < unpagedEnd) {
            addStoredPage();
        }
        return Math.min(pagedChars, limit);
    }

    synchronized boolean endsAt(long offset) {
        return offset >= pagedChars && unpagedStart == unpagedEnd;
    }

    /** Reads no further than the end of a page, and returns the number of chars, which is 0 at the end of the text. */
    synchronized int read(long offset, char[] target, int from, int count) {
        if (lengthUpTo(offset + 1) <= offset) {
            return 0;
        }
        int start = holdPageOf(offset);
        int read = Math.min(count, heldChars.length() - start);
        heldChars.getChars(start, start + read, target, from);
        return read;
    }

    /** A range, cut short at the end of the text. */
    synchronized String substring(long offset, int length) {
        int count = (int) Math.max(0, lengthUpTo(offset + length) - offset);
        StringBuilder chars = new StringBuilder(count);
        while (chars.length() < count) {
            int start = holdPageOf(offset + chars.length());
            chars.append(
                    heldChars.substring(start, start + Math.min(count - chars.length(), heldChars.length() - start)));
        }
        return chars.toString();
    }

    /** Overwrites and appends. An offset past the end stands for the end. */
    synchronized void write(long offset, String source) {
        long start = lengthUpTo(offset);
        int overwritten = (int) (lengthUpTo(start + source.length()) - start);
        for (int done = 0; done < overwritten; ) {
            int within = holdPageOf(start + done);
            int count = Math.min(overwritten - done, heldChars.length() - within);
            heldChars.replace(within, within + count, source.substring(done, done + count));
            changed = true;
            done += count;
        }
        for (int done = overwritten; done < source.length(); ) {
            int count = Math.min(source.length() - done, holdPageWithRoom());
            heldChars.append(source, done, done + count);
            changed = true;
            pagedChars += count;
            done += count;
        }
    }

    synchronized void truncate(long length) {
        long kept = lengthUpTo(length);
        if (kept > 0) {
            heldChars.setLength(holdPageOf(kept - 1) + 1);
        } else {
            held = null;
        }
        changed = kept > 0;
        pages.removeIf(page -> page.firstChar >= kept);
        pagedChars = kept;
        unpagedStart = unpagedEnd;
        free = pages.stream().mapToLong(Page::end).max().orElse(0);
    }

    private void addStoredPage() {
        byte[] bytes = bytesAt(unpagedStart, (int) Math.min(JdbcLob.PIECE, unpagedEnd - unpagedStart));
        int count = unpagedStart + bytes.length == unpagedEnd ? bytes.length : lastBoundary(bytes);
        Page page = new Page(pagedChars, unpagedStart, count);
        hold(
                page,
                Value.of(count == bytes.length ? bytes : Arrays.copyOf(bytes, count))
                        .asText());
        pages.add(page);
        pagedChars += heldChars.length();
        unpagedStart += count;
    }

    /** The end of the bytes, or the start of a sequence that may go on past it. */
    private static int lastBoundary(byte[] bytes) {
        for (int at = bytes.length - 1; at > bytes.length - MAX_SEQUENCE_BYTES; at--) {
            if ((bytes[at] & 0xc0) == 0xc0) {
                return at;
            }
        }
        return bytes.length;
    }

    /** Returns the char's offset within its page. */
    private int holdPageOf(long offset) {
        if (held != null && offset >= held.firstChar && offset < held.firstChar + heldChars.length()) {
            return (int) (offset - held.firstChar);
        }
        int low = 0;
        for (int high = pages.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (pages.get(middle).firstChar <= offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        Page page = pages.get(low);
        byte[] bytes = bytesAt(page.position, page.byteCount);
        hold(
                page,
                page.wide
                        ? ByteBuffer.wrap(bytes).asCharBuffer().toString()
                        : Value.of(bytes).asText());
        return (int) (offset - page.firstChar);
    }

    /** Holds the last page, or a new one if that is full, and returns how many chars it can take. */
    private int holdPageWithRoom() {
        if (pagedChars > 0) {
            int length = holdPageOf(pagedChars - 1) + 1;
            boolean awaitsLowSurrogate =
                    length == JdbcLob.PIECE && Character.isHighSurrogate(heldChars.charAt(length - 1));
            if (length < JdbcLob.PIECE || awaitsLowSurrogate) {
                return Math.max(1, JdbcLob.PIECE - length);
            }
        }
        Page page = new Page(pagedChars, 0, 0);
        hold(page, "");
        pages.add(page);
        return JdbcLob.PIECE;
    }

    private void hold(Page page, String chars) {
        if (held != null && changed) {
            store(held, heldChars.toString());
        }
        held = page;
        changed = false;
        heldChars.setLength(0);
        heldChars.append(chars);
    }

    private void store(Page page, String chars) {
        byte[] bytes = Value.of(chars).asBytes();
        boolean wide = !Value.of(bytes).asText().equals(chars);
        if (wide) {
            bytes = new byte[chars.length() * Character.BYTES];
            ByteBuffer.wrap(bytes).asCharBuffer().put(chars);
        }
        long position = bytes.length <= page.byteCount || page.end() == free ? page.position : free;
        object.write(position, bytes, 0, bytes.length);
        page.position = position;
        page.byteCount = bytes.length;
        page.wide = wide;
        free = Math.max(free, page.end());
    }

    private byte[] bytesAt(long position, int count) {
        byte[] bytes = new byte[count];
        object.read(position, bytes, 0, count);
        return bytes;
    }
}
