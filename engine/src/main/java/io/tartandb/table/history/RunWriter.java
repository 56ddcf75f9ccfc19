package io.tartandb.table.history;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.HistoryIndex;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.table.row.TableReader;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.Section;
import io.tartandb.tree.VersionCursor;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.value.Value;
import io.tartandb.value.text.TimeStamps;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps one index of a history, as {@link Runs} lays it out, in step with the versions. Each lies within exactly one run. */
final class RunWriter {
    private final Table table;
    private final HistoryIndex index;
    private final List<Index.Term> terms;
    private final BitSet positions = new BitSet();
    private final IndexCursor cursor = new IndexCursor();
    private final VersionCursor versions;
    private final RecordReader record = new RecordReader();
    private final KeyReader reader = new KeyReader();
    private final KeyWriter oldTerms = new KeyWriter();
    private final KeyWriter newTerms = new KeyWriter();
    private final KeyWriter entry = new KeyWriter();

    /** Takes a stretch of a row's versions that have the terms in {@link #oldTerms}. */
    private interface Stretch {
        void accept(long start, long end);
    }

    RunWriter(Table table, HistoryIndex index) {
        this.table = table;
        this.index = index;
        this.terms = index.terms();
        this.versions = new VersionCursor(table.rowKey().size());
        terms.forEach(term -> positions.set(term.column()));
    }

    static List<RunWriter> allOf(Table table) {
        return table.historyIndexes().stream()
                .map(index -> new RunWriter(table, index))
                .toList();
    }

    void open(Pages pages) {
        cursor.open(pages, table.history().rootPage());
        versions.open(pages, table.history().rootPage());
    }

    /** Follows a change to a row, which is null before it is added and after it is removed. */
    void change(KeyWriter key, Value @Nullable [] before, Value @Nullable [] after, long stamp) {
        encode(before, oldTerms);
        encode(after, newTerms);
        if (oldTerms.sameBytes(newTerms)) {
            return;
        }
        if (before != null && find(Runs.OPEN, 0, key)) {
            long start = startOfFound();
            cursor.delete();
            if (start < stamp) {
                insert(oldTerms, key, start, stamp);
            }
        }
        if (after != null) {
            insert(newTerms, key, stamp, Long.MAX_VALUE);
        }
    }

    /** Adds the run of one version that has ended. */
    void add(KeyWriter key, Value[] version, long start, long end) {
        encode(version, newTerms);
        insert(newTerms, key, start, end);
    }

    /** Adds the runs of all a row's versions. */
    void addAll(KeyWriter key) {
        forEachStretch(key, true, (start, end) -> insert(oldTerms, key, start, end));
    }

    /** Gives their entries instead, each in a key that is reused. */
    void listAll(KeyWriter key, Consumer<KeyWriter> entries) {
        forEachStretch(key, true, (start, end) -> {
            encodeRun(oldTerms, key, start, end).addInteger(start);
            entries.accept(entry);
        });
    }

    /** Deletes the runs that ended by a stamp. One that lasted longer may from now on start before its first version. */
    void deleteThrough(long stamp, Runnable checkCancelled) {
        KeyWriter until = Section.RUNS.start(new KeyWriter(), index.number() + 1L);
        int prefixLength = Section.RUNS.start(entry, index.number()).length;
        boolean more = cursor.seek(entry) || cursor.settle();
        while (more && cursor.compareTo(until) < 0) {
            checkCancelled.run();
            cursor.read(reader);
            int from = reader.position();
            reader.skipBytes(prefixLength);
            reader.skipAscending(terms.size());
            if (reader.readInteger() != Runs.OPEN && reader.readInteger() <= stamp) {
                entry.set(reader.bytes(), from, reader.end());
                cursor.delete();
                more = cursor.seek(entry) || cursor.settle();
            } else {
                more = cursor.next();
            }
        }
    }

    /** Removes a row's runs. One may end with any version, and begin with any before it, even one that has been deleted. */
    void removeAll(KeyWriter key) {
        boolean trimmed = table.horizonMicros() != CatalogEntry.NO_HORIZON;
        long first = !trimmed && versions.seekLater(key, Long.MIN_VALUE) ? versions.stamp() : -TimeStamps.END_OF_TIME;
        forEachStretch(key, false, (start, end) -> {
            boolean open = end == Long.MAX_VALUE;
            int last = open ? Runs.OPEN : Runs.classOf(first, end);
            for (int each = open ? Runs.OPEN : Runs.classOf(start, end); each <= last; each++) {
                if (find(each, open ? 0 : end, key)) {
                    cursor.delete();
                    return;
                }
            }
        });
    }

    /** Whether a row's latest version is in an open run. */
    boolean covers(KeyWriter key, Value[] row) {
        encode(row, oldTerms);
        return find(Runs.OPEN, 0, key);
    }

    /** Visits each version, or if {@code merged} each longest stretch. The visitor may change the tree. */
    private void forEachStretch(KeyWriter key, boolean merged, Stretch visitor) {
        Value[] row = new Value[table.rowidPosition() + 1];
        long rowid = table.primaryIndex() == null ? KeyReader.integerIn(key) : 0;
        long start = 0;
        oldTerms.clear();
        for (long stamp = Long.MIN_VALUE; versions.seekLater(key, stamp); ) {
            stamp = versions.stamp();
            if (!versions.isTombstone()) {
                versions.read(record);
                TableReader.decode(rowid, record, table, positions, row);
            }
            encode(versions.isTombstone() ? null : row, newTerms);
            if (!merged || !oldTerms.sameBytes(newTerms)) {
                if (oldTerms.length > 0) {
                    visitor.accept(start, stamp);
                }
                oldTerms.set(newTerms.bytes, 0, newTerms.length);
                start = stamp;
            }
        }
        if (oldTerms.length > 0) {
            visitor.accept(start, Long.MAX_VALUE);
        }
    }

    private void encode(Value @Nullable [] row, KeyWriter target) {
        target.clear();
        if (row != null) {
            Runs.encodeTerms(index, terms, row, target);
        }
    }

    private boolean find(int lengthClass, long end, KeyWriter key) {
        return cursor.seekStart(Runs.encodeAllButStart(oldTerms, lengthClass, end, key, entry));
    }

    private long startOfFound() {
        cursor.read(reader);
        reader.skipBytes(entry.length);
        return reader.readInteger();
    }

    /** All of a run's entry but its start. An open one ends at {@link Long#MAX_VALUE}. */
    private KeyWriter encodeRun(KeyWriter encodedTerms, KeyWriter key, long start, long end) {
        boolean open = end == Long.MAX_VALUE;
        return Runs.encodeAllButStart(
                encodedTerms, open ? Runs.OPEN : Runs.classOf(start, end), open ? 0 : end, key, entry);
    }

    private void insert(KeyWriter encodedTerms, KeyWriter key, long start, long end) {
        if (cursor.seekStart(encodeRun(encodedTerms, key, start, end))) {
            cursor.delete();
            cursor.seek(entry);
        }
        entry.addInteger(start);
        cursor.insert(entry);
    }

    /** Deletes every entry of the index that has a number. */
    static void clear(Pages pages, int root, int number, Runnable checkCancelled) {
        KeyWriter from = Section.RUNS.start(new KeyWriter(), number);
        KeyWriter until = Section.RUNS.start(new KeyWriter(), number + 1L);
        IndexCursor entries = new IndexCursor();
        entries.open(pages, root);
        while ((entries.seek(from) || entries.settle()) && entries.compareTo(until) < 0) {
            checkCancelled.run();
            entries.delete();
        }
    }
}
