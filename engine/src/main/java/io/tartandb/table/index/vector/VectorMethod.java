package io.tartandb.table.index.vector;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.table.index.AuxiliaryMethod;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.TreeCheck;
import io.tartandb.tree.TreeKind;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** {@code USING VECTOR}: keeps an {@link InvertedFile} of one column, for {@link VectorSearch}. */
public final class VectorMethod implements AuxiliaryMethod {
    public static final String NAME = "vector";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> options() {
        return List.of(VectorColumn.METRIC_OPTION);
    }

    @Override
    public void validate(Table table, Index index) {
        index.requireTerms();
        VectorColumn.metricOf(index);
        int position = index.terms().get(0).column();
        if (index.unique()
                || index.where() != null
                || index.terms().size() > 1
                || position == Index.Term.EXPRESSION
                || position == table.rowidAlias()
                || table.column(position).isVirtual()) {
            throw Errors.invalid("a vector index is on one stored column, and cannot be UNIQUE or partial");
        }
        if (table.withoutRowid()) {
            throw Errors.invalid("a vector index finds rowids, so its table cannot be WITHOUT ROWID");
        }
        Column column = table.column(position);
        if (column.vectorDimension() > VectorColumn.MAX_DIMENSION) {
            throw Errors.invalid("a vector index takes at most " + VectorColumn.MAX_DIMENSION + " dimensions");
        }
    }

    @Override
    public int create(WriteTransaction pages) {
        return TreeKind.INDEX.create(pages);
    }

    @Override
    public int createSide(WriteTransaction pages) {
        return TreeKind.INDEX.create(pages);
    }

    @Override
    public void clear(WriteTransaction pages, Index index) {
        TreeKind.INDEX.clear(pages, index.rootPage());
        TreeKind.INDEX.clear(pages, index.sidePage());
    }

    @Override
    public void drop(WriteTransaction pages, int rootPage, int sidePage) {
        TreeKind.INDEX.drop(pages, rootPage);
        TreeKind.INDEX.drop(pages, sidePage);
    }

    @Override
    public long check(Pages pages, Index index, IntConsumer claim, Runnable checkCancelled) {
        TreeCheck.run(pages, TreeKind.INDEX, index.sidePage(), claim);
        return TreeCheck.run(pages, TreeKind.INDEX, index.rootPage(), claim);
    }

    /** Writes leave nothing out, so an index that has a header lacks nothing. */
    @Override
    public void build(WriteTransaction pages, Table table, Index index, Runnable checkCancelled) {
        InvertedFile file = new InvertedFile(pages, table, index);
        if (file.directory.load()) {
            return;
        }
        ListEditor editor = new ListEditor(file, checkCancelled);
        TableCursor rows = new TableCursor();
        rows.open(pages, table.rootPage());
        // A page that has been read is good only until the next write, so each row is sought afresh.
        for (boolean more = rows.first(); more; ) {
            checkCancelled.run();
            long rowid = rows.rowid();
            editor.addRow(rowid);
            more = rows.seek(rowid) && rows.next();
        }
        file.directory.save();
    }

    @Override
    public Writer newWriter(WriteTransaction pages, Table table, Index index) {
        return new ListEditor(new InvertedFile(pages, table, index), pages::checkCancelled);
    }

    @Override
    public void verify(Pages pages, Table table, Index index, Consumer<String> problems, Runnable checkCancelled) {
        new VectorCheck(pages, table, index, problems, checkCancelled).run();
    }

    static TartanException corrupt(Index index, String reason) {
        return new TartanException(
                ErrorCode.CORRUPT, "database disk image is malformed: in index " + index.name() + ", " + reason);
    }
}
