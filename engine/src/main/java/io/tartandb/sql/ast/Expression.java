package io.tartandb.sql.ast;

import io.tartandb.value.Value;
import io.tartandb.value.rule.Arithmetic;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.text.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as it was written. Parentheses leave no node, and each NOT form is a {@link Not} of the plain one. */
public sealed interface Expression {
    /** A number, string, blob or NULL. A minus sign before a number is part of it. */
    record Literal(Value value) implements Expression {}

    /** A parameter of any form, by its number from 1. */
    record Parameter(int number) implements Expression {}

    /** A column, or else what an unresolved word may mean: TRUE, FALSE, or a string in double quotes. */
    record Column(@Nullable Name schema, @Nullable Name table, Name name) implements Expression {
        /** Whether this is the ALL of GROUP BY ALL or ORDER BY ALL. The word is reserved, so no column is spelled so. */
        public boolean isAll() {
            return name.quote() == 0 && name.is("all");
        }
    }

    record Not(Expression operand) implements Expression {}

    record Negate(Expression operand) implements Expression {}

    record Plus(Expression operand) implements Expression {}

    record BitNot(Expression operand) implements Expression {}

    record And(Expression left, Expression right) implements Expression {}

    record Or(Expression left, Expression right) implements Expression {}

    record Binary(Arithmetic operator, Expression left, Expression right) implements Expression {}

    /** Also ISNULL, NOTNULL and IS [NOT] DISTINCT FROM, each as IS or IS NOT. */
    record Compare(Comparison operator, Expression left, Expression right) implements Expression {}

    record Between(Expression operand, Expression low, Expression high) implements Expression {}

    record InList(Expression operand, List<Expression> candidates) implements Expression {}

    /** Also {@code IN table} and {@code IN function(...)}, as a query of all their columns. */
    record InQuery(Expression operand, Query query) implements Expression {}

    record Exists(Query query) implements Expression {}

    record Subquery(Query query) implements Expression {}

    record Case(
            @Nullable Expression operand,
            List<When> branches,
            @Nullable Expression otherwise) implements Expression {}

    record When(Expression condition, Expression result) {}

    record Cast(Expression operand, String type) implements Expression {}

    record Collate(Expression operand, Name collation) implements Expression {}

    /** A row value of two or more parts. In GROUP BY it is a list of keys, and may be empty. */
    record Row(List<Expression> parts) implements Expression {}

    /**
     * A function call; {@code f(*)} has no arguments. Operators that are functions in SQLite come as calls too:
     * {@code a LIKE b ESCAPE c} is {@code like(b, a, c)}, and so for GLOB, REGEXP and MATCH; {@code ->} and
     * {@code ->>} are named by their symbols; CURRENT_TIME and its kin take no arguments. So do ILIKE, TRY_CAST and EXTRACT,
     * and in GROUP BY, ROLLUP, CUBE and GROUPING SETS.
     */
    record Call(
            Name function,
            List<Expression> arguments,
            boolean distinct,
            List<OrderTerm> orderBy,
            @Nullable Expression filter,
            @Nullable Window over,
            boolean ignoresNulls)
            implements Expression {
        /** The name of the call that stands for GROUPING SETS. */
        public static final String GROUPING_SETS = "grouping sets";

        /** Whether it is a usual spelling of the present, all of which give it only to the second or millisecond. */
        public boolean meansNow() {
            if (arguments.isEmpty()) {
                return function.is("current_timestamp") || function.is("now") || function.is("datetime");
            }
            return function.is("datetime")
                    && arguments.size() == 1
                    && arguments.get(0) instanceof Literal literal
                    && Ascii.equalsIgnoreCase("now", literal.value().asText());
        }

        /** A call with nothing but its arguments. */
        public static Call of(Name function, List<Expression> arguments) {
            return new Call(function, arguments, false, List.of(), null, null, false);
        }
    }

    /** A trigger's RAISE; {@code action} is never REPLACE, and only IGNORE has no message. */
    record Raise(ConflictAction action, @Nullable Expression message) implements Expression {}
}
