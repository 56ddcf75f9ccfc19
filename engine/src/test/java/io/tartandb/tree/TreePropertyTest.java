package io.tartandb.tree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Seed;
import io.tartandb.io.DiskStorage;
import io.tartandb.pager.FreeList;
import io.tartandb.pager.Pager;
import io.tartandb.pager.Pages;
import io.tartandb.pager.ReadTransaction;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.file.OpenMode;
import io.tartandb.pager.file.Tolerance;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds both kinds of tree to a TreeMap, through savepoints, spills, checkpoints, old snapshots and reopening. */
class TreePropertyTest {
    private static final long SMALL_CACHE_BYTES = 64 * Page.SIZE;

    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void aTreeBehavesAsASortedMap(TreeKind kind) {
        Random random = Seed.random("tree " + kind);
        for (int round = 0; round < Seed.rounds(6); round++) {
            new Trial(kind, random, directory.resolve(kind + "-" + round).toString()).run();
        }
    }

    private static final class Trial {
        private final TreeKind kind;
        private final Random random;
        private final String file;
        private final int keyRange;
        private final int longOdds;
        private final TableCursor table = new TableCursor();
        private final IndexCursor index = new IndexCursor();
        private NavigableMap<Long, String> model = new TreeMap<>();
        private int root;

        Trial(TreeKind kind, Random random, String file) {
            this.kind = kind;
            this.random = random;
            this.file = file;
            this.keyRange = 50 << random.nextInt(10);
            this.longOdds = 1 << random.nextInt(8);
        }

        void run() {
            for (int opening = 0; opening < 3; opening++) {
                try (Pager pager = Pager.open(
                                new DiskStorage(),
                                file,
                                new OpenMode(true, false, Tolerance.NONE, null),
                                SMALL_CACHE_BYTES << (2 * opening));
                        ReadTransaction old = pager.newReader()) {
                    pager.setCheckpointBytes(200_000);
                    for (int i = 0; i < 4; i++) {
                        old.begin();
                        NavigableMap<Long, String> before = new TreeMap<>(model);
                        for (int j = 0; j < 4; j++) {
                            transaction(pager);
                        }
                        if (old.roots().pageCount() > 1) {
                            verify(old, before);
                        }
                        old.end();
                    }
                }
            }
        }

        private void transaction(Pager pager) {
            WriteTransaction pages = pager.beginWrite(0, () -> {});
            boolean first = root == 0;
            if (first) {
                root = kind.create(pages);
            }
            NavigableMap<Long, String> committed = new TreeMap<>(model);
            int deletePercent = random.nextInt(4) == 0 ? 95 : 20;
            for (int statement = random.nextInt(6); statement >= 0; statement--) {
                inSavepoint(pages, 500, deletePercent);
            }
            verify(pages, model);
            if (!first && random.nextInt(5) == 0) {
                pages.rollBack();
                model = committed;
            } else {
                pages.commit(false);
            }
        }

        /** Savepoints nest, and the inner ones hold so few changes that patches can undo them. */
        private void inSavepoint(WriteTransaction pages, int mostChanges, int deletePercent) {
            NavigableMap<Long, String> saved = new TreeMap<>(model);
            int savepoint = pages.savepoint();
            boolean ascending = random.nextInt(4) == 0;
            for (int i = random.nextInt(mostChanges); i > 0; i--) {
                change(pages, ascending, random.nextInt(100) < deletePercent);
                if (mostChanges > 10 && random.nextInt(mostChanges / 10) == 0) {
                    inSavepoint(pages, mostChanges > 20 ? 2 + random.nextInt(18) : 4, deletePercent);
                }
            }
            if (random.nextInt(mostChanges > 20 ? 4 : 2) == 0) {
                pages.rollBackTo(savepoint);
                model = saved;
            }
            pages.release(savepoint);
        }

        private void change(WriteTransaction pages, boolean ascending, boolean delete) {
            long key = ascending && !model.isEmpty() ? model.lastKey() + 1 : random.nextInt(keyRange) - keyRange / 4;
            if (delete && !model.isEmpty()) {
                key = Objects.requireNonNullElse(model.ceilingKey(key), model.firstKey());
            }
            assertEquals(model.containsKey(key), seek(pages, key));
            if (delete && model.remove(key) != null) {
                cursor().delete();
            } else if (kind == TreeKind.TABLE) {
                String text = text();
                RecordWriter record = new RecordWriter();
                record.add(Value.of(text));
                table.put(key, record, random.nextBoolean());
                model.put(key, text);
            } else if (model.putIfAbsent(key, "") == null) {
                index.insert(indexKey(key));
            }
        }

        private String text() {
            char[] text = new char[random.nextInt(random.nextInt(longOdds) == 0 ? 9000 : 60)];
            int alphabet = random.nextBoolean() ? 1 : 120;
            for (int i = 0; i < text.length; i++) {
                text[i] = (char) random.nextInt(alphabet);
            }
            return new String(text);
        }

        /** Runs of keys share a prefix, at times one so long that their separators spill too. */
        private KeyWriter indexKey(long number) {
            KeyWriter key = new KeyWriter();
            long run = number >> 4;
            key.addInteger(run);
            key.add(
                    Value.of("p".repeat(run % longOdds == 0 ? Math.floorMod(run * 977, 2500) : 3)),
                    Collation.BINARY,
                    true);
            key.addInteger(number);
            return key;
        }

        private Cursor cursor() {
            return kind == TreeKind.TABLE ? table : index;
        }

        private boolean seek(Pages pages, long key) {
            cursor().open(pages, root);
            return kind == TreeKind.TABLE ? table.seek(key) : index.seek(indexKey(key));
        }

        private void verify(Pages pages, NavigableMap<Long, String> expected) {
            BitSet owned = new BitSet();
            IntConsumer claim = page -> {
                assertFalse(owned.get(page), "page " + page + " has two owners");
                owned.set(page);
            };
            assertEquals(expected.size(), TreeCheck.run(pages, kind, root, claim));
            FreeList.forEach(pages, claim);
            assertEquals(pages.roots().pageCount() - 1, owned.cardinality());

            long from = random.nextInt(keyRange);
            seek(pages, from);
            assertEntries(expected.tailMap(from, true), cursor().settle(), cursor()::next);
            seek(pages, from);
            assertEntries(expected.headMap(from, false).descendingMap(), cursor().previous(), cursor()::previous);
        }

        private void assertEntries(Map<Long, String> expected, boolean positioned, BooleanSupplier step) {
            boolean more = positioned;
            RecordReader reader = new RecordReader();
            for (Map.Entry<Long, String> entry : expected.entrySet()) {
                assertTrue(more);
                if (kind == TreeKind.TABLE) {
                    table.read(reader);
                    assertEquals(
                            entry,
                            Map.entry(table.rowid(), reader.value(0, Value.NULL).asText()));
                } else {
                    assertArrayEquals(indexKey(entry.getKey()).toArray(), index.key());
                }
                more = step.getAsBoolean();
            }
            assertFalse(more);
        }
    }
}
