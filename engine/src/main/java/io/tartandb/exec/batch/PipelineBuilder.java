package io.tartandb.exec.batch;

import io.tartandb.exec.Profile;
import io.tartandb.exec.batch.flow.ChunkSource;
import io.tartandb.exec.batch.flow.Pipeline;
import io.tartandb.exec.batch.flow.Source;
import io.tartandb.exec.batch.scan.ColumnSource;
import io.tartandb.exec.batch.scan.VersionSource;
import io.tartandb.exec.batch.stage.MeasuringStage;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns a plan into the pipeline that gives its rows, running on the way all that must be finished first. */
final class PipelineBuilder {
    final BatchRun run;
    private boolean keepsRowOrder = true;

    PipelineBuilder(BatchRun run) {
        this.run = run;
    }

    /** The plan must be the input of a {@link Physical.Batched}. No more than {@code wanted} of its rows will be read. */
    Pipeline buildFirst(Plan plan, BitSet needed, long wanted) {
        if (plan instanceof Plan.Project project) {
            return measured(plan, () -> project(project, needed, input -> buildFirst(project.input(), input, wanted)));
        }
        return plan instanceof Plan.Sort sort
                ? measured(plan, () -> new SortPipelines(this).sort(sort, needed, wanted, List.of()))
                : build(plan, needed, List.of());
    }

    Pipeline build(Plan plan, BitSet needed, List<Reduction> offered) {
        List<Reduction> reductions = offered.isEmpty()
                ? offered
                : Lists.filter(
                        offered,
                        reduction -> needed.get(reduction.variable().slot())
                                && plan.outputs().contains(reduction.variable()));
        if (plan instanceof Physical.ByRows rows) {
            return run.filtered(run.gatherRows(rows.input(), needed), List.of(), reductions);
        }
        if (plan instanceof Physical.Choice choice) {
            return build(run.chosen(choice), needed, reductions);
        }
        if (plan instanceof Physical.ColumnScan scan) {
            return build(scan.input(), needed, reductions);
        }
        return measured(
                plan,
                () -> plan instanceof Plan.Stage stage
                        ? stage(stage, needed, reductions)
                        : start(plan, needed, reductions));
    }

    /** The input of a stage, of which {@code read} is needed. */
    Operand operand(Plan.Stage stage, BitSet read, @Nullable List<SortKey> keys, List<Reduction> reductions) {
        return new Operand(build(stage.input(), read, reductions), stage.input().neededOutputs(read), keys);
    }

    Pipeline measured(Plan node, Supplier<Pipeline> builder) {
        Profile profile = run.execution().profile();
        if (profile == null) {
            return builder.get();
        }
        Profile.Measure measure = profile.of(node);
        measure.start(Profile.Engine.COLUMNS);
        long start = System.nanoTime();
        Pipeline pipeline = builder.get();
        measure.nanos.addAndGet(System.nanoTime() - start);
        return pipeline.then(next -> new MeasuringStage(measure, next));
    }

    /** A node with no input, or with several. */
    private Pipeline start(Plan plan, BitSet needed, List<Reduction> reductions) {
        if (plan instanceof Plan.Access access) {
            return scan(access, needed, reductions);
        }
        if (plan instanceof Plan.Join join) {
            return new JoinPipeline(this, join, needed).build(reductions);
        }
        if (plan instanceof Plan.Compound compound) {
            return new CompoundPipeline(this, compound.keeping(needed)).build(reductions);
        }
        Source source = plan instanceof Plan.Shared shared
                ? run.shared(shared, needed)
                : run.batches((Plan.SourceAccess) plan, needed);
        return run.filtered(run.from(source), List.of(), reductions);
    }

    private Pipeline stage(Plan.Stage stage, BitSet needed, List<Reduction> reductions) {
        if (stage instanceof Plan.Aggregate aggregate) {
            return new GroupPipelines(this).aggregate(aggregate, needed, reductions);
        }
        if (stage instanceof Plan.Project project) {
            return project(project, needed, input -> build(project.input(), input, reductions));
        }
        if (stage instanceof Plan.Filter filter) {
            return filter(filter, needed, reductions);
        }
        if (stage instanceof Plan.Sort sort) {
            return new SortPipelines(this).sort(sort, needed, Long.MAX_VALUE, reductions);
        }
        if (stage instanceof Plan.Window window) {
            return window.partitioning() == Plan.Partitioning.HASH
                    ? new GroupPipelines(this).window(window, needed)
                    : new SortPipelines(this).window(window, needed);
        }
        return new GroupPipelines(this).distinct((Plan.Distinct) stage, needed);
    }

    /** Whether what has been built is sure to give its rows in the order that the row operators would. */
    boolean keepsRowOrder() {
        return keepsRowOrder;
    }

    void loseRowOrder() {
        keepsRowOrder = false;
    }

    private Pipeline scan(Plan.Access access, BitSet needed, List<Reduction> reductions) {
        List<Scalar> conditions =
                run.settling(access.outputs()).scalars(Lists.concat(access.ensured(), access.conditions()));
        BitSet read = Usage.of(conditions).read();
        read.or(needed);
        Plan.Period period = access.scan().period();
        if (period != null) {
            List<Value> times = Lists.map(period.times(), run::evaluate);
            return run.filtered(
                    run.from(new VersionSource(access.scan(), times, read, run.execution(), run.width())),
                    conditions,
                    reductions);
        }
        List<Scalar> known = new ArrayList<>(conditions);
        reductions.forEach(reduction -> known.addAll(reduction.keys().boundsOf(reduction.variable())));
        return run.filtered(
                run.from(new ColumnSource(access.scan(), known, read, run.execution(), run.width())),
                conditions,
                reductions);
    }

    private Pipeline project(Plan.Project project, BitSet needed, Function<BitSet, Pipeline> input) {
        Plan.Project pruned = project.keeping(needed);
        return run.projected(
                input.apply(Usage.neededBy(pruned, needed)),
                run.settling(project.outputs()).scalars(pruned.values()),
                pruned.defines());
    }

    private Pipeline filter(Plan.Filter filter, BitSet needed, List<Reduction> reductions) {
        List<Scalar> conditions = run.settling(filter.outputs()).scalars(filter.conditions());
        for (Scalar condition : conditions) {
            if (condition instanceof Scalar.Constant constant && !Numbers.isTrue(constant.value())) {
                return run.from(ChunkSource.of(List.of()));
            }
        }
        return run.filtered(build(filter.input(), Usage.neededBy(filter, needed), reductions), conditions, List.of());
    }
}
