package io.tartandb.function.text;

import static io.tartandb.function.Definitions.nullAware;

import io.tartandb.catalog.Errors;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.SqlFunction;
import io.tartandb.function.Trait;
import io.tartandb.function.Version;
import io.tartandb.value.Value;

/** Defines the functions of full-text search. Most have a body only in the table that their first argument names. */
public final class SearchFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES =
            "bm25 fts5_get_locale fts5_insttoken fts5_locale fts5_source_id highlight matchinfo offsets optimize snippet";

    private SearchFunctions() {}

    public static ScalarFunction define(String name) {
        ScalarFunction function = switch (name) {
            case "bm25" ->
                ofTable(name, SqlFunction.UNLIMITED)
                        .withHelp(
                                "table, weight...",
                                "The rank of an FTS5 match, least for the best. Each column may have a weight.");
            case "fts5_get_locale" ->
                ofTable(name, SqlFunction.UNLIMITED)
                        .withHelp("table, column", "The locale of a column of an FTS5 row, by the column's number.");
            case "fts5_insttoken" ->
                nullAware(name, 1, 1, arguments -> arguments[0])
                        .withHelp(
                                "query",
                                "The query as it is. In SQLite it prepares a search for functions written in C.");
            case "fts5_locale" ->
                nullAware(name, 2, 2, arguments -> LocalizedText.of(arguments[0], arguments[1]))
                        .withHelp("locale, text", "Text with its locale, for an FTS5 table that has `locale=1`.");
            case "fts5_source_id" ->
                nullAware(name, 0, 0, arguments -> Value.of("fts5: Tartan " + Version.TARTAN))
                        .withHelp("", "The version of the FTS5 module.");
            case "highlight" ->
                ofTable(name, SqlFunction.UNLIMITED)
                        .withHelp(
                                "table, column, before, after",
                                "A column of an FTS5 match, with each matching phrase marked.");
            case "matchinfo" ->
                ofTable(name, 2)
                        .withHelp(
                                "table[, format]",
                                "The statistics of an FTS3 or FTS4 match, as a blob of 32-bit integers.");
            case "offsets" ->
                ofTable(name, 1)
                        .withHelp(
                                "table",
                                "The column, term, byte offset and length of each token of an FTS3 or FTS4 match.");
            case "optimize" ->
                ofTable(name, 1)
                        .withHelp(
                                "table",
                                "Merges the index of an FTS3 or FTS4 table, and says whether there was any need.");
            case "snippet" ->
                ofTable(name, SqlFunction.UNLIMITED)
                        .withHelp(
                                "table, column, before, after, ellipsis, tokens",
                                "The best part of a match, marked. FTS3 and FTS4 take the column after the ellipsis, and need only the table.");
            default -> throw new IllegalArgumentException(name);
        };
        return function.with(Trait.EXTENSION);
    }

    private static ScalarFunction ofTable(String name, int maxArguments) {
        int minArguments = maxArguments == SqlFunction.UNLIMITED ? 0 : 1;
        return new ScalarFunction(
                        name, minArguments, maxArguments, ScalarFunction.Stability.STATEMENT, site -> arguments -> {
                            throw Errors.invalid("unable to use function " + name + " in the requested context");
                        })
                .with(Trait.MAY_FAIL);
    }
}
