package io.tartandb.tree.hash;

import io.tartandb.pager.Pages;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.PageUsage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Describes a hash index as a tree: its root leads to the directory pages, and those to the buckets. */
public final class HashUsage {
    private HashUsage() {}

    public static PageUsage of(Pages pages, int root, String path) {
        int buckets = HashDirectory.bucketCount(HashDirectory.readRoot(pages, root));
        int directories = (buckets - 1) / HashDirectory.SLOTS + 1;
        return internal(
                root,
                path,
                HashDirectory.DIRECTORIES_OFFSET,
                directories,
                slot -> ofDirectory(pages, root, slot * HashDirectory.SLOTS, PageUsage.childPath(path, slot)));
    }

    private static PageUsage ofDirectory(Pages pages, int root, int firstBucket, String path) {
        byte[] rootPage = pages.read(root);
        return internal(
                HashDirectory.directoryOf(rootPage, firstBucket),
                path,
                HashDirectory.SLOTS_OFFSET,
                Math.min(HashDirectory.SLOTS, HashDirectory.bucketCount(rootPage) - firstBucket),
                slot -> PageUsage.ofTree(
                        pages,
                        HashDirectory.treeOf(pages, pages.read(root), firstBucket + slot),
                        PageUsage.childPath(path, slot)));
    }

    private static PageUsage internal(
            int pageNumber, String path, int headerBytes, int count, IntFunction<PageUsage> child) {
        List<Supplier<List<PageUsage>>> below = new ArrayList<>();
        for (int each = 0; each < count; each++) {
            int slot = each;
            below.add(() -> List.of(child.apply(slot)));
        }
        int unused = Page.SIZE - headerBytes - count * Integer.BYTES;
        return new PageUsage(pageNumber, path, PageUsage.Role.INTERNAL, count, 0, unused, 0, below);
    }
}
