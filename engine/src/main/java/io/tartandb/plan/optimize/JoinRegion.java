package io.tartandb.plan.optimize;

import io.tartandb.plan.Fallibility;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Statistics;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.optimize.rule.DecorrelateSubqueries;
import io.tartandb.plan.optimize.rule.FactorDisjunctions;
import io.tartandb.plan.optimize.rule.SimplifyOuterJoin;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.rule.UnaryOperation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tree of joins and filters, taken apart into items that may be put in any order that meets their prerequisites. */
final class JoinRegion {
    /** One input. Sets of items are masks, with a bit for each by its position. */
    static final class Item {
        Plan plan;
        final Plan.JoinKind kind;
        /** The conditions of a join that is not inner. */
        final List<Scalar> on;

        final BitSet outputs;
        long prerequisites;
        /** Whether the plan itself reads other items. */
        boolean lateral;

        Item(Plan plan, Plan.JoinKind kind, List<Scalar> on) {
            this.plan = plan;
            this.kind = kind;
            this.on = new ArrayList<>(on);
            this.outputs = Scalars.slotsOf(plan.outputs());
        }
    }

    /**
     * A condition, and the items that must be joined before it is tested.
     *
     * @param unless items that make it needless if they are joined already
     */
    record Test(Scalar condition, long items, long unless) {
        Test(Scalar condition, long items) {
            this(condition, items, 0);
        }
    }

    final List<Item> items = new ArrayList<>();
    final List<Test> tests = new ArrayList<>();
    /** The conditions that read no item. */
    final List<Scalar> gates = new ArrayList<>(0);

    /** The conditions whose tests are only tentative, and which the rows of the whole join must still meet. */
    final List<Scalar> confirmations = new ArrayList<>(0);

    /** In the order in which a plain plan would test them. */
    private final List<Scalar> conditions = new ArrayList<>();

    /** The items that the tests so far need. They guard a later one that may fail. */
    private long guards;

    private final BitSet outerSlots = new BitSet();

    /** The tests that equate columns of two items, each both ways round. */
    private final List<Scalar.Compare> columnEqualities = new ArrayList<>(0);

    /** A column that a condition fixes to one value, and an item that has got the same condition by inference. */
    private record SharedValue(Scalar column, long item) {}

    private final List<SharedValue> sharedValues = new ArrayList<>(0);

    private final Plan root;
    private final List<Scalar> above;

    JoinRegion(Plan root, List<Scalar> above, Statistics statistics) {
        this.root = root;
        this.above = above;
        add(root, above);
        conditions.addAll(above);
        for (Item item : items) {
            if (item.plan instanceof Plan.SourceScan scan) {
                item.plan = SourcePlanner.withArguments(scan, item.kind == Plan.JoinKind.INNER ? conditions : item.on);
            }
        }
        for (Scalar condition : conditions) {
            if (!addSemiJoin(condition)) {
                addTest(Usage.of(condition).hasSubquery() ? withGroupsJoined(condition, statistics) : condition);
            }
        }
        if (items.size() > 1) {
            inferEqualities();
        }
        findPrerequisites();
    }

    /** Whether anything here reads the variables of an enclosing query. */
    boolean isCorrelated() {
        return !outerSlots.isEmpty();
    }

    /** Whether the region may be planned in several ways, each with its own copy of everything. */
    boolean allowsAlternatives() {
        return Planner.canRetry(root) && Usage.of(root, above).isRepeatable();
    }

    /** A sort key as one item can compute it, by a column of its own that the conditions equate with the key's, or null. */
    @Nullable
    SortKey keyWithin(Item item, SortKey key) {
        if (Usage.of(key.value()).needsOnly(item.outputs)) {
            return key;
        }
        for (Scalar.Compare equality : columnEqualities) {
            if (equality.left().equals(key.value())
                    && equality.collation().equals(key.collation())
                    && item.outputs.get(((Variable) equality.right()).slot())) {
                return key.withValue(equality.right());
            }
        }
        return null;
    }

    /** From {@code a = b} and {@code a > 5} it follows that {@code b > 5}, by which b's table can be sought before a's is read. */
    private void inferEqualities() {
        List<Test> stated = List.copyOf(tests);
        for (Test test : stated) {
            if (test.condition instanceof Scalar.Compare compare
                    && compare.operator() == Comparison.EQUAL
                    && compare.left() instanceof Variable
                    && compare.right() instanceof Variable
                    && Long.bitCount(test.items) == 2) {
                columnEqualities.add(compare);
                columnEqualities.add(compare.mirrored());
            }
        }
        for (Test test : stated) {
            if (test.condition instanceof Scalar.Compare limit
                    && !limit.operator().comparesNulls()
                    && limit.operator() != Comparison.NOT_EQUAL
                    && Long.bitCount(test.items) == 1
                    && Fallibility.neverFails(limit.right())
                    && itemsRead(Usage.of(limit.right())) == 0) {
                columnEqualities.forEach(equality -> infer(limit, test.items, equality));
            }
        }
        if (columnEqualities.size() > 2) {
            EqualColumns.link(this, columnEqualities);
        }
    }

    private void infer(Scalar.Compare limit, long limited, Scalar.Compare equality) {
        if (!equality.left().equals(limit.left()) || !equality.collation().equals(limit.collation())) {
            return;
        }
        long other = itemsRead(Usage.of(equality.right()));
        if (maySeek(items.get(Long.numberOfTrailingZeros(other)).plan, equality.right())) {
            tests.add(new Test(
                    new Scalar.Compare(limit.operator(), equality.right(), limit.right(), limit.collation()),
                    other,
                    limited));
            if (limit.operator() == Comparison.EQUAL) {
                sharedValues.add(new SharedValue(limit.left(), other));
            }
        }
    }

    /** Whether a column is fixed to a value that the rows of some joined items have too, so that joining on it rules out no pair. */
    boolean sharesValue(Scalar column, long joined) {
        for (SharedValue shared : sharedValues) {
            if ((shared.item & joined) != 0 && shared.column.equals(column)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a further condition on a column could narrow how an item is read. */
    private static boolean maySeek(Plan item, Scalar column) {
        return item instanceof Plan.Scan scan
                ? scan.maySeek(column)
                : !item.inputs().isEmpty();
    }

    /** Adds the items of a plan whose rows must meet some conditions, and returns their mask. */
    private long add(Plan plan, List<Scalar> above) {
        if (plan instanceof Plan.Filter filter) {
            long mask = add(filter.input(), Lists.concat(above, filter.conditions()));
            conditions.addAll(filter.conditions());
            return mask;
        }
        if (!(plan instanceof Plan.Join written)) {
            return addItem(new Item(plan, Plan.JoinKind.INNER, List.of()));
        }
        Plan.Join join = SimplifyOuterJoin.apply(written, above);
        if (join.kind() == Plan.JoinKind.FULL) {
            return addItem(new Item(join, Plan.JoinKind.INNER, List.of()));
        }
        if (join.kind() == Plan.JoinKind.LEFT) {
            long left = add(join.left(), above);
            Item right = new Item(join.right(), Plan.JoinKind.LEFT, join.conditions());
            long read = itemsRead(Usage.of(right.on)) & left;
            right.prerequisites = read == 0 || Fallibility.anyMayFail(right.on) ? left : read;
            return left | addItem(right);
        }
        List<Scalar> inside = Lists.concat(above, join.conditions());
        long left = add(join.left(), inside);
        int firstRight = items.size();
        long right = add(join.right(), inside);
        for (int i = firstRight; i < items.size() && join.kind() == Plan.JoinKind.CROSS; i++) {
            items.get(i).prerequisites |= left;
        }
        conditions.addAll(join.conditions());
        return left | right;
    }

    private long addItem(Item item) {
        if (items.size() == Limits.JOINED_TABLES) {
            throw new TartanException(
                    ErrorCode.LIMIT_EXCEEDED, "at most " + Limits.JOINED_TABLES + " tables in a join");
        }
        items.add(item);
        return 1L << (items.size() - 1);
    }

    /** Makes a join of EXISTS or NOT EXISTS, if only the WHERE clause of its query reads the items. */
    private boolean addSemiJoin(Scalar condition) {
        boolean negated = condition instanceof Scalar.Unary not && not.operation() == UnaryOperation.NOT;
        Scalar test = negated ? ((Scalar.Unary) condition).operand() : condition;
        if (!(test instanceof Scalar.Exists exists && exists.plan() instanceof Plan.Filter filter)
                || items.size() == Limits.JOINED_TABLES) {
            return false;
        }
        Usage usage = Usage.of(condition);
        if (usage.isVolatile()
                || itemsRead(usage) == 0
                || itemsRead(Usage.of(filter.input(), List.of())) != 0
                || !(filter.input() instanceof Plan.Scan || filter.input() instanceof Plan.Join)) {
            return false;
        }
        Item item = new Item(filter.input(), negated ? Plan.JoinKind.ANTI : Plan.JoinKind.SEMI, filter.conditions());
        item.prerequisites = Fallibility.mayFail(condition) ? guards : 0;
        guards |= itemsRead(usage) | addItem(item);
        return true;
    }

    private Scalar withGroupsJoined(Scalar condition, Statistics statistics) {
        DecorrelateSubqueries rule = new DecorrelateSubqueries(statistics, usage -> itemsRead(usage) != 0);
        Scalar rewritten = rule.scalar(condition);
        if (items.size() + rule.found().size() > Limits.JOINED_TABLES) {
            return condition;
        }
        rule.found().forEach(groups -> addItem(new Item(groups.plan(), Plan.JoinKind.LEFT, groups.conditions())));
        return rewritten;
    }

    private void addTest(Scalar condition) {
        Usage usage = Usage.of(condition);
        long read = itemsRead(usage);
        if (read == 0 && !usage.isVolatile()) {
            gates.add(condition);
            return;
        }
        guards |= read;
        if (usage.isVolatile()) {
            tests.add(new Test(condition, -1L >>> (Long.SIZE - items.size())));
        } else if (items.size() == 1 || !Fallibility.mayFail(condition)) {
            tests.add(new Test(condition, read));
        } else if (Fallibility.canBeTentative(condition)) {
            tests.add(new Test(new Scalar.Tentative(condition), read));
            confirmations.add(condition);
        } else {
            tests.add(new Test(condition, guards));
        }
        for (int i = 0; i < items.size() && Long.bitCount(read) > 1; i++) {
            Scalar implied = items.get(i).kind == Plan.JoinKind.INNER && (read >>> i & 1) != 0
                    ? FactorDisjunctions.impliedFor(condition, items.get(i).outputs)
                    : null;
            if (implied != null) {
                tests.add(new Test(implied, 1L << i));
            }
        }
    }

    private void findPrerequisites() {
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            long read = item.plan instanceof Plan.Scan scan && scan.period() == null
                    ? 0
                    : itemsRead(Usage.of(item.plan, List.of()));
            item.lateral = read != 0;
            item.prerequisites = (item.prerequisites | read | itemsRead(Usage.of(item.on))) & ~(1L << i);
        }
        for (Item item : items) {
            outerSlots.andNot(item.outputs);
        }
    }

    long itemsRead(Usage usage) {
        BitSet free = usage.free();
        outerSlots.or(free);
        long mask = 0;
        for (int i = 0; i < items.size(); i++) {
            mask |= items.get(i).outputs.intersects(free) ? 1L << i : 0;
        }
        return mask;
    }
}
