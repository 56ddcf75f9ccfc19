package io.tartandb.search.fulltext;

import io.tartandb.search.index.DocumentBuffer;
import io.tartandb.search.index.IndexReader;
import io.tartandb.search.index.Positions;
import io.tartandb.search.index.Terms;
import io.tartandb.search.query.Matcher;
import io.tartandb.search.query.TextQuery;
import io.tartandb.value.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A query on a full-text table's index, which a scan and the functions of its rows share. It lasts until the table changes. */
public final class Search {
    private final Documents documents;
    private final TextQuery query;
    private final boolean narrows;
    private final Matcher matcher;
    private final Map<Class<?>, Object> statistics = new HashMap<>();
    final int language;
    final byte[] handle;
    final boolean descending;
    final long epoch;

    /** {@code query} is null if the criteria leave out no row. */
    Search(Documents documents, @Nullable TextQuery query, Handle handle, boolean descending) {
        this.documents = documents;
        this.query = query == null ? TextQuery.NOTHING : query;
        this.narrows = query != null;
        this.handle = handle.toBytes();
        this.language = handle.language();
        this.descending = descending;
        this.epoch = documents.host.epoch();
        this.matcher = matcherOn(documents.reader());
    }

    private Matcher matcherOn(IndexReader reader) {
        return new Matcher(
                query,
                (token, isPrefix) -> {
                    byte[] term = documents.analyzer.termOf(token, isPrefix, language);
                    return term != null
                            ? reader.postings(term, descending, documents.options.erases)
                            : reader.postingsOfPrefix(Terms.of(Terms.space(language, 0), token), descending);
                },
                documents.host::tick);
    }

    /** Whether there is a query at all, and not a scan of every row. */
    public boolean narrows() {
        return narrows;
    }

    public Documents documents() {
        return documents;
    }

    public int columnCount() {
        return documents.options.columns.size();
    }

    public Matcher matcher() {
        return matcher;
    }

    /** Turns a rowid into a key of the matcher's, or back. */
    public long keyOf(long rowid) {
        return descending ? ~rowid : rowid;
    }

    /** Whether the index knows how many instances of a phrase a row has. */
    public boolean hasPositions() {
        return documents.options.detail == TextOptions.Detail.FULL;
    }

    /** As {@link Matcher#instances}. Where the index has no positions, the row alone is indexed again with them. */
    public Positions[] instances(long rowid) {
        if (hasPositions()) {
            return matcher.instances(keyOf(rowid));
        }
        DocumentBuffer buffer = new DocumentBuffer(columnCount());
        Value[] row = documents.row(rowid);
        if (row != null) {
            buffer.endAddition(documents.analyzer.invert(rowid, row, TextOptions.Detail.FULL, buffer));
        }
        return matcherOn(IndexReader.of(buffer, documents.host::tick)).instances(keyOf(rowid));
    }

    /** Something that is worked out once from all the rows. */
    public <T> T statistics(Class<T> type, Function<Search, T> compute) {
        if (!statistics.containsKey(type)) {
            statistics.put(type, compute.apply(this));
        }
        return type.cast(statistics.get(type));
    }

    public void tick() {
        documents.host.tick();
    }
}
