package io.tartandb.plan.bind;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Table;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.AggregateCall;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.Query;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The columns that one SELECT's expressions can name, and the aggregates and windows that they have used so far. */
final class Scope {
    private final Context context;
    private final @Nullable Scope outer;
    private final List<Field> fields;

    final List<AggregateCall> aggregates = new ArrayList<>(0);
    final List<Plan.Window> windows = new ArrayList<>(0);
    List<Query.NamedWindow> namedWindows = List.of();
    List<GroupingCall> groupingCalls = List.of();

    /** The SELECT list, whose aliases grouping() may name even from within that list. */
    List<Query.ResultColumn> selected = List.of();

    /** Whether a window call is looked for among the earlier ones, which it is likely to repeat through an alias. */
    boolean reusesWindowCalls;
    /** The SELECT list, while its aliases can be named. */
    List<Query.ResultColumn> aliases = List.of();

    boolean allowsAggregates;
    boolean allowsWindows;

    /** Whether even an aggregate of an enclosing query is out of place here. */
    boolean refusesOuterAggregates;
    /** Counts the names resolved here, which tells whose rows an aggregate is over. */
    int resolvedNames;

    Scope(Context context, @Nullable Scope outer, List<Field> fields) {
        this.context = context;
        this.outer = outer;
        this.fields = fields;
    }

    static Scope empty(Context context) {
        return new Scope(context, null, List.of());
    }

    Context context() {
        return context;
    }

    @Nullable
    Scope outer() {
        return outer;
    }

    List<Field> fields() {
        return fields;
    }

    Typed bind(Expression expression) {
        return new ExpressionBinder(this).bind(expression);
    }

    /** The conjuncts of a condition, or none if there is no condition. */
    List<Scalar> bindConditions(@Nullable Expression condition) {
        return condition == null ? List.of() : Scalars.conjuncts(bind(condition).scalar());
    }

    /** Computes the windows used so far. As in SQLite the first comes last, so the rows come out in its order. */
    Plan withWindows(Plan input, UnaryOperator<Plan> finish) {
        Plan plan = input;
        for (int i = windows.size() - 1; i >= 0; i--) {
            Plan.Window window = windows.get(i);
            plan = finish.apply(new Plan.Window(plan, window.partition(), window.order(), window.calls()));
        }
        return plan;
    }

    /** What a name means here or in an enclosing query, or null if nothing. */
    @NotInlined
    BoundQuery.@Nullable Output resolve(Expression.Column column) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            BoundQuery.Output found = scope.resolveLocally(column);
            if (found != null) {
                scope.resolvedNames++;
                return found;
            }
        }
        for (Scope scope = this; scope != null; scope = scope.outer) {
            Field field = scope.find(column, false, true);
            if (field != null) {
                scope.resolvedNames++;
                return scope.read(field, column);
            }
        }
        return null;
    }

    private BoundQuery.@Nullable Output resolveLocally(Expression.Column column) {
        Field field = find(column, false, false);
        if (field == null && Table.isRowidName(column.name().text())) {
            field = find(column, true, false);
        }
        if (field != null) {
            return read(field, column);
        }
        return column.table() == null ? resolveAlias(column.name()) : null;
    }

    private BoundQuery.Output read(Field field, Expression.Column column) {
        if (context.mentions() != null) {
            context.mentions().noteField(field, column.table(), column.name());
        }
        return new BoundQuery.Output(field.name(), context.read(field, column.table()), field.origin());
    }

    private @Nullable Field find(Expression.Column column, boolean rowid, boolean lastResort) {
        Name name = column.name();
        Field found = null;
        for (int i = 0, count = fields.size(); i < count; i++) {
            Field field = fields.get(i);
            if (!(rowid || name.is(field.name()))
                    || field.isRowid() != rowid
                    || (field.visibility() == Field.Visibility.LAST_RESORT) != lastResort
                    || !isReachedBy(field, column)) {
                continue;
            }
            if (found != null && field.visibility() != Field.Visibility.SHADOWED) {
                throw Errors.invalid("ambiguous column name: " + describe(column));
            }
            found = found == null ? field : found;
        }
        return found;
    }

    private static boolean isReachedBy(Field field, Expression.Column column) {
        if (column.table() != null) {
            return field.belongsTo(column.schema(), column.table());
        }
        return switch (field.visibility()) {
            case NORMAL, HIDDEN, LAST_RESORT, ROWID -> true;
            case SHADOWED, QUALIFIED, QUALIFIED_ROWID -> false;
        };
    }

    private BoundQuery.@Nullable Output resolveAlias(Name name) {
        List<Query.ResultColumn> visible = aliases;
        for (Query.ResultColumn result : visible) {
            if (result instanceof Query.Computed computed
                    && computed.alias() != null
                    && name.is(computed.alias().text())) {
                boolean refused = refusesOuterAggregates;
                aliases = List.of();
                refusesOuterAggregates = false;
                try {
                    return new BoundQuery.Output(
                            name.text(), bind(computed.expression()), OutputColumn.Origin.COMPUTED);
                } finally {
                    aliases = visible;
                    refusesOuterAggregates = refused;
                }
            }
        }
        return null;
    }

    /** Fails if two tables of one name have a column in common, so that a star could not tell them apart. */
    static void requireDistinct(List<Field> fields) {
        Set<List<String>> seen = new HashSet<>();
        for (Field field : fields) {
            String table = field.qualifiers().get(0);
            if (field.visibility() == Field.Visibility.NORMAL
                    && !table.isEmpty()
                    && !seen.add(List.of(field.schema(), Ascii.lower(table), Ascii.lower(field.name())))) {
                throw Errors.invalid("ambiguous column name: " + table + "." + field.name());
            }
        }
    }

    static String describe(Expression.Column column) {
        return (column.schema() == null ? "" : column.schema() + ".")
                + (column.table() == null ? "" : column.table() + ".")
                + column.name();
    }
}
