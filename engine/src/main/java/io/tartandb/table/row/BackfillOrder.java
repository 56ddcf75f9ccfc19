package io.tartandb.table.row;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's rows in an order in which a place can be kept from one transaction to the next: by rowid, or by primary key if
 * the table is WITHOUT ROWID, since VACUUM renumbers those rows. A place is a key whose bytes compare in that order.
 */
public final class BackfillOrder {
    private final Table table;
    private final @Nullable Index primary;
    private final TableCursor rows = new TableCursor();
    private final IndexCursor keys = new IndexCursor();
    private final RecordReader record = new RecordReader();
    private final KeyReader entry = new KeyReader();
    private final KeyWriter key = new KeyWriter();

    public BackfillOrder(Table table) {
        this.table = table;
        this.primary = table.withoutRowid() ? table.primaryIndex() : null;
    }

    /** Good until the next call. */
    public KeyWriter placeOf(Value[] row) {
        key.clear();
        if (primary == null) {
            key.addInteger(row[table.rowidPosition()].asLong());
        } else {
            primary.terms().forEach(term -> key.add(row[term.column()], term.collation(), term.descending()));
        }
        key.addBound(true);
        return key;
    }

    /** Reads the first row after a place and moves the place to it, if there is one. An empty place is before all rows. */
    public boolean next(Pages pages, KeyWriter place, Value[] row) {
        rows.open(pages, table.rootPage());
        if (!(primary == null ? seekByRowid(place) : seekByKey(pages, primary, place))) {
            return false;
        }
        TableReader.decode(rows, record, table, row);
        placeOf(row);
        place.set(key.bytes, 0, key.length);
        return true;
    }

    private boolean seekByRowid(KeyWriter place) {
        return place.length == 0 ? rows.first() : rows.seek(KeyReader.integerIn(place)) ? rows.next() : rows.settle();
    }

    private boolean seekByKey(Pages pages, Index index, KeyWriter place) {
        keys.open(pages, index.rootPage());
        if (!(place.length == 0 ? keys.first() : keys.seek(place) || keys.settle())) {
            return false;
        }
        keys.read(entry);
        index.terms().forEach(term -> entry.skip(term.descending()));
        if (!rows.seek(entry.readInteger())) {
            throw Page.corrupt(index.rootPage(), "roots a primary key that disagrees with its table");
        }
        return true;
    }
}
