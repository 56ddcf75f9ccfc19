package io.tartandb.search.fts5;

import io.tartandb.catalog.Errors;
import io.tartandb.search.fulltext.FullTextTable;
import io.tartandb.search.fulltext.TermTableSource;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.fulltext.Words;
import io.tartandb.search.index.Positions;
import io.tartandb.search.index.Postings;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.virtual.Declaration;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** {@code fts5vocab}: a row for each term, for each term in each column, or for each instance of a term. */
public final class Vocabulary extends TermTableSource {
    private enum Kind {
        ROW("term", "doc", "cnt"),
        COL("term", "col", "doc", "cnt"),
        INSTANCE("term", "doc", "col", "offset");

        @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
        final List<String> columns;

        Kind(String... columns) {
            this.columns = List.of(columns);
        }
    }

    private final Kind kind;

    private Vocabulary(Kind kind, Supplier<FullTextTable> subject) {
        super(kind.columns, subject);
        this.kind = kind;
    }

    public static Vocabulary connect(Declaration declaration) {
        Supplier<FullTextTable> subject = subjectOf(declaration, 1, Fts5Table.class);
        String type = Words.unquoted(
                declaration.arguments().get(declaration.arguments().size() - 1));
        for (Kind kind : Kind.values()) {
            if (Ascii.equalsIgnoreCase(kind.name(), type)) {
                return new Vocabulary(kind, subject);
            }
        }
        throw Errors.invalid("fts5vocab: unknown table type: '" + type + "'");
    }

    @Override
    public List<String> parameters() {
        return List.of();
    }

    @Override
    protected Iterator<Value[]> rowsOf(Value term, Postings postings, TextOptions options, int language) {
        if (kind == Kind.INSTANCE) {
            return new Instances(term, postings, options);
        }
        int columns = options.columns.size();
        TermCounts counts = TermCounts.of(postings, columns);
        IntFunction<Value> count = column ->
                options.detail == TextOptions.Detail.FULL ? Value.of(counts.occurrences()[column]) : Value.NULL;
        if (kind == Kind.ROW) {
            return List.<Value[]>of(new Value[] {term, Value.of(counts.rows()[columns]), count.apply(columns)})
                    .iterator();
        }
        return IntStream.range(0, columns)
                .filter(column -> counts.rows()[column] > 0)
                .mapToObj(column ->
                        new Value[] {term, nameOf(column, options), Value.of(counts.rows()[column]), count.apply(column)
                        })
                .toList()
                .iterator();
    }

    private static Value nameOf(int column, TextOptions options) {
        return options.detail == TextOptions.Detail.NONE ? Value.NULL : Value.of(options.columns.get(column));
    }

    private static final class Instances implements Iterator<Value[]> {
        private final Value term;
        private final Postings postings;
        private final TextOptions options;
        private final Positions positions = new Positions();
        private boolean hasRow = true;
        private int next;

        /** The postings are on their first row. */
        Instances(Value term, Postings postings, TextOptions options) {
            this.term = term;
            this.postings = postings;
            this.options = options;
            postings.readPositions(positions);
        }

        @Override
        public boolean hasNext() {
            while (hasRow && next == positions.size()) {
                hasRow = postings.next();
                positions.clear();
                next = 0;
                if (hasRow) {
                    postings.readPositions(positions);
                }
            }
            return hasRow;
        }

        @Override
        public Value[] next() {
            long position = positions.get(next++);
            Value offset =
                    options.detail == TextOptions.Detail.FULL ? Value.of(Positions.offset(position)) : Value.NULL;
            return new Value[] {term, Value.of(postings.key()), nameOf(Positions.column(position), options), offset};
        }
    }
}
