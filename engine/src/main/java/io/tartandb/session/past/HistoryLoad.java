package io.tartandb.session.past;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.VersionColumn;
import io.tartandb.exec.Execution;
import io.tartandb.exec.spill.Sorter;
import io.tartandb.exec.write.Compilation;
import io.tartandb.exec.write.RowRules;
import io.tartandb.function.date.SystemTime;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SortKey;
import io.tartandb.session.command.CommandContext;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.Query;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.table.history.HistoryEditor;
import io.tartandb.table.transaction.Attribution;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** INSERT HISTORY. It reads all the versions first, and adds them in the order in which they start. */
final class HistoryLoad {
    private static final List<SortKey> BY_START = List.of(SortKey.ascending(Scalar.Constant.NULL, Collation.BINARY));

    private final CommandContext context;
    private final Command.InsertHistory insert;
    private final Namespace home;
    private final Table table;

    /** The positions that an INSERT takes, and the rowid's if there is no primary key. */
    private final List<Integer> insertable;

    /** Where each supplied value goes: to a position of the row, or after those to a {@link VersionColumn}. */
    private final List<Integer> targets;

    private @Nullable Consumer<Value[]> insertion;

    HistoryLoad(CommandContext context, Command.InsertHistory insert) {
        this.context = context;
        this.insert = insert;
        this.home = context.catalog().homeOfVersioned(insert.table());
        this.table = home.schema().requiredTable(insert.table().name().text());
        boolean hasKey = table.rowidAlias() >= 0 || table.primaryIndex() != null;
        this.insertable = IntStream.rangeClosed(0, table.rowidPosition())
                .filter(i ->
                        i == table.rowidPosition() ? !hasKey : table.column(i).generated() == null)
                .boxed()
                .toList();
        this.targets = insert.columns().isEmpty()
                ? Lists.concat(List.of(targetOf(VersionColumn.ROW_START), targetOf(VersionColumn.ROW_END)), insertable)
                : Lists.map(insert.columns(), this::targetOf);
    }

    private int targetOf(VersionColumn column) {
        return table.rowidPosition() + 1 + column.position();
    }

    private int targetOf(Name name) {
        int position = table.columnPosition(name.text());
        for (VersionColumn column : VersionColumn.values()) {
            if (position < 0 && name.is(column.sqlName())) {
                return targetOf(column);
            }
        }
        if (position < 0 && Table.isRowidName(name.text())) {
            position = table.rowidAlias() >= 0 ? table.rowidAlias() : table.rowidPosition();
        }
        if (!insertable.contains(position)) {
            throw Errors.invalid("the history of " + table + " takes no column named " + name);
        }
        return position;
    }

    /** Returns how many versions it added. */
    long run() {
        table.requireNoHistoryGuard("insert history");
        if (!targets.contains(targetOf(VersionColumn.ROW_START))
                || Set.copyOf(targets).size() < targets.size()) {
            throw Errors.invalid("INSERT HISTORY must name row_start, and no column twice");
        }
        HistoryEditor history = context.historyOf(home, table);
        Compilation compilation = context.newCompilation();
        SystemTime times = new SystemTime(compilation.execution());
        RowRules rules = compilation.rulesOf(table);
        Sorter sorter = read(compilation.execution(), times);
        long present = context.write(home).time().present();
        long count = 0;
        for (Value[] sorted = sorter.next(); sorted != null; sorted = sorter.next()) {
            context.watchdog().tick();
            Value[] row = rowOf(sorted, rules);
            history.append(
                    new HistoryEditor.Loaded(
                            row,
                            sorted[0].asLong(),
                            OpenEnds.micros(supplied(sorted, VersionColumn.ROW_END), times, present),
                            new Attribution(
                                    supplied(sorted, VersionColumn.ROW_AUTHOR),
                                    supplied(sorted, VersionColumn.ROW_REASON)),
                            new Attribution(
                                    supplied(sorted, VersionColumn.ROW_END_AUTHOR),
                                    supplied(sorted, VersionColumn.ROW_END_REASON))),
                    () -> insertCurrent(row));
            count++;
        }
        return count;
    }

    /** Each row of the result is the start in microseconds, and then the values that were supplied. */
    private Sorter read(Execution execution, SystemTime times) {
        Sorter sorter = execution.newSorter(BY_START);
        int start = targets.indexOf(targetOf(VersionColumn.ROW_START));
        context.forEachRow(withInstants(insert.versions(), execution), values -> {
            if (values.length != targets.size()) {
                throw Errors.invalid("the history of " + table + " takes " + targets.size() + " values but "
                        + values.length + " were supplied");
            }
            Value[] kept = new Value[values.length + 1];
            Arrays.setAll(
                    kept, i -> i == 0 ? Value.of(times.micros(values[start])) : LargeContent.loaded(values[i - 1]));
            sorter.add(kept);
        });
        sorter.sort();
        return sorter;
    }

    /** In VALUES, a start or an end that is a parameter is the instant that it was bound to, if it was. */
    private Query withInstants(Query query, Execution execution) {
        if (!(query.first() instanceof Query.Values values)) {
            return query;
        }
        List<Integer> times = List.of(targetOf(VersionColumn.ROW_START), targetOf(VersionColumn.ROW_END));
        List<List<Expression>> rows = Lists.map(values.rows(), row -> {
            List<Expression> exact = new ArrayList<>(row);
            for (int i = 0; i < Math.min(row.size(), targets.size()); i++) {
                Value instant = times.contains(targets.get(i)) && row.get(i) instanceof Expression.Parameter parameter
                        ? execution.instantOf(parameter.number())
                        : null;
                exact.set(i, instant == null ? row.get(i) : new Expression.Literal(instant));
            }
            return exact;
        });
        return new Query(
                query.with(),
                new Query.Values(rows),
                query.compounds(),
                query.orderBy(),
                query.limit(),
                query.offset());
    }

    private Value supplied(Value[] sorted, VersionColumn column) {
        int place = targets.indexOf(targetOf(column));
        return place < 0 ? Value.NULL : sorted[place + 1];
    }

    private Value[] rowOf(Value[] sorted, RowRules rules) {
        Value[] row = rules.newRow();
        for (int position : insertable) {
            int place = targets.indexOf(position);
            if (place >= 0 || position < table.rowidPosition()) {
                row[position] =
                        rules.convert(position, place >= 0 ? sorted[place + 1] : rules.defaultOf(position, row));
            }
        }
        if (table.primaryIndex() == null) {
            Value rowid = row[table.rowidAlias() >= 0 ? table.rowidAlias() : table.rowidPosition()];
            rules.setRowid(row, Value.of(Numbers.requireInteger(rowid)));
        }
        for (Index.Term term : table.rowKey()) {
            if (row[term.column()].isNull()) {
                throw new TartanException(
                        ErrorCode.CONSTRAINT_NOT_NULL,
                        "NOT NULL constraint failed: " + table + "." + table.nameAt(term.column()));
            }
        }
        rules.generate(row);
        return row;
    }

    private void insertCurrent(Value[] row) {
        if (insertion == null) {
            insertion = context.prepare("INSERT INTO " + SqlText.quoteName(home.name()) + "."
                    + SqlText.quoteName(table.name())
                    + insertable.stream()
                            .map(position -> SqlText.quoteName(
                                    position == table.rowidPosition() ? Table.SAFE_ROWID_NAME : table.nameAt(position)))
                            .collect(Collectors.joining(",", "(", ")"))
                    + " VALUES(?" + ",?".repeat(insertable.size() - 1) + ")");
        }
        insertion.accept(insertable.stream().map(position -> row[position]).toArray(Value[]::new));
    }
}
