package io.tartandb.sqlite;

import io.tartandb.io.StorageFile;
import io.tartandb.value.Value;
import java.nio.ByteBuffer;
import java.util.List;

/** Writes a new SQLite file in UTF-8: one tree after another, and last the catalog and the header. */
public final class SqliteWriter {
    static final int PAGE_BYTES = 4096;

    private static final int LOCK_PAGE = Layout.LOCK_OFFSET / PAGE_BYTES + 1;

    private final StorageFile file;
    private int pageCount = 1;

    /** The file must be empty. */
    public SqliteWriter(StorageFile file) {
        this.file = file;
    }

    /** Starts a table's tree, or with {@code index} that of an index or a WITHOUT ROWID table. */
    public TreeWriter newTree(boolean index) {
        return new TreeWriter(this, index);
    }

    /** Completes and syncs the file. Each row of the catalog is (type, name, tbl_name, rootpage, sql). */
    public void finish(List<Value[]> catalog, int userVersion, int applicationId) {
        TreeWriter tree = newTree(false);
        for (int i = 0; i < catalog.size(); i++) {
            tree.addRow(i + 1, catalog.get(i));
        }
        ByteBuffer first = tree.finishAsFirstPage();
        first.put(0, Layout.MAGIC)
                .putChar(Layout.PAGE_SIZE, (char) PAGE_BYTES)
                .put(Layout.WRITE_VERSION, (byte) 1)
                .put(Layout.READ_VERSION, (byte) 1)
                .put(Layout.PAYLOAD_FRACTIONS, new byte[] {64, 32, 32})
                .putInt(Layout.CHANGE_COUNTER, 1)
                .putInt(Layout.PAGE_COUNT, pageCount)
                .putInt(Layout.SCHEMA_COOKIE, 1)
                .putInt(Layout.SCHEMA_FORMAT, 4)
                .putInt(Layout.ENCODING, 1)
                .putInt(Layout.USER_VERSION, userVersion)
                .putInt(Layout.APPLICATION_ID, applicationId)
                .putInt(Layout.PAGE_COUNT_VALID_FOR, 1);
        write(1, first);
        file.sync();
    }

    int allocate() {
        pageCount += pageCount + 1 == LOCK_PAGE ? 2 : 1;
        return pageCount;
    }

    void write(int pageNumber, ByteBuffer page) {
        file.write((pageNumber - 1L) * PAGE_BYTES, page.array(), page.arrayOffset(), PAGE_BYTES);
    }

    int append(ByteBuffer page) {
        int pageNumber = allocate();
        write(pageNumber, page);
        return pageNumber;
    }
}
