package io.tartandb.search.fts4;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Table;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.fulltext.TextShadows;
import io.tartandb.search.fulltext.Words;
import io.tartandb.search.index.InvertedIndex;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.List;

/** The arguments of an FTS3 or FTS4 table. */
final class Fts4Options extends TextOptions {
    private static final String TOKENIZE = "tokenize";

    /** FTS3 takes no option but the tokenizer, has no {@code ^}, and keeps no sizes. */
    final boolean isFts4;

    /** Whether the columns are those of a content table that is not there. Such a table can still be dropped or renamed. */
    boolean lacksColumns;

    private final List<String> notIndexed = new ArrayList<>();
    private boolean hasTokenizer;

    Fts4Options(Declaration declaration) {
        this.isFts4 = declaration.definition().module().is("fts4");
        storesSizes = isFts4;
        checksExternalContent = true;
        endsAtZero = true;
        declaration.arguments().forEach(this::read);
        if (content != ContentKind.STORED) {
            compress = null;
            uncompress = null;
            toleratesMissingRows = true;
        }
        if (columns.isEmpty() && content != ContentKind.STORED) {
            takeColumnsOfContent(declaration);
        }
        if (columns.isEmpty()) {
            columns.add("content");
        }
        for (String column : notIndexed) {
            if (positionOf(column) < 0) {
                throw Errors.noSuchColumn(column);
            }
            unindexed.set(positionOf(column));
        }
        if ((compress == null) != (uncompress == null)) {
            throw Errors.invalid(
                    "missing " + (compress == null ? "compress" : "uncompress") + " parameter in fts4 constructor");
        }
    }

    static List<String> wordsOf(String text) {
        return new Words(text, Fts4Options::isNameCharacter).all();
    }

    private static boolean isNameCharacter(int c) {
        return c >= 0x80 || c == '_' || c == '$' || Ascii.isLetterOrDigit(c);
    }

    private void read(String argument) {
        int equals = argument.indexOf('=');
        if (!hasTokenizer
                && argument.length() > TOKENIZE.length()
                && Ascii.startsWithIgnoreCase(argument, TOKENIZE)
                && !isNameCharacter(argument.charAt(TOKENIZE.length()))) {
            tokenizer = wordsOf(argument.substring(TOKENIZE.length() + 1));
            hasTokenizer = true;
        } else if (isFts4 && equals >= 0) {
            set(Ascii.lower(argument.substring(0, equals)), Words.unquoted(argument.substring(equals + 1)), argument);
        } else {
            List<String> words = wordsOf(argument);
            columns.add(words.isEmpty() ? "" : words.get(0));
        }
    }

    private void set(String name, String value, String argument) {
        switch (name) {
            case "matchinfo" ->
                storesSizes = !choice(value, List.of("fts3"), "matchinfo").equals("fts3");
            case "order" ->
                descending = choice(value, List.of("asc", "desc"), "order").equals("desc");
            case "prefix" -> readPrefixes(value);
            case "compress" -> compress = value;
            case "uncompress" -> uncompress = value;
            case "content" -> {
                content = value.isEmpty() ? ContentKind.NONE : ContentKind.EXTERNAL;
                contentTable = value;
            }
            case "languageid" -> languageColumn = value;
            case "notindexed" -> notIndexed.add(value);
            default -> throw Errors.invalid("unrecognized parameter: " + argument);
        }
    }

    private static String choice(String value, List<String> choices, String option) {
        if (!choices.contains(Ascii.lower(value))) {
            throw Errors.invalid("unrecognized " + option + ": " + value);
        }
        return Ascii.lower(value);
    }

    private void readPrefixes(String value) {
        prefixes.clear();
        for (String length : value.isEmpty() ? new String[0] : value.split(",", -1)) {
            if (length.isEmpty() || !Ascii.isDigit(length.charAt(0))) {
                throw Errors.invalid("error parsing prefix parameter: " + value);
            }
            long characters = NumberText.leadingInteger(length);
            if (characters > 0 && characters <= Limits.VALUE_BYTES) {
                addPrefix((int) characters);
            }
        }
    }

    private void takeColumnsOfContent(Declaration declaration) {
        Table table = declaration.schema().table(contentTable);
        if (table == null) {
            lacksColumns = true;
            notIndexed.clear();
            return;
        }
        for (Column column : table.columns()) {
            if (!Ascii.equalsIgnoreCase(column.name(), languageColumn)) {
                columns.add(column.name());
            }
        }
    }

    TextShadows shadows() {
        List<String> stored = new ArrayList<>(List.of("docid INTEGER PRIMARY KEY"));
        for (int i = 0; i < columns.size(); i++) {
            stored.add(SqlText.quoteName("c" + i + columns.get(i)));
        }
        if (languageColumn != null) {
            stored.add("langid");
        }
        return new TextShadows(
                InvertedIndex.pagesShadow("segments"),
                InvertedIndex.directoryShadow("segdir"),
                content == ContentKind.STORED ? new VirtualTable.Shadow("content", stored) : null,
                storesSizes ? VirtualTable.Shadow.of("docsize", "docid INTEGER PRIMARY KEY", "size BLOB") : null,
                isFts4 ? VirtualTable.Shadow.of("stat", "id INTEGER PRIMARY KEY", "value BLOB") : null);
    }
}
