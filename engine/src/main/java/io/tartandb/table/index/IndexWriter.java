package io.tartandb.table.index;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.Pages;
import io.tartandb.pager.page.Page;
import io.tartandb.table.row.RowFunction;
import io.tartandb.tree.Backlog;
import io.tartandb.tree.KeyCursor;
import io.tartandb.tree.KeyRange;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one index of a {@link KeyedMethod} in step with its table. Rows hold the rowid at {@link Table#rowidPosition}. A
 * subclass supplies the searches that uniqueness needs.
 */
public abstract class IndexWriter {
    protected final KeyedMethod method;
    private final Index index;
    private final int rowidPosition;
    private final RowFunction[] terms;
    private final @Nullable RowFunction condition;
    private final @Nullable LabelledTerms labelled;

    private final KeyWriter key = new KeyWriter();
    private final KeyWriter other = new KeyWriter();
    private @Nullable Backlog backlog;
    private @Nullable Changes collector;
    private @Nullable Pages source;
    private @Nullable KeyRange entries;

    protected IndexWriter(KeyedMethod method, IndexedRows rows) {
        this.method = method;
        this.index = rows.index();
        this.rowidPosition = rows.table().rowidPosition();
        this.terms = rows.terms().toArray(new RowFunction[0]);
        this.condition = rows.condition();
        this.labelled = LabelledTerms.of(index);
    }

    /** Sends changes to a backlog from now on. {@code merged} reads the index with that backlog applied. */
    public void deferTo(Backlog changes, KeyRange merged) {
        backlog = changes;
        entries = merged;
    }

    /** Whether it leaves changes for the background to apply. */
    public boolean defersChanges() {
        return backlog != null;
    }

    /** Whether a row's entry depends on those already there, so that each must be added before the next is made. */
    public boolean needsEntriesInTurn() {
        return labelled != null;
    }

    /** Takes the entries that would be added or removed. */
    public interface Changes {
        void accept(KeyWriter entry, boolean adds);
    }

    /** Leaves the index alone from now on, or with null goes back to changing it. The collector must {@link #apply} them all. */
    public void collectChanges(@Nullable Changes changes) {
        collector = changes;
    }

    /** Adds or removes an entry that {@link #keyOf} made. */
    @NotInlined
    public void apply(KeyWriter entry, boolean adds) {
        if (collector != null) {
            collector.accept(entry, adds);
        } else if (backlog != null) {
            backlog.add(entry, adds, cursor());
        } else if (adds) {
            insert(entry);
        } else if (cursor().seek(entry)) {
            cursor().delete();
        } else {
            throw outOfStep(index);
        }
    }

    protected abstract KeyCursor cursor();

    /** The least rowid of a row with some encoded terms, or NULL. It may spoil them. */
    protected abstract Value find(KeyWriter terms);

    /** While entries are being added in order: whether the next has the same terms, none NULL, as an earlier one. */
    public abstract boolean repeats(KeyWriter previous, KeyWriter entry);

    public Index index() {
        return index;
    }

    public void open(Pages pages) {
        cursor().open(pages, index.rootPage());
        source = pages;
        if (labelled != null) {
            labelled.open(pages);
        }
        if (backlog != null) {
            backlog.open(pages);
        }
    }

    public boolean covers(Value[] row) {
        return condition == null || Numbers.isTrue(condition.evaluate(row));
    }

    /** Encodes the terms, and returns whether none is NULL. */
    protected final boolean encodeTerms(Value[] row, KeyWriter target) {
        boolean complete = true;
        target.clear();
        for (int i = 0; i < terms.length; i++) {
            Index.Term term = index.terms().get(i);
            Value value = terms[i].evaluate(row);
            if (labelled == null) {
                target.add(value, term.collation(), term.descending());
            } else {
                labelled.add(target, value, term.collation(), term.descending());
            }
            complete &= !value.isNull();
        }
        return complete;
    }

    /** The value of one of the index's terms, as it is before any collation folds it. */
    public Value termOf(int term, Value[] row) {
        return terms[term].evaluate(row);
    }

    /** The row's entry in this index, good until the next call. */
    public KeyWriter keyOf(Value[] row) {
        return encodeEntry(row, key);
    }

    @NotInlined
    private KeyWriter encodeEntry(Value[] row, KeyWriter target) {
        encodeTerms(row, target);
        method.makeKey(target);
        target.addInteger(row[rowidPosition].asLong());
        return target;
    }

    /** The rowid of a row with the same terms as this one, or NULL. NULL terms equal nothing. */
    @NotInlined
    public Value findEqual(Value[] row) {
        return covers(row) && encodeTerms(row, key) ? find(key) : Value.NULL;
    }

    public boolean contains(Value[] row) {
        entries = entries == null ? method.newRange(index) : entries;
        entries.open(requireNonNull(source));
        encodeEntry(row, other).addBound(true);
        return entries.enter(keyOf(row), other, false);
    }

    public void insert(Value[] row) {
        if (covers(row)) {
            apply(keyOf(row), true);
        }
    }

    /** Puts an entry that {@link #keyOf} made in the index itself. */
    public void insert(KeyWriter entry) {
        if (cursor().seek(entry)) {
            throw outOfStep(index);
        }
        cursor().insert(entry);
    }

    public void delete(Value[] row) {
        if (covers(row)) {
            apply(keyOf(row), false);
        }
    }

    public void update(Value[] before, Value[] after) {
        if (!covers(before) || !covers(after)) {
            delete(before);
            insert(after);
            return;
        }
        if (!keyOf(after).sameBytes(encodeEntry(before, other))) {
            apply(other, false);
            apply(key, true);
        }
    }

    public static TartanException outOfStep(Index index) {
        return Page.corrupt(index.rootPage(), "roots index " + index.name() + ", which disagrees with its table");
    }
}
