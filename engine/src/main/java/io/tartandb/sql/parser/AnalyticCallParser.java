package io.tartandb.sql.parser;

import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the calls that have keywords among their arguments: TRY_CAST, EXTRACT, and those with IGNORE or RESPECT NULLS. */
final class AnalyticCallParser {
    private static final List<String> MAY_IGNORE_NULLS =
            List.of("lag", "lead", "first_value", "last_value", "nth_value");

    private final Tokens tokens;
    private final ExpressionParser expressions;

    AnalyticCallParser(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    /** The rest of TRY_CAST or EXTRACT from its opening parenthesis, or null if this is an ordinary call. */
    @Nullable
    Expression withKeywords(Name function) {
        if (function.is("try_cast") && hasAs()) {
            return tryCast();
        }
        Lexer ahead = tokens.lookAhead();
        return function.is("extract") && ahead.next().isName() && ahead.next() == Token.FROM ? extract() : null;
    }

    private boolean hasAs() {
        Lexer ahead = tokens.lookAhead();
        int open = 1;
        for (Token token = ahead.next(); open > 0 && token != Token.END_OF_INPUT; token = ahead.next()) {
            if (open == 1 && token == Token.AS) {
                return true;
            }
            open += token == Token.LEFT_PAREN ? 1 : token == Token.RIGHT_PAREN ? -1 : 0;
        }
        return false;
    }

    /** A CAST around the call changes no value, and gives it the type's affinity. NUMERIC would spoil a date. */
    private Expression tryCast() {
        tokens.expect(Token.LEFT_PAREN);
        Expression operand = expressions.expression();
        tokens.expect(Token.AS);
        if (!tokens.current().isIdentifierOrString()) {
            throw tokens.syntaxError();
        }
        String type = TypeNames.ofCast(tokens);
        tokens.expect(Token.RIGHT_PAREN);
        Expression call =
                Expression.Call.of(Name.of("try_cast"), List.of(operand, new Expression.Literal(Value.of(type))));
        return Affinity.ofType(type) == Affinity.NUMERIC ? call : new Expression.Cast(call, type);
    }

    private Expression extract() {
        tokens.expect(Token.LEFT_PAREN);
        Expression part = new Expression.Literal(Value.of(tokens.name().key()));
        tokens.expect(Token.FROM);
        Expression operand = expressions.expression();
        tokens.expect(Token.RIGHT_PAREN);
        return Expression.Call.of(Name.of("date_part"), List.of(part, operand));
    }

    /** Reads a call's closing parenthesis, and returns whether IGNORE NULLS stands before or after it. */
    boolean closeIgnoringNulls(Name function) {
        boolean inside = !tokens.accept(Token.RIGHT_PAREN);
        if (!inside && !overFollowsTwoWords()) {
            // Any such words belong to a call of which this one is an argument.
            return false;
        }
        boolean ignores = tokens.acceptWords("IGNORE", "NULLS");
        if ((ignores || tokens.acceptWords("RESPECT", "NULLS")) && !MAY_IGNORE_NULLS.contains(function.key())) {
            throw Tokens.invalid("IGNORE NULLS and RESPECT NULLS may not be used with " + function + "()");
        }
        if (inside) {
            tokens.expect(Token.RIGHT_PAREN);
        }
        return ignores;
    }

    private boolean overFollowsTwoWords() {
        Lexer ahead = tokens.lookAhead();
        return ahead.next() == Token.NULLS && ahead.next() == Token.OVER;
    }
}
