package io.tartandb.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.List;
import liquibase.CatalogAndSchema;
import liquibase.Contexts;
import liquibase.LabelExpression;
import liquibase.Liquibase;
import liquibase.command.CommandScope;
import liquibase.database.jvm.JdbcConnection;
import liquibase.resource.ClassLoaderResourceAccessor;
import liquibase.snapshot.DatabaseSnapshot;
import liquibase.snapshot.SnapshotControl;
import liquibase.snapshot.SnapshotGeneratorFactory;
import liquibase.structure.core.Column;
import liquibase.structure.core.Table;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiquibaseIT {
    private static final String CHANGELOG = "db/changelog/orders.yaml";
    private static final String OBJECTS =
            "SELECT name FROM sqlite_schema WHERE name NOT LIKE 'sqlite%' AND name NOT LIKE 'DATABASECHANGE%' ORDER BY 1";

    @TempDir
    Path folder;

    /** Liquibase reports each run to its maker unless told not to. */
    @BeforeAll
    static void stayOffTheNetwork() {
        System.setProperty("liquibase.analytics.enabled", "false");
        System.setProperty("liquibase.showBanner", "false");
    }

    private static Liquibase open(String url) throws Exception {
        return new Liquibase(
                CHANGELOG, new ClassLoaderResourceAccessor(), new JdbcConnection(DriverManager.getConnection(url)));
    }

    @Test
    void updatesByUrlToTheSchemaThatSqliteGets() throws Exception {
        String url = Sql.urlIn(folder);
        new CommandScope("update")
                .addArgumentValue("url", url)
                .addArgumentValue("driver", "io.tartandb.jdbc.TartanDriver")
                .addArgumentValue("changelogFile", CHANGELOG)
                .execute();
        assertEquals("O'Mill", Sql.query(url, "SELECT * FROM active_customer"));

        String sqliteUrl = "jdbc:sqlite:" + folder.resolve("app.db");
        try (Liquibase liquibase = open(sqliteUrl)) {
            liquibase.update();
        }
        String schema = "SELECT name, sql FROM sqlite_schema ORDER BY name";
        // sqlite-jdbc lists a decimal's size as its precision plus its scale, so each rebuild widens the column.
        assertEquals(Sql.query(sqliteUrl, schema).replaceAll("DECIMAL\\(\\d+", "DECIMAL(8"), Sql.query(url, schema));
    }

    @Test
    void takesASnapshotAndRollsBack() throws Exception {
        String url = Sql.urlIn(folder);
        try (Liquibase liquibase = open(url)) {
            liquibase.update();
            assertEquals(List.of(), liquibase.listUnrunChangeSets(new Contexts(), new LabelExpression()));
            assertEquals("active_customer customer purchase purchase_by_customer town", Sql.query(url, OBJECTS));

            DatabaseSnapshot snapshot = SnapshotGeneratorFactory.getInstance()
                    .createSnapshot(
                            CatalogAndSchema.DEFAULT,
                            liquibase.getDatabase(),
                            new SnapshotControl(liquibase.getDatabase()));
            Table purchase = snapshot.get(new Table(null, null, "purchase"));
            assertEquals(
                    List.of("id", "customer_id", "amount", "weight", "paid"),
                    purchase.getColumns().stream().map(Column::getName).toList());
            assertEquals("id", purchase.getPrimaryKey().getColumnNames());

            liquibase.rollback("first", "");
            assertEquals("customer purchase purchase_by_customer", Sql.query(url, OBJECTS));
            assertEquals(
                    "id customer_id total weight paid",
                    Sql.query(url, "SELECT name FROM pragma_table_info('purchase')"));
        }
    }
}
