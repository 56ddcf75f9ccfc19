package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.value.ErrorCode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuardedBackupTest {
    @Test
    void onlyADatabaseWithTheSameGuardsReplacesAGuardedFile(@TempDir Path folder) {
        Path file = folder.resolve("guarded");
        try (Database own = Database.inMemory(Config.defaults());
                Database other = Database.inMemory(Config.defaults())) {
            Connection owner = own.connect();
            owner.executeScript(
                    "CREATE TABLE t(v) WITH SYSTEM VERSIONING, WITH HISTORY GUARD; INSERT INTO t VALUES (1)");
            owner.execute("BACKUP TO ?", file.toString());
            owner.execute("UPDATE t SET v = 2");
            owner.execute("BACKUP TO ?", file.toString());

            Connection stranger = other.connect();
            Sql.assertFails(ErrorCode.NOT_AUTHORIZED, () -> stranger.execute("BACKUP TO ?", file.toString()));
            stranger.execute("CREATE TABLE t(v) WITH SYSTEM VERSIONING");
            Sql.assertFails(ErrorCode.NOT_AUTHORIZED, () -> stranger.execute("BACKUP TO ?", file.toString()));
        }
        try (Database backup = Database.open(file, Config.defaults())) {
            assertEquals("1\n2", Sql.text(backup.connect(), "SELECT v FROM t FOR SYSTEM_TIME ALL"));
        }
    }
}
