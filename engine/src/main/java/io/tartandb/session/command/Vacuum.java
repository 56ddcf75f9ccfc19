package io.tartandb.session.command;

import io.tartandb.plan.Namespace;
import io.tartandb.sql.Command;
import io.tartandb.table.CompactCopy;
import io.tartandb.table.CopyOptions;
import io.tartandb.table.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;

/** VACUUM and VACUUM INTO. */
public final class Vacuum {
    private final CommandContext context;

    public Vacuum(CommandContext context) {
        this.context = context;
    }

    public void run(Command.Vacuum command) {
        Namespace namespace = command.schema() == null
                ? context.catalog().namespaces().get(Namespace.MAIN)
                : context.catalog().namespace(command.schema());
        if (context.inTransaction()) {
            throw new TartanException(ErrorCode.TRANSACTION_STATE, "cannot VACUUM from within a transaction");
        }
        Transaction source = context.read(namespace);
        if (source == null) {
            return;
        }
        CopyOptions options = new CopyOptions(
                context.platform(),
                context.options().settings().compression(),
                context.options().cacheBytes() / 2,
                context.watchdog()::tick);
        if (command.into() == null) {
            inPlace(context.write(namespace), options);
        } else {
            into(source, context.evaluate(command.into()), options);
        }
    }

    /** Commits by itself, because only a checkpoint after the commit makes the file smaller. */
    private void inPlace(Transaction transaction, CopyOptions options) {
        CompactCopy.inPlace(transaction, options);
        transaction.commit(context.options().syncsCommits());
        transaction.store().pager().checkpoint(0, context.watchdog()::check);
    }

    /** As in SQLite, the names of a temporary and an in-memory database are accepted, and leave nothing behind. */
    private static void into(Transaction source, Value file, CopyOptions options) {
        if (file.storageClass() != StorageClass.TEXT) {
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, "non-text filename");
        }
        if (!file.asText().isEmpty() && !file.asText().equals(":memory:")) {
            CompactCopy.toFile(source, file.asText(), options);
        }
    }
}
