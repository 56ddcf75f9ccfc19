package io.tartandb.session.dbstat;

import io.tartandb.pager.Pages;
import io.tartandb.tree.PageUsage;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Goes through one owner's pages depth first, and holds only the way down to the current one. */
final class PageWalk {
    private final ArrayDeque<Supplier<List<PageUsage>>> unread = new ArrayDeque<>();
    private Iterator<PageUsage> read = Collections.emptyIterator();

    PageWalk(Pages pages, Owner owner) {
        owner.roots().forEach(root -> unread.add(() -> List.of(root.read(pages))));
    }

    /** Null after the last. */
    @Nullable
    PageUsage next() {
        while (!read.hasNext()) {
            if (unread.isEmpty()) {
                return null;
            }
            read = unread.pop().get().iterator();
        }
        PageUsage page = read.next();
        for (int i = page.below().size() - 1; i >= 0; i--) {
            unread.push(page.below().get(i));
        }
        return page;
    }
}
