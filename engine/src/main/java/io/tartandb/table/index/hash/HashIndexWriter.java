package io.tartandb.table.index.hash;

import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.table.index.IndexedRows;
import io.tartandb.table.index.KeyedMethod;
import io.tartandb.table.row.RowShape;
import io.tartandb.table.row.TableReader;
import io.tartandb.tree.KeyCursor;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.encoding.KeyHash;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.hash.HashCursor;
import io.tartandb.value.Value;

/** The writer of an index whose entries hold a hash of the terms, so that only a row can tell if it has them. */
final class HashIndexWriter extends IndexWriter {
    private final Table table;
    private final RowShape shape;
    private final HashCursor cursor = new HashCursor();
    private final TableCursor rows = new TableCursor();
    private final RecordReader record = new RecordReader();
    private final KeyWriter candidateTerms = new KeyWriter();
    private final Value[] candidate;

    HashIndexWriter(KeyedMethod method, IndexedRows indexed) {
        super(method, indexed);
        this.table = indexed.table();
        this.shape = indexed.shape();
        this.candidate = shape.newRow();
    }

    @Override
    public void open(Pages pages) {
        super.open(pages);
        rows.open(pages, table.rootPage());
    }

    @Override
    protected KeyCursor cursor() {
        return cursor;
    }

    @Override
    protected Value find(KeyWriter terms) {
        for (boolean more = cursor.find(KeyHash.of(terms)); more; more = cursor.findNext()) {
            if (loadCandidate(cursor.rowid())
                    && encodeTerms(candidate, candidateTerms)
                    && candidateTerms.sameBytes(terms)) {
                return candidate[table.rowidPosition()];
            }
        }
        return Value.NULL;
    }

    @Override
    public boolean repeats(KeyWriter previous, KeyWriter entry) {
        if (KeyHash.in(previous.bytes()) != KeyHash.in(entry.bytes())) {
            return false;
        }
        KeyReader reader = new KeyReader();
        reader.reset(entry.bytes(), Long.BYTES, entry.length());
        return loadCandidate(reader.readInteger()) && !findEqual(candidate).isNull();
    }

    private boolean loadCandidate(long rowid) {
        if (!rows.seek(rowid)) {
            return false;
        }
        TableReader.decode(rows, record, table, candidate);
        shape.addIndexedColumns(candidate);
        return true;
    }
}
