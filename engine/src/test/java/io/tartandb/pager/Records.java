package io.tartandb.pager;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.io.CrashSimulation;
import io.tartandb.io.Storage;
import io.tartandb.pager.file.OpenMode;
import io.tartandb.pager.file.Tolerance;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.TreeCheck;
import io.tartandb.tree.TreeKind;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A database of one tree, rooted at page 1, whose records each follow from a number. */
public final class Records {
    static final long SMALL_CACHE_BYTES = 16 * Page.SIZE;

    private static final int ROOT = 1;

    private Records() {}

    public static Pager open(Storage storage) {
        return Pager.open(
                storage, CrashSimulation.FILE, new OpenMode(true, true, Tolerance.NONE, null), SMALL_CACHE_BYTES);
    }

    public static WriteTransaction begin(Pager pager) {
        return pager.beginWrite(60_000, () -> {});
    }

    /** Commits the rowids from {@code first} up to {@code end}, all with the same number. */
    public static void commit(Pager pager, int first, int end, int number) {
        WriteTransaction pages = begin(pager);
        try {
            for (int rowid = first; rowid < end; rowid++) {
                put(pages, rowid, number);
            }
            pages.commit(true);
        } finally {
            pages.rollBack();
        }
    }

    /** The record has the number, and then as many bytes as the number's size. */
    public static void put(WriteTransaction pages, long rowid, int number) {
        if (pages.roots().pageCount() == 1) {
            TreeKind.TABLE.create(pages);
        }
        RecordWriter record = new RecordWriter();
        record.add(Value.of(number));
        record.add(filler(rowid, number));
        TableCursor cursor = cursor(pages);
        cursor.seek(rowid);
        cursor.put(rowid, record, false);
    }

    static void delete(WriteTransaction pages, long rowid) {
        TableCursor cursor = cursor(pages);
        if (pages.roots().pageCount() > 1 && cursor.seek(rowid)) {
            cursor.delete();
        }
    }

    public static int get(Pages pages, long rowid) {
        TableCursor cursor = cursor(pages);
        assertEquals(true, cursor.seek(rowid));
        return numberAt(cursor);
    }

    public static NavigableMap<Long, Integer> read(Pager pager) {
        try (ReadTransaction reader = pager.newReader()) {
            reader.begin();
            return read(reader);
        }
    }

    /** Every rowid and its number, having checked that each page has one owner. */
    static NavigableMap<Long, Integer> read(Pages pages) {
        NavigableMap<Long, Integer> numbers = new TreeMap<>();
        if (pages.roots().pageCount() > 1) {
            List<Integer> owned = new ArrayList<>();
            TreeCheck.run(pages, TreeKind.TABLE, ROOT, owned::add);
            FreeList.forEach(pages, owned::add);
            Collections.sort(owned);
            assertEquals(IntStream.range(1, pages.roots().pageCount()).boxed().toList(), owned);
            TableCursor cursor = cursor(pages);
            for (boolean more = cursor.first(); more; more = cursor.next()) {
                numbers.put(cursor.rowid(), numberAt(cursor));
            }
        }
        return numbers;
    }

    private static int numberAt(TableCursor cursor) {
        RecordReader record = new RecordReader();
        cursor.read(record);
        int number = (int) record.value(0, Value.NULL).asLong();
        assertEquals(filler(cursor.rowid(), number), record.value(1, Value.NULL));
        return number;
    }

    private static TableCursor cursor(Pages pages) {
        TableCursor cursor = new TableCursor();
        cursor.open(pages, ROOT);
        return cursor;
    }

    private static Value filler(long rowid, int number) {
        byte[] bytes = new byte[Math.abs(number)];
        new SplittableRandom(rowid * 1_000_003 + number).nextBytes(bytes);
        return Value.of(bytes);
    }
}
