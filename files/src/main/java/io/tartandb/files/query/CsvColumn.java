package io.tartandb.files.query;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import io.tartandb.files.csv.CsvScanner;
import io.tartandb.files.csv.CsvTable;
import io.tartandb.files.text.Utf8Text;
import io.tartandb.spi.ColumnData;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.Value;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a column of one field of the rows that a scanner has found. Plain numbers and text go straight from bytes to arrays, and
 * any other cell goes through the same {@link CellConversion} as on the plain path.
 */
final class CsvColumn {
    private static final int INTEGER_DIGITS = 18;

    /** So many digits are exact as a real, and so is ten to that power, which makes their quotient the nearest real. */
    private static final int EXACT_DIGITS = 15;

    private static final int REMEMBERED_CELLS = 4096;
    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(0, EXACT_DIGITS)
            .mapToDouble(i -> Math.pow(10, i))
            .toArray();

    private final CsvTable table;
    private final CsvScanner scanner;
    private final int field;
    private final CellConversion conversion;
    private final List<byte[]> nullTexts;

    /** Dates repeat, and rewriting one is slow. */
    private final Map<String, Value> converted = new HashMap<>();

    /** The content of the cell last located, within any quotes and spaces. */
    private int start;

    private int end;
    private boolean quoted;
    private byte @Nullable [] nulls;

    CsvColumn(CsvTable table, CsvScanner scanner, int field, CellConversion conversion) {
        this.table = table;
        this.scanner = scanner;
        this.field = field;
        this.conversion = conversion;
        nullTexts = table.options().nullTexts.stream()
                .map(text -> text.getBytes(UTF_8))
                .toList();
    }

    ColumnData decode(int rows) throws IOException {
        nulls = null;
        if (field < 0) {
            return ColumnData.repeated(Value.NULL, rows);
        }
        ColumnData typed = switch (conversion.mapping().reading()) {
            case DIGITS, WHOLE_WITH_POINT, WHOLE_WITH_COMMA -> integers(rows);
            case REAL_WITH_POINT -> reals(rows, '.');
            case REAL_WITH_COMMA -> reals(rows, ',');
            case TEXT, UNSEEN -> texts(rows, false);
            case ISO_DATE -> texts(rows, true);
            default -> null;
        };
        return typed != null ? typed : values(rows);
    }

    /** Returns false, and marks the row, if the cell is NULL. */
    private boolean locate(byte[] bytes, int row, int rows) {
        start = scanner.start(row, field);
        end = scanner.end(row, field);
        quoted = start < end && bytes[start] == '"' && table.hasQuotes();
        if (quoted) {
            start++;
            end--;
        } else if (!table.options().verbatim) {
            while (start < end && bytes[start] == ' ') {
                start++;
            }
            while (start < end && bytes[end - 1] == ' ') {
                end--;
            }
        }
        boolean isNull = start >= end && !(quoted && table.quotesMarkEmptyText());
        for (int i = 0; i < nullTexts.size() && !isNull; i++) {
            isNull = Arrays.equals(bytes, start, end, nullTexts.get(i), 0, nullTexts.get(i).length);
        }
        if (isNull) {
            markNull(row, rows);
        }
        return !isNull;
    }

    private void markNull(int row, int rows) {
        nulls = nulls == null ? new byte[rows] : nulls;
        nulls[row] = 1;
    }

    /** Null if a value is of another class. */
    private @Nullable ColumnData integers(int rows) throws IOException {
        byte[] bytes = scanner.bytes();
        long[] values = new long[rows];
        for (int row = 0; row < rows; row++) {
            if (!locate(bytes, row, rows)) {
                continue;
            }
            int first = bytes[start] == '-' ? start + 1 : start;
            int at = first;
            long digits = 0;
            for (; at < end && isDigit(bytes[at]); at++) {
                digits = digits * 10 + (bytes[at] - '0');
            }
            if (at == end && isWholePart(bytes, first, at, INTEGER_DIGITS)) {
                values[row] = first == start ? digits : -digits;
                continue;
            }
            Value value = convert(bytes);
            if (value.isNull()) {
                markNull(row, rows);
            } else if (!(value instanceof IntegerValue)) {
                return null;
            }
            values[row] = value.asLong();
        }
        return new ColumnData.Integers(values, nulls);
    }

    private @Nullable ColumnData reals(int rows, char mark) throws IOException {
        byte[] bytes = scanner.bytes();
        double[] values = new double[rows];
        for (int row = 0; row < rows; row++) {
            if (!locate(bytes, row, rows)) {
                continue;
            }
            values[row] = plainReal(bytes, mark);
            if (Double.isNaN(values[row])) {
                Value value = convert(bytes);
                if (value.isNull()) {
                    markNull(row, rows);
                } else if (!(value instanceof RealValue)) {
                    return null;
                }
                values[row] = value.asDouble();
            }
        }
        return new ColumnData.Reals(values, nulls);
    }

    /** Digits with perhaps a minus and a fraction, or else NaN. */
    private double plainReal(byte[] bytes, char mark) {
        int first = bytes[start] == '-' ? start + 1 : start;
        int at = first;
        long digits = 0;
        for (; at < end && isDigit(bytes[at]); at++) {
            digits = digits * 10 + (bytes[at] - '0');
        }
        if (!isWholePart(bytes, first, at, EXACT_DIGITS) || (at < end && (bytes[at] != mark || at == end - 1))) {
            return Double.NaN;
        } else if (at == end) {
            return (double) (first == start ? digits : -digits);
        }
        int fraction = ++at;
        for (; at < end && isDigit(bytes[at]); at++) {
            digits = digits * 10 + (bytes[at] - '0');
        }
        if (at < end) {
            return Double.NaN;
        } else if (end - first > EXACT_DIGITS + 1) {
            return NumberInput.parseDouble(new String(bytes, start, end - start, ISO_8859_1).replace(mark, '.'), true);
        }
        double size = (double) digits / POWERS_OF_TEN[end - fraction];
        return first == start ? size : -size;
    }

    private static boolean isDigit(byte next) {
        return next >= '0' && next <= '9';
    }

    /** Whether there are some digits, not too many, and no leading zero. */
    private static boolean isWholePart(byte[] bytes, int from, int to, int mostDigits) {
        return to > from && to - from <= mostDigits && (bytes[from] != '0' || to - from == 1);
    }

    /** Among dates, a cell that starts with no digit may stand for a missing one. */
    private @Nullable ColumnData texts(int rows, boolean dates) throws IOException {
        byte[] bytes = scanner.bytes();
        int most = 0;
        for (int row = 0; row < rows; row++) {
            most += Math.max(0, scanner.end(row, field) - scanner.start(row, field));
        }
        byte[] text = new byte[most + Long.BYTES];
        int[] starts = new int[rows];
        int[] ends = new int[rows];
        int length = 0;
        for (int row = 0; row < rows; row++) {
            starts[row] = length;
            if (locate(bytes, row, rows)) {
                if (dates && !isDigit(bytes[start])) {
                    return null;
                }
                length = copy(bytes, text, length);
            }
            ends[row] = length;
        }
        Utf8Text.requireValid(text, 0, length);
        return new ColumnData.Texts(text, starts, ends, nulls);
    }

    /** Copies the cell with each doubled quote made single, and returns where it ends. */
    private int copy(byte[] bytes, byte[] target, int to) {
        if (!quoted) {
            System.arraycopy(bytes, start, target, to, end - start);
            return to + end - start;
        }
        int next = to;
        for (int at = start; at < end; at += bytes[at] == '"' ? 2 : 1) {
            target[next++] = bytes[at];
        }
        return next;
    }

    private ColumnData values(int rows) throws IOException {
        byte[] bytes = scanner.bytes();
        Value[] values = new Value[rows];
        for (int row = 0; row < rows; row++) {
            values[row] = locate(bytes, row, rows) ? convert(bytes) : Value.NULL;
        }
        return new ColumnData.Values(values);
    }

    private Value convert(byte[] bytes) throws IOException {
        Utf8Text.requireValid(bytes, start, end);
        String raw = new String(bytes, start, end - start, UTF_8);
        String cell = quoted ? raw.replace("\"\"", "\"") : raw;
        Value value = converted.get(cell);
        if (value == null) {
            value = conversion.convert(Value.of(cell));
            if (value == null) {
                throw new CsvScanner.Irregular();
            } else if (converted.size() < REMEMBERED_CELLS
                    && conversion.mapping().reading().isDate()) {
                converted.put(cell, value);
            }
        }
        return value;
    }
}
