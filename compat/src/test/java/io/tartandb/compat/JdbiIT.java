package io.tartandb.compat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.jdbi.v3.core.transaction.SerializableTransactionRunner;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;
import org.jdbi.v3.sqlobject.SqlObjectPlugin;
import org.jdbi.v3.sqlobject.config.RegisterConstructorMapper;
import org.jdbi.v3.sqlobject.customizer.BindList;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.GetGeneratedKeys;
import org.jdbi.v3.sqlobject.statement.SqlBatch;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JdbiIT {
    public record Sale(int clothId, BigDecimal price, boolean paid, LocalDateTime sold, LocalDate due, Instant seen) {}

    @RegisterConstructorMapper(Sale.class)
    public interface Shop {
        @SqlBatch("INSERT INTO cloth(name) VALUES (?)")
        @GetGeneratedKeys
        long[] addCloths(List<String> names);

        @SqlUpdate("INSERT INTO sale VALUES (NULL, :clothId, :price, :paid, :sold, :due, :seen)")
        @GetGeneratedKeys("id")
        long sell(@BindMethods Sale sale);

        @SqlQuery("SELECT * FROM sale WHERE id IN (<ids>) ORDER BY id")
        List<Sale> sales(@BindList("ids") List<Long> ids);
    }

    private String url;
    private Jdbi jdbi;

    @BeforeEach
    void create(@TempDir Path folder) {
        url = Sql.urlIn(folder);
        jdbi = Jdbi.create(url).installPlugin(new SqlObjectPlugin());
        jdbi.useHandle(handle -> handle.createScript("""
                CREATE TABLE cloth(id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, stock INTEGER DEFAULT 0);
                CREATE TABLE sale(id INTEGER PRIMARY KEY, cloth_id INTEGER REFERENCES cloth, price DECIMAL(8, 2),
                  paid BOOLEAN, sold TIMESTAMP, due DATE, seen TIMESTAMP);
                """).execute());
        assertArrayEquals(new long[] {1, 2}, jdbi.onDemand(Shop.class).addCloths(List.of("tweed", "twill")));
    }

    @Test
    void recordsComeBackAsTheyWent() {
        Sale full = new Sale(
                1,
                new BigDecimal("2.25"),
                true,
                LocalDateTime.parse("2025-05-01T12:00:00.25"),
                LocalDate.parse("2025-06-01"),
                Instant.parse("2025-05-02T08:30:00.125Z"));
        Sale bare = new Sale(2, null, false, null, null, null);
        Shop shop = jdbi.onDemand(Shop.class);
        assertEquals(List.of(full, bare), shop.sales(List.of(shop.sell(full), shop.sell(bare))));
        assertEquals(
                Map.of("name", "felt", "stock", 0),
                jdbi.withHandle(
                        handle -> handle.createQuery("INSERT INTO cloth(name) VALUES (:name) RETURNING name, stock")
                                .bind("name", "felt")
                                .mapToMap()
                                .one()));
    }

    @Test
    void aSavepointUndoesItsPartOfATransaction() throws SQLException {
        jdbi.useTransaction(handle -> {
            assertEquals(2, handle.execute("UPDATE cloth SET stock = 1"));
            handle.savepoint("before_sale");
            handle.execute("UPDATE cloth SET stock = 99");
            assertThrows(
                    UnableToExecuteStatementException.class,
                    () -> handle.execute("INSERT INTO sale(cloth_id) VALUES (42)"));
            handle.rollbackToSavepoint("before_sale");
        });
        assertEquals("1 1", Sql.query(url, "SELECT stock FROM cloth"));
    }

    @Test
    void aTransactionThatLosesARaceIsRunAgain() throws SQLException {
        Jdbi rival = Jdbi.create(url);
        AtomicInteger attempts = new AtomicInteger();
        jdbi.setTransactionHandler(new SerializableTransactionRunner());
        jdbi.useTransaction(TransactionIsolationLevel.SERIALIZABLE, handle -> {
            int stock = handle.select("SELECT stock FROM cloth WHERE id = 1")
                    .mapTo(int.class)
                    .one();
            if (attempts.incrementAndGet() == 1) {
                rival.useHandle(other -> other.execute("UPDATE cloth SET stock = 10"));
            }
            handle.execute("UPDATE cloth SET stock = ? WHERE id = 1", stock + 1);
        });
        assertEquals(2, attempts.get());
        assertEquals("11 10", Sql.query(url, "SELECT stock FROM cloth"));
    }
}
