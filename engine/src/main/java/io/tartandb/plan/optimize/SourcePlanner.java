package io.tartandb.plan.optimize;

import io.tartandb.function.Trait;
import io.tartandb.function.source.ScanPlan;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.function.source.ScanRequest.Constraint;
import io.tartandb.function.source.ScanRequest.Search;
import io.tartandb.function.source.ScanRequest.SortCall;
import io.tartandb.function.source.ScanRequest.SortColumn;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Fallibility;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Pushdown;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.optimize.cost.Cost;
import io.tartandb.plan.optimize.cost.Order;
import io.tartandb.plan.optimize.cost.Planned;
import io.tartandb.plan.optimize.cost.RequiredProperties;
import io.tartandb.plan.optimize.predicate.Equalities;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Offers a table source the conditions, order and limit of a query, and plans what the source leaves undone.
 *
 * <p>A source knows nothing of affinities or collations, so it is offered only comparisons and orders of its bare
 * columns by BINARY. An operand is computed when the cursor opens, even if there turns out to be no row to compare it
 * with, so it must be one that cannot fail.
 */
final class SourcePlanner {
    /** How many values a subquery is taken to give to IN. */
    private static final int LISTED_VALUES = 25;

    private record Offer(Scalar condition, Constraint constraint, AccessPath.Choices operands) {}

    private SourcePlanner() {}

    /** Takes the parameters that a source was not given from the conditions that equate them, and removes those. */
    static Plan.SourceScan withArguments(Plan.SourceScan scan, List<Scalar> conditions) {
        Map<Integer, Scalar> arguments = new TreeMap<>(scan.arguments());
        BitSet row = Scalars.slotsOf(scan.defines());
        conditions.removeIf(condition -> {
            Plan.LookupKey key = Equalities.keyOf(condition, row);
            if (key == null || key.nullsMatch()) {
                return false;
            }
            int position =
                    scan.defines().indexOf(key.key() instanceof Scalar.Coerce coerce ? coerce.operand() : key.key())
                            - scan.source().columns().size();
            return position >= 0
                    && position < scan.source().parameters().size()
                    && arguments.putIfAbsent(position, key.probe()) == null;
        });
        return withSearches(
                new Plan.SourceScan(scan.source(), scan.label(), arguments, scan.searches(), scan.defines()),
                conditions,
                false);
    }

    /**
     * Hands over the searches that a source serves, and removes each MATCH from the conditions.
     *
     * @param patterns whether to include LIKE and GLOB, which are no reason to put one table before another
     */
    private static Plan.SourceScan withSearches(Plan.SourceScan scan, List<Scalar> conditions, boolean patterns) {
        Map<Integer, Scalar> arguments = new TreeMap<>(scan.arguments());
        List<Search> searches = new ArrayList<>(scan.searches());
        for (Iterator<Scalar> each = conditions.iterator(); each.hasNext(); ) {
            Scalar condition = each.next();
            boolean isChoice =
                    condition instanceof Scalar.Or && searches.stream().noneMatch(Search::isAlternative);
            List<Scalar> calls = isChoice ? ((Scalar.Or) condition).operands() : List.of(condition);
            List<Search> found = searchesOf(calls, isChoice, scan);
            boolean isMatch = !found.isEmpty() && found.get(0).operator() == Search.Operator.MATCH;
            for (int i = 0; i < found.size() && (isMatch || patterns); i++) {
                arguments.put(
                        scan.source().parameters().size() + searches.size(),
                        calls.get(i) instanceof Scalar.Call call
                                ? call.arguments().get(0)
                                : ((Scalar.Compare) calls.get(i)).right());
                searches.add(found.get(i));
            }
            if (isMatch) {
                each.remove();
            }
        }
        return new Plan.SourceScan(scan.source(), scan.label(), arguments, searches, scan.defines());
    }

    /** A search for each condition, or none at all. */
    private static List<Search> searchesOf(List<Scalar> conditions, boolean areAlternatives, Plan.SourceScan scan) {
        List<Search> searches = new ArrayList<>();
        for (Scalar condition : conditions) {
            Search search = searchOf(condition, areAlternatives, scan);
            if (search == null) {
                return List.of();
            }
            searches.add(search);
        }
        return searches;
    }

    private static @Nullable Search searchOf(Scalar condition, boolean isAlternative, Plan.SourceScan scan) {
        if (isAlternative && condition instanceof Scalar.Compare compare) {
            // To equate a parameter that can be searched is to MATCH it.
            Search search = new Search(Search.Operator.MATCH, positionOf(compare.left(), scan), true);
            return compare.operator() == Comparison.EQUAL
                            && isParameter(search.column(), scan)
                            && !Usage.of(compare.right()).readsAny(scan.defines())
                            && scan.source().searches(search)
                    ? search
                    : null;
        }
        if (!(condition instanceof Scalar.Call call)
                || !call.function().has(Trait.SEARCHES | Trait.MATCHES_LIKE | Trait.MATCHES_GLOB)) {
            return null;
        }
        Scalar operand = call.arguments().get(0);
        boolean isMatch = call.function().has(Trait.SEARCHES);
        Search search = new Search(
                isMatch
                        ? Search.Operator.MATCH
                        : call.function().has(Trait.MATCHES_LIKE) ? Search.Operator.LIKE : Search.Operator.GLOB,
                positionOf(call.arguments().get(1), scan),
                isAlternative);
        Usage usage = Usage.of(operand);
        boolean fits = isMatch
                || (!isAlternative
                        && call.arguments().size() == 2
                        && !usage.isVolatile()
                        && !usage.hasSubquery()
                        && !Fallibility.mayFail(operand));
        return fits
                        && search.column() >= 0
                        && !usage.readsAny(scan.defines())
                        && scan.source().searches(search)
                ? search
                : null;
    }

    static Planned plan(Plan.SourceScan bound, List<Scalar> all, RequiredProperties required) {
        List<Scalar> conditions = new ArrayList<>(all);
        Plan.SourceScan scan = withSearches(bound, conditions, true);
        List<Offer> offers = new ArrayList<>();
        for (Scalar condition : conditions) {
            Offer offer = offerOf(condition, scan);
            if (offer != null) {
                offers.add(offer);
            }
        }
        Planned best = plan(scan, conditions, offers, required);
        for (Scalar condition : scan.source() instanceof VirtualTable ? conditions : List.<Scalar>of()) {
            Offer list = listOf(condition, scan);
            Planned sought = list == null
                    ? best
                    : plan(scan, conditions, Lists.concat(offers, List.of(list)), RequiredProperties.NONE);
            if (list != null && isParameter(list.constraint.column(), scan)) {
                // A parameter decides which rows there are, so a filter is no other way to the same answer.
                return sought;
            }
            best = sought.cost().total() < best.cost().total() ? sought : best;
        }
        return best;
    }

    private static boolean isParameter(int position, Plan.SourceScan scan) {
        return position >= scan.source().columns().size()
                && position < scan.defines().size() - 1;
    }

    /** Only the last offer may have several operands. */
    private static Planned plan(
            Plan.SourceScan scan, List<Scalar> conditions, List<Offer> offers, RequiredProperties required) {
        List<Constraint> offered = Lists.map(offers, Offer::constraint);
        BitSet parameters = new BitSet();
        for (int position : scan.arguments().keySet()) {
            parameters.set(position, position < scan.source().parameters().size());
        }
        SortCall sortCall = required.order().isEmpty()
                ? null
                : sortCallOf(required.order().get(0).value(), scan);
        List<SortColumn> order = orderOf(required.order(), sortCall != null, scan);
        boolean stopsEarly = offers.size() == conditions.size()
                && order.size() == required.order().size();
        ScanPlan path = scan.source()
                .plan(new ScanRequest(
                        parameters,
                        scan.searches(),
                        offered,
                        order,
                        order.isEmpty() ? null : sortCall,
                        (stopsEarly ? required : RequiredProperties.NONE).rows()));

        List<Constraint> taken = new ArrayList<>();
        List<Scalar> operands = new ArrayList<>();
        List<Scalar> ensured = new ArrayList<>();
        AccessPath.Choices list = null;
        for (int i = 0; i < offers.size(); i++) {
            if (path.takes(i)) {
                taken.add(offers.get(i).constraint);
                AccessPath.Choices choices = offers.get(i).operands;
                list = choices.isSingle() ? null : choices;
                operands.add(list == null ? choices.values().get(0) : Scalar.Constant.NULL);
                ensured.add(offers.get(i).condition);
            }
        }
        boolean ordered = !order.isEmpty() && path.isOrdered();
        int cursors = list == null ? 1 : list.plan() == null ? list.values().size() : LISTED_VALUES;
        Pushdown pushdown = new Pushdown(taken, operands, list, ordered ? order : List.of(), null, Pushdown.NO_OFFSET);
        return new Planned(
                        new Plan.SourceAccess(scan, path, pushdown),
                        cursors * path.rows(),
                        Cost.of(cursors * path.cost()),
                        Order.of(ordered ? order.size() : 0))
                .filtered(path.isExact() ? Scalars.without(conditions, ensured) : conditions);
    }

    private static @Nullable Offer offerOf(Scalar condition, Plan.SourceScan scan) {
        if (!(condition instanceof Scalar.Compare written)
                || written.operator() == Comparison.NOT_EQUAL
                || written.operator() == Comparison.IS_NOT
                || !written.collation().equals(Collation.BINARY)) {
            return null;
        }
        Scalar.Compare compare = positionOf(written.left(), scan) >= 0 ? written : written.mirrored();
        int column = positionOf(compare.left(), scan);
        Scalar operand = compare.right();
        return column >= 0
                        && Fallibility.neverFails(operand)
                        && !Usage.of(operand).readsAny(scan.defines())
                ? new Offer(condition, new Constraint(column, compare.operator()), choices(List.of(operand), null))
                : null;
    }

    private static @Nullable Offer listOf(Scalar condition, Plan.SourceScan scan) {
        if (condition instanceof Scalar.InList in && in.collation().equals(Collation.BINARY)) {
            return listOf(condition, in.operand(), choices(in.candidates(), null), Usage.of(in.candidates()), scan);
        }
        return condition instanceof Scalar.InQuery in && in.collations().equals(List.of(Collation.BINARY))
                ? listOf(
                        condition,
                        in.operands().get(0),
                        choices(in.values(), in.plan()),
                        Usage.of(in.plan(), in.values()),
                        scan)
                : null;
    }

    private static @Nullable Offer listOf(
            Scalar condition, Scalar operand, AccessPath.Choices values, Usage usage, Plan.SourceScan scan) {
        int column = positionOf(operand, scan);
        return column >= 0 && !values.isSingle() && !usage.isVolatile() && !usage.readsAny(scan.defines())
                ? new Offer(condition, new Constraint(column, Comparison.EQUAL), values)
                : null;
    }

    private static AccessPath.Choices choices(List<Scalar> values, @Nullable Plan plan) {
        return new AccessPath.Choices(AccessPath.Choices.Kind.EQUAL, values, plan);
    }

    private static @Nullable SortCall sortCallOf(Scalar key, Plan.SourceScan scan) {
        if (!(key instanceof Scalar.Call call)
                || !call.function().has(Trait.AUXILIARY)
                || positionOf(call.arguments().get(0), scan) < 0) {
            return null;
        }
        List<Value> constants = new ArrayList<>();
        for (Scalar argument : call.arguments().subList(1, call.arguments().size())) {
            if (!(argument instanceof Scalar.Constant constant)) {
                return null;
            }
            constants.add(constant.value());
        }
        return new SortCall(call.function().name(), constants);
    }

    /** All of an order in the source's terms, or none of it. */
    private static List<SortColumn> orderOf(List<SortKey> keys, boolean startsWithCall, Plan.SourceScan scan) {
        List<SortColumn> order = new ArrayList<>();
        for (SortKey key : keys) {
            int column = positionOf(
                    startsWithCall && order.isEmpty()
                            ? ((Scalar.Call) key.value()).arguments().get(0)
                            : key.value(),
                    scan);
            if (column < 0 || !key.hasNaturalNulls() || !key.collation().equals(Collation.BINARY)) {
                return List.of();
            }
            order.add(new SortColumn(column, key.descending()));
        }
        return order;
    }

    private static int positionOf(Scalar scalar, Plan.SourceScan scan) {
        return scalar instanceof Variable variable ? scan.defines().indexOf(variable) : -1;
    }

    /**
     * Hands a limit to the source that lies directly beneath it, if that takes one. The source then passes over the
     * offset. The count is computed by both, so it must be one that gives the same each time.
     */
    static Plan.Limit withLimit(Plan.SourceAccess access, Plan.Limit limit) {
        if (!access.path().takesLimit() || access.pushdown().list() != null || !Fallibility.neverFails(limit.count())) {
            return limit;
        }
        Pushdown pushdown = access.pushdown().withLimit(limit.count(), limit.offset());
        return new Plan.Limit(
                new Plan.SourceAccess(access.scan(), access.path(), pushdown), limit.count(), Pushdown.NO_OFFSET);
    }
}
