package io.tartandb.exec.spill;

import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import java.util.ArrayList;
import java.util.List;

/**
 * The bytes of some values in a temporary file. For one thread at a time.
 *
 * <p>A record holds the values, and then the positions of those that are marked as JSON. A long value that is not in memory is
 * not read: the codec keeps it in a list, the record has its place there, and its position is given too, as a negative number.
 */
public final class RowCodec {
    private final List<Value> unread = new ArrayList<>(0);
    private final RecordWriter writer = new RecordWriter();
    private final RecordReader reader = new RecordReader();

    /** The record of a row, good until the next is encoded. */
    public RecordWriter encode(Value[] row) {
        writer.clear();
        for (Value value : row) {
            if (staysUnread(value)) {
                writer.add(Value.of(unread.size()));
                unread.add(value);
            } else {
                writer.add(value);
            }
        }
        for (int i = 0; i < row.length; i++) {
            if (row[i] instanceof TextValue text && text.isJson()) {
                writer.add(Value.of(i));
            } else if (staysUnread(row[i])) {
                writer.add(Value.of(~i));
            }
        }
        return writer;
    }

    private static boolean staysUnread(Value value) {
        LargeContent content = LargeContent.of(value);
        return content != null && content.length() > LargeContent.PIECE_BYTES;
    }

    /** Reads a record of so many values that this codec encoded. */
    public Value[] decode(byte[] bytes, int from, int to, int width) {
        reader.reset(bytes, from, to);
        Value[] row = new Value[width];
        for (int i = 0; i < width; i++) {
            row[i] = reader.value(i, Value.NULL);
        }
        for (int field = width; reader.moveTo(field); field++) {
            int marked = (int) reader.integer();
            if (marked >= 0) {
                row[marked] = TextValue.ofJson(row[marked].asText());
            } else {
                row[~marked] = unread.get((int) row[~marked].asLong());
            }
        }
        return row;
    }
}
