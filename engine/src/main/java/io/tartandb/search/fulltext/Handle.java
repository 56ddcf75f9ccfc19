package io.tartandb.search.fulltext;

import io.tartandb.function.source.ScanRequest;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Intrinsics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The value of the hidden column that has the table's name: a row, and the search that found it.
 *
 * <p>A function such as {@code snippet} may be called long after the scan has moved on, as above a sort, which may even have spilled.
 * So the value is a blob with all that is needed to find the match again.
 */
record Handle(long rowid, int language, List<Criterion> criteria) {
    byte[] toBytes() {
        RecordWriter record = new RecordWriter();
        record.add(Value.of(language));
        for (Criterion criterion : criteria) {
            record.add(Value.of(criterion.operator().name()));
            record.add(Value.of(criterion.column()));
            record.add(Value.of(criterion.text()));
        }
        byte[] bytes = Arrays.copyOf(record.bytes(), record.length() + Long.BYTES);
        Intrinsics.putLong(bytes, record.length(), rowid);
        return bytes;
    }

    static Handle of(byte[] bytes) {
        RecordReader record = new RecordReader();
        record.reset(bytes, 0, bytes.length - Long.BYTES);
        int language = (int) record.value(0, Value.NULL).asLong();
        List<Criterion> criteria = new ArrayList<>();
        for (int field = 1; record.moveTo(field); field += 3) {
            criteria.add(new Criterion(
                    ScanRequest.Search.Operator.valueOf(record.value().asText()),
                    (int) record.value(field + 1, Value.NULL).asLong(),
                    record.value(field + 2, Value.NULL).asText()));
        }
        return new Handle(rowidOf(bytes), language, criteria);
    }

    static long rowidOf(byte[] bytes) {
        return Intrinsics.getLong(bytes, bytes.length - Long.BYTES);
    }

    /** The same search's handle of another row. */
    static byte[] withRowid(byte[] bytes, long rowid) {
        byte[] copy = Arrays.copyOf(bytes, bytes.length);
        Intrinsics.putLong(copy, copy.length - Long.BYTES, rowid);
        return copy;
    }

    static boolean isSameSearch(byte[] left, byte[] right) {
        int length = left.length - Long.BYTES;
        return left.length == right.length && Intrinsics.mismatch(left, right, 0, length) == length;
    }
}
