package io.tartandb.files.query;

import io.tartandb.files.csv.CsvScanner;
import io.tartandb.files.csv.CsvTable;
import io.tartandb.files.source.ColumnTypes;
import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.source.Records;
import io.tartandb.files.source.Records.Row;
import io.tartandb.files.source.TableInFile;
import io.tartandb.files.source.Target;
import io.tartandb.files.survey.CellNotes;
import io.tartandb.files.survey.Detection;
import io.tartandb.files.survey.Mapping;
import io.tartandb.files.survey.Reading;
import io.tartandb.files.survey.Survey;
import io.tartandb.spi.FileColumn;
import io.tartandb.spi.FileTable;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * CSV, JSON or workbooks, whose columns are settled by one survey of all the files. Small files are surveyed whole, and so give
 * what an import would. Large ones are judged by their first rows, unless those leave a question open.
 */
final class SurveyedContents implements Contents {
    private static final long SMALL_BYTES = 8 << 20;
    private static final int USUAL_COMPRESSION = 4;
    private static final long SAMPLE_ROWS = 20_480;
    private static final long LEAST_SAMPLE_ROWS = 200;

    private final List<TableInFile> tables = new ArrayList<>();
    private final ColumnUnion union;
    private final List<String> notes = new ArrayList<>();
    private final CellNotes lateNotes = new CellNotes();
    private final List<FileColumn> columns = new ArrayList<>();
    private final List<CellConversion> conversions = new ArrayList<>();
    private final Survey.Plan plan;
    private double estimatedRows;
    private boolean whole = true;

    /** The first table has just been found. */
    static SurveyedContents of(
            TableInFile first,
            List<InputFile> files,
            long bytes,
            Detection detection,
            QueryOptions options,
            Target target)
            throws IOException {
        boolean compressed = first.file().isGzipped() || first.format() == ReadOptions.Format.XLSX;
        long usualRows = bytes * (compressed ? USUAL_COMPRESSION : 1) <= SMALL_BYTES
                ? Long.MAX_VALUE
                : Math.max(LEAST_SAMPLE_ROWS, SAMPLE_ROWS / files.size());
        long rows = Objects.requireNonNullElse(options.sampleRows, usualRows);
        SurveyedContents contents = new SurveyedContents(first, files, detection, options, target, rows);
        if (contents.plan.doubtful() && !contents.whole && options.sampleRows == null) {
            contents = new SurveyedContents(
                    detection.find(files.get(0)), files, detection, options, target, Long.MAX_VALUE);
        }
        if (contents.plan.refusal().isPresent()) {
            throw first.file().invalid(contents.plan.refusal().orElseThrow());
        }
        return contents;
    }

    private SurveyedContents(
            TableInFile first,
            List<InputFile> files,
            Detection detection,
            QueryOptions options,
            Target target,
            long rowsOfEach)
            throws IOException {
        union = new ColumnUnion(options);
        Survey survey = new Survey(first, options.reading, target);
        for (InputFile file : files) {
            TableInFile table = tables.isEmpty() ? first : QueriedFiles.sameFormat(detection.find(file), first);
            tables.add(table);
            notes.addAll(table.notes());
            survey(table, rowsOfEach, survey);
        }
        plan = survey.plan();
        notes.addAll(plan.notes());
        for (Mapping mapping : target.exists() ? inOrderOf(target) : plan.mappings()) {
            columns.add(new FileColumn(mapping.column().name(), target.exists() ? "" : typeOf(mapping, survey)));
            conversions.add(new CellConversion(mapping, options.reading, lateNotes));
        }
    }

    private void survey(TableInFile table, long mostRows, Survey survey) throws IOException {
        try (Records records = table.open()) {
            int[] positions = union.add(table, records.names());
            survey.name(union.givenNames());
            long count = 0;
            double characters = 0;
            Row row = records.next();
            for (; row != null && count < mostRows; row = records.next(), count++) {
                if (records.names().size() > positions.length) {
                    positions = union.add(table, records.names());
                    survey.name(union.givenNames());
                }
                Value[] cells = new Value[union.givenNames().size()];
                Arrays.fill(cells, Value.NULL);
                for (int i = 0; i < positions.length; i++) {
                    cells[positions[i]] = row.cell(i);
                    characters += 1
                            + (row.cell(i) instanceof TextValue text
                                    ? text.asText().length()
                                    : Long.BYTES);
                }
                survey.add(new Row(row.line(), cells));
            }
            whole &= row == null;
            estimatedRows += (double) count
                    * (row == null
                            ? 1
                            : Math.max(1, (double) Files.size(table.file().path()) / characters));
            notes.addAll(records.notes());
        }
    }

    /** A column that JSON has no key for is NULL. */
    private List<Mapping> inOrderOf(Target target) {
        return target.columns().stream()
                .map(column -> plan.mappings().stream()
                        .filter(mapping -> mapping.column().equals(column))
                        .findFirst()
                        .orElse(new Mapping(-1, column, Reading.MIXED, false)))
                .toList();
    }

    private String typeOf(Mapping mapping, Survey survey) {
        Reading reading = mapping.reading();
        if (reading.isDate() || reading == Reading.ISO_DATE) {
            return survey.hasTimes(mapping) || survey.givenType(mapping.source()) == ColumnTypes.Type.TIMESTAMP
                    ? "TIMESTAMP"
                    : "DATE";
        }
        return reading == Reading.UNSEEN && tables.get(0).hasTypes() ? "" : reading.declaredType();
    }

    @Override
    public List<FileColumn> columns() {
        return columns;
    }

    @Override
    public List<String> notes() {
        return Stream.concat(notes.stream(), lateNotes.list().stream()).toList();
    }

    @Override
    public double estimatedRows() {
        return estimatedRows;
    }

    @Override
    public List<FileTable.Part> parts(int file, boolean forThreads) {
        TableInFile table = tables.get(file);
        RecordsPart plain = new RecordsPart(table, union, conversions, lateNotes);
        try {
            return table instanceof CsvTable csv && CsvScanner.suits(csv)
                    ? CsvPart.divide(csv, plain, forThreads)
                    : List.of(plain);
        } catch (IOException e) {
            throw table.file().failure(e);
        }
    }
}
