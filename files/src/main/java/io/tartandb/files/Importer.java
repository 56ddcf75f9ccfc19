package io.tartandb.files;

import io.tartandb.Connection;
import io.tartandb.Script;
import io.tartandb.files.load.Inserter;
import io.tartandb.files.load.ReadAhead;
import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.source.Records;
import io.tartandb.files.source.Records.Row;
import io.tartandb.files.source.TableInFile;
import io.tartandb.files.source.Target;
import io.tartandb.files.survey.CellNotes;
import io.tartandb.files.survey.Detection;
import io.tartandb.files.survey.Mapping;
import io.tartandb.files.survey.Survey;
import io.tartandb.files.survey.Survey.Plan;
import io.tartandb.files.text.Phrases;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Imports a file into a table, all or nothing, in bounded memory.
 *
 * <p>The types are guessed from the first rows, and every later cell is checked as it is inserted. If one does not
 * fit, the work is rolled back and done again after a survey of the whole file. So most files are read once, and the
 * result never depends on where in the file a value stands.
 */
public final class Importer {
    /** The notes tell what was assumed, and which flag changes it. */
    public record Result(String table, long rows, boolean created, List<String> notes) {
        public String summary() {
            return "Imported " + Phrases.count(rows, "row") + " into " + (created ? "the new table " : "") + table
                    + ".";
        }
    }

    /** The first rows, as they would be stored. */
    public record Preview(
            List<String> names, List<String> types, List<Value[]> rows, boolean creates, List<String> notes) {}

    /** Told now and then how far the work has come. It may throw to stop the import. */
    public interface Progress {
        void update(long rows, double fractionOfFile);
    }

    private interface Pass<T> {
        T over(TableInFile source) throws IOException;
    }

    private static final class WrongGuess extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final int SAMPLE_ROWS = 2000;
    private static final int ROWS_PER_UPDATE = 4096;

    private final Connection connection;
    private final InputFile file;
    private final String table;
    private final ReadOptions options;
    private final Progress progress;
    private Target target;
    private List<String> notesOnFile = List.of();
    private CellNotes notesOnCells = new CellNotes();
    private long rowsInserted;

    public Importer(Connection connection, SourceFile file, String table, ImportOptions options, Progress progress) {
        this.connection = connection;
        this.file = file.input();
        this.table = table;
        this.options = options.settled();
        this.progress = progress;
        this.target = new Target(table, List.of());
    }

    /** Words for what {@link Progress} is told. */
    public static String describeProgress(long rows, double fractionOfFile) {
        String stage = rows == 0 ? "Checking the types" : "Imported " + Phrases.count(rows, "row");
        return stage + " (" + (int) (fractionOfFile * 100) + "%)";
    }

    public Result run() {
        return inSuitableEncoding(source -> {
            Plan guess = survey(source, SAMPLE_ROWS);
            try {
                if (!guess.doubtful()) {
                    return load(source, guess, false);
                }
            } catch (WrongGuess e) {
                progress.update(0, 0);
            }
            return load(source, survey(source, Long.MAX_VALUE), true);
        });
    }

    /** Changes nothing. The types are those of the first rows; later ones can widen them. */
    public Preview preview(int rowCount) {
        return inSuitableEncoding(source -> {
            Plan guess = survey(source, SAMPLE_ROWS);
            Plan plan = accepted(guess.refusal().isPresent() ? survey(source, Long.MAX_VALUE) : guess);
            List<Value[]> rows = new ArrayList<>();
            List<String> notes;
            try (Records records = source.open()) {
                for (Row row = records.next(); row != null && rows.size() < rowCount; row = records.next()) {
                    rows.add(values(row, source, plan, true));
                }
                notes = notes(source, records, plan);
            }
            List<Target.Column> columns =
                    plan.mappings().stream().map(Mapping::column).toList();
            return new Preview(
                    columns.stream().map(Target.Column::name).toList(),
                    columns.stream().map(Target.Column::declaredType).toList(),
                    rows,
                    !target.exists(),
                    notes);
        });
    }

    private <T> T inSuitableEncoding(Pass<T> pass) {
        target = Target.find(connection, table);
        return Detection.inSuitableEncoding(options, target, detection -> {
            TableInFile source = detection.find(file);
            notesOnFile = Stream.of(detection.notes(), options.misplacedFor(source.format()))
                    .flatMap(List::stream)
                    .toList();
            return pass.over(source);
        });
    }

    private List<String> notes(TableInFile source, Records records, Plan plan) {
        return Stream.of(notesOnFile, source.notes(), records.notes(), plan.notes(), notesOnCells.list())
                .flatMap(List::stream)
                .toList();
    }

    private Plan survey(TableInFile source, long rowLimit) throws IOException {
        notesOnCells = new CellNotes();
        Survey survey = new Survey(source, options, target);
        try (Records records = source.open()) {
            for (long count = 1; count <= rowLimit; count++) {
                Row row = records.next();
                survey.name(records.names());
                if (row == null) {
                    break;
                }
                survey.add(row);
                if (count % ROWS_PER_UPDATE == 0) {
                    progress.update(0, file.fractionRead());
                }
            }
        }
        return survey.plan();
    }

    private Plan accepted(Plan plan) {
        if (plan.refusal().isPresent()) {
            throw file.invalid(plan.refusal().orElseThrow());
        }
        return plan;
    }

    private Result load(TableInFile source, Plan plan, boolean certain) throws IOException {
        accepted(plan);
        boolean creates = !target.exists();
        try (Records records = source.open()) {
            connection.transaction(() -> {
                if (creates) {
                    connection.execute("CREATE TABLE " + Script.quoteName(table) + listOf(plan, Importer::definition));
                }
                insertAll(records, source, plan, certain);
            });
            return new Result(table, rowsInserted, creates, notes(source, records, plan));
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static String definition(Target.Column column) {
        return (Script.quoteName(column.name()) + " " + column.declaredType()).stripTrailing();
    }

    private static String listOf(Plan plan, Function<Target.Column, String> item) {
        return plan.mappings().stream().map(Mapping::column).map(item).collect(Collectors.joining(", ", " (", ")"));
    }

    private void insertAll(Records records, TableInFile layout, Plan plan, boolean certain) {
        String columns = Script.quoteName(table) + listOf(plan, column -> Script.quoteName(column.name()));
        rowsInserted = 0;
        try (Inserter inserter =
                        new Inserter(connection, file, columns, plan.mappings().size(), !target.exists());
                ReadAhead source =
                        new ReadAhead(records, row -> new Row(row.line(), values(row, layout, plan, certain)))) {
            long count = 0;
            for (List<Row> rows = source.next(); !rows.isEmpty(); rows = source.next()) {
                rowsInserted += inserter.insert(rows);
                count += rows.size();
                if (count >= ROWS_PER_UPDATE) {
                    progress.update(count, file.fractionRead());
                }
            }
        }
    }

    /** Once the plan is certain, a cell that it cannot read goes in as it is, for the column's type to judge. */
    private Value[] values(Row row, TableInFile source, Plan plan, boolean certain) {
        if (!certain && hasUnplannedCell(row, source, plan)) {
            throw new WrongGuess();
        }
        Value[] values = new Value[plan.mappings().size()];
        for (int i = 0; i < values.length; i++) {
            Mapping mapping = plan.mappings().get(i);
            Value cell = row.cell(mapping.source());
            Value value = cell.isNull() ? missing(mapping.column(), source) : mapping.read(cell, options);
            if (value == null && !certain) {
                throw new WrongGuess();
            }
            values[i] = value == null ? cell : value;
            notesOnCells.watch(mapping, cell, values[i]);
        }
        return values;
    }

    private static boolean hasUnplannedCell(Row row, TableInFile source, Plan plan) {
        for (int column : plan.dropped()) {
            if (!row.cell(column).isNull()) {
                return true;
            }
        }
        return source.format() == ReadOptions.Format.JSON
                && row.cells().length > plan.mappings().size() + plan.dropped().size();
    }

    /** An empty field can only mean empty text where NULL is not allowed. */
    private static Value missing(Target.Column column, TableInFile source) {
        return column.notNull() && !source.hasTypes() && column.holdsText() ? Value.of("") : Value.NULL;
    }
}
