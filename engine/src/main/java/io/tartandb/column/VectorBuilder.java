package io.tartandb.column;

import io.tartandb.memory.HeapSize;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordRun;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gathers values of any kind into the plainest vector that holds them all. For one thread. */
public final class VectorBuilder {
    private static final int MIN_CAPACITY = 16;
    private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 16;

    private final Vector vector = new Vector();

    /** Where to find codes for text. */
    private final @Nullable Dictionary home;

    private final int expectedSize;
    private @Nullable Vector workspace;
    private @Nullable TextCoder coder;
    private int capacity;

    /** Whether any value but NULL has been added. Until then the kind is open. */
    private boolean settled;

    private int textLength;
    private long boxedBytes;

    public VectorBuilder() {
        this(null, 0);
    }

    /** Room for the expected values is made when the first comes, and so in the arrays of its kind alone. */
    public VectorBuilder(@Nullable Dictionary home, int expectedSize) {
        this.home = home;
        this.expectedSize = expectedSize;
    }

    /** A vector in which to prepare values for {@link #addAll}, whose arrays last as long as the builder. */
    Vector workspace() {
        workspace = workspace == null ? new Vector() : workspace;
        return workspace;
    }

    public void clear() {
        vector.reset(Vector.Kind.INTEGER, 0).reserve(capacity);
        settled = false;
        textLength = 0;
        boxedBytes = 0;
    }

    /** The values so far, good until more are added. */
    public Vector vector() {
        vector.forgetSummary();
        return vector;
    }

    /** A copy of the values so far, which does not change. */
    public Segment segment() {
        return new PlainSegment(vector(), textLength);
    }

    public int size() {
        return vector.size;
    }

    public long bytes() {
        return vector.bytes() + boxedBytes;
    }

    int textLength() {
        return textLength;
    }

    /** Makes room for so many more values, and returns the position of the first. */
    private int extend(int count) {
        int position = vector.size;
        if (count > capacity - position) {
            capacity = grown(capacity, Math.max(expectedSize, (long) position + count));
            vector.reserve(capacity);
        }
        vector.size = position + count;
        return position;
    }

    private static int grown(int length, long needed) {
        if (needed > MAX_ARRAY_LENGTH) {
            throw new TooLargeException();
        }
        return (int) Math.min(MAX_ARRAY_LENGTH, Math.max(Math.max(MIN_CAPACITY, needed), 2L * length));
    }

    public void addNull() {
        int position = extend(1);
        switch (vector.kind) {
            case CODED -> vector.codes[position] = Dictionary.NULL_CODE;
            case VALUE -> vector.values[position] = Value.NULL;
            case INTEGER, REAL, TEXT -> nullMarks()[position] = 1;
        }
        if (vector.kind == Vector.Kind.TEXT) {
            vector.starts[position] = 0;
            vector.ends[position] = 0;
        }
    }

    public void addInteger(long value) {
        if (vector.kind == Vector.Kind.INTEGER) {
            int position = extend(1);
            vector.longs[position] = value;
            settled = true;
        } else if (vector.kind == Vector.Kind.REAL && Vector.bitsOf(value) <= Vector.EXACT_BITS) {
            addReal((double) value);
            integerMarks()[vector.size - 1] = 1;
        } else {
            addBoxed(Value.of(value));
        }
    }

    public void addReal(double value) {
        if (vector.kind == Vector.Kind.REAL || becomeReal()) {
            int position = extend(1);
            vector.reals[position] = value;
        } else {
            addBoxed(Value.of(value));
        }
    }

    public void add(Value value) {
        if (value instanceof IntegerValue integer) {
            addInteger(integer.value());
        } else if (value instanceof RealValue real) {
            addReal(real.value());
        } else if (value.isNull()) {
            addNull();
        } else if (!(value instanceof TextValue text) || text.isJson() || text.largeContent() != null) {
            addBoxed(value);
        } else {
            settle(home == null ? Vector.Kind.TEXT : Vector.Kind.CODED, home == null ? Dictionary.EMPTY : home);
            if (vector.kind == Vector.Kind.TEXT || vector.kind == Vector.Kind.CODED) {
                byte[] utf8 = value.asBytes();
                addText(utf8, 0, utf8.length);
            } else {
                addBoxed(value);
            }
        }
    }

    /** Adds the value at a position of a vector. */
    public void add(Vector source, int position) {
        if (source.isNull(position)) {
            addNull();
        } else if (source.kind == Vector.Kind.INTEGER) {
            addInteger(source.longs[position]);
        } else if (source.kind == Vector.Kind.REAL && !source.hasIntegers) {
            addReal(source.reals[position]);
        } else if (source.kind == Vector.Kind.TEXT) {
            addText(source.text, source.starts[position], source.ends[position]);
        } else if (source.kind == Vector.Kind.CODED && takesCodesOf(source.dictionary)) {
            int at = extend(1);
            vector.codes[at] = source.codes[position];
        } else {
            add(source.get(position));
        }
    }

    private boolean takesCodesOf(Dictionary dictionary) {
        settle(Vector.Kind.CODED, dictionary);
        return vector.kind == Vector.Kind.CODED && vector.dictionary.equals(dictionary);
    }

    /** Adds the field that a reader is on, which must not be large. */
    public void add(RecordReader field) {
        switch (field.storageClass()) {
            case INTEGER -> addInteger(field.integer());
            case REAL -> addReal(field.real());
            case TEXT -> addText(field.bytes(), field.contentStart(), field.contentEnd());
            case NULL -> addNull();
            case BLOB -> addBoxed(field.value());
        }
    }

    /** Adds the current field of each of some records, or {@code missing} for one that ends before it. */
    void addAll(RecordRun records, RecordReader reader, Value missing) {
        for (int next = 0; next < records.size(); next++) {
            if (vector.kind == Vector.Kind.INTEGER && settled) {
                int position = extend(records.size() - next);
                int count = records.readIntegers(next, vector.longs, position);
                vector.size = position + count;
                next += count;
            }
            if (next < records.size() && records.point(next, reader)) {
                add(reader);
            } else if (next < records.size()) {
                add(missing);
            }
        }
    }

    /** If the text can have no code, this makes all the text plain and returns false. */
    private boolean addCoded(byte[] source, int from, int to) {
        int code = vector.dictionary.equals(home) ? vector.dictionary.codeOf(source, from, to) : Dictionary.FULL;
        if (code == Dictionary.FULL) {
            Vector plain = vector.decoded(vector.size, new Vector());
            clear();
            settle(Vector.Kind.TEXT, Dictionary.EMPTY);
            addAll(plain, plain.size);
            return false;
        }
        int position = extend(1);
        vector.codes[position] = code;
        return true;
    }

    /** The plain text that has been added, as codes of the builder's dictionary. Null if that would not pay. */
    @Nullable
    Vector encodeText() {
        coder = coder != null || home == null ? coder : new TextCoder(home);
        return coder == null ? null : coder.encode(vector);
    }

    public void addText(byte[] source, int from, int to) {
        settle(Vector.Kind.TEXT, Dictionary.EMPTY);
        if (vector.kind == Vector.Kind.CODED && addCoded(source, from, to)) {
            return;
        }
        if (vector.kind != Vector.Kind.TEXT) {
            addBoxed(Value.of(Utf8.decode(source, from, to - from)));
            return;
        }
        if (to - from > vector.text.length - textLength) {
            vector.text = Arrays.copyOf(
                    vector.text, grown(vector.text.length, Math.max((long) textLength + to - from, capacity)));
        }
        System.arraycopy(source, from, vector.text, textLength, to - from);
        int position = extend(1);
        vector.starts[position] = textLength;
        textLength += to - from;
        vector.ends[position] = textLength;
    }

    private void addBoxed(Value value) {
        if (vector.kind != Vector.Kind.VALUE) {
            Value[] values = new Value[capacity];
            for (int i = 0; i < vector.size; i++) {
                values[i] = vector.get(i);
                boxedBytes += HeapSize.ofContent(values[i]);
            }
            vector.values = values;
            vector.reset(Vector.Kind.VALUE, vector.size);
            settled = true;
        }
        int position = extend(1);
        vector.values[position] = value;
        boxedBytes += HeapSize.ofContent(value);
    }

    /** Adds the first values of a vector. */
    public void addAll(Vector source, int count) {
        if (count > 0 && source.kind != Vector.Kind.VALUE) {
            settle(source.kind, source.dictionary);
        }
        if (source.kind == Vector.Kind.CODED
                ? count > 0 && takesCodesOf(source.dictionary)
                : source.kind == vector.kind && source.isNumeric()) {
            copy(source, count);
            return;
        }
        Vector plain = source.kind == Vector.Kind.CODED ? source.decoded(count, new Vector()) : source;
        for (int i = 0; i < count; i++) {
            add(plain, i);
        }
    }

    private void copy(Vector source, int count) {
        int position = extend(count);
        if (source.hasNulls) {
            nullMarks();
        }
        if (source.hasIntegers) {
            integerMarks();
        }
        source.copy(0, vector, position, count);
    }

    /** Fixes the kind, if it is still open. */
    void settle(Vector.Kind kind, Dictionary dictionary) {
        if (settled) {
            return;
        }
        settled = true;
        vector.kind = kind;
        vector.dictionary = dictionary;
        vector.reserve(capacity);
        if (kind == Vector.Kind.CODED) {
            Arrays.fill(vector.codes, 0, vector.size, Dictionary.NULL_CODE);
            vector.hasNulls = false;
        } else if (kind == Vector.Kind.TEXT) {
            Arrays.fill(vector.starts, 0, vector.size, 0);
            Arrays.fill(vector.ends, 0, vector.size, 0);
        }
    }

    private boolean becomeReal() {
        settle(Vector.Kind.REAL, Dictionary.EMPTY);
        if (vector.kind == Vector.Kind.INTEGER && vector().fitsReals()) {
            vector.asReals();
            vector.kind = Vector.Kind.REAL;
            vector.reserve(capacity);
            Arrays.fill(integerMarks(), 0, vector.size, (byte) 1);
        }
        return vector.kind == Vector.Kind.REAL;
    }

    private byte[] nullMarks() {
        if (!vector.hasNulls) {
            vector.nulls = new byte[capacity];
            vector.hasNulls = true;
        }
        return vector.nulls;
    }

    private byte[] integerMarks() {
        if (!vector.hasIntegers) {
            vector.integers = new byte[capacity];
            vector.hasIntegers = true;
        }
        return vector.integers;
    }
}
