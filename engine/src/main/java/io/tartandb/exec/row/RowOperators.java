package io.tartandb.exec.row;

import io.tartandb.exec.Operator;
import io.tartandb.exec.OperatorFactory;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.row.access.AccessOperators;
import io.tartandb.exec.row.access.Chooser;
import io.tartandb.exec.row.access.Race;
import io.tartandb.exec.row.access.RowCount;
import io.tartandb.exec.row.access.SourceAccess;
import io.tartandb.exec.row.aggregate.Aggregation;
import io.tartandb.exec.row.aggregate.StreamAggregation;
import io.tartandb.exec.row.compound.BranchMerge;
import io.tartandb.exec.row.compound.Concatenation;
import io.tartandb.exec.row.compound.Recursion;
import io.tartandb.exec.row.compound.SetOperation;
import io.tartandb.exec.row.join.FullJoin;
import io.tartandb.exec.row.join.HashLookup;
import io.tartandb.exec.row.join.NestedLoopJoin;
import io.tartandb.exec.row.window.Windowing;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Usage;
import java.util.BitSet;

/** Makes the row operator for each kind of node. Its inputs come from the compiler's factory, which may be another. */
public final class RowOperators implements OperatorFactory {
    public static final RowOperators INSTANCE = new RowOperators();

    private RowOperators() {}

    @Override
    @NotInlined
    public Operator create(Plan plan, BitSet needed, PlanCompiler compiler) {
        if (plan instanceof Plan.Access access) {
            return AccessOperators.create(access, needed, compiler);
        }
        if (plan instanceof Plan.Stage stage) {
            return stage(stage, needed, compiler);
        }
        if (plan instanceof Physical physical) {
            return physical(physical, needed, compiler);
        }
        if (plan instanceof Plan.Join join) {
            return join.kind() == Plan.JoinKind.FULL
                    ? new FullJoin(join, needed, compiler)
                    : new NestedLoopJoin(join, needed, compiler);
        }
        if (plan instanceof Plan.Values values) {
            return new ValuesScan(values, compiler);
        }
        if (plan instanceof Plan.Compound compound) {
            return compound(compound.keeping(needed), compiler);
        }
        if (plan instanceof Plan.Recursion recursion) {
            return new Recursion(recursion, compiler);
        }
        return plan instanceof Plan.Shared shared
                ? new SharedScan(shared, compiler)
                : new SourceAccess((Plan.SourceAccess) plan, needed, compiler);
    }

    /** The one chooser of a choice, so that rows and batches take the same plan and measure for it once. */
    public static Chooser chooserOf(Physical.Choice choice, PlanCompiler compiler) {
        return compiler.compiledOnce(choice, Chooser.class, () -> new Chooser(choice, compiler));
    }

    private static Operator physical(Physical plan, BitSet needed, PlanCompiler compiler) {
        if (plan instanceof Physical.Choice choice) {
            return new Alternatives(choice, chooserOf(choice, compiler), needed, compiler);
        }
        if (plan instanceof Physical.Race race) {
            return new Race(race, needed, compiler);
        }
        return plan instanceof Physical.Count count
                ? new RowCount(count, compiler)
                : compiler.operator(((Physical.Boundary) plan).input(), needed);
    }

    private static Operator compound(Plan.Compound compound, PlanCompiler compiler) {
        if (!compound.keepsDuplicates()) {
            return new SetOperation(compound, compiler);
        }
        return compound.merge().isEmpty()
                ? new Concatenation(compound, compiler)
                : new BranchMerge(compound, compiler).asOperator();
    }

    private static Operator stage(Plan.Stage stage, BitSet needed, PlanCompiler compiler) {
        if (stage instanceof Plan.Project project) {
            return new Projection(project, needed, compiler);
        }
        if (stage instanceof Plan.Lookup lookup) {
            return new HashLookup(lookup, needed, compiler);
        }
        Operator input = compiler.operator(stage.input(), Usage.neededBy(stage, needed));
        if (stage instanceof Plan.Filter filter) {
            return new Filter(filter, input, compiler);
        }
        if (stage instanceof Plan.Aggregate aggregate) {
            return aggregate.grouping() == Plan.Grouping.STREAM
                    ? new StreamAggregation(aggregate, input, needed, compiler)
                    : new Aggregation(aggregate, input, needed, compiler);
        }
        if (stage instanceof Plan.Sort sort) {
            return sort.presorted() == 0
                    ? new Sort(sort, input, needed, compiler)
                    : new PartialSort(sort, input, needed, compiler);
        }
        if (stage instanceof Plan.Limit limit) {
            return new Limit(limit, input, compiler);
        }
        return stage instanceof Plan.Distinct distinct
                ? new Distinct(distinct, input, compiler)
                : new Windowing((Plan.Window) stage, input, needed, compiler);
    }
}
