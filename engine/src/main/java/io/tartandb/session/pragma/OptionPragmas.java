package io.tartandb.session.pragma;

import io.tartandb.catalog.Errors;
import io.tartandb.memory.MemoryPool;
import io.tartandb.pager.Pager;
import io.tartandb.pager.page.Page;
import io.tartandb.plan.Namespace;
import io.tartandb.session.command.CommandContext;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The PRAGMAs that show and set options. */
final class OptionPragmas {
    private OptionPragmas() {}

    static @Nullable Pragma find(String name) {
        Option option = Option.named(name);
        if (option == null) {
            return null;
        }
        String column = option == Option.BUSY_TIMEOUT ? "timeout" : option == Option.CASE_SENSITIVE_LIKE ? "" : name;
        boolean shows = switch (option) {
            case BUSY_TIMEOUT,
                    THREADS,
                    MAX_PAGE_COUNT,
                    WAL_AUTOCHECKPOINT,
                    JOURNAL_SIZE_LIMIT,
                    SECURE_DELETE,
                    LOCKING_MODE -> true;
            default -> false;
        };
        return Pragma.of(column, shows ? Pragma.Argument.SETS_AND_SHOWS : Pragma.Argument.SETS, call -> {
            if (call.argument() != null) {
                set(option, call.argument(), call);
            }
            return show(option, call);
        });
    }

    private static List<Value[]> show(Option option, Pragma.Call call) {
        Options options = option.isPerDatabase() || Option.OF_THE_FILE.contains(option)
                ? call.context().optionsOf(call.namespace())
                : call.context().options();
        if (option == Option.TEMP_STORE_DIRECTORY) {
            return options.isSet(option) ? Pragma.single(options.temporaryDirectory()) : List.of();
        }
        if (option == Option.ARCHIVE) {
            return Pragma.single(options.archive());
        }
        if (option == Option.ENCRYPTION_KEY) {
            return Pragma.single(call.context().optionsOf(call.namespace()).isSet(option));
        }
        if (option == Option.MEMORY_LIMIT) {
            return Pragma.single(MemoryPool.SHARED.limitBytes());
        }
        if (option == Option.LOCKING_MODE && StoragePragmas.pagerOf(call).fileIdentity() != null) {
            return Pragma.single(option.show(StoragePragmas.pagerOf(call).isExclusive() ? 1 : 0));
        }
        if (option == Option.WAL_AUTOCHECKPOINT) {
            long bytes = StoragePragmas.pagerOf(call).checkpointBytes();
            return Pragma.single(bytes == Pager.NEVER ? 0 : bytes / Page.SIZE);
        }
        return Pragma.single(option.show(options.get(option)));
    }

    /** What SQLite passes over without an error is passed over here too. */
    private static void set(Option option, String value, Pragma.Call call) {
        CommandContext context = call.context();
        Options changed = context.options().with(option, value);
        if (option.isFixed()
                && (option == Option.ENCRYPTION_KEY
                        || option == Option.ARCHIVE
                        || changed.get(option) != context.options().get(option))) {
            throw Errors.invalid(option.sqlName() + " is fixed when the database is opened"
                    + (option == Option.READ_ONLY
                            ? "; query_only can be changed"
                            : option == Option.ENCRYPTION_KEY ? "; use PRAGMA key or rekey" : ""));
        }
        if (option == Option.TEMP_STORE_DIRECTORY || (option == Option.EXTERNAL_ACCESS && changed.isOn(option))) {
            context.catalog().requireExternalAccess();
        }
        if (option == Option.SYNCHRONOUS && context.inTransaction()) {
            throw new TartanException(
                    ErrorCode.TRANSACTION_STATE, "Safety level may not be changed inside a transaction");
        }
        if (option == Option.TEMP_STORE_DIRECTORY
                && changed.isSet(option)
                && !context.platform().storage().canOpenTemporary(changed.temporaryDirectory())) {
            throw Errors.invalid("not a writable directory: " + changed.temporaryDirectory());
        }
        boolean passedOver = switch (option) {
            case FOREIGN_KEYS -> context.inTransaction();
            case SYNCHRONOUS -> call.namespace().number() == Namespace.TEMP;
            case LOCKING_MODE -> !List.of("normal", "exclusive").contains(Ascii.lower(value));
            case MAX_PAGE_COUNT -> NumberText.leadingInteger(value) <= 0;
            default -> false;
        };
        if (passedOver) {
            return;
        }
        if (option.isPerDatabase() || (call.schema() != null && Option.OF_THE_FILE.contains(option))) {
            context.setOption(
                    call.namespace(), option, option == Option.MAX_PAGE_COUNT ? atLeastTheSize(value, call) : value);
        } else {
            context.setOption(option, value);
        }
    }

    private static String atLeastTheSize(String pages, Pragma.Call call) {
        Transaction transaction = call.context().readUntracked(call.namespace());
        int size = transaction == null ? 1 : transaction.pages().roots().pageCount();
        return Long.toString(Math.max(size, NumberText.leadingInteger(pages)));
    }
}
