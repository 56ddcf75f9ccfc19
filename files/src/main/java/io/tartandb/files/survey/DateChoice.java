package io.tartandb.files.survey;

import io.tartandb.files.cell.LocalDates;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.text.Phrases;
import io.tartandb.value.Value;
import java.util.List;
import java.util.regex.Pattern;

/** Chooses among the readings that make dates of all of a column's cells, and words the note on that. */
record DateChoice(Reading reading, String note, boolean doubtful) {
    private static final Pattern LONG_YEAR = Pattern.compile("(?<![.\\d])\\d{4}|\\.\\d{4}(?!\\d)");

    static DateChoice of(String name, ColumnSurvey column, List<Reading> readings, ReadOptions options) {
        Reading first = readings.get(0);
        boolean eitherOrder = first == Reading.DAY_FIRST && readings.contains(Reading.MONTH_FIRST);
        if (eitherOrder && column.firstAmbiguous().isPresent()) {
            return new DateChoice(
                    Reading.TEXT,
                    "the dates in column " + name + " are left as they are, because day or month could come first ("
                            + column.firstAmbiguous().orElseThrow() + "); say which with --dates dmy or --dates mdy, or"
                            + " give a --date-format",
                    true);
        }
        ColumnSurvey.Cell example =
                column.firstFailure(Reading.ISO_DATE).or(column::first).orElseThrow();
        Value rewritten = first.read(example.value(), options);
        String text = example.value().asText();
        String shortYears = LONG_YEAR.matcher(text).find() || first == Reading.FORMATTED_DATE
                ? ""
                : ", with two digits for a year from " + LocalDates.FIRST_SHORT_YEAR + " on";
        return new DateChoice(
                first,
                "the dates in column " + name + " are now written YYYY-MM-DD" + shortYears
                        + (rewritten == null ? "" : " (" + Phrases.excerpt(text) + " as " + rewritten.asText() + ")")
                        + "; --text keeps them as they were, and --date-format reads them another way",
                false);
    }
}
