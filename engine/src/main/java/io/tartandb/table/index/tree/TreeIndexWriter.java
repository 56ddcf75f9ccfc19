package io.tartandb.table.index.tree;

import io.tartandb.catalog.Index;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.table.index.IndexedRows;
import io.tartandb.table.index.KeyedMethod;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.KeyCursor;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Intrinsics;

/** The writer of an index whose entries hold the terms themselves. */
final class TreeIndexWriter extends IndexWriter {
    private final IndexCursor cursor = new IndexCursor();
    private final KeyReader reader = new KeyReader();
    private final KeyReader before = new KeyReader();

    TreeIndexWriter(KeyedMethod method, IndexedRows rows) {
        super(method, rows);
    }

    @Override
    protected KeyCursor cursor() {
        return cursor;
    }

    @Override
    protected Value find(KeyWriter terms) {
        int length = terms.length();
        terms.addBound(false);
        cursor.seek(terms);
        terms.truncate(length);
        terms.addBound(true);
        if (!cursor.settle() || cursor.compareTo(terms) > 0) {
            return Value.NULL;
        }
        cursor.read(reader);
        reader.skipBytes(length);
        return Value.of(reader.readInteger());
    }

    /** Equal values have equal bytes, so only terms that start alike are decoded. */
    @Override
    public boolean repeats(KeyWriter previous, KeyWriter entry) {
        int shared =
                Intrinsics.mismatch(previous.bytes(), entry.bytes(), 0, Math.min(previous.length(), entry.length()));
        reader.reset(entry.bytes(), 0, entry.length());
        method.skipKey(index(), reader);
        if (shared < reader.position()) {
            return false;
        }
        reader.reset(entry.bytes(), 0, entry.length());
        before.reset(previous.bytes(), 0, previous.length());
        for (Index.Term term : index().terms()) {
            Value value = before.read(term.descending());
            if (value.isNull() || !value.equals(reader.read(term.descending()))) {
                return false;
            }
        }
        return true;
    }
}
