package io.tartandb.plan.optimize.cost;

import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Statistics;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.optimize.predicate.Equalities;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Estimates how many rows conditions let through. */
public final class Selectivity {
    private final Statistics statistics;
    private final Plan root;
    private final int minScans;

    /** The scans that may be sampled, by the slots of their columns. A look-up by key never asks for them. */
    private @Nullable List<Plan.@Nullable Scan> owners;

    /** A table is planned again for each place that it could have in a join, with the same conditions of its own. */
    private final Map<List<Scalar>, Double> sampled = new HashMap<>();

    /** The share of each scan's rows that its sampled conditions let through, by the variable of its rowid. */
    private final Map<Variable, Double> sampledShares = new HashMap<>();

    /** The data is sampled only where there are several tables, since a lone one has no order to be chosen. */
    public Selectivity(Statistics statistics, Plan root) {
        this(statistics, root, 2);
    }

    private Selectivity(Statistics statistics, Plan root, int minScans) {
        this.statistics = statistics;
        this.root = root;
        this.minScans = minScans;
    }

    /** One that samples even a lone table, for a choice that turns on it. */
    public Selectivity sampling() {
        return owners().isEmpty() ? new Selectivity(statistics, root, 1) : this;
    }

    private List<Plan.@Nullable Scan> owners() {
        if (owners != null) {
            return owners;
        }
        List<Plan.Scan> scans = Usage.of(root, List.of()).scans();
        owners = new ArrayList<>();
        for (Plan.Scan scan : scans.size() >= minScans ? scans : List.<Plan.Scan>of()) {
            for (Variable column : scan.row()) {
                while (owners.size() <= column.slot()) {
                    owners.add(null);
                }
                owners.set(column.slot(), scan);
            }
        }
        return owners;
    }

    private Plan.@Nullable Scan ownerOf(Scalar value) {
        List<Plan.@Nullable Scan> bySlot = owners();
        return value instanceof Variable column && column.slot() < bySlot.size() ? bySlot.get(column.slot()) : null;
    }

    /** How many groups some keys make of so many rows. */
    public double groups(List<SortKey> keys, double rows) {
        double groups = 1;
        for (SortKey key : keys) {
            groups *= distinctValues(key.value(), Math.max(1, rows / 10));
        }
        return Math.min(groups, Math.max(1, rows));
    }

    /** The share of rows that meet conditions, going by their form alone. */
    public static double guess(List<Scalar> conditions) {
        double share = 1;
        for (Scalar condition : conditions) {
            share *= guess(condition);
        }
        return share;
    }

    private static double guess(Scalar condition) {
        if (condition instanceof Scalar.Tentative tentative) {
            return guess(tentative.condition());
        }
        if (condition instanceof Scalar.Compare compare) {
            return switch (compare.operator()) {
                case EQUAL, IS -> 0.05;
                case NOT_EQUAL, IS_NOT -> 0.9;
                case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> 0.25;
            };
        }
        if (condition instanceof Scalar.InList in) {
            return Math.min(0.5, 0.05 * in.candidates().size());
        }
        if (condition instanceof Scalar.And and) {
            return guess(and.operands());
        }
        if (condition instanceof Scalar.Or or) {
            return Math.min(
                    0.9, or.operands().stream().mapToDouble(Selectivity::guess).sum());
        }
        return condition instanceof Scalar.InQuery ? 0.1 : 0.5;
    }

    /** The share of a table's rows that meet conditions. */
    public double of(Plan.Scan scan, List<Scalar> conditions) {
        if (conditions.isEmpty() || owners().isEmpty()) {
            return guess(conditions);
        }
        BitSet own = Scalars.slotsOf(scan.row());
        List<Scalar> testable = new ArrayList<>();
        double share = 1;
        for (Scalar condition : conditions) {
            Usage usage = Usage.of(condition);
            Plan.LookupKey key = Equalities.keyOf(condition, own);
            if (usage.needsOnly(own) && !usage.hasParameter() && !usage.hasSubquery() && !usage.isVolatile()) {
                testable.add(condition);
            } else {
                share *= key == null ? guess(condition) : 1 / distinctValues(key.key(), 1 / guess(condition));
            }
        }
        if (testable.isEmpty()) {
            return share;
        }
        double passing = sampled.computeIfAbsent(testable, key -> statistics.selectivity(scan, key));
        sampledShares.put(scan.rowid(), passing);
        return share * passing;
    }

    /** How many values an expression has over the whole of its table, if it is a column. */
    public double distinctValues(Scalar value, double otherwise) {
        Scalar bare = uncoerced(value);
        Plan.Scan scan = ownerOf(bare);
        if (scan == null) {
            return otherwise;
        }
        return isUnique(bare)
                ? tableRows(bare, otherwise)
                : statistics.distinctValues(scan, scan.row().indexOf(bare));
    }

    /** The share of pairs of rows whose keys are equal, where the keyed side has so many rows before any filter. */
    public double ofJoin(List<Plan.LookupKey> keys, double keyedRows) {
        double product = 1;
        double largest = 1;
        double smallerTable = Double.MAX_VALUE;
        for (Plan.LookupKey key : keys) {
            double keyed = distinctValues(key.key(), keyedRows);
            double probed = distinctValues(key.probe(), 1);
            // A column that is joined to a unique one usually refers to it.
            boolean keyedUnique = isUnique(key.key());
            boolean probeUnique = isUnique(key.probe());
            double rows = Math.min(tableRows(key.key(), keyedRows), tableRows(key.probe(), Double.MAX_VALUE));
            double values = keyedUnique == probeUnique ? Math.max(keyed, probed) : keyedUnique ? keyed : probed;
            // A sample of a sorted column shows few repeats, so more values than the smaller table has rows are not
            // believed.
            values = keyedUnique || probeUnique ? values : Math.min(values, Math.max(1, rows));
            values = Math.min(values, valuesLeft(key, keyed, probed));
            product *= values;
            largest = Math.max(largest, values);
            smallerTable = Math.min(smallerTable, rows);
        }
        return 1 / Math.max(largest, Math.min(product, smallerTable));
    }

    /**
     * A report's filter on a dimension, such as a calendar, mostly picks values that its facts have. So the side with more values
     * counts as having only those that its filter leaves, or as many as the other side.
     */
    private double valuesLeft(Plan.LookupKey key, double keyed, double probed) {
        Plan.Scan dimension = ownerOf(uncoerced(keyed > probed ? key.key() : key.probe()));
        Plan.Scan facts = ownerOf(uncoerced(keyed > probed ? key.probe() : key.key()));
        Double share = dimension == null ? null : sampledShares.get(dimension.rowid());
        return share == null || facts == null || !statistics.scansByColumn(facts)
                ? Double.MAX_VALUE
                : Math.max(Math.max(keyed, probed) * share, Math.min(keyed, probed));
    }

    private double tableRows(Scalar value, double otherwise) {
        Plan.Scan scan = ownerOf(uncoerced(value));
        return scan == null ? otherwise : (double) Math.max(1, statistics.rows(scan));
    }

    private boolean isUnique(Scalar value) {
        Plan.Scan scan = ownerOf(value);
        if (scan == null || value.equals(scan.rowid())) {
            return scan != null;
        }
        for (Plan.BoundIndex index : scan.indexes()) {
            if (index.index().unique()
                    && index.terms().size() == 1
                    && value.equals(index.terms().get(0))) {
                return true;
            }
        }
        return false;
    }

    private static Scalar uncoerced(Scalar value) {
        return value instanceof Scalar.Coerce coerce ? coerce.operand() : value;
    }
}
