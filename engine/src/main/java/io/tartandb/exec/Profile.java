package io.tartandb.exec;

import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.value.Value;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What each node of a plan did in a run, for EXPLAIN ANALYZE. Times include those of a node's inputs. */
public final class Profile {
    public enum Engine {
        ROWS,
        COLUMNS
    }

    /** Safe for any thread. */
    public static final class Measure {
        public final AtomicLong rows = new AtomicLong();
        public final AtomicLong nanos = new AtomicLong();
        private volatile @Nullable Engine engine;

        /** Notes that the node is starting. What another engine counted is dropped, as its work is when batches give way to rows. */
        public void start(Engine starting) {
            if (engine != starting) {
                rows.set(0);
            }
            engine = starting;
        }

        /** The engine that ran the node last, or null if it never ran. */
        public @Nullable Engine engine() {
            return engine;
        }
    }

    private final IdentityHashMap<Plan, Measure> measures = new IdentityHashMap<>();

    public Measure of(Plan plan) {
        return measures.computeIfAbsent(plan, node -> new Measure());
    }

    public @Nullable Measure find(Plan plan) {
        return measures.get(plan);
    }

    Operator measured(Plan plan, Operator operator) {
        Measure measure = of(plan);
        return new Operator() {
            @Override
            public void open(Value[] frame) {
                long start = System.nanoTime();
                measure.start(Engine.ROWS);
                operator.open(frame);
                measure.nanos.addAndGet(System.nanoTime() - start);
            }

            @Override
            public boolean next(Value[] frame) {
                long start = System.nanoTime();
                boolean found = operator.next(frame);
                measure.nanos.addAndGet(System.nanoTime() - start);
                measure.rows.addAndGet(found ? 1 : 0);
                return found;
            }

            @Override
            public @Nullable Columns gather(List<Scalar> values, Value[] frame) {
                return operator.gather(values, frame);
            }

            @Override
            public void want(long rows) {
                operator.want(rows);
            }

            @Override
            public long skip(Value[] frame, long rows) {
                long start = System.nanoTime();
                long passed = operator.skip(frame, rows);
                measure.nanos.addAndGet(System.nanoTime() - start);
                measure.rows.addAndGet(passed);
                return passed;
            }
        };
    }
}
