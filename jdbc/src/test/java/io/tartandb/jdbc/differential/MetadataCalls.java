package io.tartandb.jdbc.differential;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ParameterMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** Asks all that can be asked about a database, a result and a statement's parameters. */
final class MetadataCalls {
    private static final List<String> TYPES = List.of(
            "INTEGER",
            "int",
            "BIGINT",
            "TINYINT",
            "REAL",
            "FLOAT",
            "DOUBLE PRECISION",
            "NUMERIC",
            "DECIMAL(8, 2)",
            "BOOLEAN",
            "TEXT",
            "VARCHAR(20)",
            "CHAR(3)",
            "CLOB",
            "BLOB",
            "DATE",
            "DATETIME",
            "TIMESTAMP",
            "UUID",
            "");
    private static final String SCHEMA = """
            CREATE TABLE parent (id INTEGER PRIMARY KEY AUTOINCREMENT, code VARCHAR(8) NOT NULL DEFAULT 'x' UNIQUE,
                price DECIMAL(8, 2), untyped, twice REAL AS (price * 2));
            CREATE TABLE pair (a INT, b TEXT, CONSTRAINT pair_key PRIMARY KEY (b, a)) WITHOUT ROWID;
            CREATE TABLE "it's a child" (p INT, a INT, b TEXT,
                CONSTRAINT to_parent FOREIGN KEY (p) REFERENCES parent (id) ON DELETE CASCADE,
                CONSTRAINT to_pair FOREIGN KEY (b, a) REFERENCES pair (b, a) ON UPDATE SET NULL);
            CREATE INDEX by_price ON parent (price DESC, code);
            CREATE VIEW codes AS SELECT code, 1 AS one FROM parent;
            CREATE TEMP TABLE scratch (a TEXT)""";

    private MetadataCalls() {}

    static void product(Transcript log) throws Exception {
        try (Connection db = log.connect(":memory:")) {
            DatabaseMetaData meta = db.getMetaData();
            log.askEach("database", DatabaseMetaData.class, meta);
            log.askEach("connection", Connection.class, db);
            log.askEach("statement", Statement.class, db.createStatement());
            for (int level : new int[] {0, 1, 2, 4, 8}) {
                log.ask("isolation " + level, () -> meta.supportsTransactionIsolationLevel(level));
            }
            log.askColumns("getTableTypes", meta::getTableTypes);
            log.askColumns("getTypeInfo", meta::getTypeInfo);
            log.askColumns("getSchemas", meta::getSchemas);
            log.askColumns("getCatalogs", meta::getCatalogs);
            log.askColumns("getProcedures", () -> meta.getProcedures(null, null, null));
            log.askColumns("getUDTs", () -> meta.getUDTs(null, null, null, null));
        }
    }

    static void schema(Transcript log) throws Exception {
        try (Connection db = log.create(SCHEMA)) {
            DatabaseMetaData meta = db.getMetaData();
            log.askColumns("getTables", () -> meta.getTables(null, null, null, null));
            log.askColumns("getTables of a type", () -> meta.getTables(null, null, "PA%", new String[] {"TABLE"}));
            for (String table : List.of("parent", "pair", "it's a child", "codes", "scratch")) {
                log.askColumns(table + " getColumns", () -> meta.getColumns(null, null, table, "%"));
            }
            log.askColumns("getColumns by pattern", () -> meta.getColumns(null, null, "pa%", "_"));
            log.askColumns(
                    "getCrossReference", () -> meta.getCrossReference(null, null, "pair", null, null, "it's a child"));
            for (String table : List.of("parent", "pair", "it's a child")) {
                log.askColumns(table + " getPrimaryKeys", () -> meta.getPrimaryKeys(null, null, table));
                log.askColumns(table + " getImportedKeys", () -> meta.getImportedKeys(null, null, table));
                log.askColumns(table + " getExportedKeys", () -> meta.getExportedKeys(null, null, table));
                log.askColumns(table + " getIndexInfo", () -> meta.getIndexInfo(null, null, table, false, false));
            }
        }
    }

    static void results(Transcript log) throws SQLException {
        for (String type : TYPES) {
            try (Connection db = log.create("CREATE TABLE t (a " + type + " NOT NULL); INSERT INTO t VALUES (1)")) {
                ResultSet rows = db.createStatement().executeQuery("SELECT a AS b FROM t");
                log.askEach("column [" + type + "]", ResultSetMetaData.class, rows.getMetaData(), 1);
            }
        }
        try (Connection db = log.create(SCHEMA + "; INSERT INTO parent (code) VALUES ('a')")) {
            for (String expression :
                    List.of("id", "parent.rowid", "count(*)", "1.5", "'a'", "x'00'", "NULL", "CAST(id AS TEXT)")) {
                ResultSet rows = db.createStatement().executeQuery("SELECT " + expression + " FROM parent");
                log.askEach("expression [" + expression + "]", ResultSetMetaData.class, rows.getMetaData(), 1);
            }
            PreparedStatement unrun = db.prepareStatement("SELECT code FROM parent WHERE id IN (?, ?3, :name, :name)");
            log.askEach("unrun", ResultSetMetaData.class, unrun.getMetaData(), 1);
            unrun.setString(1, "a");
            log.askEach("parameters", ParameterMetaData.class, unrun.getParameterMetaData());
            log.askEach("parameter", ParameterMetaData.class, unrun.getParameterMetaData(), 1);
        }
    }
}
