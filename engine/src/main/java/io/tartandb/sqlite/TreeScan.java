package io.tartandb.sqlite;

import io.tartandb.io.temporary.Spool;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Limits;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks one tree in order. SQLite's pages have no checksums, so it checks all that their structure lets it. */
final class TreeScan {
    private static final int MAX_DEPTH = 40;

    /** Part of a page: a child to visit, if any, and then a record, if any, of which {@code local} is the start. */
    private record Cell(
            int child,
            long rowid,
            int recordBytes,
            @Nullable ByteBuffer local,
            int overflowPage) {}

    private record Node(boolean leaf, List<Cell> cells, int lastChild) {}

    private final SqliteReader file;
    private final boolean index;
    private final TemporaryFiles temporaryFiles;
    private final SqliteReader.Records records;
    private boolean started;
    private long lastRowid;

    TreeScan(SqliteReader file, boolean index, TemporaryFiles temporaryFiles, SqliteReader.Records records) {
        this.file = file;
        this.index = index;
        this.temporaryFiles = temporaryFiles;
        this.records = records;
    }

    void visit(int pageNumber, int depth) {
        if (depth > MAX_DEPTH) {
            throw damaged(pageNumber, "lies too deep in its tree");
        }
        Node node;
        try {
            node = parse(pageNumber, file.visit(pageNumber));
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw damaged(pageNumber, "has a cell that does not fit in it");
        }
        for (Cell cell : node.cells) {
            if (!node.leaf) {
                visit(cell.child, depth + 1);
            }
            if (!index) {
                checkOrder(pageNumber, cell.rowid, node.leaf);
            }
            if (cell.local != null) {
                deliver(pageNumber, cell, cell.local);
            }
        }
        if (!node.leaf) {
            visit(node.lastChild, depth + 1);
        }
    }

    private Node parse(int pageNumber, ByteBuffer page) {
        int start = pageNumber == 1 ? Layout.FILE_HEADER_BYTES : 0;
        boolean leaf = page.get(start) == Layout.pageKind(index, true);
        if (!leaf && page.get(start) != Layout.pageKind(index, false)) {
            throw damaged(pageNumber, "is not of its tree's kind");
        }
        int contentStart = page.getChar(start + 5) == 0 ? 1 << 16 : page.getChar(start + 5);
        int accounted = Byte.toUnsignedInt(page.get(start + 7)) + freeBytes(page, page.getChar(start + 1));
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < page.getChar(start + 3); i++) {
            int offset = page.getChar(start + Layout.pageHeaderBytes(leaf) + 2 * i);
            if (offset < contentStart) {
                throw damaged(pageNumber, "has a cell outside its content");
            }
            cells.add(parseCell(pageNumber, page.position(offset), leaf));
            accounted += Math.max(Layout.MIN_CELL_BYTES, page.position() - offset);
        }
        if (accounted != page.limit() - contentStart) {
            throw damaged(pageNumber, "is not filled by its cells and free space");
        }
        return new Node(leaf, cells, leaf ? 0 : page.getInt(start + 8));
    }

    /** Free blocks start with the next one's offset, which is greater, and their own size. */
    private static int freeBytes(ByteBuffer page, int firstBlock) {
        int bytes = 0;
        for (int previous = 0, block = firstBlock; block > previous; previous = block, block = page.getChar(block)) {
            bytes += page.getChar(block + 2);
        }
        return bytes;
    }

    private Cell parseCell(int pageNumber, ByteBuffer page, boolean leaf) {
        int child = leaf ? 0 : page.getInt();
        if (!leaf && !index) {
            return new Cell(child, Varint.read(page), 0, null, 0);
        }
        long length = Varint.read(page);
        if (length < 1 || length > (long) file.pageCount() * page.limit()) {
            throw damaged(pageNumber, "has a record of " + length + " bytes");
        }
        Limits.checkLength(length);
        long rowid = index ? 0 : Varint.read(page);
        ByteBuffer local = page.slice(page.position(), Layout.localBytes((int) length, page.limit(), index));
        page.position(page.position() + local.limit());
        return new Cell(child, rowid, (int) length, local, local.limit() < length ? page.getInt() : 0);
    }

    /** A branch's rowid may repeat the last one under it. */
    private void checkOrder(int pageNumber, long rowid, boolean leaf) {
        if (started && (rowid < lastRowid || (leaf && rowid == lastRowid))) {
            throw damaged(pageNumber, "has rowid " + rowid + " out of order");
        }
        started = true;
        lastRowid = rowid;
    }

    private void deliver(int pageNumber, Cell cell, ByteBuffer local) {
        ByteBuffer start = ByteBuffer.allocate(Math.min(cell.recordBytes, LargeContent.PIECE_BYTES));
        if (start.capacity() == cell.recordBytes) {
            forEachPart(pageNumber, cell, local, start::put);
            records.accept(
                    cell.rowid, decode(pageNumber, start.array(), LargeContent.bytesOf(Value.of(start.array()))));
            return;
        }
        try (Spool spool = new Spool(temporaryFiles)) {
            forEachPart(
                    pageNumber,
                    cell,
                    local,
                    part -> spool.write(spool.size(), part.array(), part.arrayOffset(), part.limit()));
            spool.read(0, start.array(), 0, start.capacity());
            records.accept(cell.rowid, decode(pageNumber, start.array(), spool.range(0, cell.recordBytes)));
        }
    }

    /** Visits the part of a record that is in its cell, and then those in its overflow pages. */
    private void forEachPart(int pageNumber, Cell cell, ByteBuffer local, Consumer<ByteBuffer> visitor) {
        visitor.accept(local);
        int next = cell.overflowPage;
        for (int remaining = cell.recordBytes - local.limit(); remaining > 0; ) {
            ByteBuffer page = file.visit(next);
            next = page.getInt();
            int count = Math.min(page.remaining(), remaining);
            visitor.accept(page.slice(page.position(), count));
            remaining -= count;
        }
        if (next != 0) {
            throw damaged(pageNumber, "has a record with too many overflow pages");
        }
    }

    private List<Value> decode(int pageNumber, byte[] start, LargeContent record) {
        List<Value> fields;
        try {
            fields = SqliteRecord.decode(start, record, file.encoding());
        } catch (BufferUnderflowException e) {
            fields = null;
        }
        if (fields == null) {
            throw damaged(pageNumber, "has a malformed record");
        }
        return fields;
    }

    private TartanException damaged(int pageNumber, String problem) {
        return file.damaged("page " + pageNumber + " " + problem);
    }
}
