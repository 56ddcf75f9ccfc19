package io.tartandb.compat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.ibatis.annotations.Insert;
import org.apache.ibatis.annotations.Options;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.Update;
import org.apache.ibatis.cursor.Cursor;
import org.apache.ibatis.datasource.pooled.PooledDataSource;
import org.apache.ibatis.exceptions.PersistenceException;
import org.apache.ibatis.jdbc.ScriptRunner;
import org.apache.ibatis.mapping.Environment;
import org.apache.ibatis.session.Configuration;
import org.apache.ibatis.session.ExecutorType;
import org.apache.ibatis.session.RowBounds;
import org.apache.ibatis.session.SqlSession;
import org.apache.ibatis.session.SqlSessionFactory;
import org.apache.ibatis.session.SqlSessionFactoryBuilder;
import org.apache.ibatis.transaction.jdbc.JdbcTransactionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MyBatisIT {
    private static final LocalDateTime NOON = LocalDateTime.parse("2025-05-01T12:00:00.25");

    static final class Cloth {
        Long id;
        String name;
        BigDecimal price;
        boolean inStock;
        LocalDateTime woven;
        Date listed;
        byte[] swatch;

        static Cloth named(String name) {
            Cloth cloth = new Cloth();
            cloth.name = name;
            return cloth;
        }
    }

    interface Cloths {
        @Insert("INSERT INTO cloth VALUES (NULL, #{name}, #{price}, #{inStock}, #{woven}, #{listed}, #{swatch})")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        void add(Cloth cloth);

        @Insert("""
                <script>INSERT INTO cloth(name) VALUES
                <foreach collection="list" item="cloth" separator=",">(#{cloth.name})</foreach></script>""")
        @Options(useGeneratedKeys = true, keyProperty = "id")
        int addAll(List<Cloth> cloths);

        @Update("UPDATE cloth SET name = #{name} WHERE id = #{id}")
        boolean rename(@Param("id") long id, @Param("name") String name);

        @Select("SELECT * FROM cloth WHERE id = #{id}")
        Cloth find(long id);

        @Select("SELECT name FROM cloth ORDER BY name")
        Cursor<String> names(RowBounds page);

        @Select("SELECT count(*) AS n, max(name) AS last, sum(price) AS total FROM cloth")
        Map<String, Object> summary();
    }

    private String url;
    private PooledDataSource pool;
    private SqlSessionFactory sessions;

    @BeforeEach
    void create(@TempDir Path folder) {
        url = Sql.urlIn(folder);
        pool = new PooledDataSource("io.tartandb.jdbc.TartanDriver", url, null, null);
        Configuration configuration = new Configuration(new Environment("shop", new JdbcTransactionFactory(), pool));
        configuration.setMapUnderscoreToCamelCase(true);
        configuration.addMapper(Cloths.class);
        sessions = new SqlSessionFactoryBuilder().build(configuration);
        try (SqlSession session = sessions.openSession()) {
            ScriptRunner script = new ScriptRunner(session.getConnection());
            script.setLogWriter(null);
            script.setStopOnError(true);
            script.runScript(new StringReader("""
                    CREATE TABLE cloth(id INTEGER PRIMARY KEY, name VARCHAR(30) NOT NULL, price DECIMAL(8, 2),
                      in_stock BOOLEAN, woven TIMESTAMP, listed TIMESTAMP, swatch BLOB);
                    CREATE UNIQUE INDEX cloth_by_name ON cloth(name);
                    """));
        }
    }

    @AfterEach
    void close() {
        pool.forceCloseAll();
    }

    @Test
    void valuesAndNullsComeBackAsTheyWent() {
        Cloth tweed = Cloth.named("tweed");
        tweed.price = new BigDecimal("9.25");
        tweed.inStock = true;
        tweed.woven = NOON;
        tweed.listed = Date.from(Instant.parse("2025-06-01T08:30:00.125Z"));
        tweed.swatch = new byte[] {1, 2};
        try (SqlSession session = sessions.openSession(true)) {
            Cloths cloths = session.getMapper(Cloths.class);
            cloths.add(tweed);
            cloths.add(Cloth.named("twill"));
            Cloth read = cloths.find(tweed.id);
            assertEquals(
                    List.of("tweed", tweed.price, true, NOON, tweed.listed),
                    List.of(read.name, read.price, read.inStock, read.woven, read.listed));
            assertArrayEquals(tweed.swatch, read.swatch);
            Cloth bare = cloths.find(2);
            for (Object value : new Object[] {bare.price, bare.woven, bare.listed, bare.swatch}) {
                assertNull(value);
            }
            assertEquals(Map.of("n", 2, "last", "twill", "total", 9.25), cloths.summary());
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyExecutorGivesEachRowItsKey(ExecutorType executor) throws IOException {
        List<Cloth> all =
                Stream.of("tweed", "twill", "felt", "serge").map(Cloth::named).toList();
        try (SqlSession session = sessions.openSession(executor)) {
            Cloths cloths = session.getMapper(Cloths.class);
            all.forEach(cloths::add);
            session.commit();
            assertEquals(
                    List.of(1L, 2L, 3L, 4L), all.stream().map(cloth -> cloth.id).toList());
            List<String> page = new ArrayList<>();
            try (Cursor<String> names = cloths.names(new RowBounds(1, 2))) {
                names.forEach(page::add);
            }
            assertEquals(List.of("serge", "tweed"), page);
        }
    }

    @Test
    void oneInsertOfSeveralRowsGivesEachItsKey() {
        List<Cloth> both = List.of(Cloth.named("tweed"), Cloth.named("twill"));
        try (SqlSession session = sessions.openSession(true)) {
            assertEquals(2, session.getMapper(Cloths.class).addAll(both));
        }
        assertEquals(List.of(1L, 2L), both.stream().map(cloth -> cloth.id).toList());
    }

    @Test
    void aSessionThatFailsLeavesNothing() throws SQLException {
        try (SqlSession session = sessions.openSession()) {
            Cloths cloths = session.getMapper(Cloths.class);
            cloths.add(Cloth.named("tweed"));
            cloths.add(Cloth.named("twill"));
            session.commit();
            assertEquals(List.of(true, false), List.of(cloths.rename(1, "felt"), cloths.rename(9, "serge")));
            assertThrows(PersistenceException.class, () -> cloths.rename(2, "felt"));
        }
        assertEquals("tweed twill", Sql.query(url, "SELECT name FROM cloth ORDER BY id"));
    }
}
