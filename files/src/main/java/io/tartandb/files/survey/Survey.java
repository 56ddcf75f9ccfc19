package io.tartandb.files.survey;

import io.tartandb.files.cell.Amount;
import io.tartandb.files.cell.LocalDates;
import io.tartandb.files.cell.NumberStyle;
import io.tartandb.files.source.ColumnTypes;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.source.Records.Row;
import io.tartandb.files.source.TableInFile;
import io.tartandb.files.source.Target;
import io.tartandb.files.text.ColumnNames;
import io.tartandb.files.text.Phrases;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks at rows, and settles which columns to import and how to read each. */
public final class Survey {
    /**
     * How to read the file.
     *
     * @param dropped the columns of the file that have neither a name nor a value
     * @param doubtful whether it leaves a question open that more rows could settle
     * @param refusal the question, if no import can be made without its answer
     */
    public record Plan(
            List<Mapping> mappings,
            List<Integer> dropped,
            List<String> notes,
            boolean doubtful,
            Optional<String> refusal) {}

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt):?");

    private final TableInFile source;
    private final ReadOptions options;
    private final Target target;
    private final List<ColumnSurvey> columns = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final boolean isJson;
    private final boolean byName;
    private List<String> givenNames = List.of();
    private List<String> names = List.of();
    private @Nullable Row lastRow;
    private long rowCount;
    private boolean doubtful;
    private @Nullable String refusal;

    public Survey(TableInFile source, ReadOptions options, Target target) {
        this.source = source;
        this.options = options;
        this.target = target;
        isJson = source.format() == ReadOptions.Format.JSON;
        byName = source.named() && (isJson || options.use != ReadOptions.Use.COPY);
    }

    /** Takes note of the columns, which may be more than before. */
    public void name(List<String> namesInFile) {
        if (namesInFile.size() > names.size()) {
            givenNames = IntStream.range(0, namesInFile.size())
                    .mapToObj(i -> i < options.names.size() ? options.names.get(i) : namesInFile.get(i))
                    .toList();
            names = ColumnNames.distinct(givenNames, options.firstColumnNumber());
            while (columns.size() < names.size()) {
                columns.add(new ColumnSurvey(candidates(columns.size()), options));
            }
        }
    }

    public void add(Row row) {
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).add(row.line(), row.cell(i));
        }
        lastRow = row;
        rowCount++;
    }

    private Optional<Target.Column> existing(int index) {
        return byName
                ? target.column(names.get(index))
                : target.columns().stream().skip(index).findFirst();
    }

    private List<Reading> candidates(int index) {
        if (!source.declaredTypes().isEmpty()) {
            return List.of(Reading.MIXED);
        }
        ColumnTypes.Type type = givenType(index);
        if (type == ColumnTypes.Type.TEXT) {
            return List.of(source.hasTypes() ? Reading.CAST_TEXT : Reading.TEXT);
        }
        return Stream.of(Reading.values())
                .filter(reading -> type == null
                        ? isAllowed(reading, existing(index))
                        : reading == Reading.MIXED || (reading.gives(type) && isAllowedIfAskedFor(reading)))
                .toList();
    }

    /** The type that the user has given a column, if any. */
    public ColumnTypes.@Nullable Type givenType(int index) {
        return options.types.of(index, names.get(index));
    }

    private boolean isAllowedIfAskedFor(Reading reading) {
        return switch (reading) {
            case CAST_INTEGER, CAST_REAL, BOOLEAN, ISO_DATE -> true;
            default -> isAllowed(reading, Optional.empty());
        };
    }

    private boolean isAllowed(Reading reading, Optional<Target.Column> column) {
        boolean forText = column.map(Target.Column::holdsText).orElse(false);
        boolean asked = options.dateOrder != null || !options.dateFormats.isEmpty();
        boolean dates = !options.verbatim && (asked || !forText || options.use != ReadOptions.Use.COPY);
        boolean parses = !options.verbatim && !forText && !source.hasTypes();
        return switch (reading) {
            case FORMATTED_DATE -> dates && !options.dateFormats.isEmpty();
            case ISO_DATE -> dates;
            case DAY_FIRST, MONTH_FIRST, YEAR_FIRST ->
                dates
                        && (options.dateOrder == null
                                ? reading != Reading.YEAR_FIRST
                                : options.dateOrder == reading.dateOrder());
            case DIGITS, BOOLEAN -> parses;
            case WHOLE_WITH_POINT, WHOLE_WITH_COMMA, REAL_WITH_POINT, REAL_WITH_COMMA ->
                parses && (options.numberStyle == null || options.numberStyle == reading.numberStyle());
            case GIVEN_INTEGER, GIVEN_NUMBER ->
                source.hasTypes() && column.map(Target.Column::holdsNumbers).orElse(true);
            case TEXT -> !source.hasTypes() || column.isEmpty();
            case MIXED -> source.hasTypes();
            case CAST_INTEGER, CAST_REAL, CAST_TEXT, BLOB, UNSEEN -> false;
        };
    }

    /** Whether a column of dates has times of day. */
    public boolean hasTimes(Mapping mapping) {
        return columns.get(mapping.source()).hasTimes();
    }

    /** Called once, after the last row. */
    public Plan plan() {
        List<Mapping> mappings = new ArrayList<>();
        List<Integer> dropped = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            if (givenNames.get(i).isEmpty()
                    && columns.get(i).isEmpty()
                    && (byName || existing(i).isEmpty())) {
                dropped.add(i);
            } else {
                mappings.add(map(i));
            }
        }
        if (mappings.isEmpty()) {
            refuse(options.key == null ? "there is nothing in it to import" : "it has no rows under " + options.key);
        } else if (!byName
                && target.exists()
                && mappings.size() != target.columns().size()) {
            refuse("it has " + Phrases.count(mappings.size(), "column") + (source.named() ? "" : " and no header")
                    + ", but table " + target.table() + " has "
                    + target.columns().size());
        }
        if (options.names.size() > names.size()) {
            refuse(Phrases.count(options.names.size(), "name") + " are given, but it has "
                    + Phrases.count(names.size(), "column"));
        }
        options.types.complaintAbout(names).ifPresent(this::refuse);
        if (lastRow != null) {
            noteLastRow(lastRow);
        }
        return new Plan(mappings, dropped, notes, doubtful, Optional.ofNullable(refusal));
    }

    private Mapping map(int index) {
        Optional<Target.Column> existing = existing(index);
        if (target.exists() && existing.isEmpty() && byName) {
            refuse("table " + target.table() + " has no column " + names.get(index) + "; its columns are "
                    + target.columns().stream().map(Target.Column::name).collect(Collectors.joining(", "))
                    + (isJson ? "" : " (to go by position, use --no-header, or --skip 1 to pass a header)"));
        }
        ColumnSurvey column = columns.get(index);
        String name = existing.map(Target.Column::name).orElse(names.get(index));
        // In a column made for numbers, a stray word must not turn the other cells into text.
        boolean forNumbers = existing.map(Target.Column::holdsNumbers).orElse(false)
                && !column.nearest().isEmpty();
        if (!source.declaredTypes().isEmpty()) {
            Target.Column declared =
                    new Target.Column(name, source.declaredTypes().get(index), false);
            return new Mapping(index, existing.orElse(declared), Reading.MIXED, false);
        }
        if (options.use == ReadOptions.Use.COPY
                && existing.map(Target.Column::holdsBlobs).orElse(false)) {
            return new Mapping(index, existing.orElseThrow(), Reading.BLOB, false);
        }
        ColumnTypes.Type type = givenType(index);
        Reading reading = type != null
                ? chooseFor(type, name, column)
                : column.first().isPresent()
                        ? weighUnits(name, column, choose(name, column, forNumbers))
                        : withoutValues(column, existing);
        boolean markersAreNull = reading.converts()
                && column.firstMarker().isPresent()
                && !existing.map(Target.Column::holdsText).orElse(false);
        if (markersAreNull) {
            notes.add("in column " + name + ", " + column.firstMarker().orElseThrow()
                    + ", which was taken for NULL; --text keeps every field as it is");
        }
        return new Mapping(
                index,
                existing.orElse(new Target.Column(name, reading.declaredType(), false)),
                reading,
                markersAreNull);
    }

    private Reading chooseFor(ColumnTypes.Type type, String name, ColumnSurvey column) {
        if (type == ColumnTypes.Type.TEXT || column.first().isEmpty()) {
            doubtful |= type != ColumnTypes.Type.TEXT;
            return column.fitting().get(0);
        }
        Reading first = column.fitting().get(0);
        // That the cells are numbers has been said, so their groups of digits need no weighing.
        Reading reading = first.numberStyle() != null
                ? chooseNumber(name, column, column.fitting())
                : first.isDate() ? choose(name, column, false) : first;
        reading = weighUnits(name, column, reading);
        if (!reading.gives(type)) {
            ColumnSurvey.Cell example = column.nearest().stream()
                    .findFirst()
                    .flatMap(column::firstFailure)
                    .or(column::first)
                    .orElseThrow();
            refuse("column " + name + " cannot be read as " + type + ": " + example
                    + (first.isDate() ? "; say its order with --dates dmy or --dates mdy" : ""));
        }
        return reading;
    }

    /** Cells such as {@code NA} are text where nothing shows that they stand among numbers, which a later row may. */
    private Reading withoutValues(ColumnSurvey column, Optional<Target.Column> existing) {
        if (column.isEmpty()) {
            return Reading.UNSEEN;
        }
        doubtful = true;
        boolean forNumbers =
                !options.verbatim && existing.map(Target.Column::holdsNumbers).orElse(false);
        return forNumbers ? Reading.DIGITS : Reading.TEXT;
    }

    private Reading choose(String name, ColumnSurvey column, boolean forNumbers) {
        List<Reading> readings = forNumbers ? column.nearest() : column.fitting();
        Reading first = readings.get(0);
        if (first.isDate()) {
            DateChoice choice = DateChoice.of(name, column, readings, options);
            doubtful |= choice.doubtful();
            notes.add(choice.note());
            return choice.reading();
        } else if (first.numberStyle() != null) {
            Reading number = chooseNumber(name, column, readings);
            return forNumbers || number == Reading.TEXT ? number : weighGroups(name, column.digitGroups(), number);
        }
        whyNotConverted(column, first)
                .ifPresent(reason -> notes.add("column " + name
                        + (first == Reading.MIXED ? " has mixed types" : " is text") + " because " + reason));
        return first;
    }

    /** What stands in the way of a reading that comes near, if the user could remove it. */
    private Optional<String> whyNotConverted(ColumnSurvey column, Reading chosen) {
        Optional<ColumnSurvey.Cell> misfit =
                column.nearest().stream().findFirst().flatMap(column::firstFailure);
        ColumnSurvey.Cell example = misfit.or(column::first).orElseThrow();
        String text = example.value().asText();
        if (source.format() == ReadOptions.Format.XLSX && !options.verbatim && isNumberAsText(example.value())) {
            return Optional.of(example + ", which the sheet stores as text; --type can make numbers of it");
        } else if (options.verbatim || (misfit.isEmpty() && chosen.converts()) || isCode(text)) {
            return Optional.empty();
        } else if (LocalDates.looksLikeDate(text)) {
            return Optional.of(example + "; if that is a date, describe it with --date-format");
        } else if (!source.hasTypes() && !options.stripsUnits && Amount.of(text) != null) {
            return Optional.of("its numbers have units: " + example + "; --strip-units makes numbers of them");
        }
        return misfit.map(cell -> cell + "; if that means no value, use --null");
    }

    private static boolean isNumberAsText(Value cell) {
        String text = cell.asText();
        return cell instanceof TextValue
                && (Amount.of(text) != null
                        || Stream.of(NumberStyle.values()).anyMatch(style -> style.read(text) != null));
    }

    private static boolean isCode(String text) {
        return text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** Numbers in different units cannot be added up, so they keep them. Any row may have another. */
    private Reading weighUnits(String name, ColumnSurvey column, Reading reading) {
        doubtful |= options.stripsUnits;
        if (column.units().isEmpty() || !(reading == Reading.DIGITS || reading.numberStyle() != null)) {
            return reading;
        }
        String units = String.join(" and ", column.units());
        boolean mixed = column.units().size() > 1;
        notes.add(
                mixed
                        ? "column " + name + " is text because it mixes the units " + units
                        : "the unit " + units + " was dropped from the numbers in column " + name);
        return mixed ? Reading.TEXT : reading;
    }

    private Reading chooseNumber(String name, ColumnSurvey column, List<Reading> readings) {
        Set<NumberStyle> styles = stylesOf(readings);
        if (styles.equals(Set.of(NumberStyle.COMMA)) && source.isSeparatedBy(',') && options.numberStyle == null) {
            if (!column.digitGroups().areAddresses()) {
                notes.add("column " + name + " is text; if it holds numbers with a decimal comma, use --decimal comma");
            }
            return Reading.TEXT;
        }
        if (styles.size() == 1 || column.firstAmbiguous().isEmpty()) {
            return readings.get(0);
        }
        ColumnSurvey.Cell example = column.firstAmbiguous().orElseThrow();
        NumberStyle style = styleOfFile(example.value().asText());
        if (style == null) {
            refuse("in column " + name + ", " + example + ", which could be a fraction or thousands; say which mark is"
                    + " the decimal one with --decimal point or --decimal comma");
        }
        return readings.stream()
                .filter(reading -> reading.numberStyle() == style)
                .findFirst()
                .orElse(Reading.TEXT);
    }

    /** The reading as a number, or as text if the marks may belong to lists, versions or addresses. */
    private Reading weighGroups(String name, DigitGroups groups, Reading number) {
        doubtful |= !groups.isProven();
        if (groups.firstInDoubt().isEmpty()) {
            return number;
        } else if (groups.areAddresses()) {
            return Reading.TEXT;
        }
        ColumnSurvey.Cell example = groups.firstInDoubt().orElseThrow();
        if (groups.areLikelyNumbers() || options.numberStyle != null) {
            notes.add("the marks in column " + name + " were taken for thousands (" + example + "); --text keeps them");
            return number;
        }
        notes.add("column " + name + " is text because " + example + ", which could be a list or a code; if the marks"
                + " are thousands, use --decimal " + (number.numberStyle() == NumberStyle.POINT ? "point" : "comma"));
        return Reading.TEXT;
    }

    /** What the other columns show. Failing that, a point is a decimal point unless semicolons hint otherwise. */
    private @Nullable NumberStyle styleOfFile(String example) {
        boolean hasPoint = example.contains(".");
        if (hasPoint && source.isSeparatedBy(',')) {
            return NumberStyle.POINT;
        }
        Set<NumberStyle> shown = columns.stream()
                .filter(column -> column.digitGroups().areLikelyNumbers())
                .map(column -> stylesOf(column.fitting()))
                .filter(styles -> styles.size() == 1)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        if (shown.size() == 1) {
            return shown.iterator().next();
        }
        return hasPoint && !source.isSeparatedBy(';') ? NumberStyle.POINT : null;
    }

    private static Set<NumberStyle> stylesOf(List<Reading> readings) {
        return readings.stream()
                .map(Reading::numberStyle)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    private void noteLastRow(Row row) {
        for (int i = 0; i < row.cells().length; i++) {
            String cell = row.cell(i).asText();
            if (isJson && rowCount == 1 && options.key == null && cell.startsWith("[{")) {
                notes.add("the file is one object; to import the rows inside it, use --key " + givenNames.get(i));
            } else if (!isJson && rowCount > 1 && i < 2 && TOTAL.matcher(cell).matches()) {
                notes.add("line " + row.line() + " looks like a row of totals; --skip-last 1 leaves it out");
            }
        }
    }

    private void refuse(String reason) {
        doubtful = true;
        refusal = Objects.requireNonNullElse(refusal, reason);
    }
}
