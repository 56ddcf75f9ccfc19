package io.tartandb.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Seed;
import io.tartandb.io.DiskStorage;
import io.tartandb.pager.Pager;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.file.OpenMode;
import io.tartandb.pager.file.Tolerance;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;
import io.tartandb.tree.encoding.KeyHash;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.hash.HashCheck;
import io.tartandb.tree.hash.HashCursor;
import io.tartandb.tree.hash.HashDirectory;
import io.tartandb.tree.hash.HashRange;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds a hash index to a map from hashes to rowids, through splits, spills and savepoints. */
class HashIndexPropertyTest {
    private final HashCursor cursor = new HashCursor();
    private final KeyWriter key = new KeyWriter();
    private Pager pager;
    private WriteTransaction pages;
    private int root;

    @BeforeEach
    void createIndex(@TempDir Path directory) {
        pager = Pager.open(
                new DiskStorage(),
                directory.resolve("hash").toString(),
                new OpenMode(true, false, Tolerance.NONE, null),
                512 * Page.SIZE);
        pages = pager.beginWrite(0, () -> {});
        root = HashDirectory.create(pages);
        cursor.open(pages, root);
    }

    @AfterEach
    void dropIndex() {
        HashDirectory.drop(pages, root);
        Roots roots = pages.roots();
        pages.rollBack();
        pager.close();
        assertEquals(roots.pageCount() - 1, roots.freePageCount());
    }

    /** The two texts are also those with which the SQL scripts test collisions. */
    @Test
    void theHashIsThatOfTheFileFormat() {
        assertEquals(0xbc135872213bbbfL, hashOf(Value.of(1)));
        assertEquals(0xbc135872213bbbfL, hashOf(Value.of(1.0)));
        assertEquals(0xab41c8438c7ec35eL, hashOf(Value.of("collides with ")));
        assertEquals(0xab41c8438c7ec35eL, hashOf(Value.of("mpepaji%{1^OKn")));
    }

    @Test
    void itBehavesAsAMap() {
        Random random = Seed.random("hash index");
        NavigableMap<Long, Set<Long>> model = new TreeMap<>(Long::compareUnsigned);
        for (int round = 0; round < Seed.rounds(12); round++) {
            NavigableMap<Long, Set<Long>> changed = new TreeMap<>(Long::compareUnsigned);
            model.forEach((hash, rowids) -> changed.put(hash, new TreeSet<>(rowids)));
            int savepoint = pages.savepoint();
            int values = 1 << random.nextInt(14);
            for (int step = 0; step < 3000; step++) {
                toggle(changed, hashOf(Value.of(random.nextInt(values))), random.nextInt(1 + 8000 / values) - 1);
            }
            if (random.nextInt(4) == 0) {
                pages.rollBackTo(savepoint);
            } else {
                model = changed;
            }
            pages.release(savepoint);
            assertHolds(model);
        }
        HashDirectory.clear(pages, root);
        assertHolds(new TreeMap<>());
    }

    @Test
    void aMuchRepeatedValueNeitherAddsBucketsNorMoves() {
        long repeated = hashOf(Value.of("common"));
        for (int rowid = 0; rowid < 20_000; rowid++) {
            add(repeated, rowid);
        }
        assertEquals(1, HashDirectory.bucketCount(pages.read(root)));
        int tree = treeOf(repeated);
        for (int rowid = 0; rowid < 20_000; rowid++) {
            add(hashOf(Value.of(rowid)), rowid);
            assertEquals(tree, treeOf(repeated));
        }
        assertTrue(HashDirectory.bucketCount(pages.read(root)) > 256);
        assertEquals(40_000, HashCheck.run(pages, root, page -> {}));
    }

    @Test
    void bucketsRunOnToFurtherDirectoryPages() {
        NavigableMap<Long, Set<Long>> model = new TreeMap<>(Long::compareUnsigned);
        for (int rowid = 0; rowid < 5000; rowid++) {
            toggle(model, hashOf(Value.of(rowid)), rowid);
        }
        cursor.growFor(new HashDirectory.Counts(300_000, 300_000));
        assertHolds(model);
    }

    private void toggle(Map<Long, Set<Long>> model, long hash, long rowid) {
        Set<Long> rowids = model.computeIfAbsent(hash, absent -> new TreeSet<>());
        boolean present = seek(hash, rowid);
        assertEquals(rowids.remove(rowid), present);
        if (present) {
            cursor.delete();
        } else {
            cursor.insert(key);
            rowids.add(rowid);
        }
    }

    private void assertHolds(NavigableMap<Long, Set<Long>> model) {
        List<Long> expected = new ArrayList<>();
        model.forEach((hash, rowids) -> {
            List<Long> found = new ArrayList<>();
            for (boolean more = cursor.find(hash); more; more = cursor.findNext()) {
                found.add(cursor.rowid());
            }
            assertEquals(List.copyOf(rowids), found);
            expected.addAll(rowids);
        });
        List<Long> all = new ArrayList<>();
        HashRange range = new HashRange(root);
        range.open(pages);
        KeyReader entry = new KeyReader();
        for (boolean more = range.enterAll(); more; more = range.step()) {
            range.read(entry);
            entry.skipBytes(Long.BYTES);
            all.add(entry.readInteger());
        }
        assertEquals(expected, all);
        BitSet owned = new BitSet();
        assertEquals(expected.size(), HashCheck.run(pages, root, owned::set));
        assertEquals(pages.roots().pageCount() - 1 - pages.roots().freePageCount(), owned.cardinality());
    }

    private void add(long hash, long rowid) {
        seek(hash, rowid);
        cursor.insert(key);
    }

    private boolean seek(long hash, long rowid) {
        KeyHash.put(hash, key);
        key.addInteger(rowid);
        return cursor.seek(key);
    }

    private int treeOf(long hash) {
        byte[] page = pages.read(root);
        return HashDirectory.treeOf(pages, page, HashDirectory.bucketOf(hash, HashDirectory.bucketCount(page)));
    }

    private static long hashOf(Value value) {
        KeyWriter terms = new KeyWriter();
        terms.add(value, Collation.BINARY, false);
        return KeyHash.of(terms);
    }
}
