package io.tartandb.files;

import io.tartandb.files.Records.Row;
import io.tartandb.files.text.ColumnNames;
import io.tartandb.files.text.Phrases;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Looks at rows, and settles which columns to import and how to read each. */
final class Survey {
    /** A column of the file, and the column of the table that it goes to. */
    record Mapping(int source, Target.Column column, Reading reading) {}

    /**
     * @param dropped the columns of the file that have neither a name nor a value
     * @param doubtful whether it leaves a question open that more rows could settle
     * @param refusal the question, if no import can be made without its answer
     */
    record Plan(
            List<Mapping> mappings,
            List<Integer> dropped,
            List<String> notes,
            boolean doubtful,
            Optional<String> refusal) {}

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt):?");

    private static final Pattern AMOUNT_WITH_UNIT =
            Pattern.compile("-?\\p{Sc}\\h?-?\\d[\\d.,]*|-?\\d[\\d.,]*\\h?[\\p{Sc}%]|-?\\d[\\d.,]*\\h\\p{L}{1,3}");

    private final TableInFile source;
    private final ImportOptions options;
    private final Target target;
    private final List<ColumnSurvey> columns = new ArrayList<>();
    private final List<String> notes;
    private List<String> givenNames = List.of();
    private List<String> names = List.of();
    private @Nullable Row lastRow;
    private long rowCount;
    private boolean doubtful;
    private @Nullable String refusal;

    Survey(TableInFile source) {
        this.source = source;
        options = source.options();
        target = source.target();
        notes = source.notes();
    }

    /** Takes note of the columns, which may be more than before. */
    void name(List<String> namesInFile) {
        if (namesInFile.size() > names.size()) {
            givenNames = List.copyOf(namesInFile);
            names = ColumnNames.distinct(namesInFile, 1);
            while (columns.size() < names.size()) {
                columns.add(new ColumnSurvey(candidates(existing(columns.size()))));
            }
        }
    }

    void add(Row row) {
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).add(row.line(), row.cell(i));
        }
        lastRow = row;
        rowCount++;
    }

    private Optional<Target.Column> existing(int index) {
        return source.named()
                ? target.column(names.get(index))
                : target.columns().stream().skip(index).findFirst();
    }

    private List<Reading> candidates(Optional<Target.Column> column) {
        if (source.isJson()) {
            return column.isPresent()
                    ? List.of(Reading.MIXED)
                    : List.of(Reading.JSON_INTEGER, Reading.JSON_NUMBER, Reading.TEXT, Reading.MIXED);
        }
        boolean onlyText = column.map(Target.Column::holdsText).orElse(false);
        return EnumSet.range(Reading.DIGITS, Reading.TEXT).stream()
                .filter(reading -> reading == Reading.TEXT || (!options.verbatim && isAllowed(reading, onlyText)))
                .toList();
    }

    private boolean isAllowed(Reading reading, boolean onlyText) {
        if (reading.isDate()) {
            return options.dateOrder == null || options.dateOrder == reading;
        }
        NumberStyle style = reading.numberStyle();
        return !onlyText && (style == null || options.numberStyle == null || options.numberStyle == style);
    }

    /** Called once, after the last row. */
    Plan plan() {
        List<Mapping> mappings = new ArrayList<>();
        List<Integer> dropped = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            if (givenNames.get(i).isEmpty()
                    && columns.get(i).isEmpty()
                    && (source.named() || existing(i).isEmpty())) {
                dropped.add(i);
            } else {
                mappings.add(map(i));
            }
        }
        if (mappings.isEmpty()) {
            refuse(options.key == null ? "there is nothing in it to import" : "it has no rows under " + options.key);
        } else if (!source.named()
                && target.exists()
                && mappings.size() != target.columns().size()) {
            refuse("it has " + Phrases.count(mappings.size(), "column") + " and no header, but table " + target.table()
                    + " has " + target.columns().size());
        }
        if (lastRow != null) {
            noteLastRow(lastRow);
        }
        return new Plan(mappings, dropped, notes, doubtful, Optional.ofNullable(refusal));
    }

    private Mapping map(int index) {
        Optional<Target.Column> existing = existing(index);
        if (target.exists() && existing.isEmpty() && source.named()) {
            refuse("table " + target.table() + " has no column " + names.get(index) + "; its columns are "
                    + target.columns().stream().map(Target.Column::name).collect(Collectors.joining(", "))
                    + (source.isJson() ? "" : " (to go by position, use --no-header, or --skip 1 to pass a header)"));
        }
        ColumnSurvey column = columns.get(index);
        String name = existing.map(Target.Column::name).orElse(names.get(index));
        // In a column made for numbers, a stray word must not turn the other cells into text.
        boolean forNumbers = existing.map(Target.Column::holdsNumbers).orElse(false)
                && !column.nearest().isEmpty();
        Reading reading = column.isEmpty() ? Reading.UNSEEN : choose(name, column, forNumbers);
        return new Mapping(index, existing.orElse(new Target.Column(name, reading.declaredType(), false)), reading);
    }

    private Reading choose(String name, ColumnSurvey column, boolean forNumbers) {
        List<Reading> readings = forNumbers ? column.nearest() : column.fitting();
        Reading first = readings.get(0);
        if (first.isDate()) {
            return chooseDate(name, column, readings);
        } else if (first.numberStyle() != null) {
            Reading number = chooseNumber(name, column, readings);
            return forNumbers || number == Reading.TEXT ? number : weighGroups(name, column.digitGroups(), number);
        }
        column.nearest().stream()
                .findFirst()
                .flatMap(column::firstFailure)
                .filter(cell -> !isCode(cell.value().asText()))
                .ifPresent(
                        cell -> notes.add("column " + name + (first == Reading.MIXED ? " has mixed types" : " is text")
                                + " because " + cell + "; if that means no value, use --null"));
        column.first()
                .filter(cell -> !options.verbatim
                        && !source.isJson()
                        && AMOUNT_WITH_UNIT.matcher(cell.value().asText()).matches())
                .ifPresent(cell -> notes.add("column " + name + " is text because its numbers have units: " + cell));
        return first;
    }

    private static boolean isCode(String text) {
        return text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    private Reading chooseDate(String name, ColumnSurvey column, List<Reading> readings) {
        boolean eitherOrder = readings.containsAll(List.of(Reading.DAY_FIRST, Reading.MONTH_FIRST));
        doubtful |= eitherOrder;
        if (eitherOrder && column.firstAmbiguous().isPresent()) {
            notes.add("the dates in column " + name + " are left as they are, because day or month could come first ("
                    + column.firstAmbiguous().orElseThrow() + "); say which with --dates dmy or --dates mdy");
            return Reading.TEXT;
        }
        notes.add("the dates in column " + name + " are now written YYYY-MM-DD; --text keeps them as they were");
        return readings.get(0);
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
            if (source.isJson() && rowCount == 1 && options.key == null && cell.startsWith("[{")) {
                notes.add("the file is one object; to import the rows inside it, use --key " + givenNames.get(i));
            } else if (!source.isJson()
                    && rowCount > 1
                    && i < 2
                    && TOTAL.matcher(cell).matches()) {
                notes.add("line " + row.line() + " looks like a row of totals; --skip-last 1 leaves it out");
            }
        }
    }

    private void refuse(String reason) {
        doubtful = true;
        refusal = Objects.requireNonNullElse(refusal, reason);
    }
}
