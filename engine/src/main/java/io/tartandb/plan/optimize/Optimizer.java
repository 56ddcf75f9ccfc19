package io.tartandb.plan.optimize;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Errors;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.ExpectedRows;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Rewriter;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SharedTable;
import io.tartandb.plan.Statistics;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.optimize.cost.Planned;
import io.tartandb.plan.optimize.cost.RequiredProperties;
import io.tartandb.plan.optimize.engine.EnginePlanner;
import io.tartandb.plan.optimize.rule.DropUnusedJoins;
import io.tartandb.plan.optimize.rule.FilterCommonTables;
import io.tartandb.plan.optimize.rule.Rules;
import io.tartandb.plan.optimize.rule.StopAtFirstMatch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes bound plans and scalars through the stages that make them physical: the rewrite rules, the costed choice of paths and joins,
 * and the choice of engines. Each subquery and common table goes through the last two by itself, once its own query is planned.
 */
public final class Optimizer {
    final Statistics statistics;
    final InProbes probes = new InProbes();
    private final ExpectedRows estimates;
    private final boolean seesWrites;

    /** The alternatives of a plan share their subqueries. */
    private final IdentityHashMap<Scalar, Scalar> plannedSubqueries = new IdentityHashMap<>(2);

    /** They also share the lists whose values their seeks look for. */
    private final IdentityHashMap<Plan, PlannedList> plannedLists = new IdentityHashMap<>(2);

    private record PlannedList(List<Variable> columns, Plan plan) {}

    /** Walks a tree that is planned, to reach the subqueries that are not. */
    private final Rewriter subqueries = new Rewriter() {
        @Override
        public Scalar scalar(Scalar scalar) {
            if (!(scalar instanceof Scalar.Subquery query)) {
                return scalar.map(this);
            }
            Scalar known = plannedSubqueries.get(query);
            if (known == null) {
                known = subquery(query);
                plannedSubqueries.put(query, known);
            }
            return known;
        }

        @Override
        public Plan plan(Plan plan) {
            if (plan instanceof Plan.Scan scan) {
                throw Errors.invalid("no query solution: " + scan.label()
                        + " cannot be read through the index that INDEXED BY names");
            }

            return estimates.replacing(
                    plan,
                    plan.map(plan instanceof Plan.Access || plan instanceof Plan.SourceAccess ? listsOf(plan) : this));
        }
    };

    /** {@code estimates}, if given, takes the number of rows that each run of a node is expected to give. */
    public Optimizer(Statistics statistics, @Nullable IdentityHashMap<Plan, Double> estimates) {
        this(statistics, new ExpectedRows(estimates), false);
    }

    private Optimizer(Statistics statistics, ExpectedRows estimates, boolean seesWrites) {
        this.statistics = statistics;
        this.estimates = estimates;
        this.seesWrites = seesWrites;
    }

    /** One for scalars that are computed between a statement's writes, where the list of an IN must stay as it first was. */
    public Optimizer betweenWrites() {
        return new Optimizer(statistics, estimates, true);
    }

    /** {@code results} are all that will be computed from the plan's rows. They are only looked at. */
    public Plan plan(Plan plan, List<? extends Scalar> results) {
        Plan rewritten = Rules.INSTANCE.plan(plan);
        FilterCommonTables.apply(rewritten);
        return physical(rewritten, results, RequiredProperties.NONE);
    }

    public Scalar scalar(Scalar scalar) {
        return subqueries.scalar(Rules.INSTANCE.scalar(scalar));
    }

    public List<Scalar> scalars(List<Scalar> scalars) {
        return Lists.map(scalars, this::scalar);
    }

    /** Plans a common table, unless that has been done. */
    void optimize(SharedTable table) {
        if (!table.isOptimized()) {
            Plan.Branch body = table.body();
            Planned planned = planned(Rules.INSTANCE.plan(body.plan()), body.values(), RequiredProperties.NONE, false);
            Plan.Branch physical = new Plan.Branch(planned.plan(), scalars(body.values()));
            table.setOptimized(physical, planned.rows(), EnginePlanner.givesColumns(physical));
        }
    }

    private Plan physical(Plan rewritten, List<? extends Scalar> results, RequiredProperties required) {
        return planned(rewritten, results, required, false).plan();
    }

    private Planned planned(
            Plan rewritten, List<? extends Scalar> results, RequiredProperties required, boolean isList) {
        BitSet needed = Usage.of(results).read();
        Plan plan = DropUnusedJoins.apply(rewritten, needed);
        Planned planned = new Planner(this, plan, needed, estimates).plan(plan, List.of(), required);
        Plan whole = subqueries.plan(
                isList
                        ? StopAtFirstMatch.applyToList(planned.plan(), needed, estimates)
                        : StopAtFirstMatch.apply(planned.plan(), needed, estimates));
        return planned.as(new EnginePlanner(statistics, estimates).assign(whole, needed, required.rows()));
    }

    private Scalar subquery(Scalar.Subquery query) {
        if (query instanceof Scalar.FirstRow row) {
            return new Scalar.FirstRow(
                    physical(row.plan(), row.values(), RequiredProperties.ONE_ROW),
                    subqueries.scalars(row.values()),
                    row.variables(),
                    subqueries.scalar(row.body()));
        }
        if (!(query instanceof Scalar.InQuery in)) {
            return new Scalar.Exists(physical(query.plan(), List.of(), RequiredProperties.ONE_ROW));
        }
        BitSet listed = Usage.of(in.values()).read();
        Scalar.InQuery.Probe probe =
                seesWrites ? null : probes.probeFor(in, new Planner(this, in.plan(), listed, ExpectedRows.IGNORED));
        return new Scalar.InQuery(
                subqueries.scalars(in.operands()),
                planned(in.plan(), in.values(), RequiredProperties.NONE, true).plan(),
                subqueries.scalars(in.values()),
                in.collations(),
                probe == null
                        ? null
                        : new Scalar.InQuery.Probe(
                                subqueries.scalar(probe.matches()), subqueries.scalar(probe.hasNull()), probe.limit()));
    }

    /** Plans the subqueries of an access, among them those whose values its seeks look for. */
    private Rewriter listsOf(Plan access) {
        return new Rewriter() {
            @Override
            public Scalar scalar(Scalar scalar) {
                return subqueries.scalar(scalar);
            }

            @Override
            public Plan plan(Plan list) {
                List<Scalar> values = new ArrayList<>();
                if (access instanceof Plan.SourceAccess source) {
                    values.addAll(requireNonNull(source.pushdown().list()).values());
                } else {
                    for (AccessPath.Seek seek : ((Plan.Access) access).path().seeks()) {
                        seek.equalities().forEach(choices -> values.addAll(choices.values()));
                    }
                }
                return plannedList(list, list.neededOutputs(Usage.of(values).read()));
            }
        };
    }

    private Plan plannedList(Plan list, List<Variable> columns) {
        PlannedList known = plannedLists.get(list);
        if (known == null || !known.columns.equals(columns)) {
            known = new PlannedList(columns, physical(list, columns, RequiredProperties.NONE));
            plannedLists.put(list, known);
        }
        return known.plan;
    }
}
