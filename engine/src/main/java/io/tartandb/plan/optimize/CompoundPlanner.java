package io.tartandb.plan.optimize;

import io.tartandb.plan.Fallibility;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.optimize.cost.Cost;
import io.tartandb.plan.optimize.cost.Order;
import io.tartandb.plan.optimize.cost.Planned;
import io.tartandb.plan.optimize.cost.RequiredProperties;
import io.tartandb.plan.optimize.predicate.GroupConditions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Plans a compound: conditions go into each branch, and so does an order, for the branches to be merged by. */
final class CompoundPlanner {
    private final Planner planner;
    private final Plan.Compound compound;

    CompoundPlanner(Planner planner, Plan.Compound compound) {
        this.planner = planner;
        this.compound = compound;
    }

    Planned plan(List<Scalar> conditions, RequiredProperties required) {
        List<Scalar> pushed = compound.keepsDuplicates()
                ? Fallibility.movable(conditions, this::canEnterBranches)
                : Lists.filter(
                        GroupConditions.among(conditions, compound.columns(), compound.defines()),
                        this::canEnterBranches);
        List<SortKey> merge = mergeOrder(required);
        boolean streams = !merge.isEmpty()
                || (compound.keepsDuplicates() && required.order().isEmpty());
        List<RequiredProperties> requirements = new ArrayList<>();
        List<Planned> inputs = new ArrayList<>();
        for (Plan.Branch branch : compound.branches()) {
            Map<Variable, Scalar> values = new HashMap<>();
            for (int i = 0; i < branch.values().size(); i++) {
                values.put(compound.defines().get(i), branch.values().get(i));
            }
            RequiredProperties ofBranch = (streams ? required : RequiredProperties.NONE)
                    .withOrder(Lists.map(merge, key -> key.withValue(Scalars.substitute(key.value(), values))));
            requirements.add(ofBranch);
            inputs.add(planner.plan(
                    branch.plan(), Lists.map(pushed, condition -> Scalars.substitute(condition, values)), ofBranch));
        }
        Planned planned;
        if (inputs.size() == 1) {
            planned = inputs.get(0).as(compound.withInputs(List.of(inputs.get(0).plan())));
            planned = merge.isEmpty() ? planned.with(Order.NONE) : planned;
        } else if (inputs.stream().anyMatch(input -> input.order().keys() > 0)) {
            for (int i = 0; i < inputs.size(); i++) {
                inputs.set(i, planner.expect(requirements.get(i).enforcedOn(inputs.get(i))));
            }
            planned = combined(inputs, merge).with(required.within(merge));
        } else {
            planned = combined(inputs, List.of());
            planned = compound.keepsDuplicates()
                    ? planned
                    : planned.gathered(planned.plan(), planned.rows(), 0, required.within(compound.columns()));
        }
        return planner.expect(planned).filtered(Scalars.without(conditions, pushed));
    }

    /** Whether a scalar over the columns can be computed within each branch instead. */
    private boolean canEnterBranches(Scalar scalar) {
        Usage usage = Usage.of(scalar);
        for (int i = 0; i < compound.defines().size(); i++) {
            for (Plan.Branch branch : compound.branches()) {
                if (usage.reads(compound.defines().get(i))
                        && !Scalars.isCopyable(branch.values().get(i))) {
                    return false;
                }
            }
        }
        return usage.isRepeatable();
    }

    /** The order to ask of each branch, over the compound's own columns, or none. */
    private List<SortKey> mergeOrder(RequiredProperties required) {
        List<SortKey> order = new ArrayList<>(required.order());
        if (!compound.keepsDuplicates()) {
            List<SortKey> columns = compound.columns();
            List<SortKey> named = Lists.map(order, key -> SortKey.ascending(key.value(), key.collation()));
            if (!required.stopsEarly() || !columns.containsAll(named)) {
                return List.of();
            }
            order.addAll(Lists.filter(columns, column -> !named.contains(column)));
        }
        BitSet row = Scalars.slotsOf(compound.defines());
        return order.stream()
                        .allMatch(key -> Scalars.isCopyable(key.value())
                                && Usage.of(key.value()).needsOnly(row)
                                && canEnterBranches(key.value()))
                ? order
                : List.of();
    }

    private Planned combined(List<Planned> inputs, List<SortKey> merge) {
        Cost cost = Cost.of(0);
        double rows = 0;
        List<Plan.Branch> branches = new ArrayList<>();
        for (Planned input : inputs) {
            cost = cost.plus(input.cost());
            rows += input.rows();
            branches.add(new Plan.Branch(
                    input.plan(), compound.branches().get(branches.size()).values()));
        }
        return new Planned(
                new Plan.Compound(compound.operator(), branches, compound.collations(), compound.defines(), merge),
                rows,
                cost,
                Order.NONE);
    }
}
