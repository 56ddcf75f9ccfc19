package io.tartandb.plan;

import java.util.List;

/** The nodes that only the optimizer makes. They say how rows are got, and change nothing in which rows those are. */
public sealed interface Physical extends Plan {
    /** One of two plans for the same rows, chosen each time that it is run. */
    sealed interface Choice extends Physical {
        Plan first();

        Plan second();

        @Override
        default List<Plan> inputs() {
            return List.of(first(), second());
        }

        @Override
        default List<Variable> outputs() {
            return second().outputs();
        }
    }

    /** Takes the first plan if a condition on parameters and outer rows is true. */
    record GuardChoice(Scalar guard, Plan first, Plan second) implements Choice {
        @Override
        public Plan map(Rewriter rewriter) {
            return new GuardChoice(rewriter.scalar(guard), rewriter.plan(first), rewriter.plan(second));
        }
    }

    /** Takes the first plan if a seek that it {@linkplain Accesses#leading starts from} leads to less than a share of its table. */
    record RangeChoice(double share, Plan first, Plan second) implements Choice {
        @Override
        public Plan map(Rewriter rewriter) {
            return new RangeChoice(share, rewriter.plan(first), rewriter.plan(second));
        }
    }

    /** Takes the first plan, which reads a table through, until it has been run a few times. After that a look-up is worth its hash table. */
    record RepeatChoice(Plan first, Plan second) implements Choice {
        @Override
        public Plan map(Rewriter rewriter) {
            return new RepeatChoice(rewriter.plan(first), rewriter.plan(second));
        }
    }

    /**
     * The rows of a table that meet some conditions, by a path that is quick only with luck. While the conditions reject its rows,
     * the entries on each rival's path are counted. If those run out, the rival is the shorter way, and gives the rows that remain.
     */
    record Race(Plan.Access favourite, List<Scalar> conditions, List<Rival> rivals) implements Physical {
        @Override
        public Plan map(Rewriter rewriter) {
            return new Race(
                    (Plan.Access) rewriter.plan(favourite),
                    rewriter.scalars(conditions),
                    Lists.map(rivals, rival -> new Rival(rewriter.plan(rival.plan), rival.headStart, rival.delay)));
        }

        @Override
        public List<Plan> inputs() {
            return Lists.concat(List.of(favourite), Lists.map(rivals, Rival::plan));
        }

        @Override
        public List<Variable> outputs() {
            return favourite.outputs();
        }
    }

    /**
     * Another plan for the rows of a race, in any order that the race must have.
     *
     * @param headStart how many of its entries are counted before the favourite starts
     * @param delay how many rows are rejected before any more are. A rival that reads the whole table is not counted, and wins then.
     */
    record Rival(Plan plan, long headStart, long delay) {}

    /** One row, with the number of entries on a path that needs no test. They are passed a leaf at a time. */
    record Count(Plan.Access input, Variable result) implements Physical {
        @Override
        public Plan map(Rewriter rewriter) {
            return new Count((Plan.Access) rewriter.plan(input), result);
        }

        @Override
        public List<Plan> inputs() {
            return List.of(input);
        }

        @Override
        public List<Variable> defines() {
            return List.of(result);
        }

        @Override
        public List<Variable> outputs() {
            return defines();
        }
    }

    /** Says which engine runs its input. */
    sealed interface Boundary extends Physical {
        Plan input();

        @Override
        default List<Plan> inputs() {
            return List.of(input());
        }
    }

    /** Runs its input in batches, down to the boundaries within it. It runs by rows instead if its choices leave no column scan that pays. */
    record Batched(Plan input) implements Boundary {
        @Override
        public Plan map(Rewriter rewriter) {
            return new Batched(rewriter.plan(input));
        }
    }

    /**
     * Among batches, reads the columns of a whole table or common table, or a table source's own batches, in the place of an
     * access. If the batches give way to rows, the access is taken after all.
     *
     * @param pays whether this scan alone makes batches worth their start
     */
    record ColumnScan(Plan input, boolean pays) implements Boundary {
        @Override
        public Plan map(Rewriter rewriter) {
            return new ColumnScan(rewriter.plan(input), pays);
        }
    }

    /** Among batches, runs its input by rows and gathers them into columns. */
    record ByRows(Plan input) implements Boundary {
        @Override
        public Plan map(Rewriter rewriter) {
            return new ByRows(rewriter.plan(input));
        }
    }
}
