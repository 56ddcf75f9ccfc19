package io.tartandb.plan.bind;

import io.tartandb.catalog.Errors;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.ConditionalFunction;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.SqlFunction;
import io.tartandb.function.Trait;
import io.tartandb.function.scalar.UnicodeCase;
import io.tartandb.plan.AggregateCall;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.WindowCall;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Expressions;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.RealValue;
import io.tartandb.value.SqlAction;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Binds one call of a scalar, aggregate or window function. */
final class CallBinder {
    private final Scope scope;
    private final Expression.Call call;
    private final String name;
    private List<Typed> boundArguments = List.of();

    CallBinder(Scope scope, Expression.Call call) {
        this.scope = scope;
        this.call = call;
        this.name = call.function().key();
    }

    Typed bind() {
        Typed result = bindCall();
        return call.meansNow()
                ? result.withTime(Typed.Time.NOW)
                : givesSystemTime() ? result.withTime(Typed.Time.SYSTEM) : result;
    }

    /** Whether the call picks among commit times. */
    private boolean givesSystemTime() {
        if (boundArguments.isEmpty() || !boundArguments.get(0).isSystemTime()) {
            return false;
        }
        SqlFunction function = scope.context()
                .catalog()
                .functions()
                .find(name, call.arguments().size());
        if (function != null) {
            return function.has(Trait.PICKS_VALUE);
        }
        WindowCall.Kind kind = WindowCall.Kind.named(name);
        ConditionalFunction conditional = ConditionalFunction.named(name);
        return (kind != null && kind.picksValue()) || (conditional != null && conditional.picksValue());
    }

    private Typed bindCall() {
        if (scope.context().isForNamesOnly()) {
            if (isGrouping() && !scope.context().catalog().functions().exists(name)) {
                GroupingCall.argumentsOf(call, scope);
            } else {
                Expressions.children(call).forEach(scope::bind);
            }
            return Typed.plain(scope.context().variables().create(name));
        }
        int count = call.arguments().size();
        if (count > Limits.FUNCTION_ARGUMENTS) {
            throw new TartanException(ErrorCode.LIMIT_EXCEEDED, "too many arguments on function " + call.function());
        }
        if (!scope.context().permits(SqlAction.FUNCTION, null, name, null)) {
            return Typed.plain(Scalar.Constant.NULL);
        }
        Typed own = scope.context().variables().hasVirtualScan() ? VirtualCalls.bind(scope, call) : null;
        if (own != null) {
            return own;
        }
        SqlFunction function = scope.context().catalog().functions().find(name, count);
        if (function != null && scope.context().isUntrusted() && !function.isCore()) {
            throw Errors.invalid("unsafe use of " + call.function() + "()");
        }
        if (function instanceof AggregateFunction aggregate) {
            return call.over() == null ? aggregate(aggregate) : window(WindowCall.Kind.AGGREGATE, aggregate);
        }
        WindowCall.Kind kind = function == null ? WindowCall.Kind.named(name) : null;
        if (kind != null) {
            requireArguments(kind.takes(count));
            return window(kind, null);
        }
        if (call.over() != null) {
            throw Errors.invalid(name + "() may not be used as a window function");
        }
        if (call.filter() != null || !call.orderBy().isEmpty()) {
            throw Errors.invalid("FILTER and ORDER BY may not be used with non-aggregate " + name + "()");
        }
        if (function == null && isGrouping()) {
            return GroupingCall.bind(call, scope);
        }
        List<Typed> arguments = arguments();
        return Typed.computed(
                function instanceof ScalarFunction scalar
                        ? scalar(scalar, arguments)
                        : conditional(Typed.scalars(arguments)),
                arguments);
    }

    private boolean isGrouping() {
        return name.equals("grouping") || name.equals("grouping_id");
    }

    private List<Typed> arguments() {
        List<Typed> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            arguments.add(new ExpressionBinder(scope).bind(argument));
        }
        boundArguments = arguments;
        return arguments;
    }

    private Scalar scalar(ScalarFunction function, List<Typed> arguments) {
        Context context = scope.context();
        if (function.stability() != ScalarFunction.Stability.DETERMINISTIC
                && !SchemaBinder.CHECKS.equals(context.schemaUse())) {
            context.refuseInSchema("non-deterministic functions");
        }
        // What is stored must not depend on an option of the connection that wrote it.
        boolean unicodeCase = context.catalog().unicodeCase() && context.schemaUse() == null;
        return new Scalar.Call(
                unicodeCase ? UnicodeCase.variantOf(function) : function,
                Typed.scalars(arguments),
                collationOf(function, arguments),
                context.schemaUse() != null);
    }

    private Scalar conditional(List<Scalar> arguments) {
        ConditionalFunction function = ConditionalFunction.named(name);
        if (function == null) {
            requireArguments(!scope.context().catalog().functions().exists(name));
            throw name.equals("load_extension")
                    ? new TartanException(ErrorCode.UNSUPPORTED, "loadable extensions are not supported")
                    : Errors.invalid("no such function: " + call.function());
        }
        int count = arguments.size();
        requireArguments(count >= function.minArguments() && count <= function.maxArguments());
        if (function == ConditionalFunction.LIKELIHOOD && !isProbability(arguments.get(1))) {
            throw Errors.invalid("second argument to likelihood() must be a constant between 0.0 and 1.0");
        }
        return switch (function) {
            case COALESCE, IFNULL -> new Scalar.Coalesce(arguments);
            case IF, IIF ->
                new Scalar.Case(
                        everyOther(arguments, 0),
                        everyOther(arguments, 1),
                        count % 2 == 1 ? arguments.get(count - 1) : Scalar.Constant.NULL);
            case LIKELIHOOD, LIKELY, UNLIKELY -> arguments.get(0);
        };
    }

    private static boolean isProbability(Scalar scalar) {
        return scalar instanceof Scalar.Constant odds
                && odds.value() instanceof RealValue real
                && real.value() >= 0
                && real.value() <= 1;
    }

    private static List<Scalar> everyOther(List<Scalar> arguments, int first) {
        return IntStream.range(0, arguments.size() / 2)
                .mapToObj(pair -> arguments.get(2 * pair + first))
                .toList();
    }

    private void requireArguments(boolean rightNumber) {
        if (!rightNumber) {
            throw Errors.invalid("wrong number of arguments to function " + call.function() + "()");
        }
    }

    /** The collation of the first argument that has one. It need not be known unless the call compares values. */
    private Collation collationOf(@Nullable SqlFunction function, List<Typed> arguments) {
        for (Typed argument : arguments) {
            Collation collation = argument.collation();
            if (collation != null) {
                return collation.isKnown() || call.distinct() || (function != null && function.has(Trait.COMPARES))
                        ? collation.requireKnown()
                        : Collation.BINARY;
            }
        }
        return Collation.BINARY;
    }

    /** The first scope in which a name has been resolved since they were counted, or else the call's own. */
    private Scope innermostNamed(List<Scope> scopes, List<Integer> namesBefore) {
        for (int i = 0; i < scopes.size(); i++) {
            if (scopes.get(i).resolvedNames != namesBefore.get(i)) {
                return scopes.get(i);
            }
        }
        return scope;
    }

    /** An aggregate belongs to the innermost query whose columns it names. */
    private Typed aggregate(AggregateFunction function) {
        if (call.distinct() && call.arguments().size() != 1) {
            throw Errors.invalid("DISTINCT aggregates must have exactly one argument");
        }
        List<Scope> scopes = new ArrayList<>();
        for (Scope each = scope; each != null && !each.equals(scope.context().triggerRows()); each = each.outer()) {
            scopes.add(each);
        }
        List<Integer> namesBefore = Lists.map(scopes, each -> each.resolvedNames);
        boolean refused = scope.refusesOuterAggregates;
        scope.refusesOuterAggregates = true;
        boolean allowedAggregates = scope.allowsAggregates;
        boolean allowedWindows = scope.allowsWindows;
        scope.allowsAggregates = false;
        scope.allowsWindows = false;
        List<Typed> arguments = arguments();
        List<SortKey> order = call.arguments().isEmpty()
                ? List.of()
                : Lists.map(
                        call.orderBy(), term -> scope.bind(term.expression()).sortKey(term));
        Scalar filter = filter();
        scope.refusesOuterAggregates = refused;
        scope.allowsAggregates = allowedAggregates;
        scope.allowsWindows = allowedWindows;

        Scope owner = innermostNamed(scopes, namesBefore);
        AggregateCall bound = new AggregateCall(
                function,
                Typed.scalars(arguments),
                collationOf(function, arguments),
                call.distinct(),
                order,
                filter,
                false,
                resultOf(function, arguments));
        boolean nested = Usage.of(bound.arguments()).readsAny(Lists.map(owner.aggregates, AggregateCall::result));
        if (!owner.allowsAggregates || nested || refused) {
            throw Errors.invalid("misuse of aggregate function " + call.function() + "()");
        }
        for (AggregateCall earlier : owner.aggregates) {
            if (earlier.equals(bound.withResult(earlier.result()))) {
                return Typed.computed(earlier.result(), arguments);
            }
        }
        owner.aggregates.add(bound);
        return Typed.computed(bound.result(), arguments);
    }

    private Variable resultOf(@Nullable SqlFunction function, List<Typed> arguments) {
        return scope.context().variables().createResult(name, JsonMarks.mayGive(function, Typed.scalars(arguments)));
    }

    private @Nullable Scalar filter() {
        return call.filter() == null ? null : scope.bind(call.filter()).scalar();
    }

    private Typed window(WindowCall.Kind kind, @Nullable AggregateFunction aggregate) {
        if (call.over() == null || !scope.allowsWindows) {
            throw Errors.invalid("misuse of window function " + call.function() + "()");
        }
        if (call.distinct() || !call.orderBy().isEmpty()) {
            throw Errors.invalid("DISTINCT and ORDER BY are not supported for window functions");
        }
        if (aggregate == null && call.filter() != null) {
            throw Errors.invalid("FILTER clause may only be used with aggregate window functions");
        }
        scope.allowsWindows = false;
        WindowBinder window = new WindowBinder(scope, call.over());
        List<Typed> arguments = arguments();
        Variable result = window.add(new WindowCall(
                kind,
                aggregate,
                Typed.scalars(arguments),
                collationOf(aggregate, arguments),
                filter(),
                window.frame(),
                call.ignoresNulls(),
                resultOf(aggregate, arguments)));
        scope.allowsWindows = true;
        return Typed.computed(result, arguments);
    }
}
