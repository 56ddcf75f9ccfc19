package io.tartandb.table.index.async;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.table.index.IndexMethod;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.table.index.IndexedRows;
import io.tartandb.table.index.KeyedMethod;
import io.tartandb.tree.Backlog;
import io.tartandb.tree.KeyCursor;
import io.tartandb.tree.KeyRange;
import io.tartandb.tree.MergedRange;
import io.tartandb.tree.TreeCheck;
import io.tartandb.tree.TreeKind;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * {@code WITH (maintenance = async)}, around any keyed method. A write only appends its change to a {@link Backlog}, kept
 * under the index's side root, and the background applies it later. Readers merge the backlog in, so answers are current.
 */
public final class AsynchronousMethod implements KeyedMethod {
    private final KeyedMethod applied;

    private AsynchronousMethod(KeyedMethod applied) {
        this.applied = applied;
    }

    public static IndexMethod around(IndexMethod method) {
        if (method instanceof KeyedMethod keyed) {
            return new AsynchronousMethod(keyed);
        }
        throw Errors.invalid("a " + method.name() + " index cannot have maintenance = async");
    }

    @Override
    public void validate(Table table, Index index) {
        applied.validate(table, index);
        index.requireBuiltInCollations("an index with maintenance = async");
        if (index.unique()) {
            throw Errors.invalid("a UNIQUE index cannot have maintenance = async: each write must check it");
        }
    }

    @Override
    public int createSide(WriteTransaction pages) {
        return TreeKind.INDEX.create(pages);
    }

    @Override
    public void clear(WriteTransaction pages, Index index) {
        applied.clear(pages, index);
        TreeKind.INDEX.clear(pages, index.sidePage());
    }

    @Override
    public void drop(WriteTransaction pages, int rootPage, int sidePage) {
        applied.drop(pages, rootPage, 0);
        TreeKind.INDEX.drop(pages, sidePage);
    }

    @Override
    public long check(Pages pages, Index index, IntConsumer claim, Runnable checkCancelled) {
        long entries = applied.check(pages, index, claim, checkCancelled);
        if (TreeCheck.run(pages, TreeKind.INDEX, index.sidePage(), claim) == 0) {
            return entries;
        }
        long merged = 0;
        KeyRange range = newRange(index);
        range.open(pages);
        for (boolean more = range.enterAll(); more; more = range.step()) {
            checkCancelled.run();
            merged++;
        }
        return merged;
    }

    @Override
    public KeyRange newRange(Index index) {
        return new MergedRange(applied.newRange(index), index.sidePage());
    }

    @Override
    public IndexWriter newWriter(IndexedRows rows) {
        IndexWriter writer = applied.newWriter(rows);
        writer.deferTo(new Backlog(rows.index().sidePage()), newRange(rows.index()));
        return writer;
    }

    /** How many changes an index has yet to take in. */
    public static long backlogSize(Pages pages, Index index) {
        return backlogOf(pages, index).size();
    }

    /** Applies an index's backlog for as long as {@code goOn} says, and returns whether nothing is left. */
    public boolean applyBacklog(WriteTransaction pages, Index index, BooleanSupplier goOn) {
        Backlog backlog = backlogOf(pages, index);
        if (!backlog.isEmpty()) {
            KeyCursor cursor = applied.newCursor();
            cursor.open(pages, index.rootPage());
            backlog.apply(cursor, goOn);
        }
        return backlog.isEmpty();
    }

    private static Backlog backlogOf(Pages pages, Index index) {
        Backlog backlog = new Backlog(index.sidePage());
        backlog.open(pages);
        return backlog;
    }

    @Override
    public String name() {
        return applied.name();
    }

    @Override
    public int create(WriteTransaction pages) {
        return applied.create(pages);
    }

    @Override
    public boolean isOrdered() {
        return applied.isOrdered();
    }

    @Override
    public double probeCost(double treeCost) {
        return applied.probeCost(treeCost);
    }

    @Override
    public void makeKey(KeyWriter terms) {
        applied.makeKey(terms);
    }

    @Override
    public void skipKey(Index index, KeyReader entry) {
        applied.skipKey(index, entry);
    }

    @Override
    public KeyCursor newCursor() {
        return applied.newCursor();
    }

    @Override
    public @Nullable Presizer newPresizer() {
        return applied.newPresizer();
    }

    @Override
    public KeyCounts count(Pages pages, Index index, Runnable checkCancelled) {
        return applied.count(pages, index, checkCancelled);
    }

    @Override
    public List<Double> estimateRowsPerKey(Pages pages, Index index) {
        return applied.estimateRowsPerKey(pages, index);
    }

    @Override
    public boolean hasRunningCounts() {
        return applied.hasRunningCounts();
    }
}
