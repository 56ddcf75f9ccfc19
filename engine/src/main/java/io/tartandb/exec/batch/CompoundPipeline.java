package io.tartandb.exec.batch;

import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.Collector;
import io.tartandb.exec.batch.flow.Pipeline;
import io.tartandb.exec.batch.flow.Source;
import io.tartandb.exec.batch.sort.RadixSort;
import io.tartandb.exec.batch.sort.SetOperations;
import io.tartandb.exec.batch.sort.SortedRows;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import java.util.ArrayList;
import java.util.List;

/** Builds the pipeline of a compound. UNION ALL reads one branch after another, and the other operators sort them together. */
final class CompoundPipeline {
    private final PipelineBuilder builder;
    private final BatchRun run;
    private final Plan.Compound compound;

    CompoundPipeline(PipelineBuilder builder, Plan.Compound compound) {
        this.builder = builder;
        this.run = builder.run;
        this.compound = compound;
    }

    Pipeline build(List<Reduction> reductions) {
        if (compound.keepsDuplicates()) {
            return run.from(Source.concatenate(Lists.map(compound.branches(), branch -> branch(branch, reductions))));
        }
        int start = run.budget().mark();
        List<Operand> branches = Lists.map(
                compound.branches(),
                branch -> new Operand(branch(branch, List.of()), compound.defines(), compound.columns()));
        return new Spilling(run, this::combined, compound.defines(), compound.columns()).spillIfNeedBe(branches, start);
    }

    private Pipeline combined(List<Operand> operands) {
        List<Collector> branches = Lists.map(operands, Operand::collect);
        int[] ends = new int[branches.size()];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = (i == 0 ? 0 : ends[i - 1]) + branches.get(i).size();
        }
        Chunk rows = Collector.merge(branches).whole();
        List<SortKey> keys = compound.columns();
        SortedRows sorted = RadixSort.sort(keys, run.valuesOf(SortKey.values(keys), rows), rows.size(), 0, run.lanes());
        return run.from(SetOperations.apply(compound.operator(), rows, sorted, ends));
    }

    private Pipeline branch(Plan.Branch branch, List<Reduction> reductions) {
        List<Reduction> within = new ArrayList<>();
        for (Reduction reduction : reductions) {
            if (branch.values().get(compound.defines().indexOf(reduction.variable())) instanceof Variable column) {
                within.add(new Reduction(column, reduction.keys()));
            }
        }
        return run.projected(
                builder.build(branch.plan(), Usage.of(branch.values()).read(), within),
                run.settling(branch.plan().outputs()).scalars(branch.values()),
                compound.defines());
    }
}
