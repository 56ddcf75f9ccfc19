package io.tartandb.exec.row.access;

import static java.util.Objects.requireNonNull;

import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Memo;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.spill.RowList;
import io.tartandb.exec.spill.Sorter;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps through every combination of the values that a seek's first terms may equal, in the order of the walk. */
final class Probes {
    private final Part[] parts;
    private final Value[] current;
    private boolean fresh;
    private boolean exhausted;

    /** Puts the values of one term, or of several that go together, in their places in {@link #current}. */
    private sealed interface Part {
        void load(Value[] frame);

        /** Starts from the first value, if there is one. */
        boolean first();

        boolean next();
    }

    /** The values of one list, in ascending order. */
    static Probes of(AccessPath.Choices list, PlanCompiler compiler) {
        return new Probes(null, new AccessPath.Seek(null, List.of(list), null, null, null, false), compiler);
    }

    /** Only a skip scan needs {@code scan}. */
    Probes(Plan.@Nullable Scan scan, AccessPath.Seek seek, PlanCompiler compiler) {
        List<AccessPath.Choices> equalities = seek.equalities();
        List<Part> found = new ArrayList<>(equalities.size());
        this.current = new Value[equalities.size()];
        for (int term = 0; term < current.length; term++) {
            AccessPath.Choices choices = equalities.get(term);
            if (choices.isSingle()) {
                found.add(new One(choices, term, compiler));
            } else if (term == 0 && choices.kind() == AccessPath.Choices.Kind.ANY) {
                found.add(new Every(requireNonNull(scan), seek, compiler));
            } else if (choices.kind() == AccessPath.Choices.Kind.EQUAL) {
                found.add(new Several(seek, term, compiler));
            }
        }
        this.parts = found.toArray(new Part[found.size()]);
    }

    void open(Value[] frame) {
        fresh = true;
        exhausted = false;
        for (int i = 0; i < parts.length && !exhausted; i++) {
            parts[i].load(frame);
            exhausted = !parts[i].first();
        }
    }

    boolean next() {
        if (fresh || exhausted) {
            fresh = false;
            return !exhausted;
        }
        int moved = parts.length - 1;
        while (moved >= 0 && !parts[moved].next()) {
            moved--;
        }
        exhausted = moved < 0;
        for (int i = moved + 1; i < parts.length && !exhausted; i++) {
            parts[i].first();
        }
        return !exhausted;
    }

    int size() {
        return current.length;
    }

    Value get(int term) {
        return current[term];
    }

    private final class One implements Part {
        private final Evaluator evaluator;
        private final boolean nullMatches;
        private final int term;

        One(AccessPath.Choices choices, int term, PlanCompiler compiler) {
            this.evaluator = compiler.evaluator(choices.values().get(0));
            this.nullMatches = choices.nullMatches();
            this.term = term;
        }

        @Override
        public void load(Value[] frame) {
            current[term] = evaluator.evaluate(frame);
        }

        @Override
        public boolean first() {
            return nullMatches || !current[term].isNull();
        }

        @Override
        public boolean next() {
            return false;
        }
    }

    /** Each value of the index's first terms. Being the first, it is never started again without being loaded. */
    private final class Every implements Part {
        private final IndexWalk walk;
        private final int width;

        Every(Plan.Scan scan, AccessPath.Seek seek, PlanCompiler compiler) {
            this.width = Collections.frequency(seek.equalities(), AccessPath.Choices.ANY);
            this.walk = IndexWalk.of(
                    scan, new AccessPath.Seek(seek.index(), List.of(), null, null, null, seek.reverse()), compiler);
        }

        @Override
        public void load(Value[] frame) {
            walk.open(frame);
        }

        @Override
        public boolean first() {
            return next();
        }

        @Override
        public boolean next() {
            if (!walk.next()) {
                return false;
            }
            walk.readFirstTerms(width, current);
            walk.leaveGroup(width);
            return true;
        }
    }

    /** The values of a list, or the rows of a query: sorted, each once, and without those that have a NULL. */
    private final class Several implements Part {
        private final int firstTerm;
        private final int width;
        private final Operator query;

        /** For each row of the query, these give one or more tuples of the width. */
        private final Evaluator[] values;

        private final Comparator<Value[]> order;
        private final Memo memo;
        private final Sorter sorter;
        private final RowList distinct;
        private long position;

        Several(AccessPath.Seek seek, int firstTerm, PlanCompiler compiler) {
            Plan written = seek.equalities().get(firstTerm).plan();
            Plan plan = written == null ? Plan.Values.ONE_ROW : written;
            List<Scalar> scalars = new ArrayList<>();
            List<SortKey> keys = new ArrayList<>();
            int term = firstTerm;
            do {
                boolean descending = seek.isDescending(term) != seek.reverse();
                keys.add(new SortKey(Scalar.Constant.NULL, seek.collation(term), descending, !descending));
                scalars.addAll(seek.equalities().get(term++).values());
            } while (term < current.length && seek.equalities().get(term).kind() == AccessPath.Choices.Kind.SAME_ROW);
            this.firstTerm = firstTerm;
            this.width = keys.size();
            this.query = compiler.operator(plan, scalars);
            this.values = compiler.evaluators(scalars);
            this.order = SortKey.rowOrder(keys);
            this.memo = Memo.ofSubquery(compiler, Usage.of(plan, scalars));
            this.sorter = compiler.execution().newSorter(keys);
            this.distinct = compiler.execution().newList();
        }

        @Override
        public void load(Value[] frame) {
            if (memo.stillHolds(frame)) {
                return;
            }
            query.open(frame);
            while (query.next(frame)) {
                for (int start = 0; start < values.length; start += width) {
                    addTuple(start, frame);
                }
            }
            sorter.sort();
            distinct.clear();
            Value[] previous = null;
            for (Value[] row = sorter.next(); row != null; row = sorter.next()) {
                if (previous == null || order.compare(previous, row) != 0) {
                    distinct.add(row);
                }
                previous = row;
            }
            sorter.clear();
        }

        private void addTuple(int start, Value[] frame) {
            Value[] tuple = new Value[width];
            for (int i = 0; i < width; i++) {
                tuple[i] = values[start + i].evaluate(frame);
                if (tuple[i].isNull()) {
                    return;
                }
            }
            sorter.add(tuple);
        }

        @Override
        public boolean first() {
            position = 0;
            return next();
        }

        @Override
        public boolean next() {
            if (position == distinct.size()) {
                return false;
            }
            System.arraycopy(distinct.get(position++), 0, current, firstTerm, width);
            return true;
        }
    }
}
