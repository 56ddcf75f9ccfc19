package io.tartandb.compat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.compat.library.Author;
import io.tartandb.compat.library.Authors;
import io.tartandb.compat.library.Book;
import io.tartandb.compat.library.Books;
import io.tartandb.compat.library.LibraryApplication;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.core.simple.SimpleJdbcInsert;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

class SpringBootIT {
    private static ConfigurableApplicationContext application;
    private static JdbcTemplate jdbc;

    record Loan(long id, String reader, LocalDate due, boolean renewed) {}

    @BeforeAll
    static void start(@TempDir Path folder) {
        application = SpringApplication.run(
                LibraryApplication.class,
                "--spring.datasource.url=" + Sql.urlIn(folder),
                "--spring.datasource.driver-class-name=io.tartandb.jdbc.TartanDriver",
                "--spring.jpa.hibernate.ddl-auto=update",
                "--spring.jpa.properties.hibernate.column_ordering_strategy=legacy",
                "--spring.main.banner-mode=off");
        jdbc = application.getBean(JdbcTemplate.class);
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    @BeforeEach
    void createLoans() {
        jdbc.execute("""
                DROP TABLE IF EXISTS loan;
                CREATE TABLE loan (id INTEGER PRIMARY KEY, reader TEXT NOT NULL UNIQUE, due DATE, renewed BOOLEAN DEFAULT 0)""");
    }

    @Test
    void repositoriesSaveFindAndPage() {
        Author author = new Author("Dyer");
        for (int i = 1; i <= 7; i++) {
            author.write("Vat " + i + (i == 3 ? "%" : ""), 10 * i);
        }
        Authors authors = application.getBean(Authors.class);
        Books books = application.getBean(Books.class);
        authors.save(author);

        Page<Book> page = books.findByAuthorNameIgnoreCase(
                "DYER", PageRequest.of(1, 3, Sort.by("pages").descending()));
        assertEquals(List.of(40, 30, 20), page.map(book -> book.pages).toList());
        assertEquals(7, page.getTotalElements());
        assertEquals(1, books.findByTitleContaining("%").size());
        assertEquals(20, books.mostPages("Vat [12]"));
        assertThrows(DataIntegrityViolationException.class, () -> authors.save(new Author("Dyer")));
        authors.deleteById(author.id);
        assertEquals(0, books.count());
    }

    @Test
    void templatesInsertAndMapRows() {
        LocalDate due = LocalDate.of(2025, 1, 31);
        Number first = new SimpleJdbcInsert(jdbc)
                .withTableName("loan")
                .usingGeneratedKeyColumns("id")
                .executeAndReturnKey(Map.of("reader", "a", "due", due, "renewed", true));
        assertEquals(1, first.intValue());

        JdbcClient client = JdbcClient.create(jdbc);
        KeyHolder keys = new GeneratedKeyHolder();
        client.sql("INSERT INTO loan (reader) VALUES (:one), (:two)")
                .param("one", "b")
                .param("two", "c")
                .update(keys, "id");
        assertEquals(
                List.of(2, 3),
                keys.getKeyList().stream().flatMap(row -> row.values().stream()).toList());
        assertArrayEquals(
                new int[] {1, 0},
                jdbc.batchUpdate(
                        "UPDATE loan SET due = ? WHERE reader = ?",
                        List.of(new Object[] {null, "b"}, new Object[] {due, "z"})));
        assertEquals(
                List.of(new Loan(1, "a", due, true), new Loan(3, "c", null, false)),
                client.sql("SELECT * FROM loan WHERE id IN (:ids)")
                        .param("ids", List.of(1, 3))
                        .query(Loan.class)
                        .list());
        assertEquals(3, jdbc.queryForObject("SELECT count(*) FROM loan", Integer.class));
        assertTrue(jdbc.queryForRowSet("SELECT * FROM loan").last());
    }

    @Test
    void errorsAreTranslated() {
        jdbc.update("INSERT INTO loan (reader) VALUES ('a')");
        assertThrows(DuplicateKeyException.class, () -> jdbc.update("INSERT INTO loan (reader) VALUES ('a')"));
        assertThrows(
                DuplicateKeyException.class, () -> jdbc.batchUpdate("INSERT INTO loan (id, reader) VALUES (1, 'b')"));
        assertThrows(
                DataIntegrityViolationException.class, () -> jdbc.update("INSERT INTO loan (reader) VALUES (NULL)"));
        assertThrows(BadSqlGrammarException.class, () -> jdbc.queryForList("SELECT * FROM missing"));
    }

    @Test
    void transactionsNestAndCanBeReadOnly() {
        PlatformTransactionManager transactions = new JdbcTransactionManager(jdbc.getDataSource());
        TransactionTemplate nested = new TransactionTemplate(transactions);
        nested.setPropagationBehavior(TransactionDefinition.PROPAGATION_NESTED);
        nested.executeWithoutResult(outer -> {
            jdbc.update("INSERT INTO loan (reader) VALUES ('outer')");
            nested.executeWithoutResult(inner -> {
                jdbc.update("INSERT INTO loan (reader) VALUES ('inner')");
                inner.setRollbackOnly();
            });
        });

        TransactionTemplate readOnly = new TransactionTemplate(application.getBean(PlatformTransactionManager.class));
        readOnly.setReadOnly(true);
        assertThrows(
                DataAccessException.class,
                () -> readOnly.executeWithoutResult(status -> jdbc.update("DELETE FROM loan")));
        assertEquals(List.of("outer"), jdbc.queryForList("SELECT reader FROM loan", String.class));
        assertEquals(1, jdbc.update("DELETE FROM loan"));
    }
}
