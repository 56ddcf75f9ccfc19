package io.tartandb.pager.page;

import io.tartandb.value.rule.Intrinsics;
import java.nio.ByteBuffer;

/**
 * The few numbers outside any page that a commit changes. The file's header and each commit frame hold them, in this
 * order, big-endian.
 *
 * @param pageCount the size of the database, the header's page included
 * @param freeListPage the first page of the free list, or 0
 * @param catalogPage the root of the catalog, or 0 until something is created
 * @param schemaVersion counts the changes to the catalog
 * @param lastCommitMicros the time of the last commit that needed one, or 0
 * @param lastChange the last sequence number that the change feed has given out, or 0. It has seven bytes.
 * @param autoVacuum SQLite's number for the mode, in the byte before those
 */
public record Roots(
        int pageCount,
        int freeListPage,
        int freePageCount,
        int catalogPage,
        int schemaVersion,
        int userVersion,
        int applicationId,
        long lastCommitMicros,
        long lastChange,
        int autoVacuum) {
    public static final Roots EMPTY = new Roots(1, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    public static final int BYTES = 7 * Integer.BYTES + 2 * Long.BYTES;

    private static final int AUTO_VACUUM_OFFSET = 36;

    /** For a file whose header is lost. The catalog is the first tree to be made, so its root is page 1. No free list matches the count. */
    public static Roots guess(int pageCount) {
        return new Roots(pageCount, 0, -1, 1, 1, 0, 0, 0, 0, 0);
    }

    public static Roots read(byte[] bytes, int offset) {
        ByteBuffer in = ByteBuffer.wrap(bytes, offset, BYTES);
        return new Roots(
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getInt(),
                in.getLong(),
                in.getLong() << Byte.SIZE >>> Byte.SIZE,
                bytes[offset + AUTO_VACUUM_OFFSET]);
    }

    public void write(byte[] bytes, int offset) {
        Intrinsics.putInt(bytes, offset, pageCount);
        Intrinsics.putInt(bytes, offset + 4, freeListPage);
        Intrinsics.putInt(bytes, offset + 8, freePageCount);
        Intrinsics.putInt(bytes, offset + 12, catalogPage);
        Intrinsics.putInt(bytes, offset + 16, schemaVersion);
        Intrinsics.putInt(bytes, offset + 20, userVersion);
        Intrinsics.putInt(bytes, offset + 24, applicationId);
        Intrinsics.putLong(bytes, offset + 28, lastCommitMicros);
        Intrinsics.putLong(bytes, offset + AUTO_VACUUM_OFFSET, lastChange);
        bytes[offset + AUTO_VACUUM_OFFSET] = (byte) autoVacuum;
    }

    public Roots withSpace(int pages, int firstFreeListPage, int freePages) {
        return new Roots(
                pages,
                firstFreeListPage,
                freePages,
                catalogPage,
                schemaVersion,
                userVersion,
                applicationId,
                lastCommitMicros,
                lastChange,
                autoVacuum);
    }

    public Roots withCatalog(int page, int version) {
        return new Roots(
                pageCount,
                freeListPage,
                freePageCount,
                page,
                version,
                userVersion,
                applicationId,
                lastCommitMicros,
                lastChange,
                autoVacuum);
    }

    public Roots withUserNumbers(int version, int id) {
        return new Roots(
                pageCount,
                freeListPage,
                freePageCount,
                catalogPage,
                schemaVersion,
                version,
                id,
                lastCommitMicros,
                lastChange,
                autoVacuum);
    }

    public Roots withCounters(long micros, long change) {
        return new Roots(
                pageCount,
                freeListPage,
                freePageCount,
                catalogPage,
                schemaVersion,
                userVersion,
                applicationId,
                micros,
                change,
                autoVacuum);
    }

    public Roots withAutoVacuum(int mode) {
        return new Roots(
                pageCount,
                freeListPage,
                freePageCount,
                catalogPage,
                schemaVersion,
                userVersion,
                applicationId,
                lastCommitMicros,
                lastChange,
                mode);
    }

    /** Throws a corruption error unless the database has a page of this number, other than the header's. */
    public void checkPage(int pageNumber) {
        if (pageNumber <= 0 || pageNumber >= pageCount) {
            throw Page.corrupt(pageNumber, "is outside the database");
        }
    }
}
