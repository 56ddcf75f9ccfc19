package io.tartandb.sql.parser;

import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Arithmetic;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads operators, by precedence climbing, and the lists and clauses that are made of expressions alone. */
final class ExpressionParser {
    // How tightly the operators bind, from the loosest.
    private static final int NO_OPERATOR = 0;
    private static final int OR = 1;
    private static final int AND = 2;
    private static final int EQUALITY = 3;
    private static final int ORDERING = 4;
    private static final int BITWISE = 5;
    private static final int SUM = 6;
    private static final int PRODUCT = 7;
    private static final int CONCATENATION = 8;
    private static final int COLLATION = 9;
    private static final int SIGN = 10;

    private final Tokens tokens;
    private final Nesting nesting;
    private final SelectParser selects;
    private final OperandParser operands;

    ExpressionParser(Tokens tokens, Nesting nesting, Parameters parameters, SelectParser selects) {
        this.tokens = tokens;
        this.nesting = nesting;
        this.selects = selects;
        this.operands = new OperandParser(tokens, nesting, parameters, this, selects);
    }

    OperandParser operands() {
        return operands;
    }

    Expression expression() {
        return above(NO_OPERATOR);
    }

    /** The expression after a keyword such as WHERE, if the keyword is there. */
    @Nullable
    Expression clause(Token keyword) {
        return tokens.accept(keyword) ? above(NO_OPERATOR) : null;
    }

    List<Expression> list() {
        List<Expression> list = new ArrayList<>();
        do {
            list.add(above(NO_OPERATOR));
        } while (tokens.accept(Token.COMMA));
        return list;
    }

    /** A list that may be empty, and the parenthesis that closes it. */
    List<Expression> restOfList() {
        List<Expression> list = tokens.at(Token.RIGHT_PAREN) ? List.of() : list();
        tokens.expect(Token.RIGHT_PAREN);
        return list;
    }

    /** The terms of an ORDER BY clause, if there is one. */
    List<OrderTerm> orderBy() {
        if (!tokens.accept(Token.ORDER, Token.BY)) {
            return List.of();
        }
        List<OrderTerm> terms = new ArrayList<>();
        do {
            terms.add(orderTerm(above(NO_OPERATOR)));
        } while (tokens.accept(Token.COMMA));
        checkWidth(terms, "too many terms in ORDER BY clause");
        return terms;
    }

    /** An expression that has been read, with the direction that follows it. */
    OrderTerm orderTerm(Expression expression) {
        boolean descending = descending();
        return new OrderTerm(expression, descending, tokens.accept(Token.NULLS) ? nullsFirst() : !descending);
    }

    /** The terms of a key, an index or an upsert's target. All but the last take a string to name a column. */
    List<OrderTerm> keyTerms(boolean stringsAreNames) {
        List<OrderTerm> terms = new ArrayList<>();
        do {
            Expression expression = stringsAreNames ? operands.stringAsColumn(expression()) : expression();
            boolean descending = descending();
            if (tokens.accept(Token.NULLS)) {
                throw Tokens.invalid("unsupported use of NULLS " + (nullsFirst() ? "FIRST" : "LAST"));
            }
            terms.add(new OrderTerm(expression, descending, !descending));
        } while (tokens.accept(Token.COMMA));
        checkWidth(terms, "too many columns in index");
        return terms;
    }

    /** Reads ASC or DESC, if either is there. */
    boolean descending() {
        return !tokens.accept(Token.ASC) && tokens.accept(Token.DESC);
    }

    private boolean nullsFirst() {
        if (tokens.accept(Token.FIRST)) {
            return true;
        }
        tokens.expect(Token.LAST);
        return false;
    }

    static void checkWidth(List<?> columns, String message) {
        if (columns.size() > Limits.COLUMNS) {
            throw Tokens.overLimit(message);
        }
    }

    /** How many values an expression that is not a query has. */
    static int width(Expression expression) {
        return expression instanceof Expression.Row row ? row.parts().size() : 1;
    }

    /** An expression that stops at the first operator that binds no tighter than the given level. */
    private Expression above(int level) {
        int siblingHeight = nesting.beginTree();
        Expression left = switch (tokens.current()) {
            case NOT, MINUS, PLUS, TILDE -> prefixed();
            case LEFT_PAREN -> parenthesized();
            default -> nesting.node(operands.operand());
        };
        while (precedence(tokens.current()) > level) {
            left = nesting.node(infix(left));
        }
        nesting.endTree(siblingHeight);
        return left;
    }

    /** A run of opening parentheses is counted in a loop, since programs write long chains as {@code ((a + b) + c)}. */
    private Expression parenthesized() {
        int open = 0;
        while ((open == 0 || !selects.atQuery()) && tokens.accept(Token.LEFT_PAREN)) {
            Nesting.checkParentheses(++open);
        }
        nesting.enter(Nesting.PARENTHESES);
        Expression inner = selects.atQuery()
                ? nesting.node(new Expression.Subquery(selects.restOfSubquery()))
                : closeParentheses(above(NO_OPERATOR));
        while (--open > 0) {
            while (precedence(tokens.current()) > NO_OPERATOR) {
                inner = nesting.node(infix(inner));
            }
            inner = closeParentheses(inner);
        }
        nesting.leave(Nesting.PARENTHESES);
        return inner;
    }

    /** The rest of a pair of parentheses, which hold a row value if a comma follows the first expression. */
    private Expression closeParentheses(Expression first) {
        if (tokens.accept(Token.RIGHT_PAREN)) {
            return first;
        }
        List<Expression> parts = new ArrayList<>(List.of(first));
        while (tokens.accept(Token.COMMA)) {
            parts.add(above(NO_OPERATOR));
        }
        tokens.expect(Token.RIGHT_PAREN);
        return nesting.node(new Expression.Row(parts));
    }

    private int precedence(Token token) {
        return switch (token) {
            case OR -> OR;
            case AND -> AND;
            case EQUAL, NOT_EQUAL, IS, ISNULL, NOTNULL, NOT, IN, BETWEEN, LIKE, GLOB, REGEXP, MATCH -> EQUALITY;
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> ORDERING;
            case AMPERSAND, BAR, SHIFT_LEFT, SHIFT_RIGHT -> BITWISE;
            case PLUS, MINUS -> SUM;
            case STAR, SLASH, PERCENT -> PRODUCT;
            case CONCATENATE, ARROW -> CONCATENATION;
            case COLLATE -> COLLATION;
            case WORD -> tokens.isAnalytic() && AnalyticSyntax.atIlike(tokens) ? EQUALITY : NO_OPERATOR;
            default -> NO_OPERATOR;
        };
    }

    /** NOT may start any operand, and reaches as far as an AND: {@code 1 + NOT a = b} is {@code 1 + (NOT (a = b))}. */
    private Expression prefixed() {
        Token operator = tokens.consumeAs(tokens.current());
        Expression operand = above(operator == Token.NOT ? AND : SIGN);
        return nesting.node(
                switch (operator) {
                    case NOT -> new Expression.Not(operand);
                    case TILDE -> new Expression.BitNot(operand);
                    case PLUS -> new Expression.Plus(operand);
                    default -> operands.negated(operand);
                });
    }

    private Expression infix(Expression left) {
        Token operator = tokens.current();
        return switch (operator) {
            case NOT -> negatedTest(left);
            case IN, BETWEEN, LIKE, GLOB, REGEXP, MATCH, WORD -> test(left);
            case IS -> new Expression.Compare(isOperator(), left, above(EQUALITY));
            case ISNULL -> nullTest(Comparison.IS, left);
            case NOTNULL -> nullTest(Comparison.IS_NOT, left);
            case ARROW -> OperandParser.plainCall(tokens.consumeAsName(), List.of(left, above(CONCATENATION)));
            case COLLATE -> {
                tokens.advance();
                yield new Expression.Collate(left, tokens.identifierOrString());
            }
            default -> {
                tokens.advance();
                yield binary(operator, left, above(precedence(operator)));
            }
        };
    }

    private static Expression binary(Token operator, Expression left, Expression right) {
        return switch (operator) {
            case OR -> new Expression.Or(left, right);
            case AND -> new Expression.And(left, right);
            case EQUAL -> new Expression.Compare(Comparison.EQUAL, left, right);
            case NOT_EQUAL -> new Expression.Compare(Comparison.NOT_EQUAL, left, right);
            case LESS -> new Expression.Compare(Comparison.LESS, left, right);
            case LESS_OR_EQUAL -> new Expression.Compare(Comparison.LESS_OR_EQUAL, left, right);
            case GREATER -> new Expression.Compare(Comparison.GREATER, left, right);
            case GREATER_OR_EQUAL -> new Expression.Compare(Comparison.GREATER_OR_EQUAL, left, right);
            default -> new Expression.Binary(arithmetic(operator), left, right);
        };
    }

    private static Arithmetic arithmetic(Token operator) {
        return switch (operator) {
            case PLUS -> Arithmetic.ADD;
            case MINUS -> Arithmetic.SUBTRACT;
            case STAR -> Arithmetic.MULTIPLY;
            case SLASH -> Arithmetic.DIVIDE;
            case PERCENT -> Arithmetic.REMAINDER;
            case AMPERSAND -> Arithmetic.BIT_AND;
            case BAR -> Arithmetic.BIT_OR;
            case SHIFT_LEFT -> Arithmetic.SHIFT_LEFT;
            case SHIFT_RIGHT -> Arithmetic.SHIFT_RIGHT;
            case CONCATENATE -> Arithmetic.CONCATENATE;
            default -> throw new IllegalArgumentException("not an arithmetic operator: " + operator);
        };
    }

    private Comparison isOperator() {
        tokens.expect(Token.IS);
        boolean negated = tokens.accept(Token.NOT);
        boolean distinct = tokens.accept(Token.DISTINCT, Token.FROM);
        return negated == distinct ? Comparison.IS : Comparison.IS_NOT;
    }

    private Expression nullTest(Comparison comparison, Expression operand) {
        tokens.advance();
        return new Expression.Compare(comparison, operand, new Expression.Literal(Value.NULL));
    }

    private Expression negatedTest(Expression operand) {
        tokens.expect(Token.NOT);
        return tokens.at(Token.NULL)
                ? nullTest(Comparison.IS_NOT, operand)
                : new Expression.Not(nesting.node(test(operand)));
    }

    /** One of the operators that NOT may come before. */
    private Expression test(Expression operand) {
        nesting.enter(Nesting.TEST);
        Expression test = switch (tokens.current()) {
            case IN -> in(operand);
            case BETWEEN -> between(operand);
            case LIKE, GLOB, REGEXP, MATCH -> patternMatch(operand);
            default -> {
                if (!tokens.isAnalytic() || !tokens.atWord("ILIKE")) {
                    throw tokens.syntaxError();
                }
                yield patternMatch(operand);
            }
        };
        nesting.leave(Nesting.TEST);
        return test;
    }

    /** An expression that an AND would end. */
    Expression beforeAnd() {
        return above(AND);
    }

    /** An expression that an IN would end. */
    Expression beforeIn() {
        return above(EQUALITY);
    }

    private Expression between(Expression operand) {
        tokens.expect(Token.BETWEEN);
        Expression low = beforeAnd();
        tokens.expect(Token.AND);
        return new Expression.Between(operand, low, above(EQUALITY));
    }

    private Expression patternMatch(Expression operand) {
        Name function = tokens.consumeAsName();
        Expression pattern = above(EQUALITY);
        return OperandParser.plainCall(
                function,
                tokens.accept(Token.ESCAPE) ? List.of(pattern, operand, above(EQUALITY)) : List.of(pattern, operand));
    }

    private Expression in(Expression operand) {
        tokens.expect(Token.IN);
        if (!tokens.accept(Token.LEFT_PAREN)) {
            return new Expression.InQuery(operand, selects.wholeTable());
        }
        if (selects.atQuery()) {
            return new Expression.InQuery(operand, selects.restOfSubquery());
        }
        List<Expression> candidates = restOfList();
        if (candidates.size() == 1 && candidates.get(0) instanceof Expression.Subquery subquery) {
            // SQLite searches all the rows of IN ((SELECT ...)), not just the first.
            return new Expression.InQuery(operand, subquery.query());
        }
        if (operand instanceof Expression.Row) {
            checkCandidateWidths(candidates, width(operand));
        }
        return new Expression.InList(operand, candidates);
    }

    private static void checkCandidateWidths(List<Expression> candidates, int expected) {
        for (Expression candidate : candidates) {
            int width = width(candidate);
            if (width != expected) {
                throw Tokens.invalid(
                        "IN(...) element has " + width + (width == 1 ? " term" : " terms") + " - expected " + expected);
            }
        }
    }
}
