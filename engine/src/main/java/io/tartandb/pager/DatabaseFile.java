package io.tartandb.pager;

import io.tartandb.io.StorageFile;
import io.tartandb.value.rule.Intrinsics;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The main file: the header, then each page at its home. Any thread may read; one at a time may write. */
final class DatabaseFile {
    private static final int RUN_PAGES = 64;

    private final StorageFile file;

    DatabaseFile(StorageFile file) {
        this.file = file;
    }

    /**
     * Reads the header. An empty file is an empty database. So is a lone page of zeros with a log beside it, which a
     * crash can leave while the very first header is being written.
     */
    FileHeader readHeader(String name, boolean hasLog) {
        byte[] page = new byte[Page.SIZE];
        int length = file.read(0, page, 0, Page.SIZE);
        boolean unwritten = hasLog && file.size() <= Page.SIZE && Arrays.equals(page, new byte[Page.SIZE]);
        return length == 0 || unwritten ? FileHeader.EMPTY : FileHeader.parse(page, name);
    }

    void writeHeader(FileHeader header) {
        file.write(0, header.toPage(), 0, Page.SIZE);
    }

    byte[] read(int pageNumber) {
        byte[] page = new byte[Page.SIZE];
        if (file.read((long) pageNumber * Page.SIZE, page, 0, Page.SIZE) < Page.SIZE) {
            throw Page.corrupt(pageNumber, "is past the end of the file");
        }
        if (Intrinsics.getInt(page, 0) != Page.checksum(pageNumber, page, 0)) {
            throw Page.corrupt(pageNumber, "fails its checksum");
        }
        Intrinsics.putInt(page, 0, 0);
        return page;
    }

    /** Writes pages, given in ascending order. Neighbours go out in one call. */
    void write(int[] pageNumbers, IntFunction<byte[]> contents) {
        byte[] run = new byte[Math.min(pageNumbers.length, RUN_PAGES) * Page.SIZE];
        int filled = 0;
        for (int i = 0; i < pageNumbers.length; i++) {
            int pageNumber = pageNumbers[i];
            System.arraycopy(contents.apply(pageNumber), 0, run, filled, Page.SIZE);
            Intrinsics.putInt(run, filled, Page.checksum(pageNumber, run, filled));
            filled += Page.SIZE;
            if (filled == run.length || i + 1 == pageNumbers.length || pageNumbers[i + 1] != pageNumber + 1) {
                file.write((pageNumber + 1L) * Page.SIZE - filled, run, 0, filled);
                filled = 0;
            }
        }
    }

    void trimTo(int pageCount) {
        if (file.size() > (long) pageCount * Page.SIZE) {
            file.truncate((long) pageCount * Page.SIZE);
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
