package io.tartandb.plan;

import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import java.util.List;

/** A value to sort or group by. */
public record SortKey(Scalar value, Collation collation, boolean descending, boolean nullsFirst) {
    public static SortKey ascending(Scalar value, Collation collation) {
        return new SortKey(value, collation, false, true);
    }

    public SortKey withValue(Scalar other) {
        return new SortKey(other, collation, descending, nullsFirst);
    }

    /** Whether NULLs come where an index has them: first when ascending, last when descending. */
    public boolean hasNaturalNulls() {
        return nullsFirst != descending;
    }

    public int compare(Value left, Value right) {
        if (left.isNull() != right.isNull()) {
            return left.isNull() == nullsFirst ? -1 : 1;
        }
        return descending ? Ordering.compare(right, left, collation) : Ordering.compare(left, right, collation);
    }

    public static List<Scalar> values(List<SortKey> keys) {
        return Rewriter.each(keys, SortKey::value);
    }

    public static List<SortKey> map(List<SortKey> keys, Rewriter rewriter) {
        return Rewriter.each(keys, key -> key.withValue(rewriter.scalar(key.value)));
    }
}
