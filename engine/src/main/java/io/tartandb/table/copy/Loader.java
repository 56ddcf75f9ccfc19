package io.tartandb.table.copy;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.page.Roots;
import io.tartandb.table.index.KeyedMethod;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.KeyCursor;
import io.tartandb.tree.KeyRange;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import java.util.List;
import java.util.function.Consumer;

/** Fills an empty database from another: first the whole catalog, then trees with records and keys as they are given. */
public final class Loader {
    /** A transaction takes a little memory for each page, so a file that nobody can see yet is written in several. */
    private static final int PAGES_PER_COMMIT = 4096;

    private final Transaction target;
    private final boolean mayCommit;
    private final CopyOptions options;
    private final TableCursor table = new TableCursor();

    private final RecordWriter encoded = new RecordWriter();
    private int pagesAtLastCommit;

    /** The target must be writing, and still is after every call. */
    public Loader(Transaction target, boolean mayCommit, CopyOptions options) {
        this.target = target;
        this.mayCommit = mayCommit;
        this.options = options;
    }

    /** Adds the entries, each with new and empty trees, and returns the schema that they make. */
    public Schema createCatalog(List<CatalogEntry> entries, Roots source) {
        entries.forEach(new CatalogTable(target)::add);
        WriteTransaction pages = target.writer();
        pages.setRoots(pages.roots()
                .withUserNumbers(source.userVersion(), source.applicationId())
                .withCounters(source.lastCommitMicros(), source.lastChange())
                .withAutoVacuum(source.autoVacuum()));
        return target.schema();
    }

    /** Adds a row whose record has these values. */
    public void put(int root, long rowid, List<Value> fields) {
        WriteTransaction pages = pages();
        encoded.clear();
        for (Value field : fields) {
            encoded.add(field, pages, options.compress());
        }
        put(pages, root, rowid, encoded);
    }

    /** Adds a row whose record refers to no large value. */
    void put(int root, long rowid, RecordWriter record) {
        put(pages(), root, rowid, record);
    }

    private void put(WriteTransaction pages, int root, long rowid, RecordWriter record) {
        table.open(pages, root);
        table.seek(rowid);
        table.put(rowid, record, options.compress());
    }

    /** Fills an empty index or history with all the keys of a range. */
    void fill(Index index, KeyRange keys) {
        Consumer<KeyWriter> entries = into(index);
        KeyedMethod.Presizer presizer = IndexMethods.keyed(index).newPresizer();
        if (presizer != null) {
            for (boolean more = keys.enterAll(); more; more = keys.step()) {
                options.checkCancelled().run();
                presizer.count(keys.key());
            }
            presizer.reserve(pages(), index);
        }
        KeyReader reader = new KeyReader();
        KeyWriter key = new KeyWriter();
        for (boolean more = keys.enterAll(); more; more = keys.step()) {
            keys.read(reader);
            key.set(reader.bytes(), reader.position(), reader.end());
            entries.accept(key);
        }
    }

    /** What adds keys to an index or a history. */
    public Consumer<KeyWriter> into(Index index) {
        KeyCursor entries = IndexMethods.keyed(index).newCursor();
        return key -> {
            entries.open(pages(), index.rootPage());
            if (!entries.seek(key)) {
                entries.insert(key);
            }
        };
    }

    /** Fills a table's auxiliary indexes from the rows that have been put. */
    void buildAuxiliaryIndexes(Table filled) {
        IndexMethods.buildAuxiliary(pages(), filled, options.checkCancelled());
    }

    private WriteTransaction pages() {
        options.checkCancelled().run();
        int pageCount = target.writer().roots().pageCount();
        if (mayCommit && pageCount - pagesAtLastCommit >= PAGES_PER_COMMIT) {
            target.commit(false);
            target.beginWrite(0, options.checkCancelled());
            pagesAtLastCommit = pageCount;
        }
        return target.writer();
    }
}
