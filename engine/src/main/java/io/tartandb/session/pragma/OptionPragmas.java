package io.tartandb.session.pragma;

import io.tartandb.catalog.Errors;
import io.tartandb.session.command.CommandContext;
import io.tartandb.session.option.Option;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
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
        boolean shows = option == Option.BUSY_TIMEOUT || option == Option.THREADS;
        return Pragma.of(column, shows ? Pragma.Argument.SETS_AND_SHOWS : Pragma.Argument.SETS, call -> {
            if (call.argument() != null) {
                set(option, call.argument(), call.context());
            }
            return Pragma.single(option.show(call.context().options().get(option)));
        });
    }

    /** As in SQLite, foreign keys cannot be turned on or off within a transaction, and the attempt is no error. */
    private static void set(Option option, String value, CommandContext context) {
        if (option == Option.READ_ONLY && context.options().with(option, value) != context.options()) {
            throw Errors.invalid("read_only is fixed when the database is opened; query_only can be changed");
        }
        if (option == Option.SYNCHRONOUS && context.inTransaction()) {
            throw new TartanException(
                    ErrorCode.TRANSACTION_STATE, "Safety level may not be changed inside a transaction");
        }
        if (option != Option.FOREIGN_KEYS || !context.inTransaction()) {
            context.setOption(option, value);
        }
    }
}
