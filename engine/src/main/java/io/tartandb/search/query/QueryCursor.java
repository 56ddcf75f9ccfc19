package io.tartandb.search.query;

import io.tartandb.search.index.DocumentCursor;
import io.tartandb.search.index.Positions;
import java.util.function.BiConsumer;

/** The documents that match one node of a query. */
abstract class QueryCursor extends DocumentCursor {
    private static final int STEPS_PER_TICK = 16;

    private int steps;

    /** Gives the instances of each phrase that has a part in making the current document match. */
    abstract void report(BiConsumer<PhraseCursor, Positions> instances);

    /** Whether the document at the key, which all the operands of an intersection are on, is one of this cursor's. */
    boolean accepts() {
        return true;
    }

    /** Leapfrogs: each operand in turn seeks the key that the last has come to, until all agree on one that is accepted. */
    final boolean intersect(DocumentCursor[] operands, long target, Runnable tick) {
        key = target;
        for (int i = 0, agreeing = 0; ; i = i + 1 == operands.length ? 0 : i + 1) {
            if (!operands[i].seek(key)) {
                return false;
            }
            agreeing = operands[i].key() == key ? agreeing + 1 : 1;
            key = operands[i].key();
            if (agreeing == operands.length) {
                if (accepts()) {
                    return true;
                }
                if (key++ == Long.MAX_VALUE) {
                    return false;
                }
                agreeing = 0;
            }
            if (++steps % STEPS_PER_TICK == 0) {
                tick.run();
            }
        }
    }
}
