package io.tartandb.studio.work;

import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import io.tartandb.files.text.FileErrors;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The rows of a result, kept in pages in a temporary file so that any row is at hand and few are in memory. One thread
 * adds rows while others read them.
 *
 * <p>A page is its values in order, each a byte for its storage class and then 8 bytes, or a length and that many. The rows may be
 * from an encrypted database, so each page is encrypted too.
 */
public final class ResultStore implements AutoCloseable {
    /** Swing measures a table's height in pixels with an int, which this keeps clear of. */
    private static final int MAX_ROWS = 20_000_000;

    private static final long MAX_BYTES = 2L << 30;
    private static final int PAGE_BYTES = 1 << 15;
    private static final int PAGES_CACHED = 8;

    private static final List<StorageClass> STORAGE_CLASSES = List.of(StorageClass.values());

    private record Page(long offset, int length, int rowCount) {}

    private final String sql;
    private final List<ResultColumn> columns;
    private final PageCipher cipher = new PageCipher();
    private final Path path;
    private final RandomAccessFile file;
    private final NavigableMap<Integer, Page> pagesByFirstRow = new TreeMap<>();
    private final Map<Page, Value[][]> cache = new LinkedHashMap<>(PAGES_CACHED * 2, 0.75f, true);
    private final ByteArrayOutputStream pendingBytes = new ByteArrayOutputStream();
    private final DataOutputStream pending = new DataOutputStream(pendingBytes);
    private int pendingRows;
    private long fileLength;
    private volatile int rowCount;

    ResultStore(String sql, List<ResultColumn> columns) {
        this.sql = sql;
        this.columns = columns;
        try {
            path = Files.createTempFile("tartan-result", "");
            path.toFile().deleteOnExit();
            file = new RandomAccessFile(path.toFile(), "rw");
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** The statement that gave the rows. */
    public String sql() {
        return sql;
    }

    public List<ResultColumn> columns() {
        return columns;
    }

    public List<String> names() {
        return columns.stream().map(ResultColumn::name).toList();
    }

    /** The rows that can be read so far. */
    public int rowCount() {
        return rowCount;
    }

    boolean isFull() {
        return rowCount + pendingRows >= MAX_ROWS || fileLength >= MAX_BYTES;
    }

    void add(Rows row) {
        try {
            for (int i = 0; i < columns.size(); i++) {
                write(row.get(i));
            }
        } catch (IOException e) {
            throw failure(e);
        }
        pendingRows++;
        if (pendingBytes.size() >= PAGE_BYTES) {
            flush();
        }
    }

    private void write(Value value) throws IOException {
        pending.writeByte(STORAGE_CLASSES.indexOf(value.storageClass()));
        switch (value.storageClass()) {
            case NULL -> {}
            case INTEGER -> pending.writeLong(value.asLong());
            case REAL -> pending.writeDouble(value.asDouble());
            case TEXT, BLOB -> {
                byte[] bytes = value.asBytes();
                pending.writeInt(bytes.length);
                pending.write(bytes);
            }
        }
    }

    private static Value read(ByteBuffer page) {
        return switch (STORAGE_CLASSES.get(page.get())) {
            case NULL -> Value.NULL;
            case INTEGER -> Value.of(page.getLong());
            case REAL -> Value.of(page.getDouble());
            case TEXT -> Value.of(readBlob(page).asText());
            case BLOB -> readBlob(page);
        };
    }

    private static Value readBlob(ByteBuffer page) {
        byte[] bytes = new byte[page.getInt()];
        page.get(bytes);
        return Value.of(bytes);
    }

    /** Makes the rows that have been added readable. */
    synchronized void flush() {
        if (pendingRows == 0) {
            return;
        }
        try {
            file.seek(fileLength);
            file.write(cipher.apply(pendingBytes.toByteArray(), fileLength));
        } catch (IOException e) {
            throw failure(e);
        }
        pagesByFirstRow.put(rowCount, new Page(fileLength, pendingBytes.size(), pendingRows));
        fileLength += pendingBytes.size();
        rowCount = rowCount + pendingRows;
        pendingRows = 0;
        pendingBytes.reset();
    }

    /** The array must not be changed. */
    public synchronized Value[] row(int index) {
        Map.Entry<Integer, Page> page = Objects.requireNonNull(pagesByFirstRow.floorEntry(index));
        Value[][] rows = cache.computeIfAbsent(page.getValue(), this::load);
        if (cache.size() > PAGES_CACHED) {
            cache.remove(cache.keySet().iterator().next());
        }
        return rows[index - page.getKey()];
    }

    private Value[][] load(Page page) {
        byte[] bytes = new byte[page.length];
        try {
            file.seek(page.offset);
            file.readFully(bytes);
        } catch (IOException e) {
            throw failure(e);
        }
        ByteBuffer buffer = ByteBuffer.wrap(cipher.apply(bytes, page.offset));
        Value[][] rows = new Value[page.rowCount][columns.size()];
        for (Value[] row : rows) {
            Arrays.setAll(row, i -> read(buffer));
        }
        return rows;
    }

    /** Reads the rows from the first, and makes the check before each. */
    Rows rows(Runnable checkCancelled) {
        return new StoredRows(checkCancelled);
    }

    private static TartanException failure(IOException cause) {
        return FileErrors.of("cannot keep the result in a temporary file", cause);
    }

    @Override
    public synchronized void close() {
        try {
            file.close();
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private final class StoredRows implements Rows {
        private final Runnable checkCancelled;
        private int index = -1;

        StoredRows(Runnable checkCancelled) {
            this.checkCancelled = checkCancelled;
        }

        @Override
        public List<ResultColumn> columns() {
            return columns;
        }

        @Override
        public boolean next() {
            checkCancelled.run();
            return ++index < rowCount;
        }

        @Override
        public Value get(int column) {
            return row(index)[column];
        }

        @Override
        public Value get(String column) {
            return get(names().indexOf(column));
        }

        @Override
        public void close() {}
    }
}
