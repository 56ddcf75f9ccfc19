package io.tartandb.tree;

import io.tartandb.pager.Pages;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.large.StoredValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * How full a page is, and what lies beneath it.
 *
 * @param path the way to it from its root, as in SQLite: {@code /00a/} is the root's eleventh child, and {@code /00a/001+000002}
 *     the third overflow page of that child's second cell
 * @param payloadBytes of records or keys, on this page alone
 * @param largestPayload of any of its cells, counting what has overflowed
 * @param below reads the pages that it leads to, a few at a time and in order. The tree must not have changed.
 */
public record PageUsage(
        int pageNumber,
        String path,
        Role role,
        int cells,
        int payloadBytes,
        int unusedBytes,
        long largestPayload,
        List<Supplier<List<PageUsage>>> below) {
    /** What a page is to its tree. The pages of a large value count as overflow. */
    public enum Role {
        INTERNAL,
        LEAF,
        OVERFLOW
    }

    /** The root of a tree of either kind. */
    public static PageUsage ofTree(Pages pages, int root, String path) {
        TreeKind kind = switch (Page.type(pages.read(root))) {
            case Page.TABLE_LEAF, Page.TABLE_INTERIOR -> TreeKind.TABLE;
            default -> TreeKind.INDEX;
        };
        return ofNode(pages, kind, root, path, 0);
    }

    private static PageUsage ofNode(Pages pages, TreeKind kind, int pageNumber, String path, int depth) {
        Cursor.checkDepth(depth, pageNumber);
        byte[] page = kind.read(pages, pageNumber);
        if (!Node.isWellFormed(page)) {
            throw Page.corrupt(pageNumber, "has malformed cells");
        }
        int count = Node.count(page);
        int payload = 0;
        long largest = 0;
        List<Supplier<List<PageUsage>>> below = new ArrayList<>();
        for (int each = 0; each <= count; each++) {
            int slot = each;
            int body = slot == count ? -1 : Node.body(Page.type(page), page, Node.cell(page, slot));
            if (body >= 0) {
                payload += Body.end(page, body) - Body.start(page, body);
                largest = Math.max(largest, wholePayload(pages, page, body));
            }
            if (body >= 0 && Body.isSpilled(page, body)) {
                below.add(() -> ofOverflow(pages, pages.read(pageNumber), body, path + hex(slot, 3) + "+"));
            }
            if (!Node.isLeaf(page)) {
                int child = Node.child(page, slot);
                below.add(() -> List.of(ofNode(pages, kind, child, childPath(path, slot), depth + 1)));
            }
        }
        Role role = Node.isLeaf(page) ? Role.LEAF : Role.INTERNAL;
        return new PageUsage(
                pageNumber, path, role, count, payload, Node.CAPACITY - Node.usedBytes(page), largest, below);
    }

    private static long wholePayload(Pages pages, byte[] page, int body) {
        long bytes = Body.storedLength(page, body);
        for (StoredValue value : Body.largeValues(pages, page, body)) {
            bytes += value.length();
        }
        return bytes;
    }

    private static List<PageUsage> ofOverflow(Pages pages, byte[] page, int body, String cellPath) {
        List<PageUsage> overflow = new ArrayList<>();
        StoredValue.PageVisitor visitor = (pageNumber, payload, unused) -> overflow.add(new PageUsage(
                pageNumber, cellPath + hex(overflow.size(), 6), Role.OVERFLOW, 0, payload, unused, 0, List.of()));
        Body.measureOverflowPages(pages, page, body, visitor);
        for (StoredValue value : Body.largeValues(pages, page, body)) {
            value.measurePages(visitor);
        }
        return overflow;
    }

    public static String childPath(String path, int slot) {
        return path + hex(slot, 3) + "/";
    }

    private static String hex(int number, int leastDigits) {
        String digits = Integer.toHexString(number);
        return "0".repeat(Math.max(0, leastDigits - digits.length())) + digits;
    }
}
