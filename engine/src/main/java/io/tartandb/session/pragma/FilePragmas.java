package io.tartandb.session.pragma;

import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.page.Roots;
import io.tartandb.plan.Namespace;
import io.tartandb.session.command.CommandContext;
import io.tartandb.session.option.Option;
import io.tartandb.table.transaction.AutoVacuum;
import io.tartandb.table.transaction.ForeignCopy;
import io.tartandb.table.transaction.ReadSet;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The PRAGMAs about a database as a whole. */
final class FilePragmas {
    static final String NAMES = """
            user_version application_id schema_version data_version page_count freelist_count database_list left_out
            auto_vacuum incremental_vacuum file_notes key rekey hexkey hexrekey
            """;

    private FilePragmas() {}

    static @Nullable Pragma find(String name) {
        return switch (name) {
            case "user_version" ->
                number(name, Roots::userVersion, (roots, value) -> roots.withUserNumbers(value, roots.applicationId()));
            case "application_id" ->
                number(name, Roots::applicationId, (roots, value) -> roots.withUserNumbers(roots.userVersion(), value));
            case "schema_version" ->
                Pragma.of(
                        name,
                        Pragma.Argument.SETS,
                        call -> show(call.context().readUntracked(call.namespace()), Roots::schemaVersion));
            case "data_version" ->
                Pragma.of(
                        name,
                        Pragma.Argument.NONE,
                        call -> Pragma.single(1 + call.context().commitsOfOthers(call.namespace())));
            case "page_count" ->
                Pragma.of(
                        name,
                        Pragma.Argument.NONE,
                        call -> show(call.context().read(call.namespace()), Roots::pageCount));
            case "freelist_count" ->
                Pragma.of(
                        name,
                        Pragma.Argument.NONE,
                        call -> show(call.context().read(call.namespace()), Roots::freePageCount));
            case "auto_vacuum" -> Pragma.of(name, Pragma.Argument.SETS, FilePragmas::autoVacuum);
            case "incremental_vacuum" -> Pragma.of("", Pragma.Argument.SUBJECT, FilePragmas::incrementalVacuum);
            case "database_list" -> Pragma.of("seq name file", Pragma.Argument.NONE, call -> databases(call.context()));
            // As statements, key and rekey never come this far: they run outside any transaction.
            case "key", "rekey", "hexkey", "hexrekey" ->
                Pragma.of("ok", Pragma.Argument.SETS_AND_SHOWS, call -> {
                    throw new TartanException(
                            ErrorCode.UNSUPPORTED, "a key is given by the statement PRAGMA key or PRAGMA rekey");
                });
            case "file_notes" ->
                Pragma.of(
                        name,
                        Pragma.Argument.NONE,
                        call -> call.context().fileNotes().stream()
                                .map(note -> Pragma.row(note))
                                .toList());
            case "left_out" -> Pragma.of(name, Pragma.Argument.NONE, FilePragmas::leftOut);
            default -> null;
        };
    }

    private static Pragma number(String name, ToIntFunction<Roots> getter, BiFunction<Roots, Integer, Roots> setter) {
        return Pragma.of(name, Pragma.Argument.SETS, call -> {
            if (call.argument() != null) {
                long value = NumberText.leadingInteger(call.argument());
                WriteTransaction pages = call.context().write(call.namespace()).writer();
                pages.setRoots(setter.apply(pages.roots(), value == (int) value ? (int) value : 0));
            }
            Transaction transaction = call.context().readUntracked(call.namespace());
            ReadSet readSet = transaction == null ? null : transaction.readSet();
            if (readSet != null) {
                readSet.addHeader();
            }
            return show(transaction, getter);
        });
    }

    /** A URL may ask for the mode at each connection, so one that may not write passes over it. */
    private static List<Value[]> autoVacuum(Pragma.Call call) {
        Transaction transaction = call.context().readUntracked(call.namespace());
        if (call.argument() != null) {
            int named = List.of("none", "full", "incremental").indexOf(Ascii.lower(call.argument()));
            long number = named >= 0 ? named : NumberText.leadingInteger(call.argument());
            int mode = number < 0 || number > AutoVacuum.INCREMENTAL ? AutoVacuum.NONE : (int) number;
            boolean mayWrite = !call.context().optionsOf(call.namespace()).isOn(Option.READ_ONLY)
                    && (transaction == null || transaction.store().isWritable());
            if (mayWrite
                    && mode
                            != (transaction == null
                                    ? 0
                                    : transaction.pages().roots().autoVacuum())) {
                WriteTransaction pages = call.context().write(call.namespace()).writer();
                pages.setRoots(pages.roots().withAutoVacuum(mode));
            }
        }
        return show(transaction, Roots::autoVacuum);
    }

    private static List<Value[]> incrementalVacuum(Pragma.Call call) {
        Transaction transaction = call.context().readUntracked(call.namespace());
        if (transaction != null && transaction.pages().roots().autoVacuum() != AutoVacuum.NONE) {
            long pages = call.argument() == null ? 0 : NumberText.leadingInteger(call.argument());
            AutoVacuum.incrementally(call.context().write(call.namespace()), pages > 0 ? pages : Long.MAX_VALUE);
        }
        return List.of();
    }

    private static List<Value[]> show(@Nullable Transaction transaction, ToIntFunction<Roots> getter) {
        return Pragma.single(
                transaction == null ? 0 : getter.applyAsInt(transaction.pages().roots()));
    }

    /** What an open SQLite file has that Tartan cannot show. */
    private static List<Value[]> leftOut(Pragma.Call call) {
        Transaction transaction = call.context().readUntracked(call.namespace());
        ForeignCopy copy = transaction == null ? null : transaction.store().copy();
        return copy == null
                ? List.of()
                : copy.leftOut().stream().map(item -> Pragma.row(item)).toList();
    }

    private static List<Value[]> databases(CommandContext context) {
        return context.catalog().namespaces().stream()
                .filter(namespace -> context.readUntracked(namespace) != null)
                .map(namespace -> Pragma.row(namespace.number(), namespace.name(), fileOf(context, namespace)))
                .toList();
    }

    static String fileOf(CommandContext context, Namespace namespace) {
        Transaction transaction = context.readUntracked(namespace);
        return transaction == null ? "" : transaction.store().file();
    }
}
