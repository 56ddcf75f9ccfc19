package io.tartandb.table.transaction;

import io.tartandb.catalog.Index;
import io.tartandb.pager.Pages;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.tree.KeyRange;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.large.StoredValue;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A range of one tree that a transaction has read. A walk that stops early, as for {@code max} or LIMIT, has seen only the first
 * entries from its end of the range, and no change beyond those could have altered its answer.
 */
public abstract sealed class ReadRange {
    private static final long ALL = Long.MAX_VALUE;

    /** The root of the table whose changes these entries follow, or 0 if they can change by themselves. */
    final int tableRoot;

    final boolean reverse;
    private long entriesSeen;

    private ReadRange(int tableRoot, boolean reverse) {
        this.tableRoot = tableRoot;
        this.reverse = reverse;
    }

    /** Notes that the walk has looked for its next entry, and returns whether it found one. */
    public final boolean noteStep(boolean found) {
        entriesSeen = found && entriesSeen != ALL ? entriesSeen + 1 : ALL;
        return found;
    }

    /** Notes that the walk has passed several entries at once. */
    public final void noteSteps(long count) {
        entriesSeen = entriesSeen == ALL ? ALL : entriesSeen + count;
    }

    public final void noteAllSeen() {
        entriesSeen = ALL;
    }

    /** Whether it is known to stand for every read of its tree. */
    final boolean coversTree() {
        return entriesSeen == ALL && spansTree();
    }

    abstract boolean spansTree();

    abstract ReadRange wholeTree();

    /** Gives each entry in turn, as bytes, and then null. */
    abstract Supplier<byte @Nullable []> entries(Pages pages);

    /** A walk that has failed on its way to an entry has seen that one too. */
    final boolean isSameIn(Pages before, Pages after) {
        Supplier<byte @Nullable []> old = entries(before);
        Supplier<byte @Nullable []> current = entries(after);
        for (long compared = 0; compared < Math.max(1, entriesSeen); compared++) {
            byte[] entry = old.get();
            if (!Arrays.equals(entry, current.get())) {
                return false;
            }
            if (entry == null) {
                break;
            }
        }
        return true;
    }

    static final class Rows extends ReadRange {
        private final long first;
        private final long last;

        Rows(int rootPage, long first, long last, boolean reverse) {
            super(rootPage, reverse);
            this.first = first;
            this.last = last;
        }

        @Override
        boolean spansTree() {
            return first == Long.MIN_VALUE && last == Long.MAX_VALUE;
        }

        @Override
        ReadRange wholeTree() {
            return new Rows(tableRoot, Long.MIN_VALUE, Long.MAX_VALUE, false);
        }

        @Override
        Supplier<byte @Nullable []> entries(Pages pages) {
            TableCursor cursor = new TableCursor();
            cursor.open(pages, tableRoot);
            boolean[] more = {reverse ? cursor.seek(last) || cursor.previous() : cursor.seek(first) || cursor.settle()};
            return () -> {
                if (!more[0] || cursor.rowid() < first || cursor.rowid() > last) {
                    return null;
                }
                byte[] record = cursor.record();
                byte[] entry = ByteBuffer.allocate(Long.BYTES + record.length + 1)
                        .putLong(cursor.rowid())
                        .put(record)
                        .put((byte) (hasSupersededValue(cursor, pages) ? 1 : 0))
                        .array();
                more[0] = reverse ? cursor.previous() : cursor.next();
                return entry;
            };
        }

        /** A large value that has been replaced twice may be back in the same pages, and so have the same reference. */
        private static boolean hasSupersededValue(TableCursor cursor, Pages pages) {
            boolean[] superseded = {false};
            for (StoredValue value : cursor.largeValues()) {
                value.forEachPage(pageNumber -> superseded[0] |= pages.isSuperseded(pageNumber));
            }
            return superseded[0];
        }
    }

    static final class Keys extends ReadRange {
        private static final byte[] BEFORE_ALL = KeyWriter.beforeAll().toArray();
        private static final byte[] AFTER_ALL = KeyWriter.afterAll().toArray();

        private final Index index;
        private final byte[] from;
        private final byte[] until;

        Keys(int tableRoot, Index index, byte[] from, byte[] until, boolean reverse) {
            super(tableRoot, reverse);
            this.index = index;
            this.from = from;
            this.until = until;
        }

        @Override
        boolean spansTree() {
            return Arrays.equals(from, BEFORE_ALL) && Arrays.equals(until, AFTER_ALL);
        }

        @Override
        ReadRange wholeTree() {
            return new Keys(tableRoot, index, BEFORE_ALL, AFTER_ALL, false);
        }

        @Override
        Supplier<byte @Nullable []> entries(Pages pages) {
            KeyRange keys = IndexMethods.openRange(index, pages);
            boolean[] more = {keys.enter(keyOf(from), keyOf(until), reverse)};
            return () -> {
                byte[] entry = more[0] ? keys.key() : null;
                more[0] = more[0] && keys.step();
                return entry;
            };
        }

        private static KeyWriter keyOf(byte[] bytes) {
            KeyWriter key = new KeyWriter();
            key.set(bytes, 0, bytes.length);
            return key;
        }
    }
}
