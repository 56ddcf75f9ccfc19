package io.tartandb.search.fulltext;

import io.tartandb.catalog.Errors;
import io.tartandb.search.index.Terms;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a full-text table's arguments say. A module fills it in once. */
public class TextOptions {
    /** Where the documents are. */
    public enum ContentKind {
        STORED,
        EXTERNAL,
        NONE
    }

    /** How much of a token's place the index keeps. */
    public enum Detail {
        FULL,
        COLUMN,
        NONE
    }

    public final List<String> columns = new ArrayList<>();
    public final BitSet unindexed = new BitSet();

    /** The lengths, in characters, of the prefixes that are indexed. */
    public final List<Integer> prefixes = new ArrayList<>();

    public List<String> tokenizer = List.of();
    public Detail detail = Detail.FULL;
    public ContentKind content = ContentKind.STORED;
    public String contentTable = "";
    public String contentRowid = "rowid";

    /** Whether a table without content keeps its unindexed columns. */
    public boolean storesUnindexed;

    /** Whether a table without content can delete a row by its rowid. */
    public boolean erases;

    /** Whether the number of tokens in each column of each row is stored. */
    public boolean storesSizes = true;

    /** Whether a token counts only as far as its first zero byte. */
    public boolean hasTokenData;

    public boolean descending;

    /** Whether PRAGMA integrity_check compares the index with external content. */
    public boolean checksExternalContent;

    /** Whether a value is indexed only as far as its first zero byte. */
    public boolean endsAtZero;

    /** Whether a row that the index has and the content lacks is all NULL, and not an error. */
    public boolean toleratesMissingRows;

    /** The hidden column that holds each row's language. In a row it follows the others. */
    public @Nullable String languageColumn;

    /** The SQL functions that stored values pass through. */
    public @Nullable String compress;

    public @Nullable String uncompress;

    public final int rowWidth() {
        return columns.size() + (languageColumn == null ? 0 : 1);
    }

    /** The position of a column, or -1. */
    public final int positionOf(String column) {
        for (int i = 0; i < columns.size(); i++) {
            if (Ascii.equalsIgnoreCase(column, columns.get(i))) {
                return i;
            }
        }
        return -1;
    }

    public final void addPrefix(int length) {
        if (prefixes.size() == Terms.MAX_PREFIX_INDEXES) {
            throw Errors.invalid("too many prefix indexes (max " + Terms.MAX_PREFIX_INDEXES + ")");
        }
        prefixes.add(length);
    }
}
