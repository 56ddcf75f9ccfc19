package io.tartandb.function.timestamp;

import io.tartandb.column.Vector;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;

/** The results of one call for a batch of rows, or for one row. All but the NULLs are of one type. */
final class Results {
    private byte[] text = {};
    private Vector vector = new Vector();
    private byte[] nulls = {};
    private int capacity;
    private int size;
    private int textLength;
    private boolean hasNulls;

    /** Whether a result that is not NULL has come, and so fixed the vector's kind. */
    private boolean settled;

    void start(int count) {
        if (nulls.length < count) {
            nulls = new byte[count];
        }
        Arrays.fill(nulls, 0, count, (byte) 0);
        capacity = count;
        size = textLength = 0;
        hasNulls = settled = false;
    }

    void addNull() {
        hasNulls = true;
        nulls[size++] = 1;
    }

    void addInteger(long value) {
        settle(Vector.Kind.INTEGER);
        vector.longs()[size++] = value;
    }

    void addReal(double value) {
        settle(Vector.Kind.REAL);
        vector.reals()[size++] = value;
    }

    void addTime(long micros, Timestamp.Form form) {
        settle(Vector.Kind.TEXT);
        endText(IsoText.write(micros, form, text, textLength));
    }

    /** Adds the name of a day or a month. */
    void addName(String name) {
        settle(Vector.Kind.TEXT);
        endText(Utf8.encode(name, text, textLength));
    }

    private void endText(int end) {
        vector.starts()[size] = textLength;
        vector.ends()[size++] = end;
        textLength = end;
    }

    private void settle(Vector.Kind kind) {
        if (settled) {
            return;
        }
        settled = true;
        if (kind == Vector.Kind.TEXT && text.length < capacity * IsoText.MOST_BYTES) {
            text = new byte[capacity * IsoText.MOST_BYTES];
            vector = Vector.ofRepeatedText(text, capacity);
        }
        vector.reset(kind, capacity);
        if (kind == Vector.Kind.TEXT) {
            Arrays.fill(vector.starts(), 0, capacity, 0);
            Arrays.fill(vector.ends(), 0, capacity, 0);
        }
    }

    /** Good until the next start. */
    Vector finish() {
        settle(Vector.Kind.INTEGER);
        if (hasNulls) {
            System.arraycopy(nulls, 0, vector.markNulls(), 0, size);
        }
        return vector;
    }
}
