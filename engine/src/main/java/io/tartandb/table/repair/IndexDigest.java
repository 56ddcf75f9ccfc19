package io.tartandb.table.repair;

import io.tartandb.catalog.Index;
import io.tartandb.pager.Pages;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.tree.KeyRange;
import io.tartandb.tree.encoding.KeyHash;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.Value;

/**
 * Compares an ordered index with its table in one pass over each, where looking up every row's entry would read the index at
 * random. It sums a 64-bit hash of the entries that the rows call for, and takes away those of the entries that are there.
 */
public final class IndexDigest {
    private final IndexWriter entries;
    private long sum;
    private long count;

    public IndexDigest(IndexWriter entries) {
        this.entries = entries;
    }

    /** Takes each row of the table. */
    public void add(Value[] row) {
        if (entries.covers(row)) {
            sum += KeyHash.of(entries.keyOf(row));
            count++;
        }
    }

    /** How many rows the index should hold. */
    public long count() {
        return count;
    }

    /** Whether the index is known to have just those entries, and none that repeats a key which must be unique. */
    public boolean matches(Pages pages, Runnable checkCancelled) {
        Index index = entries.index();
        if (!IndexMethods.keyed(index).isOrdered()) {
            return false;
        }
        KeyRange keys = IndexMethods.openRange(index, pages);
        KeyReader reader = new KeyReader();
        KeyWriter previous = new KeyWriter();
        KeyWriter key = new KeyWriter();
        long found = 0;
        for (boolean more = keys.enterAll(); more; more = keys.step()) {
            checkCancelled.run();
            keys.read(reader);
            KeyWriter spare = previous;
            previous = key;
            key = spare;
            key.set(reader.bytes(), reader.position(), reader.end());
            found += KeyHash.of(key);
            if (index.unique() && previous.length() > 0 && entries.repeats(previous, key)) {
                return false;
            }
        }
        return found == sum;
    }
}
