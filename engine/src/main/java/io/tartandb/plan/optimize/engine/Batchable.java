package io.tartandb.plan.optimize.engine;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.HistoryIndex;
import io.tartandb.function.Trait;
import io.tartandb.function.source.BatchScanPlan;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.AggregateCall;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.WindowCall;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says which nodes of a plan can run in batches. */
final class Batchable {
    private Batchable() {}

    /**
     * Whether a node can be part of a pipeline. One that cannot is run by rows, which are gathered into columns.
     *
     * @param orderMatters whether anything above depends on the order of the node's rows
     */
    static boolean supports(Plan plan, BitSet needed, boolean orderMatters) {
        Plan.Access access = accessOf(plan);
        if (access != null) {
            return mayScan(access, orderMatters)
                    && !isAnsweredByRuns(access, needed)
                    && !(orderMatters && plan instanceof Physical.Race)
                    && canCompute(Lists.concat(access.ensured(), access.conditions()), access.outputs());
        }
        if (plan instanceof Plan.SourceAccess source) {
            // Turning back to rows computes the arguments again.
            return source.path() instanceof BatchScanPlan
                    && source.pushdown().list() == null
                    && !Usage.of(source, List.of()).isVolatile();
        }
        if (plan instanceof Plan.Filter filter) {
            return canCompute(filter.conditions(), filter.outputs());
        }
        if (plan instanceof Plan.Project project) {
            return canCompute(project.keeping(needed).values(), project.outputs());
        }
        if (plan instanceof Plan.Distinct distinct) {
            return canGroupBy(distinct.keys(), distinct.outputs());
        }
        if (plan instanceof Plan.Aggregate aggregate) {
            return aggregate.grouping() != Plan.Grouping.STREAM && supports(aggregate, needed);
        }
        if (plan instanceof Plan.Sort sort) {
            return sort.presorted() == 0 && canGroupBy(sort.keys(), sort.outputs());
        }
        if (plan instanceof Plan.Window window) {
            return supports(window);
        }
        if (plan instanceof Plan.Compound compound) {
            return supports(compound.keeping(needed));
        }
        if (plan instanceof Plan.Shared shared) {
            return shared.table().isInColumns();
        }
        return (plan instanceof Physical.Choice && !(plan instanceof Physical.RepeatChoice))
                || (plan instanceof Plan.Join join
                        && join.right() instanceof Plan.Lookup lookup
                        && supports(join, lookup));
    }

    private static boolean supports(Plan.Window window) {
        List<Variable> row = window.input().outputs();
        for (WindowCall call : window.calls()) {
            if ((call.aggregate() != null && !call.aggregate().runsInBatches())
                    || !call.collation().folds()
                    || !canCompute(call.scalars(), row)) {
                return false;
            }
        }
        return canGroupBy(window.keys(), row);
    }

    /** Whether a window needs no order: each call is an aggregate of a whole partition that ignores it. */
    static boolean canHash(Plan.Window window) {
        return window.calls().stream()
                .allMatch(call -> call.aggregatesWholePartition(!window.order().isEmpty())
                        && call.asAggregate().function().ignoresOrder());
    }

    private static boolean supports(Plan.Compound compound) {
        return compound.merge().isEmpty()
                && (compound.keepsDuplicates() || compound.collations().stream().allMatch(Collation::folds))
                && compound.branches().stream()
                        .allMatch(branch ->
                                canCompute(branch.values(), branch.plan().outputs()));
    }

    /** The access that a node is, or that it comes to if it is a race which the favourite wins. */
    static Plan.@Nullable Access accessOf(Plan plan) {
        if (plan instanceof Physical.Race race) {
            return race.favourite().withConditions(race.conditions());
        }
        return plan instanceof Plan.Access access ? access : null;
    }

    /** The subqueries in the conditions that a path ensures are planned only as parts of that path. */
    static boolean mayScan(Plan.Access access, boolean orderMatters) {
        if (access.ordered() || !(access.path() instanceof AccessPath.Seek seek)) {
            return false;
        }
        Plan.Period period = access.scan().period();
        if (period != null) {
            return mayScanVersions(access, seek, period, orderMatters);
        }
        if (access.scan().indexRequired()) {
            return false;
        }
        int equalities = seek.equalities().size();
        boolean byKey = seek.index() == null
                ? equalities > 0
                : seek.index().index().unique()
                        && equalities >= seek.index().terms().size();
        return !byKey
                && (seek.index() == null || !orderMatters)
                && !Usage.of(access.ensured()).hasSubquery();
    }

    /** A seek in an index of a history that reads no version is quicker than a scan, however long it is. */
    private static boolean isAnsweredByRuns(Plan.Access access, BitSet needed) {
        Plan.Period period = access.scan().period();
        return period != null
                && period.times().size() == 1
                && access.path().narrows()
                && access.conditions().isEmpty()
                && period.columnsIn(needed).isEmpty()
                && access.scan().storedPositions(needed).length == 0;
    }

    /** A scan takes the place of a walk of the whole history, or of a seek in one of its indexes that may prove to be long. */
    private static boolean mayScanVersions(
            Plan.Access access, AccessPath.Seek seek, Plan.Period period, boolean orderMatters) {
        HistoryIndex index = access.scan()
                .table()
                .historyIndexOf(requireNonNull(seek.index()).index());
        boolean mayBeLong = index == null
                ? seek.isFullScan()
                : !orderMatters
                        && !(index.source().unique()
                                && seek.equalities().size()
                                        >= index.source().terms().size());
        return mayBeLong
                && !Usage.of(period.times()).isVolatile()
                && !Usage.of(access.ensured()).hasSubquery();
    }

    private static boolean supports(Plan.Aggregate aggregate, BitSet needed) {
        List<Variable> row = aggregate.input().outputs();
        boolean hasBareColumns = !aggregate.bareColumns(needed).isEmpty();
        for (AggregateCall call : aggregate.calls()) {
            boolean choosesRow = (hasBareColumns || !call.order().isEmpty())
                    && call.function().has(Trait.CHOOSES_LEAST | Trait.CHOOSES_GREATEST);
            List<Scalar> inputs =
                    call.filter() == null ? call.arguments() : Lists.concat(call.arguments(), List.of(call.filter()));
            if (!call.function().runsInBatches()
                    || !canGroupBy(call.order(), row)
                    || !call.collation().folds()
                    || choosesRow
                    || !canCompute(inputs, row)) {
                return false;
            }
        }
        return canGroupBy(aggregate.keys(), row);
    }

    /** A join that reads an enclosing query is left to rows, which keep their hash tables from one run to the next. */
    private static boolean supports(Plan.Join join, Plan.Lookup lookup) {
        List<Scalar> scalars = new ArrayList<>(join.conditions());
        for (Plan.LookupKey key : lookup.keys()) {
            scalars.add(new Scalar.Compare(Comparison.EQUAL, key.key(), key.probe(), key.collation()));
        }
        return canCompute(scalars, join.outputs())
                && Usage.of(join, List.of()).free().isEmpty()
                && Usage.of(lookup.input(), List.of()).free().isEmpty();
    }

    static boolean canGroupBy(List<SortKey> keys, List<Variable> row) {
        for (SortKey key : keys) {
            if (!key.collation().folds() || !canCompute(key.value(), row)) {
                return false;
            }
        }
        return true;
    }

    /** Whether any thread may compute some scalars for any rows, in any order.  */
    static boolean canCompute(List<Scalar> scalars, List<Variable> row) {
        for (Scalar scalar : scalars) {
            if (!canCompute(scalar, row)) {
                return false;
            }
        }
        return true;
    }

    private static boolean canCompute(Scalar scalar, List<Variable> row) {
        if (scalar instanceof Scalar.Subquery) {
            return !Usage.of(scalar).isVolatile()
                    && (!Usage.of(scalar).readsAny(row)
                            || (scalar instanceof Scalar.InQuery in && isPlainList(in, row)));
        }
        Collation collation = scalar instanceof Scalar.Compare compare
                ? compare.collation()
                : scalar instanceof Scalar.InList in
                        ? in.collation()
                        : scalar instanceof Scalar.Call call ? call.collation() : Collation.BINARY;
        if (scalar instanceof Scalar.Let let) {
            return canCompute(let.value(), row) && canCompute(let.body(), Lists.concat(row, List.of(let.variable())));
        }
        boolean safeCall =
                !(scalar instanceof Scalar.Call call) || call.function().runsInBatches();
        return safeCall
                && collation.folds()
                && !(scalar instanceof Scalar.Raise)
                && canCompute(Scalars.partsOf(scalar), row);
    }

    private static boolean isPlainList(Scalar.InQuery in, List<Variable> row) {
        return in.operands().size() == 1
                && in.collations().get(0).folds()
                && !Usage.of(in.plan(), in.values()).readsAny(row)
                && canCompute(in.operands(), row);
    }

    /** Whether the order of a node's input can show in the results, given whether that of the node's own rows can. */
    static boolean dependsOnOrder(Plan plan, BitSet needed, boolean orderMatters) {
        if (plan instanceof Plan.Aggregate aggregate) {
            return !aggregate.calls().stream().allMatch(call -> call.function().ignoresOrder())
                    || !aggregate.bareColumns(needed).isEmpty();
        }
        if (plan instanceof Plan.Window window) {
            return orderMatters || !window.calls().stream().allMatch(WindowCall::treatsPeersAlike);
        }
        // Of rows that are equal but not the same, a set operation keeps one by its place.
        return orderMatters || (plan instanceof Plan.Compound compound && !compound.keepsDuplicates());
    }
}
