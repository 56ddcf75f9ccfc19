package io.tartandb;

import io.tartandb.io.Platform;
import io.tartandb.session.Session;
import io.tartandb.session.option.Options;
import io.tartandb.table.copy.CopyOptions;
import io.tartandb.table.copy.NewDatabaseFile;
import io.tartandb.table.repair.Salvage;
import io.tartandb.table.transaction.Store;
import java.util.function.Consumer;

/** Salvages a damaged file's rows into a new one, and builds their indexes again. */
final class FileRecovery {
    private FileRecovery() {}

    static RecoveryReport run(
            Platform platform, String damaged, String target, Options given, Consumer<Connection> prepare) {
        CopyOptions options =
                CopyOptions.interruptible(platform, given.cacheBytes() / 2).under(given.passphrase());
        Store source = Store.openDamaged(platform, damaged, options.passphrase(), options.memoryBytes());
        try {
            return NewDatabaseFile.create(target, source.file(), options, store -> {
                Salvage.Outcome saved = Salvage.run(source, store, options);
                try (Connection connection =
                        new EmbeddedConnection(new Session(platform, store, given), closed -> {})) {
                    prepare.accept(connection);
                    connection.execute("REINDEX");
                }
                return new RecoveryReport(saved.rows(), saved.strayRows(), saved.problems());
            });
        } finally {
            source.release();
        }
    }
}
