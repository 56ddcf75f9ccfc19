package io.tartandb.plan;

import io.tartandb.value.rule.Arithmetic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Tells which expressions can fail on some rows and not on others.
 *
 * <p>A query often keeps bad rows from such an expression by a condition that is written before it, as in
 * {@code json_valid(body) AND body ->> 'n' > 0}. So no rewrite may show it a row that the conditions before it would
 * have stopped, unless it does so {@linkplain Scalar.Tentative tentatively}.
 */
public final class Fallibility implements Rewriter {
    private boolean found;

    private Fallibility() {}

    public static boolean mayFail(Scalar scalar) {
        Fallibility search = new Fallibility();
        search.scalar(scalar);
        return search.found;
    }

    /** Whether a value is sure not to fail at all, so that it may be computed even where no row would ask for it. */
    public static boolean neverFails(Scalar scalar) {
        boolean safe = scalar instanceof Scalar.Constant
                || scalar instanceof Scalar.Parameter
                || scalar instanceof Variable
                || scalar instanceof Scalar.Coerce
                || scalar instanceof Scalar.Unary
                || scalar instanceof Scalar.And
                || scalar instanceof Scalar.Or
                || (scalar instanceof Scalar.Compare compare
                        && compare.collation().folds())
                || (scalar instanceof Scalar.Binary binary && binary.operator() != Arithmetic.CONCATENATE);
        for (Scalar part : safe ? Scalars.partsOf(scalar) : List.<Scalar>of()) {
            safe &= neverFails(part);
        }
        return safe;
    }

    /** Whether a condition may fail, and may be tested twice. A subquery that failed could not be run again. */
    public static boolean canBeTentative(Scalar condition) {
        if (!mayFail(condition)) {
            return false;
        }
        Usage usage = Usage.of(condition);
        return !usage.hasSubquery() && !usage.isVolatile();
    }

    public static boolean anyMayFail(List<Scalar> scalars) {
        Fallibility search = new Fallibility();
        search.scalars(scalars);
        return search.found;
    }

    /** Whether anything that an aggregate computes for its rows may fail, apart from the aggregate functions themselves. */
    public static boolean mayFailBeneath(Plan.Aggregate aggregate) {
        Fallibility search = new Fallibility();
        aggregate.map(search);
        return search.found;
    }

    /** The conditions that pass a test, and that may be tested ahead of those that do not. */
    public static List<Scalar> movable(List<Scalar> conditions, Predicate<Scalar> test) {
        List<Scalar> moved = new ArrayList<>(conditions.size());
        for (int i = 0; i < conditions.size(); i++) {
            Scalar condition = conditions.get(i);
            if (test.test(condition) && (moved.size() == i || !mayFail(condition))) {
                moved.add(condition);
            }
        }
        return moved;
    }

    @Override
    public Scalar scalar(Scalar scalar) {
        if (found
                || scalar instanceof Scalar.Tentative
                || (scalar instanceof Scalar.Subquery && isSameForAllRows(scalar))) {
            return scalar;
        }
        found = scalar instanceof Scalar.CheckedSum
                || (scalar instanceof Scalar.Call call
                        && call.function().mayFail(call.arguments().size())
                        && !isSameForAllRows(call));
        if (scalar instanceof Scalar.InQuery in
                && !Usage.of(in.plan(), in.values()).needsAny()) {
            scalars(in.operands());
        } else {
            scalar.map(this);
        }
        return scalar;
    }

    private static boolean isSameForAllRows(Scalar scalar) {
        return !Usage.of(scalar).needsAny();
    }

    @Override
    public Plan plan(Plan plan) {
        if (plan instanceof Plan.Aggregate aggregate) {
            for (AggregateCall call : aggregate.calls()) {
                found |= call.function().mayFail(call.arguments().size());
            }
        }
        found |= plan instanceof Plan.Window
                || ((plan instanceof Plan.SourceScan || plan instanceof Plan.SourceAccess)
                        && Usage.of(plan, List.of()).needsAny());
        plan.map(this);
        return plan;
    }
}
