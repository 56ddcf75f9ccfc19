package io.tartandb.compat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Database;
import io.tartandb.compat.library.Author;
import io.tartandb.compat.library.Book;
import io.tartandb.compat.library.Shelf;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.PersistenceException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.hibernate.community.dialect.SQLiteDialect;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.exception.ConstraintViolationException;
import org.hibernate.tool.schema.spi.SchemaManagementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HibernateIT {
    private static final LocalDateTime SHELVED = LocalDateTime.parse("2024-02-29T10:11:12.345");
    private static final Instant UPDATED = Instant.parse("2024-03-01T00:00:00.5Z");

    @TempDir
    Path folder;

    /** Takes its id from a table, which Hibernate updates on a connection of its own. */
    @Entity(name = "Ticket")
    static class Ticket {
        @Id
        @GeneratedValue
        Long id;
    }

    private static SessionFactory open(String url, String schemaAction, Class<?>... moreEntities) {
        return new Configuration()
                .addAnnotatedClasses(Author.class, Book.class, Shelf.class)
                .addAnnotatedClasses(moreEntities)
                .setProperty("jakarta.persistence.jdbc.url", url)
                .setProperty("hibernate.hbm2ddl.auto", schemaAction)
                .setProperty("hibernate.hbm2ddl.halt_on_error", true)
                .setProperty("hibernate.jdbc.batch_size", 20)
                // Its SQLite dialect leaves the type off an id that it puts after another integer column.
                .setProperty("hibernate.column_ordering_strategy", "legacy")
                .buildSessionFactory();
    }

    private SessionFactory create() {
        return open(Sql.urlIn(folder), "create-only");
    }

    private static void storeFullBook(SessionFactory factory) {
        Author author = new Author("Weaver");
        Book book = author.write("Looms ☃", 320);
        book.tags.addAll(Set.of("craft", "history"));
        book.binding = Book.Binding.CLOTH;
        book.price = new BigDecimal("12.75");
        book.blurb = "warp and weft ".repeat(1000);
        book.edition = 2;
        book.width = 1.1f;
        book.weight = 0.1;
        book.signed = true;
        book.cover = new byte[] {0, -1, 7};
        book.published = SHELVED.toLocalDate();
        book.readAloud = LocalTime.of(19, 30);
        book.shelved = SHELVED;
        book.updated = UPDATED;
        book.loan = Duration.ofDays(14);
        factory.inTransaction(session -> session.persist(author));
    }

    private static void checkFullBook(SessionFactory factory) {
        factory.inTransaction(session -> {
            Book book = session.find(Book.class, 1L);
            assertEquals(
                    List.of(
                            "Weaver",
                            "Looms ☃",
                            320,
                            (short) 2,
                            1.1f,
                            0.1,
                            true,
                            Book.Binding.CLOTH,
                            new BigDecimal("12.75")),
                    List.of(
                            book.author.name,
                            book.title,
                            book.pages,
                            book.edition,
                            book.width,
                            book.weight,
                            book.signed,
                            book.binding,
                            book.price));
            assertEquals(
                    List.of(SHELVED.toLocalDate(), LocalTime.of(19, 30), SHELVED, UPDATED, Duration.ofDays(14)),
                    List.of(book.published, book.readAloud, book.shelved, book.updated, book.loan));
            assertEquals(Set.of("craft", "history"), book.tags);
            assertEquals("warp and weft ".repeat(1000), book.blurb);
            assertArrayEquals(new byte[] {0, -1, 7}, book.cover);
        });
    }

    @Test
    void theSchemaIsCreatedValidatedAndUpdated() throws SQLException {
        String url = Sql.urlIn(folder);
        try (SessionFactory factory = create()) {
            assertInstanceOf(
                    SQLiteDialect.class,
                    factory.unwrap(SessionFactoryImplementor.class)
                            .getJdbcServices()
                            .getDialect());
            storeFullBook(factory);
        }
        open(url, "validate").close();
        assertThrows(SchemaManagementException.class, () -> open(url, "validate", Ticket.class));
        open(url, "update", Ticket.class).close();
        try (SessionFactory factory = open(url, "validate", Ticket.class)) {
            checkFullBook(factory);
            factory.getSchemaManager().dropMappedObjects(false);
        }
        assertEquals("", Sql.query(url, "SELECT name FROM sqlite_schema WHERE tbl_name NOT LIKE 'HTE%'"));
    }

    @Test
    void anApplicationMovesOverFromSqliteAndBack() {
        Path original = folder.resolve("app.db");
        Path exported = folder.resolve("out.db");
        try (SessionFactory factory = open("jdbc:sqlite:" + original, "create-only")) {
            storeFullBook(factory);
        }
        Database.importSqlite(original, folder.resolve("app.tartan"), rows -> {});
        try (SessionFactory factory = open(Sql.urlIn(folder), "validate")) {
            checkFullBook(factory);
            factory.inTransaction(session -> session.find(Book.class, 1L).author.write("Dyes", 90));
        }
        try (Database database = Database.open(folder.resolve("app.tartan"), io.tartandb.Config.defaults())) {
            database.exportSqlite(exported, rows -> {});
        }
        try (SessionFactory factory = open("jdbc:sqlite:" + exported, "none")) {
            checkFullBook(factory);
            assertEquals("Dyes", factory.fromTransaction(session -> session.find(Book.class, 2L).title));
        }
    }

    @Test
    void relationsAreJoinedPagedAndCascaded() throws SQLException {
        try (SessionFactory factory = create()) {
            Shelf shelf = new Shelf();
            factory.inTransaction(session -> {
                for (String name : List.of("a", "b", "c")) {
                    Author author = new Author(name);
                    for (int i = 1; i <= 9; i++) {
                        author.write(name + i, 100 * i);
                    }
                    session.persist(author);
                    shelf.books.add(author.books.get(0));
                }
                session.persist(shelf);
            });
            factory.inTransaction(session -> {
                assertEquals(
                        List.of("b8", "c8", "a7"),
                        session.createQuery("select title from Book order by pages desc, author.name", String.class)
                                .setFirstResult(4)
                                .setMaxResults(3)
                                .getResultList());
                assertArrayEquals(
                        new Object[] {"b", 4500L, 500.0},
                        session.createQuery(
                                        "select a.name, sum(b.pages), avg(b.pages) from Author a join a.books b group by a.name having a.name = 'b'",
                                        Object[].class)
                                .getSingleResult());
                assertEquals(3, session.find(Shelf.class, shelf.id).books.size());
                assertEquals(
                        3,
                        session.createMutationQuery("update Book set signed = true where pages > 800")
                                .executeUpdate());
                session.remove(session.find(Shelf.class, shelf.id));
                session.remove(session.find(Author.class, 1L));
                session.find(Author.class, 2L).books.remove(0);
            });
        }
        assertEquals(
                "2|8|1 3|9|1",
                Sql.query(Sql.urlIn(folder), "SELECT author_id, count(*), sum(signed) FROM Book GROUP BY 1"));
    }

    @Test
    void failuresBecomeHibernatesExceptions() {
        try (SessionFactory factory = open(Sql.urlIn(folder) + "&busy_timeout=50", "create-only", Ticket.class)) {
            storeFullBook(factory);
            ConstraintViolationException duplicate =
                    assertThrows(ConstraintViolationException.class, () -> storeFullBook(factory));
            assertEquals("Author.name", duplicate.getConstraintName().strip());

            Book stale = factory.fromTransaction(session -> session.find(Book.class, 1L));
            factory.inTransaction(session -> session.find(Book.class, 1L).pages++);
            assertThrows(OptimisticLockException.class, () -> factory.inTransaction(session -> session.merge(stale)));

            PersistenceException twoWriters = assertThrows(
                    PersistenceException.class,
                    () -> factory.inTransaction(session -> {
                        session.persist(new Author("holds the write lock"));
                        session.persist(new Ticket());
                    }));
            assertTrue(twoWriters.getMessage().contains("database is locked"), twoWriters.getMessage());
        }
    }
}
