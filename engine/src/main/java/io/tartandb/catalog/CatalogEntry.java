package io.tartandb.catalog;

import io.tartandb.sql.Definition;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of the catalog, which SQL sees as {@code sqlite_schema}.
 *
 * @param sql null for the index of a UNIQUE or PRIMARY KEY constraint
 * @param keyRootPage the root of a WITHOUT ROWID table's primary key, which has no row of its own; otherwise 0
 */
public record CatalogEntry(
        long rowid,
        Definition.ObjectType type,
        String name,
        String tableName,
        int rootPage,
        @Nullable String sql,
        int keyRootPage) {
    /** The entries, with no pages yet, of the indexes of a table that has only those that its constraints make. */
    public static List<CatalogEntry> ofConstraints(Table table) {
        return table.indexes().stream()
                .filter(index -> !table.withoutRowid() || index.origin() != Index.Origin.PRIMARY_KEY)
                .map(Index::name)
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .map(name -> new CatalogEntry(0, Definition.ObjectType.INDEX, name, table.name(), 0, null, 0))
                .toList();
    }

    public CatalogEntry withText(String newName, String newTableName, @Nullable String newSql) {
        return new CatalogEntry(rowid, type, newName, newTableName, rootPage, newSql, keyRootPage);
    }

    public CatalogEntry withRoots(int root, int keyRoot) {
        return new CatalogEntry(rowid, type, name, tableName, root, sql, keyRoot);
    }
}
