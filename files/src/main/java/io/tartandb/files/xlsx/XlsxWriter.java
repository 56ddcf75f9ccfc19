package io.tartandb.files.xlsx;

import io.tartandb.files.output.OutputTable;
import io.tartandb.files.output.TableWriter;
import io.tartandb.files.output.WriteOptions;
import io.tartandb.files.text.IsoTimes;
import io.tartandb.files.text.OptionValues;
import io.tartandb.files.text.Phrases;
import io.tartandb.value.BlobValue;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook of one sheet, a few rows at a time. Text is always a string, and so never runs as a formula. */
public final class XlsxWriter implements TableWriter {
    private static final int MAX_CELL_CHARACTERS = 32_767;
    private static final int ROWS_PER_FLUSH = 256;

    /** A spreadsheet keeps 15 digits of a number. */
    private static final long LARGEST_INTEGER = 999_999_999_999_999L;

    /** Spreadsheets disagree on the days before this one. */
    private static final LocalDateTime EARLIEST_DATE = LocalDateTime.of(1900, 3, 1, 0, 0);

    private final boolean header;
    private final String sheetName;

    public XlsxWriter(WriteOptions options) {
        header = options.flag("header", true);
        sheetName = options.text("sheet").orElse("Sheet1");
        if (!sheetName.matches("[^\\\\/?*:\\[\\]\\p{Cc}]{1,31}")) {
            throw OptionValues.invalid("a sheet's name has 1 to 31 characters, and none of \\ / ? * : [ ]");
        }
    }

    @Override
    public void write(OutputTable table, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Tartan", null);
        Worksheet sheet = workbook.newWorksheet(sheetName);
        int number = 0;
        if (header) {
            sheet.freezePane(0, 1);
            for (int column = 0; column < table.names().size(); column++) {
                writeText(table.names().get(column), sheet, 0, column);
                sheet.style(0, column).bold().set();
            }
            number++;
        }
        for (Value[] row = table.next(); row != null; row = table.next()) {
            if (number == Worksheet.MAX_ROWS) {
                throw new TartanException(
                        ErrorCode.LIMIT_EXCEEDED, "a sheet holds at most " + Phrases.count(Worksheet.MAX_ROWS, "row"));
            }
            for (int column = 0; column < row.length; column++) {
                writeCell(row[column], table, sheet, number, column);
            }
            if (++number % ROWS_PER_FLUSH == 0) {
                sheet.flush();
            }
        }
        workbook.finish();
    }

    private static void writeCell(Value value, OutputTable table, Worksheet sheet, int row, int column) {
        String type = table.declaredType(column);
        if (value instanceof TextValue) {
            boolean dated = type.startsWith("DATE") || type.startsWith("TIMESTAMP");
            LocalDateTime moment = dated ? IsoTimes.moment(value.asText()) : null;
            if (moment == null
                    || moment.isBefore(EARLIEST_DATE)
                    || value.asText().contains(".")) {
                writeText(value.asText(), sheet, row, column);
            } else {
                sheet.value(row, column, moment);
                sheet.style(row, column)
                        .format(value.asText().contains(":") ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd")
                        .set();
            }
        } else if (value instanceof IntegerValue whole && whole.value() >>> 1 == 0 && type.startsWith("BOOL")) {
            sheet.value(row, column, whole.value() == 1);
        } else if (value instanceof IntegerValue whole && Math.abs(whole.asDouble()) <= (double) LARGEST_INTEGER) {
            sheet.value(row, column, whole.value());
        } else if (value instanceof RealValue real && Double.isFinite(real.value())) {
            sheet.value(row, column, real.value());
        } else if (value instanceof BlobValue) {
            writeText(table.textOf(column, value), sheet, row, column);
        } else if (!value.isNull()) {
            table.note(column, "numbers too long for a spreadsheet were written as text");
            writeText(OutputTable.textOf(value), sheet, row, column);
        }
    }

    private static void writeText(String text, Worksheet sheet, int row, int column) {
        if (text.length() > MAX_CELL_CHARACTERS) {
            throw new TartanException(
                    ErrorCode.TOO_BIG,
                    "row " + (row + 1) + ", column " + (column + 1) + ": a cell holds at most "
                            + Phrases.count(MAX_CELL_CHARACTERS, "character"));
        }
        // Shared strings are held in memory, but the library protects the spaces at a text's ends only in those.
        if (text.strip().length() == text.length()) {
            sheet.inlineString(row, column, CellText.escape(text));
        } else {
            sheet.value(row, column, CellText.escape(text));
        }
    }
}
