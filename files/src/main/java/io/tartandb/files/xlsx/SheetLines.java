package io.tartandb.files.xlsx;

import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.Line;
import io.tartandb.files.text.IsoTimes;
import io.tartandb.value.Value;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a workbook. A formula gives the value that was saved with it, and a date gives ISO 8601. */
final class SheetLines implements Closeable {
    /** What a number's format shows as it is: quoted text, an escaped character, a colour or a locale. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

    private static final Pattern ELAPSED = Pattern.compile("(?i).*\\[(h+|m+|s+)].*");
    private static final double MILLIS_PER_DAY = 86_400_000;
    private static final double LAST_DAY = 2_958_466;
    private static final double LARGEST_WHOLE = 1e15;

    /** Excel counts a 29 February 1900, which is day 60. */
    private static final int FALSE_LEAP_DAY = 60;

    private enum Shown {
        NUMBER,
        DATE,
        TIME,
        DATE_AND_TIME
    }

    private final InputFile file;
    private final ReadableWorkbook workbook;
    private final Map<String, Shown> shownByFormat = new HashMap<>();
    private final List<String> sheetNames;
    private final String sheetName;
    private final Iterator<Row> rows;
    private @Nullable String firstWithoutValue;

    SheetLines(InputFile file, @Nullable String wanted) throws IOException {
        this.file = file;
        try {
            workbook = new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, false));
        } catch (IOException | RuntimeException e) {
            throw file.damaged("workbook", e);
        }
        try {
            sheetNames = workbook.getSheets().map(Sheet::getName).toList();
            Sheet sheet = workbook.getSheets()
                    .filter(each -> wanted == null
                            ? each.getVisibility() == SheetVisibility.VISIBLE
                            : each.getName().equalsIgnoreCase(wanted))
                    .findFirst()
                    .orElseThrow(() -> file.invalid("it has no sheet " + Objects.requireNonNullElse(wanted, "on show")
                            + "; its sheets are " + String.join(", ", sheetNames)));
            sheetName = sheet.getName();
            rows = sheet.openStream().iterator();
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw file.damaged("workbook", e);
        }
    }

    String sheetName() {
        return sheetName;
    }

    List<String> sheetNames() {
        return sheetNames;
    }

    @Nullable
    Line next() {
        try {
            if (!rows.hasNext()) {
                return null;
            }
            Row row = rows.next();
            Value[] fields = new Value[row.getCellCount()];
            Arrays.setAll(fields, i -> row.getOptionalCell(i).map(this::valueOf).orElse(Value.NULL));
            return new Line(row.getRowNum(), fields, false, false);
        } catch (RuntimeException e) {
            throw file.damaged("workbook", e);
        }
    }

    private Value valueOf(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            boolean isLong = number.scale() == 0 && number.unscaledValue().bitLength() < Long.SIZE;
            return isLong && Math.abs(number.doubleValue()) >= LARGEST_WHOLE
                    ? Value.of(number.longValue())
                    : numberOrTime(number.doubleValue(), shown(cell));
        } else if (value instanceof Boolean truth) {
            return Value.of(truth);
        } else if (value != null) {
            return Value.of(CellText.unescape(value.toString()));
        }
        if (firstWithoutValue == null && (cell.getType() == CellType.FORMULA || cell.getType() == CellType.ERROR)) {
            firstWithoutValue = cell.getAddress().toString();
        }
        return Value.NULL;
    }

    /** What has been changed in the rows read so far. The library does not tell a formula's empty text from no value. */
    List<String> notes() {
        return firstWithoutValue == null
                ? List.of()
                : List.of("formulas and errors whose value is empty or was not saved, as in cell " + firstWithoutValue
                        + ", were taken for NULL");
    }

    /** The formats with these numbers are built in, and their text depends on the reader's language. */
    private Shown shown(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58)) {
            return Shown.DATE;
        }
        return shownByFormat.computeIfAbsent(Objects.requireNonNullElse(cell.getDataFormatString(), ""), format -> {
            String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
            boolean time = codes.contains("h") || codes.contains("s");
            boolean date = codes.contains("y") || codes.contains("d") || (codes.contains("m") && !time);
            if (ELAPSED.matcher(format).matches() || !(date || time)) {
                return Shown.NUMBER;
            }
            return !date ? Shown.TIME : time ? Shown.DATE_AND_TIME : Shown.DATE;
        });
    }

    private Value numberOrTime(double number, Shown shown) {
        if (shown == Shown.NUMBER || number < 0 || number >= LAST_DAY) {
            return number == Math.rint(number) && Math.abs(number) < LARGEST_WHOLE
                    ? Value.of((long) number)
                    : Value.of(number);
        }
        LocalDate dayZero = workbook.isDate1904()
                ? LocalDate.of(1904, 1, 1)
                : LocalDate.of(1899, 12, number < FALSE_LEAP_DAY ? 31 : 30);
        LocalDateTime moment = dayZero.atStartOfDay().plus(Duration.ofMillis(Math.round(number * MILLIS_PER_DAY)));
        if (shown == Shown.TIME && number < 1) {
            return Value.of(IsoTimes.of(moment.toLocalTime()));
        }
        boolean dateAlone = shown == Shown.DATE && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        return Value.of(dateAlone ? moment.toLocalDate().toString() : IsoTimes.of(moment));
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
