package io.tartandb.session.past;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.VersionColumn;
import io.tartandb.exec.Execution;
import io.tartandb.exec.spill.KeySorter;
import io.tartandb.function.date.SystemTime;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.session.command.CommandContext;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.ast.Query;
import io.tartandb.table.feed.ChangeFeed;
import io.tartandb.table.history.HistoryEditor;
import io.tartandb.table.transaction.Backlogs;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.text.TimeStamps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** DELETE HISTORY, INSERT HISTORY and DELETE CHANGES. */
public final class PastCommands {
    private final CommandContext context;

    public PastCommands(CommandContext context) {
        this.context = context;
    }

    /** Returns how many versions or changes it deleted or inserted. */
    public long run(Command.Past command) {
        if (command instanceof Command.DeleteHistory delete) {
            return deleteHistory(delete);
        }
        if (command instanceof Command.InsertHistory insert) {
            return new HistoryLoad(context, insert).run();
        }
        return command instanceof Command.ForgetChanges forget
                ? forgetChanges(forget)
                : deleteChanges((Command.DeleteChanges) command);
    }

    private long deleteHistory(Command.DeleteHistory delete) {
        Namespace home = context.catalog().homeOfVersioned(delete.table());
        Table table = home.schema().requiredTable(delete.table().name().text());
        table.requireNoHistoryGuard("delete history");
        Transaction transaction = context.write(home);
        long before = micros(delete.before());
        long deleted = delete.where() == null ? trim(home, table, before) : erase(home, table, delete, before);
        if (transaction.writer().erases()) {
            // A backlog would otherwise still hold the keys of what has been deleted.
            Backlogs.apply(transaction, () -> {
                context.watchdog().tick();
                return true;
            });
        }
        return deleted;
    }

    private long micros(Expression time) {
        if (time instanceof Expression.Call call && call.meansNow()) {
            return TimeStamps.END_OF_TIME;
        }
        Execution execution = context.newCompilation().execution();
        Value instant = time instanceof Expression.Parameter parameter ? execution.instantOf(parameter.number()) : null;
        return new SystemTime(execution).micros(instant != null ? instant : context.evaluate(time));
    }

    /** The horizon stays behind this transaction, so that the present can always be asked for. */
    private long trim(Namespace home, Table table, long beforeMicros) {
        Transaction transaction = context.write(home);
        long horizon = Math.min(beforeMicros, transaction.time().stamp() - 1);
        if (horizon > table.horizonMicros()) {
            CatalogEntry entry = requireNonNull(home.schema().entry(table.name()));
            new CatalogTable(transaction).replace(entry.withSide(entry.sideRootPage(), horizon));
        }
        return context.historyOf(home, table).deleteThrough(horizon);
    }

    /** Lists the key and start of each version that is to go, and then deletes them a row at a time. */
    private long erase(Namespace home, Table table, Command.DeleteHistory delete, long beforeMicros) {
        KeySorter found = context.newCompilation().execution().newKeySorter();
        List<Index.Term> key = table.rowKey();
        List<String> names = Lists.concat(
                Lists.map(
                        key,
                        term -> term.column() == table.rowidPosition()
                                ? Table.SAFE_ROWID_NAME
                                : table.nameAt(term.column())),
                List.of(VersionColumn.ROW_START.sqlName(), VersionColumn.ROW_END.sqlName()));
        KeyWriter entry = new KeyWriter();
        context.forEachRow(
                select(names, new From.Versions(delete.table(), List.of(), null), delete.where()), version -> {
                    if (TimeStamps.parse(version[key.size() + 1].asText()) <= beforeMicros) {
                        entry.clear();
                        for (int i = 0; i < key.size(); i++) {
                            entry.add(version[i], key.get(i).collation(), false);
                        }
                        entry.addInteger(TimeStamps.parse(version[key.size()].asText()));
                        found.add(entry);
                    }
                });
        found.sort();
        return eraseListed(context.historyOf(home, table), found, key.size());
    }

    private static long eraseListed(HistoryEditor history, KeySorter found, int keyWidth) {
        KeyReader reader = new KeyReader();
        KeyWriter row = new KeyWriter();
        List<Long> starts = new ArrayList<>();
        long erased = 0;
        for (KeyWriter entry = new KeyWriter(); found.next(entry); starts.add(reader.readInteger())) {
            reader.reset(entry.bytes, 0, entry.length);
            reader.skipAscending(keyWidth);
            if (!Arrays.equals(entry.bytes, 0, reader.position(), row.bytes, 0, row.length)) {
                erased += starts.isEmpty() ? 0 : history.erase(row, starts);
                starts.clear();
                row.set(entry.bytes, 0, reader.position());
            }
        }
        return erased + (starts.isEmpty() ? 0 : history.erase(row, starts));
    }

    private static Query select(List<String> columns, From from, @Nullable Expression where) {
        List<Query.ResultColumn> results = Lists.map(
                columns, name -> new Query.Computed(new Expression.Column(null, null, Name.of(name)), null, name));
        return Query.of(new Query.Select(false, results, from, where, List.of(), null, List.of(), null));
    }

    private long deleteChanges(Command.DeleteChanges delete) {
        Transaction transaction = feedIn(delete.schema());
        long sequence = Numbers.requireInteger(Affinity.INTEGER.apply(context.evaluate(delete.before())));
        return ChangeFeed.deleteBefore(transaction, sequence, context.watchdog()::tick);
    }

    private long forgetChanges(Command.ForgetChanges forget) {
        Transaction transaction = feedIn(forget.schema());
        From changes =
                new From.Named(new QualifiedName(forget.schema(), Name.of(Schema.CHANGES_TABLE)), null, null, false);
        List<Long> sequences = new ArrayList<>();
        context.forEachRow(select(List.of("seq"), changes, forget.where()), row -> sequences.add(row[0].asLong()));
        return ChangeFeed.forget(transaction, sequences, context.watchdog()::tick);
    }

    private Transaction feedIn(Name schema) {
        Namespace home = context.catalog().namespace(schema);
        if (home.schema().table(Schema.CHANGES_TABLE) == null) {
            throw Errors.invalid("no table of " + home.name() + " has had a change feed");
        }
        return context.write(home);
    }
}
