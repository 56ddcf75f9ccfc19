package io.tartandb.sqlite;

import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the newest commit of a SQLite file, each tree at most once. It changes no file, and creates none. */
public final class SqliteReader implements AutoCloseable {
    /** The root of the table of (type, name, tbl_name, rootpage, sql). */
    public static final int CATALOG_ROOT = 1;

    private static final int MIN_USABLE_BYTES = 480;

    // The bytes of the -shm file that SQLite locks to write to its log, and to fold that into the main file.
    private static final int LOG_LOCK_OFFSET = 120;
    private static final int LOG_LOCK_BYTES = 2;

    /** Takes the records of a tree in order. Those of an index have the rowid 0. A long value lasts only for the call. */
    public interface Records {
        void accept(long rowid, List<Value> fields);
    }

    private final Storage storage;
    private final TemporaryFiles temporaryFiles;
    private final String name;
    private final boolean hadLogIndex;
    private final List<StorageFile> opened = new ArrayList<>();
    private final StorageFile file;
    private final @Nullable SqliteLog log;
    private final int pageSize;
    private final ByteBuffer header;
    private final int pageCount;
    private final Charset encoding;
    private final BitSet visited = new BitSet();

    public SqliteReader(Storage storage, String path, TemporaryFiles temporaryFiles) {
        this.storage = storage;
        this.temporaryFiles = temporaryFiles;
        name = storage.canonicalName(path);
        try {
            file = open(storage, name);
            keepOutWriters(file, Layout.LOCK_OFFSET, Layout.LOCK_BYTES);
            pageSize = readPageSize();
            if (storage.exists(name + "-journal")) {
                checkIsCold(open(storage, name + "-journal"));
            }
            hadLogIndex = storage.exists(name + "-shm");
            if (hadLogIndex) {
                keepOutWriters(open(storage, name + "-shm"), LOG_LOCK_OFFSET, LOG_LOCK_BYTES);
            }
            log = storage.exists(name + "-wal") ? new SqliteLog(open(storage, name + "-wal"), pageSize) : null;
            header = read(1);
            checkHeader();
            pageCount = countPages();
            encoding = readEncoding();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Whether a file exists and starts as SQLite's do. */
    public static boolean recognizes(Storage storage, String name) {
        if (!storage.exists(name)) {
            return false;
        }
        try (StorageFile file = storage.open(name, false)) {
            return hasMagic(file);
        }
    }

    private static boolean hasMagic(StorageFile file) {
        byte[] start = new byte[Layout.MAGIC.length];
        return file.read(0, start, 0, start.length) == start.length && Arrays.equals(start, Layout.MAGIC);
    }

    private StorageFile open(Storage storage, String fileName) {
        StorageFile next = storage.open(fileName, false);
        opened.add(next);
        return next;
    }

    private void keepOutWriters(StorageFile locked, long offset, int length) {
        if (!locked.tryLockShared(offset, length)) {
            throw inUse();
        }
    }

    /** Fails if SQLite has begun a log meanwhile, which no lock could prevent, and so may have changed the pages read. */
    public void checkUndisturbed() {
        if (!hadLogIndex && storage.exists(name + "-shm")) {
            throw inUse();
        }
    }

    private TartanException inUse() {
        return new TartanException(ErrorCode.FILE_LOCKED, "database is locked: SQLite is using " + name);
    }

    private int readPageSize() {
        if (!hasMagic(file)) {
            throw new TartanException(ErrorCode.NOT_A_DATABASE, name + " is not a SQLite file");
        }
        ByteBuffer field = ByteBuffer.allocate(Character.BYTES);
        file.read(Layout.PAGE_SIZE, field.array(), 0, field.capacity());
        int size = field.getChar(0) == 1 ? 1 << 16 : field.getChar(0);
        if (size < MIN_USABLE_BYTES || Integer.bitCount(size) != 1) {
            throw damaged("its page size is " + size);
        }
        return size;
    }

    private void checkIsCold(StorageFile journal) {
        byte[] first = new byte[1];
        if (journal.read(0, first, 0, 1) == 1 && first[0] != 0) {
            throw new TartanException(
                    ErrorCode.CANNOT_OPEN,
                    name + " has an unfinished transaction in its -journal file; to roll that back, "
                            + "read the database once with SQLite");
        }
    }

    private void checkHeader() {
        if (Byte.toUnsignedInt(header.get(Layout.READ_VERSION)) > 2 || header.getInt(Layout.SCHEMA_FORMAT) > 4) {
            throw new TartanException(ErrorCode.NEWER_FORMAT, name + " is in an unknown version of SQLite's format");
        }
        if (usableBytes() < MIN_USABLE_BYTES) {
            throw damaged("its pages have too few usable bytes");
        }
    }

    private int countPages() {
        if (log != null && log.pageCount() != 0) {
            return log.pageCount();
        }
        long present = file.size() / pageSize;
        boolean stated = header.getInt(Layout.PAGE_COUNT) != 0
                && header.getInt(Layout.CHANGE_COUNTER) == header.getInt(Layout.PAGE_COUNT_VALID_FOR);
        long count = stated ? Integer.toUnsignedLong(header.getInt(Layout.PAGE_COUNT)) : present;
        if (count > present) {
            throw damaged("it ends after " + present + " of its " + count + " pages");
        }
        return (int) Math.min(count, Integer.MAX_VALUE);
    }

    private Charset readEncoding() {
        return switch (header.getInt(Layout.ENCODING)) {
            case 0, 1 -> StandardCharsets.UTF_8;
            case 2 -> StandardCharsets.UTF_16LE;
            case 3 -> StandardCharsets.UTF_16BE;
            default -> throw damaged("its text encoding is unknown");
        };
    }

    public int userVersion() {
        return header.getInt(Layout.USER_VERSION);
    }

    public int applicationId() {
        return header.getInt(Layout.APPLICATION_ID);
    }

    /** Reads a tree: a table's, or with {@code index} that of an index or a WITHOUT ROWID table. */
    public void scan(int rootPage, boolean index, Records records) {
        new TreeScan(this, index, temporaryFiles, records).visit(rootPage, 0);
    }

    /** The error for something that SQLite would not have written. */
    public TartanException damaged(String problem) {
        return new TartanException(ErrorCode.CORRUPT, "the SQLite file " + name + " is damaged: " + problem);
    }

    int usableBytes() {
        return pageSize - Byte.toUnsignedInt(header.get(Layout.RESERVED_BYTES));
    }

    int pageCount() {
        return pageCount;
    }

    Charset encoding() {
        return encoding;
    }

    /** The usable part of a page. Each has one owner, so a second visit means a loop or a stray pointer. */
    ByteBuffer visit(int pageNumber) {
        if (pageNumber < 1 || pageNumber > pageCount) {
            throw damaged("it refers to page " + pageNumber + " of " + pageCount);
        }
        if (visited.get(pageNumber)) {
            throw damaged("page " + pageNumber + " is used twice");
        }
        visited.set(pageNumber);
        return read(pageNumber).limit(usableBytes());
    }

    private ByteBuffer read(int pageNumber) {
        byte[] page = new byte[pageSize];
        boolean logged = log != null && log.read(pageNumber, page);
        if (!logged && file.read((pageNumber - 1L) * pageSize, page, 0, pageSize) != pageSize) {
            throw damaged("it ends before page " + pageNumber + " does");
        }
        return ByteBuffer.wrap(page);
    }

    @Override
    public void close() {
        opened.forEach(StorageFile::close);
    }
}
