package io.tartandb.exec.batch.aggregate;

import io.tartandb.column.ColumnValues;
import io.tartandb.column.Vector;
import io.tartandb.exec.Execution;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Budget;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.Lanes;
import io.tartandb.exec.batch.flow.Sink;
import io.tartandb.exec.batch.kernel.Kernel;
import io.tartandb.exec.batch.kernel.KernelCompiler;
import io.tartandb.exec.batch.kernel.Selector;
import io.tartandb.function.AggregateKernel;
import io.tartandb.function.CallSite;
import io.tartandb.function.GroupStates;
import io.tartandb.plan.AggregateCall;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Variable;
import io.tartandb.value.rule.Collation;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Hash aggregation of the rows of one lane.
 *
 * <p>For each batch, {@link Groups} turns the keys into dense group numbers, and each call's {@link GroupStates} adds its
 * arguments at those numbers. Lanes are merged in order: the later lane's keys are numbered in the earlier one, and that
 * mapping says where its states go. So the groups come out in the order of their first rows.
 */
public final class Aggregator implements Sink {
    /** The rows that some calls see, and what they make of them. A sum and an average of the same rows share one. */
    private final class Feed {
        final GroupStates states;
        final Kernel[] kernels;
        final Vector[] arguments;
        final @Nullable Selector filter;

        Feed(AggregateCall call, KernelCompiler compiler, Lanes lanes) {
            GroupStates plain = statesFor(call, compiler.execution());
            GroupStates ordered = call.order().isEmpty()
                    ? plain
                    : new OrderedValues(plain, call.arguments().size(), call.order(), lanes);
            this.states = call.distinct()
                    ? new DistinctValues(
                            ordered,
                            call.collation(),
                            !aggregate.keys().isEmpty(),
                            call.order().size())
                    : ordered;
            this.kernels = compiler.kernels(Lists.concat(call.arguments(), SortKey.values(call.order())));
            this.arguments = new Vector[kernels.length];
            this.filter = call.filter() == null ? null : compiler.selector(call.filter());
        }

        void add(Batch batch) {
            states.grow(groups.size());
            if (filter == null) {
                states.add(Kernel.evaluateAll(kernels, batch, arguments), numbers, batch.size());
                return;
            }
            int count = filter.select(batch, selection);
            filtered.select(batch, selection, count);
            Vector.gather(numbers, selection, count, selection);
            states.add(Kernel.evaluateAll(kernels, filtered, arguments), selection, count);
        }
    }

    private record Input(
            Object stateKey,
            List<Scalar> arguments,
            Collation collation,
            boolean distinct,
            List<SortKey> order,
            @Nullable Scalar filter) {
        static Input of(AggregateCall call) {
            AggregateKernel kernel = call.function().kernel();
            return new Input(
                    kernel == null ? call.function() : kernel.stateKey(),
                    call.arguments(),
                    call.collation(),
                    call.distinct(),
                    call.order(),
                    call.filter());
        }
    }

    private final Plan.Aggregate aggregate;
    private final List<Variable> bare;
    private final Kernel[] columns;
    private final Vector[] vectors;
    private final Groups groups;
    private final Map<Input, Feed> feeds = new LinkedHashMap<>();
    private final Budget.Account account;
    private final int[] numbers = new int[Batch.MAX_ROWS];
    private final int[] selection = new int[Batch.MAX_ROWS];
    private final Batch filtered = new Batch();

    /** {@code bare} holds the variables of the input that are read above, and so are kept from each group's first row. */
    public Aggregator(Plan.Aggregate aggregate, List<Variable> bare, KernelCompiler compiler, Lanes lanes) {
        this.aggregate = aggregate;
        this.bare = bare;
        this.columns = compiler.kernels(Lists.concat(SortKey.values(aggregate.keys()), bare));
        this.vectors = new Vector[columns.length];
        this.groups = new Groups(SortKey.collations(aggregate.keys()), bare.size());
        this.account = lanes.budget().open();
        for (AggregateCall call : aggregate.calls()) {
            feeds.computeIfAbsent(Input.of(call), input -> new Feed(call, compiler, lanes));
        }
    }

    private static GroupStates statesFor(AggregateCall call, Execution execution) {
        AggregateKernel kernel = call.function().kernel();
        return kernel != null
                ? kernel.newStates(call.collation())
                : new Accumulators(
                        () -> call.function().factory().apply(new CallSite(execution, call.collation(), false)));
    }

    @Override
    public void accept(Batch batch) {
        if (!aggregate.keys().isEmpty() || groups.size() == 0) {
            groups.assign(Kernel.evaluateAll(columns, batch, vectors), batch.size(), numbers);
        }
        for (Feed feed : feeds.values()) {
            feed.add(batch);
        }
        updateAccount();
    }

    private void updateAccount() {
        long bytes = groups.bytes();
        for (Feed feed : feeds.values()) {
            bytes += feed.states.bytes();
        }
        account.update(bytes);
    }

    /** Takes in the groups of the next lane. */
    public void merge(Aggregator later) {
        int[] mapping = groups.absorb(later.groups.firsts(), later.groups.size());
        Iterator<Feed> others = later.feeds.values().iterator();
        for (Feed feed : feeds.values()) {
            feed.states.grow(groups.size());
            feed.states.merge(others.next().states, mapping);
        }
        updateAccount();
        later.account.update(0);
    }

    /** The values of each key, by group. */
    public Vector[] keys() {
        return Arrays.copyOf(groups.firsts(), aggregate.keys().size());
    }

    public Chunk finish(int width) {
        if (aggregate.keys().isEmpty()) {
            groups.ensureOne();
        }
        @Nullable ColumnValues[] results = new ColumnValues[width];
        List<Variable> kept = Lists.concat(aggregate.keyVariables(), bare);
        Vector[] firsts = groups.firsts();
        for (int i = 0; i < firsts.length; i++) {
            results[kept.get(i).slot()] = firsts[i];
        }
        for (AggregateCall call : aggregate.calls()) {
            GroupStates states = Objects.requireNonNull(feeds.get(Input.of(call))).states;
            states.grow(groups.size());
            results[call.result().slot()] = states.finish(call.function());
        }
        return new Chunk(results, 0, groups.size());
    }
}
