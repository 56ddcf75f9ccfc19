package io.tartandb.table.index.vector;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.TableCursor;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.function.Consumer;

/** Holds an index against its table: every row with a point has an entry, and every entry has the code that its point should. */
final class VectorCheck {
    private final Pages pages;
    private final Table table;
    private final Index index;
    private final InvertedFile file;
    private final Consumer<String> problems;
    private final Runnable checkCancelled;
    private long rowEntries;
    private long listEntries;

    VectorCheck(Pages pages, Table table, Index index, Consumer<String> problems, Runnable checkCancelled) {
        this.pages = pages;
        this.table = table;
        this.index = index;
        this.file = new InvertedFile(pages, table, index);
        this.problems = problems;
        this.checkCancelled = checkCancelled;
    }

    void run() {
        try {
            file.directory.load();
            checkRows();
            if (file.directory.height > 0) {
                checkList(file.directory.height - 1, file.directory.rootList);
            }
            // Each member has an entry and a home, so any further key belongs to no list that the root leads to.
            if (rowEntries != file.directory.rows || countKeys() != 2 * (rowEntries + listEntries)) {
                problems.accept("wrong # of entries in index " + index.name());
            }
        } catch (TartanException e) {
            if (e.code() != ErrorCode.CORRUPT && e.code() != ErrorCode.INVALID_ARGUMENT) {
                throw e;
            }
            problems.accept("index " + index.name() + " cannot be checked: " + e.getMessage());
        }
    }

    private void checkRows() {
        TableCursor rows = new TableCursor();
        rows.open(pages, table.rootPage());
        for (boolean more = rows.first(); more; more = rows.next()) {
            checkCancelled.run();
            if (file.entries.homeOf(0, rows.rowid()) == Entries.NO_LIST && hasPoint(rows.rowid())) {
                problems.accept("row " + rows.rowid() + " missing from index " + index.name());
            }
        }
    }

    private boolean hasPoint(long rowid) {
        byte[] vector = file.vectors.find(rowid);
        return vector != null && Space.pointOf(vector, file.vectors.metric) != null;
    }

    private void checkList(int level, long list) {
        checkCancelled.run();
        double[] centroid = file.directory.centroid(list);
        long[] members = file.entries.members(list);
        if (members.length == 0) {
            problems.accept("list " + list + " of index " + index.name() + " is empty");
        }
        for (long member : members) {
            if (file.entries.homeOf(level, member) != list
                    || !file.entries.holds(list, member, BitCode.encode(file.pointOf(level, member), centroid))) {
                problems.accept(
                        (level == 0 ? "row " : "list ") + member + " has a wrong entry in index " + index.name());
            }
            if (level == 0) {
                rowEntries++;
            } else {
                listEntries++;
                checkList(level - 1, member);
            }
        }
    }

    private long countKeys() {
        IndexCursor keys = new IndexCursor();
        keys.open(pages, index.rootPage());
        return keys.first() ? keys.skip(Long.MAX_VALUE) : 0;
    }
}
