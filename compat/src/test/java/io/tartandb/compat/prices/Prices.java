package io.tartandb.compat.prices;

import io.tartandb.Config;
import io.tartandb.Database;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

/** The prices, present and past, and their backups. */
@Service
public class Prices {
    private final JdbcTemplate jdbc;

    Prices(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
        jdbc.execute("""
                CREATE TABLE IF NOT EXISTS price(item TEXT PRIMARY KEY, cents INT NOT NULL)
                WITH SYSTEM VERSIONING, WITH CHANGE FEED""");
    }

    public void set(String item, long cents) {
        jdbc.update("INSERT INTO price VALUES (?, ?) ON CONFLICT DO UPDATE SET cents = excluded.cents", item, cents);
    }

    public void withdraw(String item) {
        jdbc.update("DELETE FROM price WHERE item = ?", item);
    }

    Map<String, Long> all() {
        Map<String, Long> all = new HashMap<>();
        jdbc.query("SELECT item, cents FROM price", row -> {
            all.put(row.getString("item"), row.getLong("cents"));
        });
        return all;
    }

    public Optional<Long> at(String item, Instant time) {
        String sql = "SELECT cents FROM price FOR SYSTEM_TIME AS OF ? WHERE item = ?";
        return jdbc.queryForList(sql, Long.class, time, item).stream().findFirst();
    }

    public List<Long> history(String item) {
        String sql = "SELECT cents FROM price FOR SYSTEM_TIME ALL WHERE item = ? ORDER BY row_start";
        return jdbc.queryForList(sql, Long.class, item);
    }

    public void backUpTo(Path file) {
        jdbc.update("BACKUP TO ?", file.toString());
    }

    /** Takes the running service back to a moment, by way of a new file that is rebuilt from the archive. */
    public void rewindTo(Instant time, Path newFile) {
        String archive = jdbc.queryForObject("SELECT folder FROM pragma_archive_status", String.class);
        Database.restore(Path.of(archive), newFile, time, Config.defaults());
        restoreFrom(newFile);
    }

    public void restoreFrom(Path file) {
        jdbc.update("RESTORE FROM ?", file.toString());
    }
}
