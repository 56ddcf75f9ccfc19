package io.tartandb.sqlite;

import static io.tartandb.sqlite.SqliteWriter.PAGE_BYTES;

import io.tartandb.value.Value;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Builds a tree from records that come in order, holding one unfinished page of each level. */
public final class TreeWriter {
    /** A cell without the child pointer that precedes it in a branch. */
    @SuppressWarnings("ArrayRecordComponent") // Cells are never compared.
    private record Cell(int child, byte[] body) {}

    /** The unfinished page of one level. */
    private final class Level {
        final boolean leaf;
        final List<Cell> cells = new ArrayList<>();
        int usedBytes;
        int lastChild;

        Level(boolean leaf) {
            this.leaf = leaf;
            this.usedBytes = Layout.pageHeaderBytes(leaf);
        }

        int sizeOf(Cell cell) {
            return leaf ? Math.max(Layout.MIN_CELL_BYTES, cell.body.length) : Integer.BYTES + cell.body.length;
        }

        ByteBuffer toPage(int start) {
            ByteBuffer page = ByteBuffer.allocate(PAGE_BYTES);
            int content = PAGE_BYTES;
            for (int i = 0; i < cells.size(); i++) {
                Cell cell = cells.get(i);
                content -= sizeOf(cell);
                page.putChar(start + Layout.pageHeaderBytes(leaf) + 2 * i, (char) content);
                page.position(content);
                (leaf ? page : page.putInt(cell.child)).put(cell.body);
            }
            page.put(start, Layout.pageKind(index, leaf))
                    .putChar(start + 3, (char) cells.size())
                    .putChar(start + 5, (char) content);
            return leaf ? page : page.putInt(start + 8, lastChild);
        }
    }

    private final SqliteWriter file;
    private final boolean index;
    private final List<Level> levels = new ArrayList<>();
    private final ByteBuffer scratch = ByteBuffer.allocate(PAGE_BYTES);
    private long lastRowid;

    TreeWriter(SqliteWriter file, boolean index) {
        this.file = file;
        this.index = index;
        levels.add(new Level(true));
    }

    /** Adds a row to a table. */
    public void addRow(long rowid, Value[] fields) {
        RecordStream record = SqliteRecord.encode(fields);
        Varint.write(scratch, record.remaining());
        Varint.write(scratch, rowid);
        putRecord(record);
        add(0, new Cell(0, takeScratch()));
        lastRowid = rowid;
    }

    /** Adds an entry to an index. */
    public void addEntry(Value[] fields) {
        RecordStream record = SqliteRecord.encode(fields);
        Varint.write(scratch, record.remaining());
        putRecord(record);
        add(0, new Cell(0, takeScratch()));
    }

    private void putRecord(RecordStream record) {
        record.moveTo(scratch, Layout.localBytes(record.remaining(), PAGE_BYTES, index));
        if (record.remaining() == 0) {
            return;
        }
        int pageNumber = file.allocate();
        scratch.putInt(pageNumber);
        while (pageNumber != 0) {
            int length = Math.min(PAGE_BYTES - Integer.BYTES, record.remaining());
            int next = length < record.remaining() ? file.allocate() : 0;
            ByteBuffer page = ByteBuffer.allocate(PAGE_BYTES).putInt(next);
            record.moveTo(page, length);
            file.write(pageNumber, page);
            pageNumber = next;
        }
    }

    private byte[] takeScratch() {
        byte[] bytes = Arrays.copyOf(scratch.array(), scratch.position());
        scratch.clear();
        return bytes;
    }

    private void add(int height, Cell cell) {
        if (height == levels.size()) {
            levels.add(new Level(false));
        }
        int bytes = Character.BYTES + levels.get(height).sizeOf(cell);
        if (levels.get(height).usedBytes + bytes > PAGE_BYTES) {
            closePage(height);
        }
        levels.get(height).cells.add(cell);
        levels.get(height).usedBytes += bytes;
    }

    /** A table's leaf gives its parent a copy of its last rowid. Any other page gives up its last cell. */
    private void closePage(int height) {
        Level full = levels.get(height);
        byte[] divider;
        if (full.leaf && !index) {
            Varint.write(scratch, lastRowid);
            divider = takeScratch();
        } else {
            Cell last = full.cells.remove(full.cells.size() - 1);
            full.lastChild = last.child;
            divider = last.body;
        }
        levels.set(height, new Level(full.leaf));
        add(height + 1, new Cell(file.append(full.toPage(0)), divider));
    }

    /** Writes what is left, and returns the root's page number. */
    public int finish() {
        return file.append(finishBelowRoot().toPage(0));
    }

    /** The root as page 1, with room for the file's header. That page alone may be a branch with no cells. */
    ByteBuffer finishAsFirstPage() {
        Level root = finishBelowRoot();
        if (root.usedBytes + Layout.FILE_HEADER_BYTES > PAGE_BYTES) {
            int child = file.append(root.toPage(0));
            root = new Level(false);
            root.lastChild = child;
        }
        return root.toPage(Layout.FILE_HEADER_BYTES);
    }

    private Level finishBelowRoot() {
        for (int height = 1; height < levels.size(); height++) {
            levels.get(height).lastChild = file.append(levels.get(height - 1).toPage(0));
        }
        return levels.get(levels.size() - 1);
    }
}
