package io.tartandb.sql.parser;

import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a GROUP BY that may have ALL, GROUPING SETS or {@code ()}. ROLLUP and CUBE are calls to any grammar, and only the binder
 * knows whether there are functions of those names.
 */
final class GroupingParser {
    private final Tokens tokens;
    private final Nesting nesting;
    private final ExpressionParser expressions;

    GroupingParser(Tokens tokens, Nesting nesting, ExpressionParser expressions) {
        this.tokens = tokens;
        this.nesting = nesting;
        this.expressions = expressions;
    }

    List<Expression> terms() {
        return tokens.accept(Token.ALL) ? List.of(AnalyticSyntax.allColumns(tokens)) : elements();
    }

    private List<Expression> elements() {
        List<Expression> elements = new ArrayList<>();
        do {
            elements.add(element());
        } while (tokens.accept(Token.COMMA));
        return elements;
    }

    private Expression element() {
        if (tokens.acceptWords("(", ")")) {
            return new Expression.Row(List.of());
        }
        if (!tokens.acceptWords("GROUPING", "SETS", "(")) {
            return expressions.expression();
        }
        int siblingHeight = nesting.beginTree();
        Expression sets = nesting.node(Expression.Call.of(Name.of(Expression.Call.GROUPING_SETS), elements()));
        nesting.endTree(siblingHeight);
        tokens.expect(Token.RIGHT_PAREN);
        return sets;
    }
}
