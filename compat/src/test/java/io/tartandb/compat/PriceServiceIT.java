package io.tartandb.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.zaxxer.hikari.HikariDataSource;
import io.tartandb.Database;
import io.tartandb.compat.prices.PriceApplication;
import io.tartandb.compat.prices.PriceCache;
import io.tartandb.compat.prices.Prices;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

@Timeout(120)
class PriceServiceIT {
    private static void await(PriceCache cache, Map<String, Long> expected) throws InterruptedException {
        while (!cache.snapshot().equals(expected)) {
            Thread.sleep(5);
        }
    }

    /** Waits until the archive has every commit so far, and returns a time after them. */
    private static Instant awaitArchive(JdbcTemplate jdbc) throws InterruptedException {
        Instant now = Instant.now();
        String sql = "SELECT 1 FROM pragma_archive_status WHERE julianday(archived_until) > julianday(?)";
        while (jdbc.queryForList(sql, now.toString()).isEmpty()) {
            Thread.sleep(20);
        }
        return now;
    }

    @Test
    void historyTheFeedAndARestoreWorkTogether(@TempDir Path folder) throws InterruptedException {
        try (ConfigurableApplicationContext application = SpringApplication.run(
                PriceApplication.class,
                "--spring.datasource.url=" + Sql.urlIn(folder) + "&archive=" + folder.resolve("vault"),
                "--spring.datasource.driver-class-name=io.tartandb.jdbc.TartanDriver",
                "--spring.main.banner-mode=off")) {
            Prices prices = application.getBean(Prices.class);
            PriceCache cache = application.getBean(PriceCache.class);
            prices.set("tea", 100);
            prices.set("jam", 250);
            await(cache, Map.of("tea", 100L, "jam", 250L));
            Instant monday = Instant.now();
            Path backup = folder.resolve("monday.tartan");
            prices.backUpTo(backup);

            application.getBean(HikariDataSource.class).getHikariPoolMXBean().softEvictConnections();
            prices.set("tea", 120);
            prices.withdraw("jam");
            await(cache, Map.of("tea", 120L));
            assertEquals(Optional.of(250L), prices.at("jam", monday));
            assertEquals(List.of(100L, 120L), prices.history("tea"));

            prices.restoreFrom(backup);
            await(cache, Map.of("tea", 100L, "jam", 250L));
            prices.set("tea", 110);
            await(cache, Map.of("tea", 110L, "jam", 250L));
            assertEquals(List.of(100L, 110L), prices.history("tea"));

            Instant beforeTheMistake = awaitArchive(application.getBean(JdbcTemplate.class));
            prices.withdraw("tea");
            await(cache, Map.of("jam", 250L));
            awaitArchive(application.getBean(JdbcTemplate.class));
            prices.rewindTo(beforeTheMistake, folder.resolve("rebuilt.tartan"));
            await(cache, Map.of("tea", 110L, "jam", 250L));
            assertEquals(List.of(100L, 110L), prices.history("tea"));
        }
        assertFalse(Database.isInUse(folder.resolve("app.tartan")));
    }
}
