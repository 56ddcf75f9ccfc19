package io.tartandb.plan.bind;

import io.tartandb.catalog.Constants;
import io.tartandb.catalog.Errors;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Variable;
import io.tartandb.plan.WindowCall;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Expressions;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.sql.ast.Query;
import io.tartandb.sql.ast.Window;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds what follows one OVER. */
final class WindowBinder {
    private final Scope scope;
    private final Window window;

    WindowBinder(Scope scope, Window written) {
        this.scope = scope;
        this.window = complete(written, scope.namedWindows);
    }

    /** Checks a WINDOW clause, whether or not its windows are used. */
    static void check(List<Query.NamedWindow> named) {
        for (int i = 1; i < named.size(); i++) {
            complete(named.get(i).window(), named.subList(0, i));
        }
    }

    /** Fills in what a window takes from the one that it names, which must come earlier in the WINDOW clause. */
    private static Window complete(Window window, List<Query.NamedWindow> named) {
        Name baseName = window.base();
        if (baseName == null) {
            return window;
        }
        int index = named.size() - 1;
        while (index >= 0 && !baseName.is(named.get(index).name().text())) {
            index--;
        }
        if (index < 0) {
            throw Errors.invalid("no such window: " + baseName);
        }
        // As in SQLite, whatever the first window of the clause names is ignored.
        Window base =
                index == 0 ? named.get(0).window() : complete(named.get(index).window(), named.subList(0, index));
        if (window.referenceOnly()) {
            return base;
        }
        String clash = !window.partitionBy().isEmpty()
                ? "PARTITION clause"
                : !window.orderBy().isEmpty() && !base.orderBy().isEmpty()
                        ? "ORDER BY clause"
                        : base.frame() != null ? "frame specification" : null;
        if (clash != null) {
            throw Errors.invalid("cannot override " + clash + " of window: " + baseName);
        }
        return new Window(
                null,
                false,
                base.partitionBy(),
                window.orderBy().isEmpty() ? base.orderBy() : window.orderBy(),
                window.frame());
    }

    WindowCall.Frame frame() {
        Window.Frame frame = Objects.requireNonNullElse(window.frame(), Window.Frame.DEFAULT);
        Scalar start = offset(frame.start());
        Scalar end = offset(frame.end());
        if (frame.unit() == Window.Unit.RANGE
                && (start != null || end != null)
                && window.orderBy().size() != 1) {
            throw Errors.invalid("RANGE with offset PRECEDING/FOLLOWING requires one ORDER BY expression");
        }
        return new WindowCall.Frame(
                frame.unit(), frame.start().kind(), start, frame.end().kind(), end, frame.exclusion());
    }

    /** An offset that is not constant counts as NULL, which is refused once there is a row. */
    private @Nullable Scalar offset(Window.Bound bound) {
        if (bound.offset() == null) {
            return null;
        }
        return isConstant(bound.offset())
                ? Scope.empty(scope.context()).bind(bound.offset()).scalar()
                : Scalar.Constant.NULL;
    }

    private static boolean isConstant(Expression expression) {
        boolean varies = expression instanceof Expression.Call
                || Expressions.query(expression) != null
                || (expression instanceof Expression.Column && Constants.valueOf(expression) == null);
        return !varies && Expressions.children(expression).stream().allMatch(WindowBinder::isConstant);
    }

    /** Adds a call to the scope's window of the same partition and order, or to a new one. Its input is set later. Returns the variable of the result. */
    Variable add(WindowCall call) {
        List<SortKey> partition = Lists.map(
                window.partitionBy(),
                expression -> scope.bind(expression).sortKey(new OrderTerm(expression, false, true)));
        List<SortKey> order = Lists.map(
                window.orderBy(), term -> scope.bind(term.expression()).sortKey(term));
        for (int i = 0; i < scope.windows.size(); i++) {
            Plan.Window same = scope.windows.get(i);
            if (same.partition().equals(partition) && same.order().equals(order)) {
                for (int j = 0; scope.reusesWindowCalls && j < same.calls().size(); j++) {
                    WindowCall earlier = same.calls().get(j);
                    if (earlier.equals(call.withResult(earlier.result()))) {
                        return earlier.result();
                    }
                }
                scope.windows.set(
                        i, new Plan.Window(same.input(), partition, order, Lists.concat(same.calls(), List.of(call))));
                return call.result();
            }
        }
        scope.windows.add(new Plan.Window(Plan.Values.ONE_ROW, partition, order, List.of(call)));
        return call.result();
    }
}
