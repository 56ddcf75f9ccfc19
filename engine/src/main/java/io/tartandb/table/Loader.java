package io.tartandb.table;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.column.ColumnarIndex;
import io.tartandb.pager.Pages;
import io.tartandb.pager.Roots;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.tree.HashCursor;
import io.tartandb.tree.HashDirectory;
import io.tartandb.tree.KeyCursor;
import io.tartandb.tree.KeyWriter;
import io.tartandb.tree.RecordWriter;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.TreeKind;
import java.util.List;

/** Fills an empty database from another: first the whole catalog, then trees with records and keys as they are given. */
public final class Loader {
    /** A transaction takes a little memory for each page, so a file that nobody can see yet is written in several. */
    private static final int PAGES_PER_COMMIT = 4096;

    private final Transaction target;
    private final boolean mayCommit;
    private final CopyOptions options;
    private final TableCursor table = new TableCursor();

    private int pagesAtLastCommit;

    /** The target must be writing, and still is after every call. */
    public Loader(Transaction target, boolean mayCommit, CopyOptions options) {
        this.target = target;
        this.mayCommit = mayCommit;
        this.options = options;
    }

    /** Adds the entries, each with new and empty trees, and returns the schema that they make. */
    public Schema createCatalog(List<CatalogEntry> entries, Roots source) {
        CatalogTable catalog = new CatalogTable(target);
        for (CatalogEntry entry : entries) {
            int root = switch (entry.type()) {
                case TABLE -> catalog.createTree(TreeKind.TABLE);
                case INDEX -> catalog.createIndex(IndexLayout.of(entry));
                case VIEW, TRIGGER -> 0;
            };
            catalog.add(entry.withRoots(root, entry.keyRootPage() == 0 ? 0 : catalog.createTree(TreeKind.INDEX)));
        }
        WriteTransaction pages = target.writer();
        pages.setRoots(pages.roots().withUserNumbers(source.userVersion(), source.applicationId()));
        return target.schema();
    }

    public void put(int root, long rowid, RecordWriter record) {
        table.open(pages(), root);
        table.seek(rowid);
        table.put(rowid, record, options.compress());
    }

    /** Fills an empty index with the keys of a cursor, which are those of an original but perhaps for their rowids. */
    void fill(Index index, KeyCursor keys, Pages source, int originalRoot) {
        KeyCursor entries = IndexLayout.of(index).open(pages(), index.rootPage());
        if (entries instanceof HashCursor buckets) {
            buckets.growFor(HashDirectory.counts(source, originalRoot));
        }
        KeyWriter key = new KeyWriter();
        for (boolean more = keys.first(); more; more = keys.next()) {
            byte[] bytes = keys.key();
            key.set(bytes, 0, bytes.length);
            entries.open(pages(), index.rootPage());
            if (!entries.seek(key)) {
                entries.insert(key);
            }
        }
    }

    /** Fills a table's columnar index, if it has one, from the rows that have been put. */
    void storeSegments(Table filled) {
        ColumnarIndex.refresh(pages(), filled, options.checkCancelled());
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
