package io.tartandb.exec.batch.scan;

import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that some conditions leave for one column of a table, ends included. An end that is NULL is open. */
record ColumnRange(int position, Value least, Value greatest) {
    /** The range of each column that is compared with a constant under BINARY. */
    static List<ColumnRange> allOf(Plan.Scan scan, List<Scalar> conditions) {
        Map<Integer, ColumnRange> ranges = new LinkedHashMap<>();
        for (Scalar condition : conditions) {
            if (condition instanceof Scalar.Compare compare
                    && compare.collation().equals(Collation.BINARY)) {
                ColumnRange range = of(scan, compare.left() instanceof Scalar.Constant ? compare.mirrored() : compare);
                if (range != null) {
                    ranges.merge(range.position, range, ColumnRange::intersection);
                }
            }
        }
        return List.copyOf(ranges.values());
    }

    private static @Nullable ColumnRange of(Plan.Scan scan, Scalar.Compare compare) {
        int position = scan.row().lastIndexOf(compare.left());
        if (position < 0
                || !(compare.right() instanceof Scalar.Constant constant)
                || constant.value().isNull()) {
            return null;
        }
        return switch (compare.operator()) {
            case EQUAL, IS -> new ColumnRange(position, constant.value(), constant.value());
            case LESS, LESS_OR_EQUAL -> new ColumnRange(position, Value.NULL, constant.value());
            case GREATER, GREATER_OR_EQUAL -> new ColumnRange(position, constant.value(), Value.NULL);
            case NOT_EQUAL, IS_NOT -> null;
        };
    }

    private ColumnRange intersection(ColumnRange other) {
        boolean otherEndsFirst = greatest.isNull() || (!other.greatest.isNull() && isLess(other.greatest, greatest));
        return new ColumnRange(
                position, isLess(least, other.least) ? other.least : least, otherEndsFirst ? other.greatest : greatest);
    }

    /** Whether it may hold any value from one to another. NULLs stand for bounds that are not known. */
    boolean overlaps(Value from, Value to) {
        return from.isNull() || (!isLess(to, least) && (greatest.isNull() || !isLess(greatest, from)));
    }

    private static boolean isLess(Value left, Value right) {
        return Ordering.compare(left, right, Collation.BINARY) < 0;
    }
}
