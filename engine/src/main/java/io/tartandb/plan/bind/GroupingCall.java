package io.tartandb.plan.bind;

import io.tartandb.catalog.Errors;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Variable;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Query;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import java.util.BitSet;
import java.util.List;

/** A call of grouping() or grouping_id(). With no arguments it asks about all the keys. */
record GroupingCall(List<Scalar> arguments, Variable result) {
    private static final int MAX_ARGUMENTS = Long.SIZE - 1;

    static Typed bind(Expression.Call call, Scope scope) {
        if (!scope.allowsAggregates || call.distinct()) {
            throw Errors.invalid("misuse of " + call.function() + "()");
        }
        List<Scalar> arguments = Typed.scalars(argumentsOf(call, scope));
        for (GroupingCall earlier : scope.groupingCalls) {
            if (earlier.arguments.equals(arguments)) {
                return Typed.plain(earlier.result);
            }
        }
        Variable result = scope.context().variables().create("grouping", Affinity.INTEGER);
        scope.groupingCalls = Lists.concat(scope.groupingCalls, List.of(new GroupingCall(arguments, result)));
        return Typed.plain(result);
    }

    /** Binds the arguments as the terms of GROUP BY are bound: with aliases, and without aggregates. */
    static List<Typed> argumentsOf(Expression.Call call, Scope scope) {
        List<Query.ResultColumn> aliases = scope.aliases;
        List<Query.ResultColumn> selected = scope.selected;
        boolean allowedAggregates = scope.allowsAggregates;
        scope.aliases = selected;
        scope.selected = List.of();
        scope.allowsAggregates = false;
        try {
            return Lists.map(call.arguments(), scope::bind);
        } finally {
            scope.aliases = aliases;
            scope.selected = selected;
            scope.allowsAggregates = allowedAggregates;
        }
    }

    /** A bit for each argument, with the last the lowest, which is 1 if a set of positions among the keys lacks it. */
    Scalar valueFor(BitSet set, List<Scalar> keys) {
        List<Scalar> asked = arguments.isEmpty() ? keys : arguments;
        if (asked.size() > MAX_ARGUMENTS) {
            throw new TartanException(ErrorCode.LIMIT_EXCEEDED, "grouping() takes at most " + MAX_ARGUMENTS + " keys");
        }
        long bits = 0;
        for (Scalar argument : asked) {
            int position = keys.indexOf(argument);
            if (position < 0) {
                throw Errors.invalid("each argument of grouping() must be a term of the GROUP BY clause");
            }
            bits = (bits << 1) | (set.get(position) ? 0 : 1);
        }
        return new Scalar.Constant(Value.of(bits));
    }
}
