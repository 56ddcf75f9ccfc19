package io.tartandb.plan.optimize;

import io.tartandb.plan.Fallibility;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Usage;
import io.tartandb.plan.optimize.access.ListCosts.ListCost;
import io.tartandb.plan.optimize.cost.Costs;
import io.tartandb.plan.optimize.cost.Planned;
import io.tartandb.plan.optimize.cost.RequiredProperties;
import io.tartandb.value.rule.Comparison;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether IN can be answered through an index of its subquery's own, by looking for just the operands.
 *
 * <p>Each subquery is costed once, by the first planner that asks. So it gets the probe that the choice of a path counted on.
 */
final class InProbes {
    /** However short the list seems, so many answers are found by the index first. */
    private static final int MIN_PROBES = 32;

    private final IdentityHashMap<Scalar, Optional<ListCost>> known = new IdentityHashMap<>(2);

    /** The probe for a subquery that has not been planned, with its own subqueries still to be planned, or null. */
    Scalar.InQuery.@Nullable Probe probeFor(Scalar.InQuery in, Planner planner) {
        ListCost cost = costOf(in, planner);
        if (cost == null) {
            return null;
        }
        List<Scalar> withNull = Lists.map(
                in.values(), value -> new Scalar.Exists(new Plan.Filter(in.plan(), List.of(Scalars.isNull(value)))));
        return new Scalar.InQuery.Probe(
                new Scalar.Exists(new Plan.Filter(in.plan(), equalities(in))), Scalars.anyOf(withNull), (long)
                        Math.max(MIN_PROBES, cost.whole() / cost.probe()));
    }

    @Nullable
    ListCost costOf(Scalar.InQuery in, Planner planner) {
        Optional<ListCost> cost = known.get(in);
        if (cost == null) {
            cost = Optional.ofNullable(canProbe(in) ? measure(in, planner) : null);
            known.put(in, cost);
        }
        return cost.orElse(null);
    }

    private static boolean canProbe(Scalar.InQuery in) {
        Usage query = Usage.of(in.plan(), in.values());
        return !query.scans().isEmpty()
                && query.isRepeatable()
                && !query.hasSubquery()
                && Lists.concat(in.operands(), in.values()).stream().allMatch(Scalars::isCopyable)
                && !Fallibility.anyMayFail(in.values());
    }

    private static @Nullable ListCost measure(Scalar.InQuery in, Planner planner) {
        List<Scalar> equalities = equalities(in);
        Planned probe = planner.plan(new Plan.Filter(in.plan(), equalities), List.of(), RequiredProperties.ONE_ROW);
        if (!seeksBy(probe.plan(), Lists.map(equalities, equality -> ((Scalar.Compare) equality).right()))) {
            return null;
        }
        Planned whole = planner.plan(in.plan(), List.of(), RequiredProperties.NONE);
        double probeCost =
                probe.cost().setup() + Costs.INDEXED_ROW + probe.cost().ofFirst(1, probe.rows());
        double wholeCost = whole.cost().setup() + whole.cost().total() + whole.rows() * Costs.HASH_INSERT;
        return probeCost < wholeCost ? new ListCost(wholeCost, probeCost) : null;
    }

    /** Whether a plan starts, in each of its branches, from a seek for one of the operands. */
    private static boolean seeksBy(Plan plan, List<Scalar> operands) {
        if (plan instanceof Plan.Access access) {
            return access.path().seeks().stream()
                    .allMatch(seek -> seek.equalities().stream()
                            .anyMatch(choices -> !Collections.disjoint(choices.values(), operands)));
        }
        if (plan instanceof Physical.Race) {
            return plan.inputs().stream().anyMatch(runner -> seeksBy(runner, operands));
        }
        return plan instanceof Plan.Compound
                ? plan.inputs().stream().allMatch(branch -> seeksBy(branch, operands))
                : !plan.inputs().isEmpty() && seeksBy(plan.inputs().get(0), operands);
    }

    private static List<Scalar> equalities(Scalar.InQuery in) {
        return IntStream.range(0, in.operands().size())
                .<Scalar>mapToObj(i -> new Scalar.Compare(
                        Comparison.EQUAL,
                        in.values().get(i),
                        in.operands().get(i),
                        in.collations().get(i)))
                .toList();
    }
}
