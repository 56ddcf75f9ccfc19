package io.tartandb.search.fts5;

import io.tartandb.catalog.Errors;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.fulltext.TextShadows;
import io.tartandb.search.fulltext.Words;
import io.tartandb.search.index.InvertedIndex;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The arguments of an FTS5 table. */
final class Fts5Options extends TextOptions {
    /** An option may be shortened, and is then the first of these that fits. */
    private static final List<String> NAMES = List.of(
            "prefix",
            "tokenize",
            "content",
            "contentless_delete",
            "contentless_unindexed",
            "content_rowid",
            "columnsize",
            "locale",
            "detail",
            "tokendata");

    private static final int MAX_PREFIX_LENGTH = 999;

    boolean hasLocales;
    private final Set<String> given = new HashSet<>();

    Fts5Options(Declaration declaration) {
        if (Ascii.equalsIgnoreCase(declaration.name(), "rank")) {
            throw Errors.invalid("reserved fts5 table name: " + declaration.name());
        }
        declaration.arguments().forEach(this::read);
        if (columns.isEmpty()) {
            throw Errors.invalid("an fts5 table needs a column");
        }
        if ((erases || storesUnindexed) && content != ContentKind.NONE) {
            throw Errors.invalid(
                    (erases ? "contentless_delete" : "contentless_unindexed") + "=1 requires a contentless table");
        }
        if (erases && !storesSizes) {
            throw Errors.invalid("contentless_delete=1 is incompatible with columnsize=0");
        }
        storesUnindexed &= !unindexed.isEmpty();
    }

    private void read(String argument) {
        Words words = new Words(argument, Words::isWordCharacter);
        boolean mayBeOption = !words.isAtQuote();
        String first = words.next();
        boolean isOption = mayBeOption && words.accept('=');
        String second = words.next();
        if (first == null || !words.atEnd()) {
            throw Errors.invalid("parse error in \"" + argument + "\"");
        }
        if (isOption) {
            set(first, second == null ? "" : second);
        } else {
            addColumn(first, second);
        }
    }

    private void addColumn(String name, @Nullable String option) {
        if (Ascii.equalsIgnoreCase(name, "rank") || Ascii.equalsIgnoreCase(name, "rowid")) {
            throw Errors.invalid("reserved fts5 column name: " + name);
        }
        if (option != null && !Ascii.equalsIgnoreCase(option, "unindexed")) {
            throw Errors.invalid("unrecognized column option: " + option);
        }
        unindexed.set(columns.size(), option != null);
        columns.add(name);
    }

    private void set(String written, String value) {
        String name = NAMES.stream()
                .filter(each -> Ascii.startsWithIgnoreCase(each, written))
                .findFirst()
                .orElseThrow(() -> Errors.invalid("unrecognized option: \"" + written + "\""));
        if (!given.add(name) && List.of("tokenize", "content", "content_rowid").contains(name)) {
            throw Errors.invalid("multiple " + name + "=... directives");
        }
        switch (name) {
            case "prefix" -> readPrefixes(value);
            case "tokenize" -> tokenizer = tokenizerOf(value);
            case "content" -> {
                content = value.isEmpty() ? ContentKind.NONE : ContentKind.EXTERNAL;
                contentTable = value;
            }
            case "content_rowid" -> contentRowid = value;
            case "contentless_delete" -> erases = isOn(name, value);
            case "contentless_unindexed" -> storesUnindexed = isOn(name, value);
            case "columnsize" -> storesSizes = isOn(name, value);
            case "locale" -> hasLocales = isOn(name, value);
            case "tokendata" -> hasTokenData = isOn(name, value);
            default -> detail = detailOf(value);
        }
    }

    private static TartanException malformed(String name) {
        return Errors.invalid("malformed " + name + "=... directive");
    }

    private static boolean isOn(String name, String value) {
        if (!value.equals("0") && !value.equals("1")) {
            throw malformed(name);
        }
        return value.equals("1");
    }

    private static Detail detailOf(String value) {
        Detail found = Ascii.startsWithIgnoreCase("none", value)
                ? Detail.NONE
                : Ascii.startsWithIgnoreCase("full", value)
                        ? Detail.FULL
                        : Ascii.startsWithIgnoreCase("columns", value) ? Detail.COLUMN : null;
        if (found == null || value.isEmpty()) {
            throw malformed("detail");
        }
        return found;
    }

    private void readPrefixes(String value) {
        Words numbers = new Words(value, Ascii::isDigit);
        for (boolean more = !numbers.atEnd(); more; more = numbers.accept(',') || !numbers.atEnd()) {
            String digits = numbers.isAtQuote() ? null : numbers.next();
            if (digits == null) {
                throw malformed("prefix");
            }
            long length = NumberText.leadingInteger(digits);
            if (length < 1 || length > MAX_PREFIX_LENGTH) {
                throw Errors.invalid("prefix length out of range (max " + MAX_PREFIX_LENGTH + ")");
            }
            addPrefix((int) length);
        }
    }

    private static List<String> tokenizerOf(String value) {
        List<String> found = new ArrayList<>();
        for (Words words = new Words(value, Words::isWordCharacter); !words.atEnd(); ) {
            String word = words.isAt('"') || words.isAt('[') || words.isAt('`') ? null : words.next();
            if (word == null) {
                throw Errors.invalid("parse error in tokenize directive");
            }
            found.add(word);
        }
        return found;
    }

    TextShadows shadows() {
        List<String> stored = new ArrayList<>(List.of("id INTEGER PRIMARY KEY"));
        for (int i = 0; i < columns.size(); i++) {
            stored.add("c" + i);
        }
        return new TextShadows(
                InvertedIndex.pagesShadow("data"),
                InvertedIndex.directoryShadow("idx"),
                content == ContentKind.STORED || storesUnindexed ? new VirtualTable.Shadow("content", stored) : null,
                storesSizes ? VirtualTable.Shadow.of("docsize", "id INTEGER PRIMARY KEY", "sz BLOB") : null,
                null);
    }
}
