package io.tartandb.search.query;

import io.tartandb.search.index.DocumentCursor;
import io.tartandb.search.index.Positions;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** AND, OR and NOT.  */
final class BooleanCursors {
    private BooleanCursors() {}

    /** Seeks all of some cursors, and returns the one with the least key, or null if all have ended. */
    static @Nullable DocumentCursor least(DocumentCursor[] cursors, long target) {
        DocumentCursor least = null;
        for (DocumentCursor cursor : cursors) {
            if (cursor.seek(target) && (least == null || cursor.key() < least.key())) {
                least = cursor;
            }
        }
        return least;
    }

    private abstract static class Operator extends QueryCursor {
        final QueryCursor[] operands;
        final Runnable tick;

        Operator(QueryCursor[] operands, Runnable tick) {
            this.operands = operands;
            this.tick = tick;
        }

        @Override
        final void report(BiConsumer<PhraseCursor, Positions> instances) {
            for (QueryCursor operand : operands) {
                if (operand.contains(key)) {
                    operand.report(instances);
                }
            }
        }
    }

    static final class And extends Operator {
        And(QueryCursor[] operands, Runnable tick) {
            super(operands, tick);
        }

        @Override
        protected boolean find(long target) {
            return intersect(operands, target, tick);
        }
    }

    static final class Or extends Operator {
        Or(QueryCursor[] operands, Runnable tick) {
            super(operands, tick);
        }

        @Override
        protected boolean find(long target) {
            DocumentCursor least = least(operands, target);
            key = least == null ? target : least.key();
            return least != null;
        }
    }

    static final class Not extends Operator {
        private final DocumentCursor[] kept;

        Not(QueryCursor[] operands, Runnable tick) {
            super(operands, tick);
            this.kept = new DocumentCursor[] {operands[0]};
        }

        @Override
        protected boolean find(long target) {
            return intersect(kept, target, tick);
        }

        @Override
        boolean accepts() {
            for (int i = 1; i < operands.length; i++) {
                if (operands[i].contains(key)) {
                    return false;
                }
            }
            return true;
        }
    }
}
