package io.tartandb.table.transaction;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.pager.Shrinking;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;
import io.tartandb.tree.TreeRelocation;
import io.tartandb.tree.hash.HashDirectory;
import java.util.ArrayList;
import java.util.List;

/** Gives free pages back without rewriting the database, as {@code PRAGMA auto_vacuum} asks. The next checkpoint cuts the file. */
public final class AutoVacuum {
    public static final int NONE = 0;
    public static final int FULL = 1;
    public static final int INCREMENTAL = 2;

    /** Finding what refers to the last pages can take a walk of the whole file, so FULL waits until one page in so many is free. */
    private static final int FREE_SHARE = 128;

    private final WriteTransaction pages;
    private final Shrinking shrinking;
    private final TreeRelocation trees;

    private AutoVacuum(WriteTransaction pages, int pagesToDrop) {
        this.pages = pages;
        this.shrinking = new Shrinking(pages, pagesToDrop);
        this.trees = new TreeRelocation(pages, shrinking);
    }

    static void beforeCommit(Transaction transaction) {
        if (transaction.writer().roots().autoVacuum() == FULL) {
            transaction.writer().endStatement();
            Roots roots = transaction.writer().roots();
            if (roots.freePageCount() > roots.pageCount() / FREE_SHARE) {
                drop(transaction, roots.freePageCount());
            }
        }
    }

    /** Drops up to so many pages, in a transaction that is writing and may go on. */
    public static void incrementally(Transaction transaction, long mostPages) {
        transaction.writer().endStatement();
        Roots roots = transaction.writer().roots();
        long count = Math.min(mostPages, roots.freePageCount());
        if (transaction.remembersRoots()) {
            for (CatalogEntry entry : transaction.schema().entries()) {
                int highest = Math.max(entry.rootPage(), Math.max(entry.keyRootPage(), entry.sideRootPage()));
                count = Math.min(count, roots.pageCount() - 1 - highest);
            }
        }
        if (roots.autoVacuum() != NONE && count > 0) {
            drop(transaction, (int) count);
        }
    }

    private static void drop(Transaction transaction, int pageCount) {
        List<CatalogEntry> entries = transaction.schema().entries();
        new AutoVacuum(transaction.writer(), pageCount)
                .moveAll(entries)
                .forEach(new CatalogTable(transaction)::replace);
    }

    /** Returns the entries whose roots have moved. The catalog's own root is the first page, and never has to. */
    private List<CatalogEntry> moveAll(List<CatalogEntry> entries) {
        move(pages.roots().catalogPage());
        List<CatalogEntry> changed = new ArrayList<>();
        for (CatalogEntry entry : entries) {
            CatalogEntry moved = entry.withRoots(move(entry.rootPage()), move(entry.keyRootPage()))
                    .withSide(move(entry.sideRootPage()), entry.horizonMicros());
            if (!moved.equals(entry)) {
                changed.add(moved);
            }
        }
        shrinking.finish();
        return changed;
    }

    /** Moves what has to of a table or an index, and returns its root. 0 stands for none. */
    private int move(int root) {
        int moved = shrinking.move(root);
        if (root == 0 || shrinking.isDone()) {
            return moved;
        }
        if (Page.type(pages.read(moved)) == Page.HASH_ROOT) {
            HashDirectory.relocate(pages, shrinking, moved, trees::moveBelow);
        } else {
            trees.moveBelow(moved);
        }
        return moved;
    }
}
