package io.tartandb.plan.bind;

import io.tartandb.catalog.Constants;
import io.tartandb.catalog.Errors;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Expressions;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Arithmetic;
import io.tartandb.value.rule.UnaryOperation;
import io.tartandb.value.text.Ascii;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;

/** Binds an expression in a scope. */
final class ExpressionBinder {
    private static final Expression ZERO = new Expression.Literal(Value.of(0));

    private final Scope scope;

    ExpressionBinder(Scope scope) {
        this.scope = scope;
    }

    @NotInlined
    Typed bind(Expression expression) {
        Depth depth = scope.context().depth();
        depth.enter(1);
        try {
            return bindCommoner(expression);
        } finally {
            depth.leave(1);
        }
    }

    @NotInlined
    private Typed bindCommoner(Expression expression) {
        if (expression instanceof Expression.Column column) {
            return column(column);
        }
        if (expression instanceof Expression.Literal literal) {
            return Typed.constant(literal.value());
        }
        if (expression instanceof Expression.Parameter parameter) {
            scope.context().refuseInSchema("parameters");
            return Typed.plain(new Scalar.Parameter(parameter.number()));
        }
        if (expression instanceof Expression.Compare compare) {
            return new ComparisonBinder(scope).compare(compare);
        }
        if (expression instanceof Expression.Binary binary) {
            return binary(binary.operator(), bind(binary.left()), bind(binary.right()));
        }
        if (expression instanceof Expression.And || expression instanceof Expression.Or) {
            return connective(expression);
        }
        if (expression instanceof Expression.Call call) {
            return new CallBinder(scope, call).bind();
        }

        if (expression instanceof Expression.Not not) {
            return unary(UnaryOperation.NOT, bind(not.operand()));
        }
        if (expression instanceof Expression.Negate negate) {
            return unary(UnaryOperation.NEGATE, bind(negate.operand()));
        }
        if (expression instanceof Expression.BitNot not) {
            return unary(UnaryOperation.BIT_NOT, bind(not.operand()));
        }
        if (expression instanceof Expression.Plus plus) {
            return bind(plus.operand()).withAffinity(Affinity.NONE);
        }
        return bindRarer(expression);
    }

    private Typed bindRarer(Expression expression) {
        if (expression instanceof Expression.Cast cast) {
            Typed operand = bind(cast.operand());
            Affinity affinity = Constants.affinityOfCast(cast);
            warnIfToTime(cast.type());
            return operand.withScalar(new Scalar.Cast(operand.scalar(), affinity))
                    .withAffinity(affinity);
        }
        if (expression instanceof Expression.Collate collate) {
            Typed operand = bind(collate.operand());
            return new Typed(
                    operand.scalar(),
                    operand.affinity(),
                    scope.context().collation(collate.collation().text()),
                    true);
        }
        if (expression instanceof Expression.Between between) {
            return new ComparisonBinder(scope).between(between);
        }
        if (expression instanceof Expression.InList in) {
            return new ComparisonBinder(scope).inList(in);
        }
        if (expression instanceof Expression.InQuery in) {
            return new ComparisonBinder(scope).inQuery(in.operand(), in.query());
        }
        if (expression instanceof Expression.Case choice) {
            return new ComparisonBinder(scope).choice(choice);
        }
        if (expression instanceof Expression.Exists exists) {
            return Typed.plain(new Scalar.Exists(
                    QueryBinder.subquery(exists.query(), scope).plan()));
        }
        if (expression instanceof Expression.Subquery) {
            return new ComparisonBinder(scope).scalarQuery(expression);
        }
        if (expression instanceof Expression.Raise raise) {
            return raise(raise);
        }
        throw ComparisonBinder.rowValueMisused();
    }

    private Typed column(Expression.Column column) {
        BoundQuery.Output found = scope.resolve(column);
        if (found != null) {
            return found.value();
        }
        Value word = Constants.valueOfWord(column);
        if (word == null) {
            throw Errors.noSuchColumn(Scope.describe(column));
        }
        if (word instanceof TextValue) {
            scope.context().note(mentions -> mentions.noteString(column.name()));
            scope.context().warn("there is no column \"" + column.name() + "\", so it was taken as a string");
        }
        return Typed.constant(word);
    }

    private static Typed binary(Arithmetic operator, Typed left, Typed right) {
        return Typed.computed(new Scalar.Binary(operator, left.scalar(), right.scalar()), List.of(left, right));
    }

    private static Typed unary(UnaryOperation operation, Typed operand) {
        Scalar result = operation == UnaryOperation.NOT
                ? Scalars.not(operand.scalar())
                : new Scalar.Unary(operation, operand.scalar());
        return Typed.computed(result, List.of(operand));
    }

    /** Binds a whole chain of ANDs, or of ORs, as one node. */
    private Typed connective(Expression chain) {
        Deque<Expression> operands = new ArrayDeque<>();
        Expression rest = chain;
        while (rest.getClass() == chain.getClass()) {
            operands.addFirst(rest instanceof Expression.And and ? and.right() : ((Expression.Or) rest).right());
            rest = rest instanceof Expression.And and ? and.left() : ((Expression.Or) rest).left();
        }
        operands.addFirst(rest);
        if (chain instanceof Expression.And
                && isPlainlyFalse(operands)
                && !scope.context().isForNamesOnly()) {
            return Typed.constant(Value.of(false));
        }
        List<Typed> bound = new ArrayList<>();
        for (Expression operand : operands) {
            bound.add(bind(operand));
        }
        return Typed.computed(
                chain instanceof Expression.And
                        ? new Scalar.And(Typed.scalars(bound))
                        : new Scalar.Or(Typed.scalars(bound)),
                bound);
    }

    /** As in SQLite, what stands beside a literal 0 is not looked at, unless it calls a function, such as an aggregate. */
    private static boolean isPlainlyFalse(Collection<Expression> conjuncts) {
        return conjuncts.contains(ZERO)
                && conjuncts.stream()
                        .noneMatch(conjunct -> Expressions.any(
                                conjunct, part -> part instanceof Expression.Call || Expressions.query(part) != null));
    }

    private Typed raise(Expression.Raise raise) {
        if (scope.context().triggerRows() == null) {
            throw Errors.invalid("RAISE() may only be used within a trigger-program");
        }
        return Typed.plain(new Scalar.Raise(
                raise.action(),
                raise.message() == null
                        ? Scalar.Constant.NULL
                        : bind(raise.message()).scalar()));
    }

    private void warnIfToTime(String type) {
        String name = Ascii.lower(type);
        String function = name.startsWith("timestamp") || name.startsWith("datetime")
                ? "datetime"
                : name.equals("date") || name.equals("time") ? name : null;
        if (function != null) {
            scope.context()
                    .warn("CAST(x AS " + type + ") keeps only the leading number, such as a year; use " + function
                            + "(x)");
        }
    }
}
