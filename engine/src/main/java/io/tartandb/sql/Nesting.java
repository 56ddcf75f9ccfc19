package io.tartandb.sql;

import io.tartandb.value.rule.Limits;

/**
 * Bounds the height of the tree, which whoever walks it relies on, and the parsers' own recursion.
 *
 * <p>Neither bound implies the other: {@code 1+1+1} grows tall in a loop, and {@code (((1)))} recurses for one node.
 * Each construct is charged the stack frames that it takes, and a query more, because it is costly to bind. The budget
 * admits as many nested operators, calls and queries as SQLite's parser does, in about half of a 1 MB stack.
 */
final class Nesting {
    static final int EXPRESSION = 2;
    static final int PARENTHESES = 1;
    static final int CALL = 2;
    static final int TEST = 4;
    static final int WINDOW = 4;
    static final int JOIN = 4;
    static final int QUERY = 10;

    private static final int BUDGET = 4200;

    private int spent;

    /** The height of the tallest finished part of the expression being read. */
    private int height;

    void enter(int cost) {
        spent += cost;
        if (spent > BUDGET) {
            throw Tokens.overLimit("statement is nested too deeply");
        }
    }

    void leave(int cost) {
        spent -= cost;
    }

    /** Starts an expression, and returns the height of its siblings for {@link #endExpression}. */
    int beginExpression() {
        enter(EXPRESSION);
        int siblingHeight = height;
        height = 0;
        return siblingHeight;
    }

    void endExpression(int siblingHeight) {
        height = Math.max(height, siblingHeight);
        leave(EXPRESSION);
    }

    /** Counts a node that stands above all that has been read of the current expression. */
    Expression node(Expression node) {
        if (++height > Limits.EXPRESSION_DEPTH) {
            throw Tokens.overLimit("Expression tree is too large (maximum depth " + Limits.EXPRESSION_DEPTH + ")");
        }
        return node;
    }
}
