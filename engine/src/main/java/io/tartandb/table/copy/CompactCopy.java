package io.tartandb.table.copy;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pager;
import io.tartandb.pager.Pages;
import io.tartandb.pager.ReadTransaction;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.table.transaction.Store;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.KeyCursor;
import io.tartandb.tree.KeyRange;
import io.tartandb.tree.SeekBatch;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.TreeKind;
import io.tartandb.tree.TreeRange;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a database afresh, with full pages and none free. The result depends on nothing but the catalog's text and
 * order, the rows and their past, the labels of indexes on registered collations, and {@link CopyOptions#compress}: short records get their missing columns, and the hidden rowids of a
 * WITHOUT ROWID table are numbered again in key order.
 */
public final class CompactCopy {
    private final Pages source;
    private final Loader loader;
    private final CopyOptions options;
    private final RecordReader reader = new RecordReader();
    private final RecordWriter record = new RecordWriter();
    private final KeyWriter key = new KeyWriter();
    private final KeyReader keyReader = new KeyReader();

    private CompactCopy(Pages source, Loader loader, CopyOptions options) {
        this.source = source;
        this.loader = loader;
        this.options = options;
    }

    /** Copies what an active transaction sees into a new file. */
    public static void toFile(Transaction source, String path, CopyOptions options) {
        NewDatabaseFile.create(path, source.store().file(), options, store -> {
            toEmptyStore(source, store, path, options);
            return store;
        });
    }

    /** Puts a copy of a transaction's file, under another passphrase or none, in its place. The transaction must be writing. */
    public static void inPlaceOfFile(Transaction source, CopyOptions options) {
        source.writer().awaitDurableBase();
        NewDatabaseFile.replace(source.store().file(), options, store -> {
            toEmptyStore(source, store, source.store().file(), options);
            return store;
        });
    }

    /** As {@link #toFile}, into the empty database in memory that has a name. */
    public static void toSharedMemory(Transaction source, String name, CopyOptions options) {
        Store store = Store.sharedInMemory(options.platform(), name);
        try {
            toEmptyStore(source, store, name, options);
        } finally {
            store.release();
        }
    }

    private static void toEmptyStore(Transaction source, Store store, String name, CopyOptions options) {
        try (Transaction target = new Transaction(store)) {
            target.beginWrite(0, options.checkCancelled());
            if (target.writer().roots().pageCount() > 1) {
                throw NewDatabaseFile.alreadyExists(name);
            }
            target.writer().setLimits(Integer.MAX_VALUE, options.temporaryFiles(), options.checkCancelled());
            new CompactCopy(source.pages(), new Loader(target, true, options), options).copy(source.schema());
            target.commit(false);
        }
    }

    /** Rewrites a database over itself, in a transaction that is writing and has changed nothing. The caller commits. */
    public static void inPlace(Transaction transaction, CopyOptions options) {
        Schema schema = transaction.schema();
        transaction.writer().awaitDurableBase();
        try (ReadTransaction before = transaction.store().pager().newReader()) {
            before.begin();
            new CatalogTable(transaction).clearDatabase();
            new CompactCopy(before, new Loader(transaction, false, options), options).copy(schema);
        }
    }

    /**
     * Replaces all that a database holds by what an active transaction sees of another. The target must be writing, and have changed
     * nothing. The caller commits.
     */
    public static void over(Transaction source, Transaction target, CopyOptions options) {
        Schema schema = source.schema();
        new CatalogTable(target).clearDatabase();
        new CompactCopy(source.pages(), new Loader(target, false, options), options).copy(schema);
    }

    private void copy(Schema schema) {
        Schema created = loader.createCatalog(schema.entries(), source.roots());
        for (Table table : schema.tables()) {
            Table copy = requireNonNull(created.table(table.name()));
            Index side = table.sideTree();
            if (side != null) {
                loader.fill(requireNonNull(copy.sideTree()), entriesOf(side));
            }
            if (table.withoutRowid()) {
                copyRenumbered(table, copy);
                continue;
            }
            TableCursor rows = tableCursor(source.forOnePass(), table.rootPage());
            for (boolean more = rows.first(); more; more = rows.next()) {
                copyRow(rows, copy, rows.rowid());
            }
            for (int i = 0; i < table.indexes().size(); i++) {
                loader.fill(copy.indexes().get(i), entriesOf(table.indexes().get(i)));
            }
        }
        created.tables().forEach(loader::buildAuxiliaryIndexes);
    }

    private void copyRow(TableCursor rows, Table copy, long rowid) {
        rows.read(reader);
        if (rows.isPlain() && reader.moveTo(copy.fieldCount() - 1)) {
            reader.copyTo(record);
            loader.put(copy.rootPage(), rowid, record);
            return;
        }
        List<Value> fields = new ArrayList<>();
        for (Column column : copy.columns()) {
            if (!column.isVirtual()) {
                fields.add(reader.value(column.field(), column.missingValue()));
            }
        }
        loader.put(copy.rootPage(), rowid, fields);
    }

    private KeyRange entriesOf(Index index) {
        return IndexMethods.openRange(index, source);
    }

    /** Only the secondary indexes need to look the new rowids up, in a temporary tree. */
    private void copyRenumbered(Table table, Table copy) {
        try (Pager scratch = Pager.temporary(options.temporaryFiles(), options.memoryBytes())) {
            WriteTransaction pages = scratch.beginWrite(0, options.checkCancelled());
            try {
                TableCursor newRowids = tableCursor(pages, TreeKind.TABLE.create(pages));
                copyInKeyOrder(table, copy, table.indexes().size() > 1 ? newRowids : null);
                for (int i = 0; i < table.indexes().size(); i++) {
                    if (table.indexes().get(i).equals(table.primaryIndex())) {
                        numberKeys(table.indexes().get(i), copy.indexes().get(i));
                    } else {
                        copyRenumbered(table.indexes().get(i), copy.indexes().get(i), newRowids, pages);
                    }
                }
            } finally {
                pages.rollBack();
            }
        }
    }

    private void copyRenumbered(Index index, Index copy, TableCursor newRowids, WriteTransaction scratch) {
        int sorted = TreeKind.INDEX.create(scratch);
        IndexCursor sorter = new IndexCursor();
        sorter.open(scratch, sorted);
        renumberKeys(index, newRowids, sorter);
        KeyRange keys = new TreeRange(sorted);
        keys.open(scratch);
        loader.fill(copy, keys);
        TreeKind.INDEX.drop(scratch, sorted);
    }

    private void numberKeys(Index primary, Index copy) {
        KeyRange keys = entriesOf(primary);
        Consumer<KeyWriter> entries = loader.into(copy);
        long count = 0;
        for (boolean more = keys.enterAll(); more; more = keys.step()) {
            splitKey(keys, primary);
            key.addInteger(++count);
            entries.accept(key);
        }
    }

    private void copyInKeyOrder(Table table, Table copy, @Nullable TableCursor newRowids) {
        Index primary = requireNonNull(table.primaryIndex());
        KeyRange keys = entriesOf(primary);
        TableCursor rows = tableCursor(source, table.rootPage());
        SeekBatch batch = new SeekBatch(rows);
        long count = 0;
        for (boolean more = keys.enterAll(); more; ) {
            for (batch.clear(); more && batch.size() < SeekBatch.MAX_SIZE; more = keys.step()) {
                batch.add(splitKey(keys, primary));
            }
            batch.seek();
            for (int i = 0; i < batch.size(); i++) {
                if (!batch.moveTo(i)) {
                    throw IndexWriter.outOfStep(primary);
                }
                copyRow(rows, copy, ++count);
                if (newRowids != null) {
                    record.clear();
                    record.add(Value.of(count));
                    newRowids.seek(batch.rowid(i));
                    newRowids.put(batch.rowid(i), record, false);
                }
            }
        }
        if (count != (rows.first() ? rows.skip(Long.MAX_VALUE) : 0)) {
            throw IndexWriter.outOfStep(primary);
        }
    }

    /** Entries with equal terms may change places, so they go through a tree that sorts them. */
    private void renumberKeys(Index index, TableCursor newRowids, KeyCursor sorted) {
        KeyRange keys = entriesOf(index);
        for (boolean more = keys.enterAll(); more; more = keys.step()) {
            options.checkCancelled().run();
            if (!newRowids.seek(splitKey(keys, index))) {
                throw IndexWriter.outOfStep(index);
            }
            newRowids.read(reader);
            key.addInteger(reader.value(0, Value.NULL).asLong());
            sorted.seek(key);
            sorted.insert(key);
        }
    }

    /** Leaves an entry's terms in {@link #key}, and returns its rowid. */
    private long splitKey(KeyRange keys, Index index) {
        keys.read(keyReader);
        int start = keyReader.position();
        IndexMethods.keyed(index).skipKey(index, keyReader);
        key.set(keyReader.bytes(), start, keyReader.position());
        return keyReader.readInteger();
    }

    private static TableCursor tableCursor(Pages pages, int root) {
        TableCursor cursor = new TableCursor();
        cursor.open(pages, root);
        return cursor;
    }
}
