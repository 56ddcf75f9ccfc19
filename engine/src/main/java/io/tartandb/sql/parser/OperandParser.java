package io.tartandb.sql.parser;

import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.sql.ast.Window;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what stands between operators: literals, parameters, columns, calls, CASE, CAST and EXISTS. */
final class OperandParser {
    private final Tokens tokens;
    private final Nesting nesting;
    private final Parameters parameters;
    private final ExpressionParser expressions;
    private final SelectParser selects;

    // The latest number or string token, which what stands around it may yet turn into a negative number or a name.
    private int literalStart;
    private int literalEnd;
    private boolean literalNegated;

    OperandParser(
            Tokens tokens, Nesting nesting, Parameters parameters, ExpressionParser expressions, SelectParser selects) {
        this.tokens = tokens;
        this.nesting = nesting;
        this.parameters = parameters;
        this.expressions = expressions;
        this.selects = selects;
    }

    /** Any operand but one in parentheses. */
    Expression operand() {
        return switch (tokens.current()) {
            case NUMBER, SEPARATED_NUMBER, BLOB, NULL, CURRENT_DATE, CURRENT_TIME, CURRENT_TIMESTAMP -> constant();
            case STRING -> tokens.lookAhead().next() == Token.DOT ? column(tokens.name()) : constant();
            case PARAMETER -> parameter();
            case CASE -> caseExpression();
            case CAST -> cast();
            case RAISE -> raise();
            case EXISTS -> exists();
            default -> {
                Name name = tokens.name();
                yield tokens.at(Token.LEFT_PAREN) ? call(name) : column(name);
            }
        };
    }

    /** A literal, or CURRENT_TIME or one of its kin. */
    Expression constant() {
        literalStart = tokens.start();
        literalEnd = tokens.end();
        literalNegated = false;
        return switch (tokens.current()) {
            case NUMBER, SEPARATED_NUMBER -> literal(Literals.number(tokens.sql(), literalStart, literalEnd, false));
            case STRING -> literal(Value.of(Tokens.unquoted(tokens.sql(), literalStart, literalEnd)));
            case BLOB -> literal(Literals.blob(tokens.sql(), literalStart, literalEnd));
            case NULL -> literal(Value.NULL);
            case CURRENT_DATE, CURRENT_TIME, CURRENT_TIMESTAMP -> plainCall(tokens.consumeAsName(), List.of());
            default -> throw tokens.syntaxError();
        };
    }

    private Expression literal(Value value) {
        return tokens.consumeAs(new Expression.Literal(value));
    }

    /** The negation of the expression just read. A minus becomes part of a number, even across parentheses or a plus. */
    Expression negated(Expression signed) {
        Expression operand = signed instanceof Expression.Plus plus ? plus.operand() : signed;
        if (operand instanceof Expression.Literal literal
                && (literal.value() instanceof IntegerValue || literal.value() instanceof RealValue)) {
            literalNegated = !literalNegated;
            return new Expression.Literal(Literals.number(tokens.sql(), literalStart, literalEnd, literalNegated));
        }
        return new Expression.Negate(operand);
    }

    /** The term of an index just read, with a string that stands alone or before COLLATE taken as a column's name. */
    Expression stringAsColumn(Expression term) {
        if (term instanceof Expression.Collate collate) {
            return new Expression.Collate(stringAsColumn(collate.operand()), collate.collation());
        }
        return term instanceof Expression.Literal literal && literal.value() instanceof TextValue
                ? new Expression.Column(null, null, tokens.nameAt(literalStart, literalEnd))
                : term;
    }

    private Expression parameter() {
        String token = tokens.text();
        if (token.charAt(0) == '#' && Ascii.isDigit(token.charAt(1))) {
            throw tokens.syntaxError();
        }
        return tokens.consumeAs(new Expression.Parameter(parameters.number(token)));
    }

    Expression.Column column(Name first) {
        if (!tokens.accept(Token.DOT)) {
            return new Expression.Column(null, null, first);
        }
        Name second = tokens.name();
        return tokens.accept(Token.DOT)
                ? new Expression.Column(first, second, tokens.name())
                : new Expression.Column(null, first, second);
    }

    static Expression plainCall(Name function, List<Expression> arguments) {
        return Expression.Call.of(function, arguments);
    }

    private Expression call(Name function) {
        nesting.enter(Nesting.CALL);
        Expression special =
                tokens.isAnalytic() ? new AnalyticCallParser(tokens, expressions).withKeywords(function) : null;
        if (special != null) {
            nesting.leave(Nesting.CALL);
            return special;
        }
        tokens.expect(Token.LEFT_PAREN);
        boolean distinct = false;
        List<Expression> arguments = List.of();
        List<OrderTerm> orderBy = List.of();
        if (!tokens.accept(Token.STAR)) {
            distinct = selects.distinct();
            if (!tokens.at(Token.RIGHT_PAREN) && !tokens.at(Token.ORDER)) {
                arguments = expressions.list();
            }
            orderBy = expressions.orderBy();
        }
        boolean ignoresNulls = false;
        if (tokens.isAnalytic()) {
            ignoresNulls = new AnalyticCallParser(tokens, expressions).closeIgnoringNulls(function);
        } else {
            tokens.expect(Token.RIGHT_PAREN);
        }
        Expression filter = filter();
        Window over = tokens.accept(Token.OVER) ? new WindowParser(tokens, nesting, expressions).over() : null;
        if (distinct && over != null) {
            throw Tokens.invalid("DISTINCT is not supported for window functions");
        }
        nesting.leave(Nesting.CALL);
        // With no arguments there is nothing to sort, and SQLite does not even look the terms up.
        return new Expression.Call(
                function, arguments, distinct, arguments.isEmpty() ? List.of() : orderBy, filter, over, ignoresNulls);
    }

    private @Nullable Expression filter() {
        if (!tokens.accept(Token.FILTER, Token.LEFT_PAREN)) {
            return null;
        }
        tokens.expect(Token.WHERE);
        Expression condition = expressions.expression();
        tokens.expect(Token.RIGHT_PAREN);
        return condition;
    }

    private Expression caseExpression() {
        nesting.enter(Nesting.CALL);
        tokens.expect(Token.CASE);
        Expression operand = tokens.at(Token.WHEN) ? null : expressions.expression();
        List<Expression.When> branches = new ArrayList<>();
        do {
            tokens.expect(Token.WHEN);
            Expression condition = expressions.expression();
            tokens.expect(Token.THEN);
            branches.add(new Expression.When(condition, expressions.expression()));
        } while (tokens.at(Token.WHEN));
        Expression otherwise = expressions.clause(Token.ELSE);
        tokens.expect(Token.END);
        nesting.leave(Nesting.CALL);
        return new Expression.Case(operand, branches, otherwise);
    }

    private Expression cast() {
        nesting.enter(Nesting.CALL);
        tokens.expect(Token.CAST);
        tokens.expect(Token.LEFT_PAREN);
        Expression operand = expressions.expression();
        tokens.expect(Token.AS);
        String type = TypeNames.ofCast(tokens);
        tokens.expect(Token.RIGHT_PAREN);
        nesting.leave(Nesting.CALL);
        return new Expression.Cast(operand, type);
    }

    private Expression exists() {
        tokens.expect(Token.EXISTS);
        tokens.expect(Token.LEFT_PAREN);
        return new Expression.Exists(selects.restOfSubquery());
    }

    private Expression raise() {
        nesting.enter(Nesting.CALL);
        tokens.expect(Token.RAISE);
        tokens.expect(Token.LEFT_PAREN);
        if (tokens.at(Token.REPLACE)) {
            throw tokens.syntaxError();
        }
        ConflictAction action = WriteParser.conflictAction(tokens);
        Expression message = null;
        if (action != ConflictAction.IGNORE) {
            tokens.expect(Token.COMMA);
            message = expressions.expression();
        }
        tokens.expect(Token.RIGHT_PAREN);
        nesting.leave(Nesting.CALL);
        return new Expression.Raise(action, message);
    }
}
