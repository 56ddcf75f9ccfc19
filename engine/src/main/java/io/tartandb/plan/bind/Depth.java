package io.tartandb.plan.bind;

import io.tartandb.io.LargeStack;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Limits;

/**
 * How deep a statement is with its views, common tables and generated columns put in, each of which the parser could
 * bound only by itself. Planning and running recurse about as deep as binding did.
 */
final class Depth {
    static final int QUERY = 4;

    /** Up to here a statement is compiled on the caller's stack. */
    private static final int SHALLOW = 100;

    /** Up to here it is run there, which takes far smaller frames. */
    private static final int TALL = 1100;

    private static final int MAX = 2000 * QUERY + Limits.EXPRESSION_DEPTH;

    private int current;
    private int greatest;

    void enter(int levels) {
        reach(levels);
        current += levels;
    }

    void leave(int levels) {
        current -= levels;
    }

    /** Counts something that was bound earlier, and is used here. */
    void reach(int levels) {
        greatest = Math.max(greatest, current + levels);
        if (greatest > MAX) {
            throw new TartanException(
                    ErrorCode.LIMIT_EXCEEDED,
                    "statement is nested too deeply, with its views, common tables and generated columns");
        }
        if (greatest > SHALLOW) {
            LargeStack.require();
        }
    }

    /** Does some binding, and returns how many levels below this one it went. */
    int measure(Runnable binding) {
        int before = greatest;
        greatest = current;
        binding.run();
        int levels = greatest - current;
        greatest = Math.max(greatest, before);
        return levels;
    }

    boolean isTall() {
        return greatest > TALL;
    }
}
