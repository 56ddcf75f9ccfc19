package io.tartandb.plan.bind;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.HistoryIndex;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.VersionColumn;
import io.tartandb.function.date.SystemTime;
import io.tartandb.function.source.FeedRowText;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Variable;
import io.tartandb.plan.Variables;
import io.tartandb.table.feed.ChangeFeed;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.text.TimeStamps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Binds the past of a versioned table, and the hidden columns that say when a version was current. */
final class HistoryBinder {
    private static final Scalar NOW = new Scalar.Constant(Value.of("now"));

    private final Context context;
    private final Namespace namespace;
    private final Table table;
    private final String label;
    private final SchemaBinder schema;

    HistoryBinder(Context context, Namespace namespace, Table table, String label) {
        this.context = context;
        this.namespace = namespace;
        this.table = table;
        this.label = label;
        this.schema = new SchemaBinder(context.inTable(namespace), table);
    }

    /** An expression as the time after SYSTEM_TIME. */
    static Scalar time(Typed time) {
        return time.time() == Typed.Time.NOW
                ? NOW
                : time.scalar() instanceof Scalar.Parameter ? converted(time.scalar(), false) : time.scalar();
    }

    /** An expression as it is compared with a commit time. The present is after every commit, and before the end of time. */
    static Scalar comparable(Typed time) {
        return time.time() == Typed.Time.NOW
                ? new Scalar.Constant(Value.of(TimeStamps.toText(TimeStamps.END_OF_TIME - 1)))
                : converted(time.scalar(), true);
    }

    private static Scalar converted(Scalar time, boolean compared) {
        int number = time instanceof Scalar.Parameter parameter ? parameter.number() : 0;
        return new Scalar.Call(SystemTime.conversion(number, compared), List.of(time), Collation.BINARY, false);
    }

    /** The columns of {@code sqlite_changes} as a query sees them, given those that are stored. */
    static List<Field> ofFeed(Namespace namespace, Table changes, List<Field> stored) {
        List<Field> fields = new ArrayList<>(stored);
        Typed time = stored.get(ChangeFeed.TIME).value().withTime(Typed.Time.SYSTEM);
        fields.set(ChangeFeed.TIME, stored.get(ChangeFeed.TIME).with(time, time));
        for (int position : List.of(ChangeFeed.OLD_ROW, ChangeFeed.NEW_ROW)) {
            Typed row = stored.get(position).value();
            Typed text = row.withScalar(new Scalar.Call(
                    FeedRowText.of(namespace.number(), changes), List.of(row.scalar()), Collation.BINARY, false));
            fields.set(position, stored.get(position).with(text, text));
        }
        for (int position = ChangeFeed.AUTHOR; position < changes.rowidPosition(); position++) {
            fields.set(position, stored.get(position).with(Field.Visibility.LAST_RESORT));
        }
        return fields;
    }

    /** The versions in a period, as {@link Plan.Period#times} gives it. One has a rowid only if that is its key. */
    Relation versions(List<Scalar> times) {
        Plan.Scan scan = scan(times, Lists.map(table.historyIndexes(), HistoryIndex::index));
        List<Field> columns = Lists.filter(
                schema.fields(namespace.name(), label, schema.withVirtualColumns(scan.row())),
                field -> !field.isRowid() || table.primaryIndex() == null);
        return new Relation(
                scan,
                Lists.concat(
                        columns,
                        hiddenFields(List.copyOf(requireNonNull(scan.period()).columns()))));
    }

    /** The hidden columns of a current row, each of which looks up the row's latest version if it is read. */
    List<Field> periodOf(List<Variable> row) {
        Plan.Scan scan = scan(List.of(NOW), List.of());
        Plan latest = new Plan.Filter(
                scan,
                Lists.map(
                        table.rowKey(),
                        term -> new Scalar.Compare(
                                Comparison.EQUAL,
                                scan.row().get(term.column()),
                                row.get(term.column()),
                                term.collation())));
        return hiddenFields(Lists.map(requireNonNull(scan.period()).columns(), column -> valueIn(latest, column)));
    }

    private Scalar valueIn(Plan plan, Variable column) {
        Variable result = context.variables().create(column.toString(), Affinity.TEXT);
        return new Scalar.FirstRow(plan, List.of(column), List.of(result), result);
    }

    private Plan.Scan scan(List<Scalar> times, List<Index> indexes) {
        Variables variables = context.variables();
        List<Variable> row = schema.newRow();
        Variable stamp = variables.create("stamp");
        return new Plan.Scan(
                namespace.number(),
                table,
                label,
                row,
                Lists.map(
                        Lists.concat(List.of(table.history()), indexes),
                        index -> new Plan.BoundIndex(
                                index,
                                Lists.map(
                                        index.terms(),
                                        term -> term.column() == Index.Term.EXPRESSION
                                                ? stamp
                                                : row.get(term.column())),
                                List.of())),
                true,
                new Plan.Period(
                        times,
                        Lists.map(
                                List.of(VersionColumn.values()),
                                column -> variables.create(column.sqlName(), Affinity.TEXT))));
    }

    private List<Field> hiddenFields(List<Scalar> values) {
        List<Field> fields = new ArrayList<>();
        for (VersionColumn column : VersionColumn.values()) {
            String name = column.sqlName();
            if (table.columnPosition(name) < 0) {
                Typed value = new Typed(
                        values.get(column.position()),
                        Affinity.TEXT,
                        Collation.BINARY,
                        false,
                        column.isTime() ? Typed.Time.SYSTEM : Typed.Time.NONE);
                OutputColumn.Origin origin =
                        new OutputColumn.Origin("TEXT", table.name(), name, column.isTime(), false);
                Field.Visibility visibility = column.isTime() ? Field.Visibility.HIDDEN : Field.Visibility.LAST_RESORT;
                fields.add(Field.of(namespace.name(), label, name, value, visibility, origin));
            }
        }
        return fields;
    }

    /** The FOR SYSTEM_TIME clause of a view, which passes to each versioned table beneath it that has none of its own. */
    static final class ViewPeriod {
        private final Supplier<List<Scalar>> binder;
        private boolean used;

        ViewPeriod(Supplier<List<Scalar>> binder) {
            this.binder = binder;
        }

        /** The times, bound afresh for one table. */
        List<Scalar> use() {
            used = true;
            return binder.get();
        }

        boolean isUsed() {
            return used;
        }
    }
}
