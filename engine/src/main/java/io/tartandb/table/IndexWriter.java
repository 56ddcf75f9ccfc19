package io.tartandb.table;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Page;
import io.tartandb.pager.Pages;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.KeyReader;
import io.tartandb.tree.KeyWriter;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps one index in step with its table. Rows hold the rowid at {@link Table#rowidPosition}. */
public final class IndexWriter {
    private final Index index;
    private final int rowidPosition;
    private final RowFunction[] terms;
    private final @Nullable RowFunction condition;
    private final IndexCursor cursor = new IndexCursor();
    private final KeyWriter key = new KeyWriter();
    private final KeyWriter other = new KeyWriter();
    private final KeyReader reader = new KeyReader();

    /** The functions compute the index's terms, and the condition of a partial index. */
    public IndexWriter(Table table, Index index, List<? extends RowFunction> terms, @Nullable RowFunction condition) {
        this.index = index;
        this.rowidPosition = table.rowidPosition();
        this.terms = terms.toArray(RowFunction[]::new);
        this.condition = condition;
    }

    public Index index() {
        return index;
    }

    public void open(Pages pages) {
        cursor.open(pages, index.rootPage());
    }

    public boolean covers(Value[] row) {
        return condition == null || Numbers.isTrue(condition.evaluate(row));
    }

    /** Encodes the terms, and returns whether none is NULL. */
    private boolean encodeTerms(Value[] row, KeyWriter target) {
        boolean complete = true;
        target.clear();
        for (int i = 0; i < terms.length; i++) {
            Index.Term term = index.terms().get(i);
            Value value = terms[i].evaluate(row);
            target.add(value, term.collation(), term.descending());
            complete &= !value.isNull();
        }
        return complete;
    }

    /** The row's entry in this index, good until the next call. */
    public KeyWriter keyOf(Value[] row) {
        encodeTerms(row, key);
        key.addInteger(row[rowidPosition].asLong());
        return key;
    }

    /** The rowid of a row with the same terms as this one, or NULL. NULL terms equal nothing. */
    public Value findEqual(Value[] row) {
        if (!covers(row) || !encodeTerms(row, key)) {
            return Value.NULL;
        }
        int length = key.length();
        key.addBound(false);
        cursor.seek(key);
        key.truncate(length);
        key.addBound(true);
        if (!cursor.settle() || cursor.compareTo(key) > 0) {
            return Value.NULL;
        }
        cursor.read(reader);
        reader.skipBytes(length);
        return Value.of(reader.readInteger());
    }

    public boolean contains(Value[] row) {
        return cursor.seek(keyOf(row));
    }

    void insert(Value[] row) {
        if (covers(row)) {
            insert(keyOf(row));
        }
    }

    /** Adds an entry that {@link #keyOf} made. */
    public void insert(KeyWriter entry) {
        if (cursor.seek(entry)) {
            throw outOfStep(index);
        }
        cursor.insert(entry);
    }

    void delete(Value[] row) {
        if (covers(row)) {
            delete(keyOf(row));
        }
    }

    private void delete(KeyWriter entry) {
        if (!cursor.seek(entry)) {
            throw outOfStep(index);
        }
        cursor.delete();
    }

    void update(Value[] before, Value[] after) {
        if (!covers(before) || !covers(after)) {
            delete(before);
            insert(after);
            return;
        }
        encodeTerms(before, other);
        other.addInteger(before[rowidPosition].asLong());
        if (!keyOf(after).sameBytes(other)) {
            delete(other);
            insert(key);
        }
    }

    static TartanException outOfStep(Index index) {
        return Page.corrupt(index.rootPage(), "roots index " + index.name() + ", which disagrees with its table");
    }
}
