package io.tartandb.tree;

import io.tartandb.pager.Pages;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.Varint;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what is left of trees, going round the pages that cannot be read. */
public final class TreeSalvage {
    /** Is given the rows that are found. */
    public interface Rows {
        void accept(long rowid, RecordReader record);
    }

    /** A range of rowids, both ends included. */
    public record Span(long first, long last) {
        public boolean contains(Span other) {
            return first <= other.first && other.last <= last;
        }
    }

    private record Gap(Span span, int depth) {}

    private final Pages pages;
    private final Consumer<TartanException> damage;
    private final Runnable checkCancelled;
    private final BitSet visited = new BitSet();
    private final List<Gap> gaps = new ArrayList<>();
    private final RecordReader reader = new RecordReader();
    private int leafDepth;

    /** {@code damage} is told of each page that is lost. */
    public TreeSalvage(Pages pages, Consumer<TartanException> damage, Runnable checkCancelled) {
        this.pages = pages;
        this.damage = damage;
        this.checkCancelled = checkCancelled;
    }

    /** Gives a tree's rows in order, and returns the spans under lost interior pages, whose leaves may yet be found. */
    public List<Span> walk(int root, Rows rows) {
        gaps.clear();
        leafDepth = -1;
        visit(root, 0, new Span(Long.MIN_VALUE, Long.MAX_VALUE), rows);
        return gaps.stream()
                .filter(gap -> gap.depth != leafDepth)
                .map(Gap::span)
                .toList();
    }

    private void visit(int pageNumber, int depth, Span span, Rows rows) {
        checkCancelled.run();
        byte[] page = unlessDamaged(() -> readNode(TreeKind.TABLE, pageNumber, depth), damage);
        if (page == null) {
            gaps.add(new Gap(span, depth));
        } else if (Node.isLeaf(page)) {
            leafDepth = depth;
            readLeaf(page, rows);
        } else {
            for (int slot = 0; slot <= Node.count(page); slot++) {
                long first = slot == 0 ? span.first : TableCursor.separatorAt(page, slot - 1);
                long last = slot == Node.count(page) ? span.last : TableCursor.separatorAt(page, slot) - 1;
                visit(Node.child(page, slot), depth + 1, new Span(first, last), rows);
            }
        }
    }

    /** Gives in order the keys of an index tree that can still be reached from its root. */
    public void walkKeys(int root, Consumer<byte[]> keys) {
        visitKeys(root, 0, keys);
    }

    private void visitKeys(int pageNumber, int depth, Consumer<byte[]> keys) {
        checkCancelled.run();
        byte[] page = unlessDamaged(() -> readNode(TreeKind.INDEX, pageNumber, depth), damage);
        for (int slot = 0; page != null && slot <= Node.count(page); slot++) {
            if (!Node.isLeaf(page)) {
                visitKeys(Node.child(page, slot), depth + 1, keys);
            } else if (slot < Node.count(page)) {
                int body = Node.cell(page, slot);
                byte[] key = unlessDamaged(() -> Body.read(pages, page, body), damage);
                if (key != null) {
                    keys.accept(key);
                }
            }
        }
    }

    private byte[] readNode(TreeKind kind, int pageNumber, int depth) {
        Cursor.checkDepth(depth, pageNumber);
        byte[] page = kind.read(pages, pageNumber);
        if (visited.get(pageNumber) || !Node.isWellFormed(page)) {
            throw Page.corrupt(pageNumber, "is malformed, or has two parents");
        }
        visited.set(pageNumber);
        return page;
    }

    /** The rowids in a page, if it is a table's leaf that no walk has reached. */
    public @Nullable Span orphanAt(int pageNumber) {
        checkCancelled.run();
        byte[] page = visited.get(pageNumber) ? null : unlessDamaged(() -> pages.read(pageNumber), known -> {});
        return page == null || Page.type(page) != Page.TABLE_LEAF || !Node.isWellFormed(page) || Node.count(page) == 0
                ? null
                : new Span(TableCursor.rowidAt(page, 0), TableCursor.rowidAt(page, Node.count(page) - 1));
    }

    /** Gives the rows of a page that {@link #orphanAt} found. */
    public void readOrphan(int pageNumber, Rows rows) {
        readLeaf(pages.read(pageNumber), rows);
    }

    private void readLeaf(byte[] leaf, Rows rows) {
        for (int slot = 0; slot < Node.count(leaf); slot++) {
            int body = Varint.skip(leaf, Node.cell(leaf, slot));
            byte[] record = unlessDamaged(() -> readWhole(leaf, body), damage);
            if (record != null) {
                reader.reset(record, 0, record.length, pages);
                rows.accept(TableCursor.rowidAt(leaf, slot), reader);
            }
        }
    }

    /** A record, once it is known that its large values can be read too. */
    private byte[] readWhole(byte[] leaf, int body) {
        Body.largeValues(pages, leaf, body).forEach(value -> value.verify(pageNumber -> {}));
        return Body.read(pages, leaf, body);
    }

    private static byte @Nullable [] unlessDamaged(Supplier<byte[]> read, Consumer<TartanException> lost) {
        try {
            return read.get();
        } catch (TartanException e) {
            if (e.code() != ErrorCode.CORRUPT && e.code() != ErrorCode.IO) {
                throw e;
            }
            lost.accept(e);
            return null;
        }
    }
}
