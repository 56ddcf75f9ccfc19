package io.tartandb.search.fulltext;

import io.tartandb.catalog.Errors;
import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.ScanArguments;
import io.tartandb.function.source.ScanPlan;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.function.source.TableSource;
import io.tartandb.search.index.Positions;
import io.tartandb.search.index.Postings;
import io.tartandb.search.index.TermWalk;
import io.tartandb.search.index.Terms;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.Ordering;
import io.tartandb.value.text.Utf8;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** A read-only table of the terms in another table's index, in order. The term is its first column. */
public abstract class TermTableSource implements VirtualTable {
    private static final double ALL_TERMS = 100_000;

    private final List<TableSource.Column> columns = new ArrayList<>();
    private final Supplier<FullTextTable> subject;

    /** {@code subject} finds the table when a cursor is opened, since it need not exist before. */
    protected TermTableSource(List<String> columnNames, Supplier<FullTextTable> subject) {
        this.subject = subject;
        for (String name : columnNames) {
            columns.add(TableSource.Column.of(name));
        }
    }

    /** What finds the table that the first arguments name. Only a temporary table may name a database too. */
    protected static Supplier<FullTextTable> subjectOf(
            Declaration declaration, int otherArguments, Class<? extends FullTextTable> kind) {
        List<String> arguments = declaration.arguments();
        int names = arguments.size() - otherArguments;
        if (names != 1 && !(names == 2 && declaration.schemaName().equals("temp"))) {
            throw Errors.invalid(
                    "wrong number of arguments to " + declaration.definition().module());
        }
        String schema = names == 1 ? declaration.schemaName() : Words.unquoted(arguments.get(0));
        String name = Words.unquoted(arguments.get(names - 1));
        return () -> {
            VirtualTable table = declaration.neighbours().virtualTable(schema, name);
            if (!kind.isInstance(table)) {
                throw Errors.invalid("no such full-text table: " + schema + "." + name);
            }
            return kind.cast(table);
        };
    }

    /** The rows of one term, each with its columns and then its parameters. */
    protected abstract Iterator<Value[]> rowsOf(Value term, Postings postings, TextOptions options, int language);

    /** How often a term is in each column and in how many rows, with the same for all the columns together at the end. */
    @SuppressWarnings("ArrayRecordComponent") // Counts are never compared.
    protected record TermCounts(long[] occurrences, long[] rows) {
        public static TermCounts of(Postings postings, int columns) {
            TermCounts counts = new TermCounts(new long[columns + 1], new long[columns + 1]);
            Positions positions = new Positions();
            for (boolean more = postings.first(); more; more = postings.next()) {
                positions.clear();
                postings.readPositions(positions);
                for (int i = 0; i < positions.size(); i++) {
                    int column = Positions.column(positions.get(i));
                    counts.occurrences[column]++;
                    counts.rows[column] += i == 0 || Positions.column(positions.get(i - 1)) != column ? 1 : 0;
                }
                counts.occurrences[columns] += positions.size();
                counts.rows[columns]++;
            }
            return counts;
        }
    }

    @Override
    public final List<TableSource.Column> columns() {
        return columns;
    }

    @Override
    public final List<Shadow> shadows() {
        return List.of();
    }

    @Override
    public final ScanPlan plan(ScanRequest request) {
        List<Comparison> bounds = request.constraints().stream()
                .filter(each -> each.column() == 0)
                .map(ScanRequest.Constraint::operator)
                .toList();
        return new ScanPlan() {
            @Override
            public boolean takes(int constraint) {
                return request.constraints().get(constraint).column() == 0;
            }

            @Override
            public boolean isOrdered() {
                return request.order().size() == 1
                        && request.order().get(0).column() == 0
                        && !request.order().get(0).descending();
            }

            @Override
            public double rows() {
                return bounds.contains(Comparison.EQUAL) ? 2 : ALL_TERMS / (1 + 3 * bounds.size());
            }

            @Override
            public double cost() {
                return 20 * rows();
            }

            @Override
            public RowCursor open(ScanArguments arguments) {
                return new Rows(subject.get(), bounds, arguments);
            }
        };
    }

    private final class Rows implements RowCursor {
        private final TextOptions options;
        private final List<Comparison> bounds;
        private final ScanArguments arguments;
        private final TermWalk terms;
        private final int language;
        private Iterator<Value[]> rows = Collections.emptyIterator();
        private Value[] row = {};
        private long rowid;

        Rows(FullTextTable table, List<Comparison> bounds, ScanArguments arguments) {
            this.options = table.options;
            this.bounds = bounds;
            this.arguments = arguments;
            Value given = parameters().isEmpty() ? null : arguments.parameters()[0];
            this.language = Analyzer.languageAskedBy(given);
            byte[] from = {};
            for (int i = 0; i < bounds.size(); i++) {
                if (!bounds.get(i).holds(-1) && arguments.operands()[i] instanceof TextValue least) {
                    from = least.asBytes();
                }
            }
            this.terms = table.documents(arguments.host()).reader().terms(Terms.space(Math.max(0, language), 0), from);
        }

        @Override
        public boolean next() {
            while (!rows.hasNext()) {
                arguments.host().tick();
                if (language < 0 || !terms.next()) {
                    return false;
                }
                byte[] token = terms.token();
                Value term = Value.of(Utf8.decode(token, 0, token.length));
                boolean fits = true;
                for (int i = 0; i < bounds.size(); i++) {
                    Value operand = arguments.operands()[i];
                    int order = Ordering.compare(term, operand, Collation.BINARY);
                    if (operand.isNull() || (order > 0 && !bounds.get(i).holds(order))) {
                        return false;
                    }
                    fits &= bounds.get(i).holds(order);
                }
                rows = fits && terms.postings().first() ? rowsOf(term, terms.postings(), options, language) : rows;
            }
            row = rows.next();
            rowid++;
            return true;
        }

        @Override
        public Value get(int column) {
            return column < row.length ? row[column] : Value.of(rowid);
        }

        @Override
        public void close() {
            // A walk holds only heap.
        }
    }
}
