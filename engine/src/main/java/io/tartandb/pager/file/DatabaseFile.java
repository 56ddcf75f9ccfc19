package io.tartandb.pager.file;

import io.tartandb.io.FullHeap;
import io.tartandb.io.Passphrase;
import io.tartandb.io.StorageFile;
import io.tartandb.pager.cache.PageVersion;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;
import io.tartandb.value.rule.Intrinsics;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The main file: the header, then each page at its home. Any thread may read. A writer may add pages while a checkpoint overwrites others. */
final class DatabaseFile {
    private static final int RUN_PAGES = 32;
    private static final AtomicReference<byte @Nullable []> SPARE_RUN = new AtomicReference<>();

    final StorageFile file;
    private final byte[] lastHeader = new byte[FileHeader.BYTES];

    /** The file is known to be at least so long. For the holder of the writer's turn. */
    private volatile long knownPages;

    /** Set before any page is read or written. */
    private @Nullable Encryption encryption;

    private int storedPageBytes = Page.SIZE;

    DatabaseFile(StorageFile file) {
        this.file = file;
    }

    /** Notes what the header is now, for {@link #isOverwritten}. */
    void noteHeader() {
        file.read(0, lastHeader, 0, FileHeader.BYTES);
    }

    /** Notes the header that another process has written. */
    void noteHeader(byte[] header) {
        System.arraycopy(header, 0, lastHeader, 0, FileHeader.BYTES);
    }

    /** Whether the header is no longer what was last found or written, so that something else has been copied over the file. */
    boolean isOverwritten(boolean isEmpty) {
        byte[] found = new byte[FileHeader.BYTES];
        file.read(0, found, 0, found.length);
        return !Arrays.equals(found, lastHeader) && !(isEmpty && Arrays.equals(found, new byte[found.length]));
    }

    /** Reads the header. An empty file is an empty database. A log beside the file means that a crash may have torn it. */
    FileHeader readHeader(String name, boolean hasLog) {
        byte[] page = firstPage();
        boolean empty = file.size() == 0 || (hasLog && isUnfinished(page));
        return empty ? FileHeader.EMPTY : FileHeader.parse(FileHeader.find(page, name, hasLog), name);
    }

    /** Refuses a passphrase that is missing or not the file's. A file with no sound header takes any, as a new one does. */
    void unlock(@Nullable Passphrase passphrase, String name, boolean hasLog) {
        byte[] page = firstPage();
        boolean hasHeader = FileHeader.isSound(page, 0) || FileHeader.isSound(page, FileHeader.SPARE_OFFSET);
        byte[] header = hasHeader && !(hasLog && isUnfinished(page)) ? FileHeader.find(page, name, true) : null;
        unlock(header, passphrase, name);
    }

    void unlock(byte @Nullable [] header, @Nullable Passphrase passphrase, String name) {
        encryption = header != null
                ? Encryption.of(header, passphrase, name)
                : passphrase == null ? null : Encryption.forNewFile(passphrase);
        storedPageBytes = encryption == null ? Page.SIZE : Encryption.STORED_PAGE_BYTES;
    }

    @Nullable
    Encryption encryption() {
        return encryption;
    }

    /** Reads either copy of the header. With both gone, the catalog is still where it always is. */
    FileHeader guessHeader(String name) {
        byte[] page = firstPage();
        if (FileHeader.isSound(page, 0) || FileHeader.isSound(page, FileHeader.SPARE_OFFSET)) {
            return FileHeader.parse(FileHeader.find(page, name, true), name);
        }
        int pageCount = (int) Math.min(Integer.MAX_VALUE, file.size() / Page.SIZE);
        for (int pageNumber = 1; pageNumber < pageCount; pageNumber++) {
            if (Page.isSound(pageNumber, readUnchecked(pageNumber), 0)) {
                return FileHeader.withoutLog(Roots.guess(pageCount));
            }
        }
        return readHeader(name, false);
    }

    private byte[] firstPage() {
        byte[] page = new byte[Page.SIZE];
        file.read(0, page, 0, Page.SIZE);
        return page;
    }

    /** Whether the writing of the very first header got no further than the spare. */
    private boolean isUnfinished(byte[] firstPage) {
        int zeros = Intrinsics.mismatch(firstPage, new byte[Page.SIZE], 0, Page.SIZE);
        return file.size() <= Page.SIZE && zeros >= Page.SIZE - Encryption.HEADER_BYTES;
    }

    /** Empties a file that, without a log beside it, would not be taken for a database. */
    void dropUnfinishedHeader() {
        if (file.size() > 0 && isUnfinished(firstPage())) {
            file.truncate(0);
            file.sync();
        }
    }

    /**
     * Makes the header that was read durable, and its first copy sound. The last process may have died before its sync,
     * or had it fail, in which case only writing the bytes again gets them to the disk.
     */
    void settleHeader(FileHeader header) {
        byte[] page = firstPage();
        if (isUnfinished(page)) {
            return;
        }
        file.write(0, page, 0, Page.SIZE);
        file.sync();
        if (!FileHeader.isSound(page, 0)) {
            writeHeader(header.toBytes(encryption));
            file.sync();
        }
    }

    void writeSpareHeader(byte[] header) {
        file.write(Page.SIZE - header.length, FileHeader.asSpare(header), 0, header.length);
    }

    void writeHeader(byte[] header) {
        FullHeap.write(file, 0, header, header.length);
        noteHeader(header);
    }

    byte[] read(int pageNumber) {
        byte[] page = readUnchecked(pageNumber);
        if (!Page.isSound(pageNumber, page, 0)) {
            throw Page.corrupt(pageNumber, "fails its checksum");
        }
        Intrinsics.putInt(page, 0, 0);
        return page;
    }

    /** An encrypted page that has been changed or moved reads as zeros, and so fails its checksum. */
    int readRun(int firstPageNumber, int count, byte[] target) {
        if (encryption == null) {
            return file.read((long) firstPageNumber * Page.SIZE, target, 0, count * Page.SIZE) / Page.SIZE;
        }
        byte[] stored = new byte[count * storedPageBytes];
        int found = file.read((long) firstPageNumber * storedPageBytes, stored, 0, stored.length) / storedPageBytes;
        for (int i = 0; i < found; i++) {
            boolean isGenuine = encryption.decryptPage(firstPageNumber + i, stored, i * storedPageBytes);
            System.arraycopy(
                    isGenuine ? stored : Page.ZEROS,
                    isGenuine ? i * storedPageBytes : 0,
                    target,
                    i * Page.SIZE,
                    Page.SIZE);
        }
        return found;
    }

    private byte[] readUnchecked(int pageNumber) {
        byte[] page = new byte[Page.SIZE];
        if (readRun(pageNumber, 1, page) == 0) {
            throw Page.corrupt(pageNumber, "is past the end of the file");
        }
        return page;
    }

    /** Writes pages, given in ascending order. Neighbours go out in one call. */
    void write(List<PageVersion> versions, Function<PageVersion, byte[]> contents) {
        byte[] spare = SPARE_RUN.getAndSet(null);
        byte[] run = spare != null ? spare : new byte[RUN_PAGES * Encryption.STORED_PAGE_BYTES];
        int filled = 0;
        for (int i = 0; i < versions.size(); i++) {
            int pageNumber = versions.get(i).pageNumber;
            System.arraycopy(contents.apply(versions.get(i)), 0, run, filled, Page.SIZE);
            Intrinsics.putInt(run, filled, Page.checksum(pageNumber, run, filled));
            if (encryption != null) {
                encryption.encryptPage(pageNumber, run, filled);
            }
            filled += storedPageBytes;
            if (filled == RUN_PAGES * storedPageBytes
                    || i + 1 == versions.size()
                    || versions.get(i + 1).pageNumber != pageNumber + 1) {
                file.write((pageNumber + 1L) * storedPageBytes - filled, run, 0, filled);
                filled = 0;
            }
        }
        SPARE_RUN.set(run);
    }

    /** How many pages of a database of some size have a place in the file. */
    int pagesWithRoom(int pageCount) {
        if (knownPages < pageCount) {
            // The header's page has no trailer.
            long size = file.size();
            knownPages = size < Page.SIZE ? 0 : Math.max(1, size / storedPageBytes);
        }
        return (int) Math.min(knownPages, pageCount);
    }

    /** Says that the file has been written up to a size. */
    void noteLength(int pageCount) {
        knownPages = pageCount;
    }

    void trimTo(int pageCount) {
        knownPages = 0;
        if (file.size() > (long) pageCount * storedPageBytes) {
            file.truncate((long) pageCount * storedPageBytes);
        }
    }

    void sync() {
        file.sync();
    }

    long sizeBytes() {
        return file.size();
    }

    void close() {
        file.close();
    }
}
