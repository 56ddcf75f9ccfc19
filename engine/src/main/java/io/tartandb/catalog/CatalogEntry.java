package io.tartandb.catalog;

import io.tartandb.sql.ast.Definition;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of the catalog, which SQL sees as {@code sqlite_schema}.
 *
 * @param sql null for the index of a UNIQUE or PRIMARY KEY constraint
 * @param keyRootPage the root of a WITHOUT ROWID table's primary key, which has no row of its own; otherwise 0
 * @param sideRootPage the root of a table's {@link Table#sideTree} or an index's {@link Index#sidePage}; otherwise 0
 * @param horizonMicros the time before which a table's history has been deleted
 * @param tableDatabase for a temporary trigger, the serial number of the database that holds its table; otherwise 0
 */
public record CatalogEntry(
        long rowid,
        Definition.ObjectType type,
        String name,
        String tableName,
        int rootPage,
        @Nullable String sql,
        int keyRootPage,
        int sideRootPage,
        long horizonMicros,
        long tableDatabase,
        TrackingState tracking) {
    public static final long NO_HORIZON = Long.MIN_VALUE;

    /** An entry that is not stored yet, and has no pages. */
    public static CatalogEntry of(Definition.ObjectType type, String name, String tableName, @Nullable String sql) {
        return new CatalogEntry(0, type, name, tableName, 0, sql, 0, 0, NO_HORIZON, 0, TrackingState.NONE);
    }
    /** The entries, with no pages yet, of the indexes of a table that has only those that its constraints make. */
    public static List<CatalogEntry> ofConstraints(Table table) {
        return table.indexes().stream()
                .filter(index -> !table.withoutRowid() || index.origin() != Index.Origin.PRIMARY_KEY)
                .map(Index::name)
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .map(name -> of(Definition.ObjectType.INDEX, name, table.name(), null))
                .toList();
    }

    /** Whether it is a table with a tree of its own, which a virtual table lacks. */
    public boolean isStoredTable() {
        return type == Definition.ObjectType.TABLE && rootPage != 0;
    }

    public CatalogEntry withText(String newName, String newTableName, @Nullable String newSql) {
        return new CatalogEntry(
                rowid,
                type,
                newName,
                newTableName,
                rootPage,
                newSql,
                keyRootPage,
                sideRootPage,
                horizonMicros,
                tableDatabase,
                tracking);
    }

    public CatalogEntry withRowid(long newRowid) {
        return new CatalogEntry(
                newRowid,
                type,
                name,
                tableName,
                rootPage,
                sql,
                keyRootPage,
                sideRootPage,
                horizonMicros,
                tableDatabase,
                tracking);
    }

    public CatalogEntry withRoots(int root, int keyRoot) {
        return new CatalogEntry(
                rowid, type, name, tableName, root, sql, keyRoot, sideRootPage, horizonMicros, tableDatabase, tracking);
    }

    public CatalogEntry withSide(int sideRoot, long horizon) {
        return new CatalogEntry(
                rowid, type, name, tableName, rootPage, sql, keyRootPage, sideRoot, horizon, tableDatabase, tracking);
    }

    public CatalogEntry withTableDatabase(long serial) {
        return new CatalogEntry(
                rowid,
                type,
                name,
                tableName,
                rootPage,
                sql,
                keyRootPage,
                sideRootPage,
                horizonMicros,
                serial,
                tracking);
    }

    public CatalogEntry withTracking(TrackingState state) {
        return new CatalogEntry(
                rowid,
                type,
                name,
                tableName,
                rootPage,
                sql,
                keyRootPage,
                sideRootPage,
                horizonMicros,
                tableDatabase,
                state);
    }
}
