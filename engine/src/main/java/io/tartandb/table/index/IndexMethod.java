package io.tartandb.table.index;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A way of keeping an index in the file, which {@code CREATE INDEX ... USING name} chooses. A method is either {@link
 * KeyedMethod keyed}, with an entry for each row that the planner may seek, or {@link AuxiliaryMethod auxiliary}.
 *
 * <p>One instance serves every index and thread, so it holds no state. All that an index stores hangs from its root page
 * and at most one side root, and so is committed, rolled back and recovered with the rest of the file.
 */
public sealed interface IndexMethod permits KeyedMethod, AuxiliaryMethod {
    /** The word after USING, in lower case. It is stored in the catalog, and so can never change. */
    String name();

    /** The names that it takes in {@link Index#options}. */
    default List<String> options() {
        return List.of();
    }

    /** Throws if the method cannot keep an index that is about to be added to a table. */
    void validate(Table table, Index index);

    /** Makes an empty index, and returns its root page. */
    int create(WriteTransaction pages);

    /** Makes whatever else an empty index needs, and returns its {@link Index#sidePage}, or 0. */
    default int createSide(WriteTransaction pages) {
        return 0;
    }

    /** Empties an index, which keeps its roots. */
    void clear(WriteTransaction pages, Index index);

    /** Frees every page of an index. */
    void drop(WriteTransaction pages, int rootPage, int sidePage);

    /**
     * Passes each of an index's pages to {@code claim}, and returns the number of entries that a reader would find.
     * Throws a CORRUPT error if the structure is unsound.
     */
    long check(Pages pages, Index index, IntConsumer claim, Runnable checkCancelled);
}
