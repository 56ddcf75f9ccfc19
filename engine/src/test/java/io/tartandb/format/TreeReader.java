package io.tartandb.format;

import static io.tartandb.format.PageReader.check;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Rows and index entries, by docs/file-format.md and with nothing of the engine. A value is given as its storage class, a colon and
 * its content.
 */
final class TreeReader {
    /** The ways of storing things that have been met. */
    final Set<String> formsSeen = new TreeSet<>();

    private final PageReader pages;

    TreeReader(PageReader pages) {
        this.pages = pages;
    }

    /** Each row of a table tree: its rowid, and then its record's values. */
    List<List<String>> rows(int root) {
        List<List<String>> rows = new ArrayList<>();
        forEachCell(root, 3, cell -> {
            List<String> row = new ArrayList<>(List.of("integer:" + varint(cell)));
            for (ByteBuffer record = ByteBuffer.wrap(body(cell)); record.hasRemaining(); ) {
                row.add(value(record));
            }
            rows.add(row);
        });
        return rows;
    }

    /** Each entry of an index tree. */
    List<List<String>> entries(int root) {
        List<List<String>> entries = new ArrayList<>();
        forEachCell(root, 5, cell -> {
            List<String> entry = new ArrayList<>();
            for (ByteBuffer key = ByteBuffer.wrap(body(cell)); key.hasRemaining(); ) {
                entry.add(term(key));
            }
            entries.add(entry);
        });
        return entries;
    }

    private void forEachCell(int number, int leafType, Consumer<ByteBuffer> visitor) {
        ByteBuffer page = pages.page(number, leafType, leafType + 1);
        boolean isLeaf = page.get(4) == leafType;
        for (int slot = 0; slot < page.getChar(6); slot++) {
            page.position(page.getChar(16 + 2 * slot));
            if (isLeaf) {
                visitor.accept(page);
            } else {
                forEachCell(page.getInt(), leafType, visitor);
            }
        }
        if (!isLeaf) {
            formsSeen.add("interior " + page.get(4));
            forEachCell(page.getInt(12), leafType, visitor);
        }
    }

    private byte[] body(ByteBuffer cell) {
        int length = (int) varint(cell);
        if (length > 0) {
            return take(cell, length);
        }
        int local = cell.getChar();
        int next = cell.getInt();
        ByteBuffer stored = ByteBuffer.allocate(cell.getInt());
        int form = cell.getInt();
        stored.put(take(cell, local));
        while (stored.hasRemaining()) {
            formsSeen.add("overflow");
            ByteBuffer page = pages.page(next, 2);
            next = page.getInt(8);
            stored.put(page.slice(12, Math.min(4084, stored.remaining())));
        }
        int expanded = form & (1 << 30) - 1;
        if (expanded == 0) {
            return stored.array();
        }
        boolean isLz4 = (form & 1 << 30) != 0;
        formsSeen.add(isLz4 ? "LZ4 record" : "DEFLATE record");
        return isLz4 ? lz4(stored.flip(), expanded) : inflate(stored.flip(), expanded);
    }

    private String value(ByteBuffer in) {
        int tag = in.get() & 0xff;
        if (tag >= 64) {
            return tag >= 96 ? text(take(in, tag - 96)) : blob(take(in, tag - 64));
        }
        return switch (tag) {
            case 0 -> "null:";
            case 1, 2, 3, 4, 5, 6, 7, 8 -> "integer:" + new BigInteger(take(in, tag));
            case 9 -> "real:" + in.getDouble();
            case 10, 11, 12, 13 -> "real:" + new BigInteger(take(in, tag - 9)).doubleValue();
            case 14 -> text(take(in, (int) varint(in)));
            case 15 -> blob(take(in, (int) varint(in)));
            case 16 -> text(large(ByteBuffer.wrap(take(in, (int) varint(in)))));
            case 17 -> blob(large(ByteBuffer.wrap(take(in, (int) varint(in)))));
            default -> "integer:" + (tag - 32);
        };
    }

    private byte[] large(ByteBuffer reference) {
        ByteBuffer value = ByteBuffer.allocate(reference.getInt(0));
        boolean isLone = value.capacity() <= 65_408;
        for (int block = 0; value.hasRemaining(); block++) {
            ByteBuffer descriptor = isLone
                    ? reference.position(8)
                    : pages.page(reference.getInt(8 + block / 56 * 4), 10).position(8 + block % 56 * 72);
            ByteBuffer stored = ByteBuffer.allocate(descriptor.getChar());
            descriptor.position(descriptor.position() + 6);
            int tail = isLone && stored.capacity() % 4088 <= 1600 ? stored.capacity() % 4088 : 0;
            while (stored.remaining() > tail) {
                stored.put(pages.page(descriptor.getInt(), 9).slice(8, Math.min(4088, stored.remaining())));
            }
            stored.put(take(descriptor, tail)).flip();
            int length = Math.min(65_408, value.remaining());
            value.put(stored.limit() < length ? lz4(stored, length) : stored.array());
            formsSeen.add(stored.limit() < length ? "LZ4 block" : "plain block");
            formsSeen.add(tail > 0 ? "tail" : isLone ? "no tail" : "directory " + block / 56);
        }
        return value.array();
    }

    /** An ascending term of a key. */
    private static String term(ByteBuffer in) {
        int tag = in.get();
        return switch (tag) {
            case 0x02 -> "null:";
            case 0x10, 0x30 -> orderedReal(in);
            case 0x40 -> text(unescape(in));
            case 0x50 -> blob(unescape(in));
            default -> {
                long integer = tag < 0x20 ? -1 : 0;
                for (byte next : take(in, Math.abs(tag - 0x20))) {
                    integer = integer << 8 | (next & 0xff);
                }
                yield skipsFf(in) ? orderedReal(in) : "integer:" + integer;
            }
        };
    }

    private static String orderedReal(ByteBuffer in) {
        long bits = in.getLong();
        return "real:" + Double.longBitsToDouble(bits < 0 ? bits ^ Long.MIN_VALUE : ~bits);
    }

    private static byte[] unescape(ByteBuffer in) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (byte next = in.get(); next != 0 || skipsFf(in); next = in.get()) {
            bytes.write(next);
        }
        return bytes.toByteArray();
    }

    private static boolean skipsFf(ByteBuffer in) {
        boolean found = in.hasRemaining() && in.get(in.position()) == -1;
        in.position(in.position() + (found ? 1 : 0));
        return found;
    }

    private static byte[] lz4(ByteBuffer in, int length) {
        ByteBuffer out = ByteBuffer.allocate(length);
        while (in.hasRemaining()) {
            int token = in.get() & 0xff;
            out.put(take(in, lz4Length(token >> 4, in)));
            if (in.hasRemaining()) {
                int distance = Character.reverseBytes(in.getChar());
                for (int left = lz4Length(token & 15, in) + 4; left > 0; left--) {
                    out.put(out.get(out.position() - distance));
                }
            }
        }
        check(!out.hasRemaining(), "expanded length");
        return out.array();
    }

    private static int lz4Length(int start, ByteBuffer in) {
        int length = start;
        for (int more = start == 15 ? 255 : 0; more == 255; length += more) {
            more = in.get() & 0xff;
        }
        return length;
    }

    private static byte[] inflate(ByteBuffer in, int length) {
        Inflater inflater = new Inflater(true);
        try {
            byte[] out = new byte[length];
            inflater.setInput(in);
            check(inflater.inflate(out) == length, "inflated length");
            return out;
        } catch (DataFormatException e) {
            throw new IllegalStateException(e);
        } finally {
            inflater.end();
        }
    }

    private static long varint(ByteBuffer in) {
        byte next = in.get();
        return next >= 0 ? next : (next & 0x7f) | varint(in) << 7;
    }

    private static byte[] take(ByteBuffer in, int length) {
        byte[] bytes = new byte[length];
        in.get(bytes);
        return bytes;
    }

    private static String text(byte[] bytes) {
        return "text:" + new String(bytes, UTF_8);
    }

    static String blob(byte[] bytes) {
        return "blob:" + HexFormat.of().formatHex(bytes);
    }
}
