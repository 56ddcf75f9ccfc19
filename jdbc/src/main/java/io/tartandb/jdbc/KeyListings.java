package io.tartandb.jdbc;

import io.tartandb.Rows;
import io.tartandb.jdbc.SchemaReader.Column;
import io.tartandb.jdbc.SchemaReader.Table;
import io.tartandb.value.Value;
import java.sql.DatabaseMetaData;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists keys and indexes in the shapes that {@link DatabaseMetaData} lays down. A null table name means every table. */
final class KeyListings {
    private KeyListings() {}

    static ListedRows primaryKeys(SchemaReader schema, @Nullable String tableName) {
        ListedRows rows = new ListedRows("TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME KEY_SEQ PK_NAME");
        for (Table table : schema.tablesNamed(tableName)) {
            String keyName = ConstraintNames.of(table.sql()).primaryKey();
            for (Column column : schema.primaryKey(table)) {
                rows.add(null, null, table.name(), column.name(), column.keyPosition(), keyName);
            }
        }
        return rows.sortedBy("TABLE_NAME", "COLUMN_NAME");
    }

    static ListedRows rowIdentifier(SchemaReader schema, @Nullable String tableName) {
        ListedRows rows = new ListedRows(AbsentObjects.ROW_IDENTIFIER_COLUMNS);
        for (Table table : schema.tablesNamed(tableName)) {
            for (Column column : schema.primaryKey(table)) {
                ColumnType type = ColumnType.of(column.declaredType());
                rows.add(
                        DatabaseMetaData.bestRowSession,
                        column.name(),
                        type.code(),
                        type.name(),
                        type.precision(),
                        null,
                        type.scale(),
                        DatabaseMetaData.bestRowNotPseudo);
            }
        }
        return rows;
    }

    /** The columns of one key stay together, in the key's order. */
    static ListedRows foreignKeys(SchemaReader schema, @Nullable String parentName, @Nullable String childName) {
        ListedRows rows = new ListedRows("""
                PKTABLE_CAT PKTABLE_SCHEM PKTABLE_NAME PKCOLUMN_NAME FKTABLE_CAT FKTABLE_SCHEM FKTABLE_NAME
                FKCOLUMN_NAME KEY_SEQ UPDATE_RULE DELETE_RULE FK_NAME PK_NAME DEFERRABILITY
                """);
        for (Table child : schema.tablesNamed(childName)) {
            Rows references = schema.pragma("foreign_key_list", child.name());
            while (references.next()) {
                if (parentName == null
                        || parentName.equalsIgnoreCase(references.get("table").asText())) {
                    addForeignKeyColumn(rows, schema, child, references);
                }
            }
        }
        return rows.sortedBy("PKTABLE_NAME", "FKTABLE_NAME");
    }

    private static void addForeignKeyColumn(ListedRows rows, SchemaReader schema, Table child, Rows reference) {
        String parentName = reference.get("table").asText();
        Value parentColumn = reference.get("to");
        String parentKeyName = null;
        int position = (int) reference.get("seq").asLong();
        for (Table parent : schema.tablesNamed(parentName)) {
            parentName = parent.name();
            List<Column> key = schema.primaryKey(parent);
            if (parentColumn.isNull() && position < key.size()) {
                parentColumn = Value.of(key.get(position).name());
            }
            String referenced = parentColumn.asText();
            if (key.stream().anyMatch(column -> column.name().equalsIgnoreCase(referenced))) {
                parentKeyName = ConstraintNames.of(parent.sql()).primaryKey();
            }
        }
        ConstraintNames.ForeignKey declared = ConstraintNames.of(child.sql())
                .foreignKey((int) reference.get("id").asLong());
        rows.add(
                null,
                null,
                parentName,
                parentColumn,
                null,
                null,
                child.name(),
                reference.get("from"),
                position + 1,
                rule(reference.get("on_update")),
                rule(reference.get("on_delete")),
                declared.name(),
                parentKeyName == null ? "" : parentKeyName,
                declared.deferrability());
    }

    private static int rule(Value action) {
        return switch (action.asText()) {
            case "CASCADE" -> DatabaseMetaData.importedKeyCascade;
            case "RESTRICT" -> DatabaseMetaData.importedKeyRestrict;
            case "SET NULL" -> DatabaseMetaData.importedKeySetNull;
            case "SET DEFAULT" -> DatabaseMetaData.importedKeySetDefault;
            default -> DatabaseMetaData.importedKeyNoAction;
        };
    }

    static ListedRows indexes(SchemaReader schema, @Nullable String tableName, boolean uniqueOnly) {
        ListedRows rows = new ListedRows("""
                TABLE_CAT TABLE_SCHEM TABLE_NAME NON_UNIQUE INDEX_QUALIFIER INDEX_NAME TYPE ORDINAL_POSITION
                COLUMN_NAME ASC_OR_DESC CARDINALITY PAGES FILTER_CONDITION
                """);
        for (Table table : schema.tablesNamed(tableName)) {
            Rows indexes = schema.pragma("index_list", table.name());
            while (indexes.next()) {
                boolean unique = indexes.get("unique").asLong() != 0;
                if (unique || !uniqueOnly) {
                    addIndex(rows, schema, table, indexes.get("name").asText(), unique);
                }
            }
        }
        return rows.sortedBy("NON_UNIQUE", "INDEX_NAME", "ORDINAL_POSITION");
    }

    private static void addIndex(ListedRows rows, SchemaReader schema, Table table, String index, boolean unique) {
        Rows columns = schema.pragma("index_xinfo", index);
        while (columns.next() && columns.get("key").asLong() != 0) {
            rows.add(
                    null,
                    null,
                    table.name(),
                    !unique,
                    null,
                    index,
                    DatabaseMetaData.tableIndexOther,
                    columns.get("seqno").asLong() + 1,
                    columns.get("name"),
                    columns.get("desc").asLong() != 0 ? "D" : "A",
                    0,
                    0);
        }
    }
}
