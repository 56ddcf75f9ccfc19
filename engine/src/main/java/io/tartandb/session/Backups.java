package io.tartandb.session;

import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.io.Storage;
import io.tartandb.plan.Namespace;
import io.tartandb.session.command.CommandContext;
import io.tartandb.session.option.Location;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Expression;
import io.tartandb.table.copy.CompactCopy;
import io.tartandb.table.copy.CopyOptions;
import io.tartandb.table.copy.NewDatabaseFile;
import io.tartandb.table.transaction.ForeignCopy;
import io.tartandb.table.transaction.Store;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;

/**
 * BACKUP and RESTORE. Either overwrites a database in one commit of its own, as VACUUM does, and never swaps files. So it is whole or
 * not at all, and whoever has that database open goes from one snapshot to the next as usual.
 */
final class Backups {
    private final CommandContext context;
    private final Storage storage;

    Backups(CommandContext context) {
        this.context = context;
        this.storage = context.platform().storage();
    }

    /** Copies the newest commit, or if asked what the connection itself sees. */
    void backUp(Command.Backup command) {
        Namespace namespace = context.namespaceOrMain(command.schema());
        Location location = locate(command.file(), namespace);
        if (location.options().isOn(Option.READ_ONLY)) {
            throw new TartanException(ErrorCode.READ_ONLY, "attempt to write a readonly database");
        }
        Transaction own = command.withUncommitted() ? context.readToCopy(namespace) : context.readUntracked(namespace);
        if (command.withUncommitted() && own != null) {
            copy(own, location, context.copyOptions(namespace));
            return;
        }
        Store store =
                own == null ? Store.inMemory(context.platform()) : own.store().retain();
        try (Transaction source = new Transaction(store)) {
            source.beginRead(false);
            copy(source, location, context.copyOptions(namespace));
        } finally {
            store.release();
        }
    }

    private void copy(Transaction source, Location location, CopyOptions options) {
        if (location.kind() == Location.Kind.FILE && NewDatabaseFile.isVacant(storage, fileOf(location))) {
            CompactCopy.toFile(
                    source, location.name(), options.under(location.options().passphrase()));
        } else {
            replaceEarlierBackup(source, location, options);
        }
    }

    private void replaceEarlierBackup(Transaction source, Location location, CopyOptions options) {
        Store store = Stores.open(context.platform(), location);
        try (Transaction target = new Transaction(store)) {
            if (store.copy() != null) {
                throw new TartanException(
                        ErrorCode.READ_ONLY, location.name() + " is a SQLite file, which a backup does not replace");
            }
            refuseSame(source.store(), store);
            long timeoutMillis = Math.min(
                    context.options().get(Option.BUSY_TIMEOUT),
                    context.watchdog().remainingMillis());
            target.beginWrite(timeoutMillis, context.watchdog().checker());
            requireSameGuards(source.schema(), target.schema());
            target.writer()
                    .setLimits(
                            Integer.MAX_VALUE,
                            options.temporaryFiles(),
                            context.watchdog().checker());
            overwrite(source, target, options, true);
        } finally {
            store.release();
        }
    }

    /** A database that lacks one of the target's guarded tables is not what the target is a backup of. */
    private static void requireSameGuards(Schema source, Schema target) {
        for (Table table : target.tables()) {
            Table namesake = source.table(table.name());
            if (namesake == null || !namesake.hasHistoryGuard()) {
                table.requireNoHistoryGuard("back up over another database");
            }
        }
    }

    void restore(Command.Restore command) {
        Namespace namespace = context.namespaceOrMain(command.schema());
        if (context.inTransaction()) {
            throw new TartanException(ErrorCode.TRANSACTION_STATE, "cannot RESTORE from within a transaction");
        }
        Location location = locate(command.file(), namespace);
        Store store = openBackup(location);
        try (Transaction source = new Transaction(store)) {
            ForeignCopy copy = store.copy();
            if (copy != null && !copy.leftOut().isEmpty()) {
                throw new TartanException(
                        ErrorCode.UNSUPPORTED,
                        "cannot restore all of " + location.name() + "; import it to do without "
                                + String.join("; ", copy.leftOut()));
            }
            Transaction target = context.write(namespace);
            refuseSame(store, target.store());
            target.schema().tables().forEach(table -> table.requireNoHistoryGuard("restore over this database"));
            source.beginRead(false);
            if (location.kind() != Location.Kind.FILE && source.pages().roots().catalogPage() == 0) {
                throw noBackup(location);
            }
            overwrite(
                    source,
                    target,
                    context.copyOptions(namespace),
                    context.optionsOf(namespace).syncsCommits());
        } finally {
            store.release();
        }
    }

    /** A file of no bytes opens as an empty database. It is more likely a copy that failed, and must not wipe the data. */
    private Store openBackup(Location location) {
        if (location.kind() == Location.Kind.FILE && NewDatabaseFile.isVacant(storage, fileOf(location))) {
            throw noBackup(location);
        }
        Options readOnly = location.options().with(Option.READ_ONLY, "on");
        return Stores.open(
                context.platform(),
                Stores.withPassphraseIfItFits(
                        context.platform(), new Location(location.kind(), location.name(), false, readOnly)));
    }

    /** The checkpoint leaves the main file whole by itself, unless another connection is in the way. */
    private void overwrite(Transaction source, Transaction target, CopyOptions options, boolean sync) {
        CompactCopy.over(source, target, options);
        // Before, so that no subscriber reads the new feed as the old. After, for one that has begun in between.
        target.store().startFeedEpoch();
        target.commit(sync);
        target.store().startFeedEpoch();
        target.store().pager().checkpoint(0, context.watchdog().checker());
    }

    /** A connection that may attach no database may not reach one this way either. */
    private Location locate(Expression file, Namespace namespace) {
        if (context.options().get(Option.LIMIT_ATTACHED) == 0) {
            throw new TartanException(ErrorCode.LIMIT_EXCEEDED, "too many attached databases - max 0");
        }
        return Location.parse(
                context.fileName(file),
                Options.DEFAULTS.withPassphrase(context.optionsOf(namespace).passphrase()));
    }

    private String fileOf(Location location) {
        return storage.canonicalName(location.name());
    }

    private static void refuseSame(Store source, Store target) {
        if (source.equals(target)) {
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, "source and destination must be distinct");
        }
    }

    private static TartanException noBackup(Location location) {
        return new TartanException(
                ErrorCode.CANNOT_OPEN, "unable to restore from '" + location.name() + "': it is missing or empty");
    }
}
