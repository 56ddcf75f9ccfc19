package io.tartandb.table.repair;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.pager.FreeList;
import io.tartandb.pager.Pages;
import io.tartandb.pager.page.Page;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.tree.TreeCheck;
import io.tartandb.tree.TreeKind;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;

/** Verifies that every tree is sound and that every page has exactly one owner: a tree or the free list. */
public final class StructureCheck {
    private final Pages pages;
    private final Consumer<String> problems;
    private final Runnable checkCancelled;
    private final BitSet owned = new BitSet();
    private final Map<Integer, Long> entriesByRoot = new HashMap<>();
    private boolean everyOwnerIsKnown = true;

    public StructureCheck(Pages pages, Consumer<String> problems, Runnable checkCancelled) {
        this.pages = pages;
        this.problems = problems;
        this.checkCancelled = checkCancelled;
    }

    public void checkDatabase(Schema schema) {
        attempt("the free list", this::checkFreeList);
        if (pages.roots().catalogPage() != 0) {
            checkTable(schema.catalogTable());
        }
        schema.tables().forEach(this::checkTable);
        int end = everyOwnerIsKnown ? pages.roots().pageCount() : 0;
        for (int page = owned.nextClearBit(1); page < end; page = owned.nextClearBit(page + 1)) {
            problems.accept("Page " + page + ": never used");
        }
    }

    /** Checks the trees of one table and its indexes. */
    public void checkTable(Table table) {
        check(
                "table " + table.name(),
                table.rootPage(),
                root -> TreeCheck.run(pages.forOnePass(), TreeKind.TABLE, root, this::claim));
        for (Index index : table.allIndexes()) {
            check("index " + index.name(), index.rootPage(), root -> checkIndex(index));
        }
        Index side = table.sideTree();
        if (side != null) {
            String content = table.isVersioned() ? "the history of " : "the large values of ";
            check(content + table.name(), side.rootPage(), root -> checkIndex(side));
        }
    }

    private long checkIndex(Index index) {
        return IndexMethods.of(index).check(pages, index, this::claim, checkCancelled);
    }

    /** The number of entries in a tree, if it has been checked and is sound. */
    public OptionalLong entries(int rootPage) {
        Long entries = entriesByRoot.get(rootPage);
        return entries == null ? OptionalLong.empty() : OptionalLong.of(entries);
    }

    private void check(String owner, int root, IntToLongFunction checkAndCount) {
        attempt(owner, () -> entriesByRoot.put(root, checkAndCount.applyAsLong(root)));
    }

    private void checkFreeList() {
        int ownedBefore = owned.cardinality();
        FreeList.forEach(pages, this::claim);
        int found = owned.cardinality() - ownedBefore;
        if (found != pages.roots().freePageCount()) {
            throw Page.corrupt(0, "counts " + pages.roots().freePageCount() + " free pages, and there are " + found);
        }
    }

    private void claim(int pageNumber) {
        checkCancelled.run();
        pages.roots().checkPage(pageNumber);
        if (owned.get(pageNumber)) {
            throw Page.corrupt(pageNumber, "is used twice");
        }
        owned.set(pageNumber);
    }

    private void attempt(String owner, Runnable check) {
        try {
            check.run();
        } catch (TartanException e) {
            if (e.code() != ErrorCode.CORRUPT) {
                throw e;
            }
            everyOwnerIsKnown = false;
            problems.accept("In " + owner + ": " + e.getMessage());
        }
    }
}
