package io.tartandb.session.command;

import io.tartandb.plan.Namespace;
import io.tartandb.session.option.Location;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.sql.ast.Command;
import io.tartandb.table.copy.CompactCopy;
import io.tartandb.table.copy.CopyOptions;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;

/** VACUUM and VACUUM INTO. */
public final class Vacuum {
    private final CommandContext context;

    public Vacuum(CommandContext context) {
        this.context = context;
    }

    public void run(Command.Vacuum command) {
        Namespace namespace = context.namespaceOrMain(command.schema());
        if (context.inTransaction()) {
            throw new TartanException(ErrorCode.TRANSACTION_STATE, "cannot VACUUM from within a transaction");
        }
        Transaction source = context.read(namespace);
        if (source == null) {
            return;
        }
        CopyOptions options = context.copyOptions(namespace);
        if (command.into() == null) {
            inPlace(namespace, options);
        } else {
            into(source, context.fileName(command.into()), options);
        }
    }

    /** Commits by itself, because only a checkpoint after the commit makes the file smaller. */
    private void inPlace(Namespace namespace, CopyOptions options) {
        Transaction transaction = context.write(namespace);
        CompactCopy.inPlace(transaction, options);
        transaction.commit(context.optionsOf(namespace).syncsCommits());
        transaction.store().pager().checkpoint(0, context.watchdog()::check);
    }

    /** As in SQLite, the names of a temporary and a private in-memory database are accepted, and leave nothing behind. */
    private static void into(Transaction source, String file, CopyOptions options) {
        Location target = Location.parse(file, Options.DEFAULTS.withPassphrase(options.passphrase()));
        if (target.options().isOn(Option.READ_ONLY)) {
            throw new TartanException(ErrorCode.READ_ONLY, "attempt to write a readonly database");
        }
        switch (target.kind()) {
            case FILE ->
                CompactCopy.toFile(
                        source, target.name(), options.under(target.options().passphrase()));
            case SHARED_MEMORY -> CompactCopy.toSharedMemory(source, target.name(), options);
            case MEMORY, TEMPORARY -> {}
        }
    }
}
