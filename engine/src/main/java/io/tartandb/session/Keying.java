package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Errors;
import io.tartandb.exec.Watchdog;
import io.tartandb.io.Passphrase;
import io.tartandb.plan.Namespace;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Name;
import io.tartandb.table.copy.CompactCopy;
import io.tartandb.table.copy.CopyOptions;
import io.tartandb.table.transaction.Store;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** PRAGMA key and rekey. Each moves the connection to another store, and so runs outside any transaction. */
final class Keying {
    private final Session session;
    private final Attachments attachments;
    private final int number;
    private final Attachment attachment;
    private final String file;

    private Keying(Session session, @Nullable Name schema) {
        this.session = session;
        this.attachments = session.attachments();
        this.number = schema == null ? Namespace.MAIN : attachments.indexOf(schema.text());
        if (number < 0) {
            throw Errors.invalid("unknown database " + schema);
        }
        this.attachment = attachments.all().get(number);
        Store store = attachment.store;
        this.file = store == null ? "" : Objects.requireNonNullElse(store.lockedFile(), store.file());
    }

    static boolean handles(Command command) {
        return command instanceof Command.Pragma pragma
                && (pragma.name().name().is("key") || pragma.name().name().is("rekey"));
    }

    static void run(Command.Pragma pragma, Session session, Watchdog watchdog) {
        String name = pragma.name().name().key();
        if (pragma.argument() == null) {
            throw Errors.invalid("PRAGMA " + name + " needs a value");
        }
        if (session.inTransaction()) {
            throw new TartanException(
                    ErrorCode.TRANSACTION_STATE, "PRAGMA " + name + " cannot be used within a transaction");
        }
        Keying keying = new Keying(session, pragma.name().schema());
        Passphrase passphrase = Passphrase.of(pragma.argument());
        if (keying.file.isEmpty()) {
            keying.attachment.options = keying.attachment.options.withPassphrase(passphrase);
        } else if (name.equals("key")) {
            keying.unlock(passphrase, watchdog);
        } else {
            keying.rekey(passphrase, watchdog, false);
        }
        if (keying.number == Namespace.MAIN) {
            session.setOptions(session.options().withPassphrase(passphrase));
        } else if (passphrase != null) {
            session.encryptTemporaryFiles(passphrase);
        }
    }

    /** A plain database that has no table yet is encrypted. */
    private void unlock(@Nullable Passphrase passphrase, Watchdog watchdog) {
        try {
            reopen(passphrase);
        } catch (TartanException refusal) {
            Store store = requireNonNull(attachment.store);
            boolean isPlain =
                    store.lockedFile() == null && attachment.options.passphrase() == null && store.isCurrent();
            if (refusal.code() != ErrorCode.WRONG_KEY || !isPlain || !rekey(passphrase, watchdog, true)) {
                throw refusal;
            }
        }
    }

    /** Holds the writer's turn from before the copy until it has the name, so that no commit is left behind. */
    private boolean rekey(@Nullable Passphrase passphrase, Watchdog watchdog, boolean onlyIfEmpty) {
        Store store = requireNonNull(attachment.store);
        Options options = session.options();
        try (Transaction transaction = new Transaction(store)) {
            transaction.beginRead(false);
            if (onlyIfEmpty && !transaction.schema().entries().isEmpty()) {
                return false;
            }
            if (!attachment.isWritable() || options.isOn(Option.QUERY_ONLY) || options.isOn(Option.TEMP_WRITES_ONLY)) {
                throw new TartanException(ErrorCode.READ_ONLY, "attempt to write a readonly database");
            }
            transaction.endRead();
            long timeoutMillis = Math.min(options.get(Option.BUSY_TIMEOUT), watchdog.remainingMillis());
            store.pager().checkpoint(timeoutMillis, watchdog.checker(), true);
            transaction.beginWrite(timeoutMillis, watchdog.checker());
            // Another process would go on with the old file.
            store.setExclusive(true);
            if (!store.isCurrent()) {
                throw new TartanException(ErrorCode.IO, file + " has been moved or replaced; connect again");
            }
            CopyOptions copy = new CopyOptions(
                    session.platform(),
                    session.temporaryFiles(),
                    options.settings().compression(),
                    attachment.options.cacheBytes() / 2,
                    null,
                    watchdog::tick);
            CompactCopy.inPlaceOfFile(transaction, copy.under(passphrase));
        } finally {
            store.setExclusive(attachment.options.isOn(Option.LOCKING_MODE));
        }
        store.stopArchiving();
        try {
            reopen(passphrase);
        } catch (TartanException e) {
            throw new TartanException(
                    e.code(), "the new key is in force, but the file could not be opened again: " + e.getMessage(), e);
        }
        return true;
    }

    private void reopen(@Nullable Passphrase passphrase) {
        session.control().putAllRowsAside();
        Store old = attachments.reopen(number, file, passphrase);
        session.control().leave(old);
    }
}
