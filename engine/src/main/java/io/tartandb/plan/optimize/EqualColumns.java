package io.tartandb.plan.optimize;

import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Usage;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets any two items be joined whose columns are equal by way of a third: {@code a = b AND a = c} also joins b to c.
 *
 * <p>The equalities of each such class of columns are replaced by a test for every pair. An item that joins takes only the one with
 * the first item of the class that has been joined, since the others follow. So the estimate counts the class once in any order.
 */
final class EqualColumns {
    /** A larger class would make too many tests. */
    private static final int MAX_MEMBERS = 12;

    private EqualColumns() {}

    /** {@code equalities} are those of the region's tests that equate columns of two items, each both ways round. */
    static void link(JoinRegion region, List<Scalar.Compare> equalities) {
        List<Scalar.Compare> left = new ArrayList<>(Lists.filter(
                equalities, equality -> isInner(region, equality.left()) && isInner(region, equality.right())));
        while (!left.isEmpty()) {
            Collation collation = left.get(0).collation();
            List<Scalar> members = new ArrayList<>(List.of(left.get(0).left()));
            List<Scalar> stated = new ArrayList<>();
            for (int i = 0; i < members.size(); i++) {
                for (Scalar.Compare equality : left) {
                    if (equality.left().equals(members.get(i))
                            && equality.collation().equals(collation)) {
                        stated.add(equality);
                        if (!members.contains(equality.right())) {
                            members.add(equality.right());
                        }
                    }
                }
            }
            left.removeAll(stated);
            if (members.size() > 2
                    && members.size() <= MAX_MEMBERS
                    && collation.folds()
                    && Long.bitCount(region.itemsRead(Usage.of(members))) == members.size()) {
                region.tests.removeIf(test -> test.unless() == 0 && stated.contains(test.condition()));
                addPairs(region, members, collation);
            }
        }
    }

    private static boolean isInner(JoinRegion region, Scalar column) {
        return region.items.get(Long.numberOfTrailingZeros(region.itemsRead(Usage.of(column)))).kind
                == Plan.JoinKind.INNER;
    }

    private static void addPairs(JoinRegion region, List<Scalar> members, Collation collation) {
        for (Scalar joining : members) {
            long own = region.itemsRead(Usage.of(joining));
            long earlier = own;
            for (Scalar joined : members) {
                long other = region.itemsRead(Usage.of(joined));
                if (other != own) {
                    region.tests.add(new JoinRegion.Test(
                            new Scalar.Compare(Comparison.EQUAL, joining, joined, collation), own | other, earlier));
                    earlier |= other;
                }
            }
        }
    }
}
