package io.tartandb.compat;

import static org.jooq.impl.DSL.constraint;
import static org.jooq.impl.DSL.excluded;
import static org.jooq.impl.DSL.field;
import static org.jooq.impl.DSL.min;
import static org.jooq.impl.DSL.multiset;
import static org.jooq.impl.DSL.name;
import static org.jooq.impl.DSL.orderBy;
import static org.jooq.impl.DSL.rank;
import static org.jooq.impl.DSL.select;
import static org.jooq.impl.DSL.sum;
import static org.jooq.impl.DSL.table;
import static org.jooq.impl.DSL.using;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.jooq.CloseableDSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.exception.IntegrityConstraintViolationException;
import org.jooq.impl.SQLDataType;
import org.jooq.meta.Database;
import org.jooq.meta.SchemaDefinition;
import org.jooq.meta.TableDefinition;
import org.jooq.meta.sqlite.SQLiteDatabase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JooqIT {
    private static final Table<Record> CLOTH = table(name("cloth"));
    private static final Table<Record> SALE = table(name("sale"));
    private static final Field<Integer> ID = field(name("id"), SQLDataType.INTEGER.identity(true));
    private static final Field<String> NAME =
            field(name("name"), SQLDataType.VARCHAR(30).notNull());
    private static final Field<Integer> STOCK = field(name("stock"), SQLDataType.INTEGER.defaultValue(0));
    private static final Field<Integer> CLOTH_ID = field(name("cloth_id"), SQLDataType.INTEGER);
    private static final Field<BigDecimal> PRICE = field(name("price"), SQLDataType.DECIMAL(8, 2));
    private static final Field<LocalDateTime> SOLD = field(name("sold"), SQLDataType.LOCALDATETIME);
    private static final LocalDateTime NOON = LocalDateTime.parse("2025-05-01T12:00:00.25");

    private CloseableDSLContext sql;

    @BeforeEach
    void create(@TempDir Path folder) {
        System.setProperty("org.jooq.no-logo", "true");
        System.setProperty("org.jooq.no-tips", "true");
        sql = using("jdbc:tartan:sqlite:" + folder.resolve("app.tartan") + "?foreign_keys=on");
        sql.createTable(CLOTH)
                .columns(ID, NAME, STOCK)
                .primaryKey(ID)
                .unique(NAME)
                .execute();
        sql.createTable(SALE)
                .columns(CLOTH_ID, PRICE, SOLD)
                .constraint(constraint("sale_cloth").foreignKey(CLOTH_ID).references(CLOTH, ID))
                .execute();
        sql.createIndex("sale_by_time").on(SALE, SOLD).execute();
        sql.insertInto(CLOTH, NAME).values("tweed").values("twill").execute();
    }

    @AfterEach
    void close() {
        sql.close();
    }

    @Test
    void writesReturnUpsertAndNest() {
        assertEquals(SQLDialect.SQLITE, sql.dialect().family());
        assertEquals(
                3,
                sql.insertInto(CLOTH, NAME)
                        .values("felt")
                        .returningResult(ID)
                        .fetchSingle()
                        .value1());
        sql.insertInto(CLOTH, NAME, STOCK)
                .values("felt", 5)
                .onConflict(NAME)
                .doUpdate()
                .set(STOCK, excluded(STOCK))
                .execute();
        sql.transaction(outer -> {
            outer.dsl().update(CLOTH).set(STOCK, STOCK.plus(1)).execute();
            assertThrows(
                    IntegrityConstraintViolationException.class,
                    () -> outer.dsl().transaction(inner -> {
                        inner.dsl().update(CLOTH).set(STOCK, 99).execute();
                        inner.dsl().insertInto(SALE, CLOTH_ID).values(42).execute();
                    }));
        });
        assertEquals(List.of(1, 1, 6), sql.select(STOCK).from(CLOTH).orderBy(ID).fetch(STOCK));
    }

    @Test
    void queriesJoinRankAndPage() {
        sql.batch(sql.insertInto(SALE, CLOTH_ID, PRICE, SOLD).values((Integer) null, null, null))
                .bind(1, new BigDecimal("2.50"), NOON)
                .bind(2, new BigDecimal("9.25"), NOON.plusDays(1))
                .bind(1, new BigDecimal("4.25"), NOON.plusDays(2))
                .execute();
        assertEquals(
                List.of("tweed", new BigDecimal("6.75"), 2, NOON),
                sql.select(NAME, sum(PRICE), rank().over(orderBy(sum(PRICE).desc())), min(SOLD))
                        .from(CLOTH)
                        .join(SALE)
                        .on(ID.eq(CLOTH_ID))
                        .groupBy(NAME)
                        .orderBy(NAME.desc())
                        .limit(1)
                        .offset(1)
                        .fetchSingle()
                        .intoList());
        assertEquals(
                List.of(2, 1),
                sql.select(multiset(select(PRICE).from(SALE).where(CLOTH_ID.eq(ID))))
                        .from(CLOTH)
                        .orderBy(ID)
                        .fetch(row -> row.value1().size()));
    }

    @Test
    void theSchemaIsSeenAtRunTimeAndByTheCodeGenerator() {
        Table<?> cloth = sql.meta().getTables("cloth").get(0);
        assertEquals(
                List.of("id", "name", "stock"),
                cloth.fieldStream().map(Field::getName).toList());
        assertEquals("id", cloth.getPrimaryKey().getFields().get(0).getName());

        sql.connection(connection -> {
            Database database = new SQLiteDatabase();
            database.setConnection(connection);
            database.setIncludes(new String[] {".*"});
            SchemaDefinition schema = database.getSchemata().get(0);
            TableDefinition sale = database.getTable(schema, "sale");
            assertEquals(
                    "cloth", sale.getForeignKeys().get(0).getReferencedTable().getName());
            assertEquals("sale_by_time", sale.getIndexes().get(0).getName());
            assertTrue(database.getTable(schema, "cloth").getColumn("id").isIdentity());
        });
    }
}
