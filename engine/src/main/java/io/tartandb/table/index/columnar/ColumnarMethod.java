package io.tartandb.table.index.columnar;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.column.ColumnarIndex;
import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.table.index.AuxiliaryMethod;
import io.tartandb.tree.TreeCheck;
import io.tartandb.tree.TreeKind;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** {@code USING COLUMNAR}: keeps a table's segments in the file, as {@link ColumnarIndex} lays them out. */
public final class ColumnarMethod implements AuxiliaryMethod {
    @Override
    public String name() {
        return ColumnarIndex.METHOD;
    }

    @Override
    public void validate(Table table, Index index) {
        Index other = table.auxiliaryIndex(name());
        if (other != null) {
            throw Errors.invalid("table " + table + " already has the columnar index " + other.name());
        }
        if (index.unique()
                || index.where() != null
                || index.terms().stream().anyMatch(term -> term.column() == Index.Term.EXPRESSION)) {
            throw Errors.invalid("a columnar index lists plain columns, and cannot be UNIQUE or partial");
        }
    }

    @Override
    public int create(WriteTransaction pages) {
        return TreeKind.INDEX.create(pages);
    }

    @Override
    public void clear(WriteTransaction pages, Index index) {
        TreeKind.INDEX.clear(pages, index.rootPage());
    }

    @Override
    public void drop(WriteTransaction pages, int rootPage, int sidePage) {
        TreeKind.INDEX.drop(pages, rootPage);
    }

    @Override
    public long check(Pages pages, Index index, IntConsumer claim, Runnable checkCancelled) {
        return TreeCheck.run(pages, TreeKind.INDEX, index.rootPage(), claim);
    }

    @Override
    public void build(WriteTransaction pages, Table table, Index index, Runnable checkCancelled) {
        ColumnarIndex.refresh(pages, table, checkCancelled);
    }

    @Override
    public Writer newWriter(WriteTransaction pages, Table table, Index index) {
        ColumnarIndex segments = requireNonNull(ColumnarIndex.of(pages, table));
        return new Writer() {
            @Override
            public void beforeChange(long rowid) {
                segments.invalidate(rowid);
            }
        };
    }

    @Override
    public void verify(Pages pages, Table table, Index index, Consumer<String> problems, Runnable checkCancelled) {
        requireNonNull(ColumnarIndex.of(pages, table)).check(problems, checkCancelled);
    }
}
