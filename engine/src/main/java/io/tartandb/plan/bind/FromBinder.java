package io.tartandb.plan.bind;

import io.tartandb.catalog.Errors;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.Query;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds the joins of a FROM clause. */
final class FromBinder {
    private final Context context;
    private final @Nullable Scope outer;
    private final List<Query.ResultColumn> aliases;
    private final List<Expression> postponed = new ArrayList<>(0);
    private int itemCount;

    /** {@code aliases} is the SELECT list, whose aliases an ON condition may name. */
    FromBinder(Context context, @Nullable Scope outer, List<Query.ResultColumn> aliases) {
        this.aliases = aliases;
        this.context = context;
        this.outer = outer;
    }

    Relation bind(From from) {
        return bind(from, List.of());
    }

    /** The ON conditions of inner joins that name what comes later. They are as good in WHERE. */
    List<Expression> postponedConditions() {
        return postponed;
    }

    /** {@code before} holds the columns to the left, which a table-valued function's arguments or a period may name. */
    Relation bind(From from, List<Field> before) {
        context.depth().enter(1);
        try {
            return bindItemOrJoin(from, before);
        } finally {
            context.depth().leave(1);
        }
    }

    private Relation bindItemOrJoin(From from, List<Field> before) {
        if (from instanceof From.Join join) {
            return join(join, before);
        }
        if (from instanceof From.Nested nested) {
            Relation inner = bind(nested.join(), before);
            Name alias = nested.alias();
            return alias == null
                    ? inner
                    : new Relation(inner.plan(), Lists.map(inner.fields(), field -> field.alsoIn(alias.text())));
        }
        if (++itemCount > Limits.JOINED_TABLES) {
            throw new TartanException(
                    ErrorCode.LIMIT_EXCEEDED, "at most " + Limits.JOINED_TABLES + " tables in a join");
        }
        return new SourceBinder(context, outer).bind(from, before);
    }

    private Relation join(From.Join join, List<Field> before) {
        From.JoinType type = join.type();
        int postponedBefore = postponed.size();
        Relation left;
        try {
            left = bind(join.left(), before);
        } catch (TartanException e) {
            if (e.code() == ErrorCode.NO_SUCH_COLUMN
                    && join.left() instanceof From.Call
                    && type == From.JoinType.INNER
                    && !join.natural()
                    && join.using().isEmpty()) {
                return rightFirst(join, before);
            }
            throw e;
        }
        if (type == From.JoinType.RIGHT || type == From.JoinType.FULL) {
            if (postponed.size() > postponedBefore) {
                throw Errors.invalid("ON clause references tables to its right, or no such column");
            }
            left = nullable(left);
        }
        Relation right = bind(join.right(), Lists.concat(before, left.fields()));
        right = type == From.JoinType.LEFT || type == From.JoinType.FULL ? nullable(right) : right;

        List<Field> fields = Lists.concat(left.fields(), right.fields());
        List<Scalar> conditions = new ArrayList<>();
        for (String column : sharedColumns(join, left, right)) {
            conditions.add(equate(column, type, fields, left.fields().size()));
        }
        if (join.on() != null) {
            conditions.addAll(on(join.on(), type, fields));
        }
        Plan plan = switch (type) {
            case INNER -> new Plan.Join(Plan.JoinKind.INNER, left.plan(), right.plan(), conditions);
            case CROSS -> new Plan.Join(Plan.JoinKind.CROSS, left.plan(), right.plan(), conditions);
            case LEFT -> new Plan.Join(Plan.JoinKind.LEFT, left.plan(), right.plan(), conditions);
            case RIGHT -> new Plan.Join(Plan.JoinKind.LEFT, independent(right, left), left.plan(), conditions);
            case FULL -> new Plan.Join(Plan.JoinKind.FULL, left.plan(), independent(right, left), conditions);
        };
        return new Relation(plan, fields);
    }

    /** An inner join of a table-valued function whose arguments name the table after it. */
    private Relation rightFirst(From.Join join, List<Field> before) {
        Relation right = bind(join.right(), before);
        Relation left = bind(join.left(), Lists.concat(before, right.fields()));
        List<Field> fields = Lists.concat(left.fields(), right.fields());
        List<Scalar> conditions = join.on() == null ? List.of() : on(join.on(), join.type(), fields);
        return new Relation(new Plan.Join(Plan.JoinKind.INNER, right.plan(), left.plan(), conditions), fields);
    }

    private static Plan independent(Relation right, Relation left) {
        if (Usage.of(right.plan(), List.of()).readsAny(left.plan().outputs())) {
            throw Errors.invalid("the right side of a RIGHT or FULL join cannot depend on the left");
        }
        return right.plan();
    }

    private List<Scalar> on(Expression condition, From.JoinType type, List<Field> fields) {
        Scope scope = new Scope(context, outer, fields);

        if (type != From.JoinType.INNER && type != From.JoinType.CROSS) {
            scope.aliases = aliases;
            return scope.bindConditions(condition);
        }
        try {
            return scope.bindConditions(condition);
        } catch (TartanException e) {
            if (e.code() != ErrorCode.NO_SUCH_COLUMN) {
                throw e;
            }
            postponed.add(condition);
            return List.of();
        }
    }

    /** An outer join makes a missing row by setting variables to NULL, so each column must be one. A hidden column need not, since it is NULL whenever the variables are. */
    private Relation nullable(Relation relation) {
        Projection projection = new Projection(context.variables());
        List<Field> fields = Lists.map(relation.fields(), field -> {
            if (field.isHidden()) {
                return field;
            }
            Typed value = ownVariable(field.value(), field.name(), relation.plan(), projection);
            return field.with(
                    value,
                    !field.isMerged() || field.merged().equals(field.value())
                            ? value
                            : ownVariable(field.merged(), field.name(), relation.plan(), projection));
        });
        return new Relation(projection.over(relation.plan()), fields);
    }

    private Typed ownVariable(Typed value, String name, Plan plan, Projection projection) {
        boolean own = value.scalar() instanceof Variable variable
                && (outer == null || plan.outputs().contains(variable));
        return own ? value : projection.add(name, value);
    }

    private static List<String> sharedColumns(From.Join join, Relation left, Relation right) {
        if (!join.natural()) {
            return join.using().isEmpty()
                    ? List.of()
                    : join.using().stream().map(Name::key).distinct().toList();
        }
        return right.fields().stream()
                .filter(field -> field.visibility() == Field.Visibility.NORMAL)
                .map(Field::name)
                .filter(name -> indexOf(name, left.fields(), 0, left.fields().size()) >= 0)
                .toList();
    }

    /** The condition for a column of USING. Its bare name then means the left one, or whichever side must have a row. */
    private static Scalar equate(String column, From.JoinType type, List<Field> fields, int leftCount) {
        int leftIndex = indexOf(column, fields, 0, leftCount);
        int rightIndex = indexOf(column, fields, leftCount, fields.size());
        if (leftIndex < 0 || rightIndex < 0) {
            throw Errors.invalid("cannot join using column " + column + " - column not present in both tables");
        }
        Field left = fields.get(leftIndex);
        Field right = fields.get(rightIndex);
        boolean keepsRight = type == From.JoinType.RIGHT || type == From.JoinType.FULL;
        if (keepsRight && indexOf(column, fields, leftIndex + 1, leftCount) >= 0) {
            throw Errors.invalid("ambiguous reference to " + column + " in USING()");
        }
        if (type == From.JoinType.RIGHT) {
            fields.set(leftIndex, left.with(left.value(), right.merged()));
        } else if (type == From.JoinType.FULL) {
            fields.set(
                    leftIndex,
                    left.with(
                            left.value(),
                            left.merged()
                                    .withScalar(new Scalar.Coalesce(List.of(
                                            left.merged().scalar(),
                                            right.merged().scalar())))));
        }
        fields.set(rightIndex, right.with(Field.Visibility.SHADOWED));
        return left.merged().compare(Comparison.EQUAL, right.merged());
    }

    private static int indexOf(String column, List<Field> fields, int from, int to) {
        for (int i = from; i < to; i++) {
            if (fields.get(i).visibility() == Field.Visibility.NORMAL
                    && Ascii.equalsIgnoreCase(column, fields.get(i).name())) {
                return i;
            }
        }
        return -1;
    }
}
