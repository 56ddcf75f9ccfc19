package io.tartandb.plan.optimize.engine;

import io.tartandb.function.Trait;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Accesses;
import io.tartandb.plan.AggregateCall;
import io.tartandb.plan.ExpectedRows;
import io.tartandb.plan.Fallibility;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Statistics;
import io.tartandb.plan.Usage;
import io.tartandb.plan.optimize.cost.Costs;
import io.tartandb.plan.optimize.cost.Selectivity;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Marks the parts of a plan that gain by reading a large table's columns.
 *
 * <p>It goes down from the top, and takes the highest node from which batches can run down to such a table. Where only a few rows are
 * wanted and the rows could stop early, it leaves them be, since batches start by making sure of the whole table's columns.
 */
public final class EnginePlanner {
    private static final double ALL = Double.POSITIVE_INFINITY;

    /** A reader of more rows than this does not count as stopping early. */
    private static final int FEW_ROWS = 10_000;

    /** How many rows a scan for a few rows rejects before it gives way to a column scan. */
    private static final int PATIENCE = 4096;

    /**
     * A node that a pipeline would go through, or end at.
     *
     * @param orderMatters whether anything above depends on the order of its rows
     */
    private record Part(Plan plan, BitSet needed, boolean orderMatters, boolean runsInBatches) {
        Part input(int position) {
            Plan input = plan.inputs().get(position);
            BitSet read = Usage.neededOfInput(plan, position, needed);
            boolean ordered = Batchable.dependsOnOrder(plan, needed, orderMatters);
            boolean isHashTable = plan instanceof Plan.Join && position == 1;
            return new Part(
                    input,
                    read,
                    ordered,
                    isHashTable || (!isNarrow(plan, position) && Batchable.supports(input, read, ordered)));
        }
    }

    private final Statistics statistics;
    private final ExpectedRows estimates;

    public EnginePlanner(Statistics statistics, ExpectedRows estimates) {
        this.statistics = statistics;
        this.estimates = estimates;
    }

    /** {@code wanted} is how many of the plan's rows are expected to be read. */
    public Plan assign(Plan plan, BitSet needed, double wanted) {
        return mayGain(plan) ? estimates.replacing(plan, choose(plan, needed, wanted)) : plan;
    }

    /** A quick test that spares most small statements the full one. */
    private boolean mayGain(Plan plan) {
        if (plan instanceof Plan.Access access) {
            return Batchable.mayScan(access, false) && pays(access);
        }
        for (Plan input : plan.inputs()) {
            if (mayGain(input)) {
                return true;
            }
        }
        if (plan instanceof Plan.SourceAccess || plan instanceof Plan.Shared) {
            return pays(plan);
        }
        return plan instanceof Plan.Aggregate || plan instanceof Plan.Compound;
    }

    private boolean pays(Plan leaf) {
        if (leaf instanceof Plan.Shared shared) {
            return shared.table().isInColumns();
        }
        return leaf instanceof Plan.Access access
                ? statistics.scansInBatches(access.scan())
                : statistics.allowsBatches();
    }

    /** Whether the values of a planned branch can be gathered in columns, without making rows. */
    public static boolean givesColumns(Plan.Branch branch) {
        return branch.plan() instanceof Physical.Batched
                && Batchable.canCompute(branch.values(), branch.plan().outputs());
    }

    private Plan choose(Plan plan, BitSet needed, double wanted) {
        Plan counted = plan instanceof Plan.Aggregate aggregate ? counted(aggregate, needed) : null;
        if (counted != null) {
            return counted;
        }
        if (plan instanceof Plan.Compound compound && compound.keepsDuplicates() && wanted < ALL) {
            return byRows(compound.keeping(needed), needed, wanted);
        }
        if (wanted <= FEW_ROWS && !statistics.forcesBatches() && stopsEarly(plan, wanted)) {
            return plan instanceof Plan.Access access
                    ? impatient(access, needed, wanted)
                    : byRows(plan, needed, wanted);
        }
        Plan batched = batched(plan, needed);
        return batched != null
                ? batched
                : byRows(plan instanceof Plan.Compound compound ? compound.keeping(needed) : plan, needed, wanted);
    }

    /** A bare {@code count(*)} of a path that needs no test. */
    private static @Nullable Plan counted(Plan.Aggregate aggregate, BitSet needed) {
        Plan input = aggregate.input() instanceof Physical.RangeChoice choice ? choice.first() : aggregate.input();
        if (!aggregate.keys().isEmpty() || aggregate.calls().size() != 1 || !(input instanceof Plan.Access access)) {
            return null;
        }
        AggregateCall call = aggregate.calls().get(0);
        boolean counts = call.function().has(Trait.COUNTS_ROWS)
                && call.arguments().isEmpty()
                && call.filter() == null
                && access.scan().period() == null
                && access.path() instanceof AccessPath.Seek
                && access.conditions().isEmpty()
                && aggregate.bareColumns(needed).isEmpty();
        return counts ? new Physical.Count(access, call.result()) : null;
    }

    /** Whether a plan that is run by rows does only as much work as the rows that are taken from it need. */
    private boolean stopsEarly(Plan plan, double wanted) {
        if (plan instanceof Plan.Compound) {
            return passesRowsOn(plan);
        }
        if (plan instanceof Plan.Join join) {
            return !(join.right() instanceof Plan.Lookup) && stopsEarly(join.left(), wanted);
        }
        if (plan instanceof Plan.Distinct distinct && hasFewerValues(distinct, wanted)) {
            return false;
        }
        return plan instanceof Physical.Choice choice
                ? stopsEarly(choice.second(), wanted)
                : plan instanceof Plan.Stage stage ? passesRowsOn(stage) && stopsEarly(stage.input(), wanted) : true;
    }

    private boolean hasFewerValues(Plan.Distinct distinct, double wanted) {
        return new Selectivity(statistics, distinct).sampling().groups(distinct.keys(), ALL) < wanted;
    }

    /** Whether a node takes its input's rows as it needs them. */
    private static boolean passesRowsOn(Plan plan) {
        if (plan instanceof Plan.Aggregate aggregate) {
            return aggregate.grouping() == Plan.Grouping.STREAM;
        }
        if (plan instanceof Plan.Compound compound) {
            return compound.keepsDuplicates() || !compound.merge().isEmpty();
        }
        if (plan instanceof Plan.Sort sort) {
            return sort.presorted() > 0;
        }
        return plan instanceof Plan.Window window ? window.presorted() : !(plan instanceof Plan.Lookup);
    }

    /** A scan for several rows turns to columns if they prove to be rare. One for a single row never does. */
    private Plan impatient(Plan.Access access, BitSet needed, double wanted) {
        if (wanted <= 1
                || access.conditions().isEmpty()
                || access.path().narrows()
                || access.scan().period() != null) {
            return access;
        }
        BitSet withRowid = Scalars.copyOf(needed);
        withRowid.set(access.scan().rowid().slot());
        Plan batched = Usage.of(access.conditions()).isRepeatable() ? batched(access, withRowid) : null;
        return batched == null
                ? access
                : new Physical.Race(
                        access.withConditions(List.of()),
                        access.conditions(),
                        List.of(new Physical.Rival(batched, 0, PATIENCE)));
    }

    /** The node by rows, over inputs that each have their own engine. */
    private Plan byRows(Plan plan, BitSet needed, double wanted) {
        List<Plan> inputs = new ArrayList<>(plan.inputs());
        for (int i = 0; i < inputs.size(); i++) {
            Plan input = inputs.get(i);
            if (!isNarrow(plan, i) && mayGain(input)) {
                Plan chosen = choose(input, Usage.neededOfInput(plan, i, needed), wantedOf(plan, i, wanted));
                inputs.set(i, estimates.replacing(input, chosen));
            }
        }
        return plan.withInputs(inputs);
    }

    private static double wantedOf(Plan plan, int input, double wanted) {
        if (plan instanceof Plan.Limit limit) {
            return limit.rowsWanted();
        }
        if (plan instanceof Plan.Join join && input == 1) {
            return join.kind() == Plan.JoinKind.SEMI || join.kind() == Plan.JoinKind.ANTI ? 1 : wanted;
        }
        return passesRowsOn(plan) ? wanted : ALL;
    }

    private @Nullable Plan batched(Plan plan, BitSet needed) {
        if (plan instanceof Plan.Access access && !Batchable.canCompute(access.conditions(), access.outputs())) {
            return partlyBatched(access, needed);
        }
        return statistics.forcesBatches() || doesWork(plan) ? pipeline(plan, needed) : null;
    }

    /** Tests in batches the conditions that can be, and the others by rows. */
    private @Nullable Plan partlyBatched(Plan.Access access, BitSet needed) {
        List<Scalar> early = Fallibility.movable(
                access.conditions(), condition -> Batchable.canCompute(List.of(condition), access.outputs()));
        Plan.Filter rest = new Plan.Filter(access.withConditions(early), Scalars.without(access.conditions(), early));
        Plan input = early.isEmpty() ? null : pipeline(rest.input(), Usage.neededBy(rest, needed));
        return input == null ? null : new Plan.Filter(input, rest.conditions());
    }

    /** Merely handing rows on is no quicker from columns. A choice leaves it to each of its plans. */
    private static boolean doesWork(Plan plan) {
        if (plan instanceof Plan.Access access) {
            return !access.conditions().isEmpty();
        }
        if (plan instanceof Plan.Compound compound && compound.keepsDuplicates()) {
            return compound.inputs().stream().allMatch(EnginePlanner::doesWork);
        }
        return plan instanceof Plan.Project project
                ? project.input() instanceof Physical.Choice || doesWork(project.input())
                : !(plan instanceof Plan.SourceAccess
                        || plan instanceof Plan.Shared
                        || plan instanceof Physical.Choice);
    }

    private @Nullable Plan pipeline(Plan plan, BitSet needed) {
        Part whole = new Part(plan, needed, true, Batchable.supports(plan, needed, true));
        return reachesColumns(whole) ? new Physical.Batched(stages(whole)) : null;
    }

    /** Whether batches from a node down would come to a scan that pays. */
    private boolean reachesColumns(Part part) {
        if (!part.runsInBatches) {
            return false;
        }
        Plan.Access access = Batchable.accessOf(part.plan);
        if (access != null || part.plan.inputs().isEmpty()) {
            return pays(access != null ? access : part.plan);
        }
        return IntStream.range(0, part.plan.inputs().size()).anyMatch(i -> reachesColumns(part.input(i)));
    }

    /** Whether an input of a node is run only when it is known, or hoped, to read few rows. It then stays as it is. */
    private static boolean isNarrow(Plan plan, int input) {
        return plan instanceof Physical.Race
                ? input == 0 || !Accesses.leadingSeeks(plan.inputs().get(input)).isEmpty()
                : plan instanceof Physical.RangeChoice && input == 0;
    }

    /** A node that runs in batches, with a boundary wherever they end beneath it. */
    private Plan stages(Part part) {
        Plan plan = part.plan;
        Plan.Access access = Batchable.accessOf(plan);
        if (access != null) {
            return scan(plan, access);
        }
        if (plan.inputs().isEmpty()) {
            return new Physical.ColumnScan(plan, pays(plan));
        }
        Plan beneath = plan instanceof Plan.Filter filter ? filter.input() : plan;
        if (beneath instanceof Plan.Aggregate groups && groups.sortsGroups() && part.orderMatters) {
            return sortingLast(part, groups);
        }
        List<Plan> inputs = new ArrayList<>();
        for (int i = 0; i < plan.inputs().size(); i++) {
            Part input = part.input(i);
            inputs.add(
                    input.runsInBatches
                            ? stages(input)
                            : new Physical.ByRows(
                                    isNarrow(plan, i) ? input.plan : assign(input.plan, input.needed, ALL)));
        }
        if (plan instanceof Plan.Join join
                && join.kind() == Plan.JoinKind.INNER
                && !part.orderMatters
                && inputs.get(1) instanceof Plan.Lookup lookup
                && lookup.build() == Plan.Lookup.Build.REDUCED) {
            Plan eitherSide = new Plan.Lookup(lookup.input(), lookup.keys(), Plan.Lookup.Build.EITHER_SIDE);
            inputs.set(1, estimates.replacing(lookup, eitherSide));
        }
        Plan node = plan instanceof Plan.Window window
                ? window.with(
                        !part.orderMatters && Batchable.canHash(window)
                                ? Plan.Partitioning.HASH
                                : Plan.Partitioning.SORT)
                : plan;
        return estimates.replacing(plan, node.withInputs(inputs));
    }

    /** An aggregate, or its HAVING, whose groups are put in order once that has dropped what it will. */
    private Plan sortingLast(Part part, Plan.Aggregate aggregate) {
        Plan groups = estimates.replacing(aggregate, aggregate.withGrouping(Plan.Grouping.HASH));
        Plan kept = part.plan instanceof Plan.Filter filter
                ? estimates.replacing(filter, filter.withInputs(List.of(groups)))
                : groups;
        Plan.Sort sort = new Plan.Sort(kept, aggregate.outputOrder());
        return sort.withInputs(List.of(stages(new Part(kept, Usage.neededBy(sort, part.needed), false, true))));
    }

    /** A column scan in the place of an access, or of a race that it leads, unless their seek proves to be narrow. */
    private Plan scan(Plan read, Plan.Access access) {
        // Each alternative is a node of its own, to be measured apart.
        Plan copy = estimates.replacing(read, access.withConditions(access.conditions()));
        Plan columns = new Physical.ColumnScan(copy, pays(access));
        return Accesses.leadingSeeks(read).isEmpty() || statistics.forcesBatches()
                ? columns
                : new Physical.RangeChoice(
                        access.scan().period() == null ? Costs.COLUMN_SCAN_SHARE : Costs.ROW_SCAN_SHARE,
                        new Physical.ByRows(read),
                        columns);
    }
}
