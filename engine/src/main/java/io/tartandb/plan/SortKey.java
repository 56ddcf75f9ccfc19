package io.tartandb.plan;

import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import io.tartandb.value.rule.RowOrder;
import java.util.ArrayList;
import java.util.Comparator;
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
        return Lists.map(keys, SortKey::value);
    }

    public static List<SortKey> map(List<SortKey> keys, Rewriter rewriter) {
        List<SortKey> mapped = new ArrayList<>(keys.size());
        for (SortKey key : keys) {
            mapped.add(key.withValue(rewriter.scalar(key.value)));
        }
        return mapped;
    }

    /** See {@link Ordering#prefix}. */
    public long prefix(Value of) {
        if (of.isNull()) {
            return nullsFirst ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
        return descending ? ~Ordering.prefix(of, collation) : Ordering.prefix(of, collation);
    }

    public static List<Collation> collations(List<SortKey> keys) {
        return Lists.map(keys, SortKey::collation);
    }

    /** As {@link #rowOrder}, with the prefix of the first key to sort most rows by. */
    public static RowOrder prefixedOrder(List<SortKey> keys) {
        return new RowOrder(
                rowOrder(keys), row -> keys.isEmpty() ? 0 : keys.get(0).prefix(row[0]));
    }

    /** The order of rows that start with the values of the keys. */
    public static Comparator<Value[]> rowOrder(List<SortKey> keys) {
        return rowOrder(keys, 0);
    }

    /** The order of rows that have the values of the keys from an offset on. */
    public static Comparator<Value[]> rowOrder(List<SortKey> keys, int offset) {
        SortKey[] terms = keys.toArray(new SortKey[0]);
        return (left, right) -> {
            for (int i = 0; i < terms.length; i++) {
                int order = terms[i].compare(left[offset + i], right[offset + i]);
                if (order != 0) {
                    return order;
                }
            }
            return 0;
        };
    }
}
