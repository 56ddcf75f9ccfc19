package io.tartandb.search.fulltext;

import static java.util.Objects.requireNonNull;

import io.tartandb.function.source.IntegerRange;
import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.ScanArguments;
import io.tartandb.function.source.ScanPlan;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scan of a full-text table: through its index if there is something to search for, and otherwise through its rows. */
final class TextScan implements ScanPlan {
    /** There are no statistics, so a search is taken to find few of many rows. */
    private static final double ALL_ROWS = 100_000;

    private static final double MATCHING_ROWS = 1000;
    private static final double SEEK_COST = 20;

    private final FullTextTable table;
    private final ScanRequest request;
    private final int rowidPosition;
    private final List<Comparison> comparisons = new ArrayList<>();
    private final boolean isRanked;
    private final boolean isByRowid;
    private final boolean descending;
    private final double rows;

    TextScan(FullTextTable table, ScanRequest request) {
        this.table = table;
        this.request = request;
        this.rowidPosition = table.columns().size() + table.parameters().size();
        for (ScanRequest.Constraint constraint : request.constraints()) {
            if (constraint.column() == rowidPosition) {
                comparisons.add(constraint.operator());
            }
        }
        boolean searches = request.parameters().get(0)
                || request.searches().stream()
                        .anyMatch(search -> search.column() <= table.columns().size());
        List<ScanRequest.SortColumn> order = request.order();
        Ranking ranking = table.ranking();
        this.isByRowid = !order.isEmpty() && order.get(0).column() == rowidPosition;
        this.isRanked = searches
                && !order.isEmpty()
                && !order.get(0).descending()
                && ranking != null
                && ranking.orders(request)
                && request.searches().stream()
                        .allMatch(search -> search.operator() == ScanRequest.Search.Operator.MATCH)
                && (order.size() == 1
                        || (order.get(1).column() == rowidPosition
                                && !order.get(1).descending()));
        this.descending = isByRowid ? order.get(0).descending() : table.options.descending;
        boolean findsOne = comparisons.contains(Comparison.EQUAL) || comparisons.contains(Comparison.IS);
        this.rows = findsOne ? 1 : (searches ? MATCHING_ROWS : ALL_ROWS) / (1 + 3 * comparisons.size());
    }

    @Override
    public boolean takes(int constraint) {
        return request.constraints().get(constraint).column() == rowidPosition;
    }

    @Override
    public boolean isOrdered() {
        return isRanked || isByRowid;
    }

    @Override
    public double rows() {
        return rows;
    }

    @Override
    public double cost() {
        return SEEK_COST + rows;
    }

    @Override
    public RowCursor open(ScanArguments arguments) {
        IntegerRange rowids = new IntegerRange();
        for (int i = 0; i < comparisons.size(); i++) {
            rowids.restrict(comparisons.get(i), arguments.operands()[i]);
        }
        Value language = table.languagePosition() < 0
                ? null
                : arguments
                        .parameters()[table.languagePosition() - table.columns().size()];
        int asked = Analyzer.languageAskedBy(language);
        Search search =
                table.search(arguments.host(), new Handle(0, Math.max(0, asked), criteriaOf(arguments)), descending);
        Supplier<Ranker> ranker = () -> requireNonNull(table.ranking()).ofColumn(search, request, arguments);
        if (rowids.isEmpty() || asked < 0) {
            return new Rows(search, ranker, null, null, false);
        }
        if (!search.narrows()) {
            return new Rows(
                    search,
                    ranker,
                    null,
                    search.documents().scan(rowids.least(), rowids.greatest(), descending),
                    language != null);
        }
        RowidWalk matches = isRanked
                ? new RankedWalk(
                        search,
                        rowids,
                        requireNonNull(table.ranking()).ofOrder(search, request, arguments),
                        request.rowsWanted())
                : new MatchWalk(search, rowids);
        return new Rows(search, ranker, matches, null, false);
    }

    private List<Criterion> criteriaOf(ScanArguments arguments) {
        List<Criterion> criteria = new ArrayList<>();
        int wholeRow = table.columns().size();
        Value query = arguments.parameters()[0];
        if (query != null) {
            criteria.add(FullTextTable.criterion(ScanRequest.Search.Operator.MATCH, wholeRow, query));
        }
        for (int i = 0; i < request.searches().size(); i++) {
            ScanRequest.Search search = request.searches().get(i);
            if (search.column() <= wholeRow) {
                criteria.add(FullTextTable.criterion(
                        search.operator(),
                        search.column(),
                        requireNonNull(arguments.parameters()[table.parameters().size() + i])));
            }
        }
        return criteria;
    }

    /** The rows that the index finds, or those of the content in one language or all, or none. */
    private final class Rows implements RowCursor {
        private final Search search;
        private final Supplier<Ranker> newRanker;
        private final @Nullable RowidWalk matches;
        private final @Nullable RowCursor content;
        private final boolean inOneLanguage;
        private final int columns = table.columns().size();
        private @Nullable Ranker ranker;
        private long rowid;

        Rows(
                Search search,
                Supplier<Ranker> newRanker,
                @Nullable RowidWalk matches,
                @Nullable RowCursor content,
                boolean inOneLanguage) {
            this.search = search;
            this.newRanker = newRanker;
            this.matches = matches;
            this.content = content;
            this.inOneLanguage = inOneLanguage;
        }

        @Override
        public boolean next() {
            if (matches != null && matches.next()) {
                rowid = matches.rowid();
                return true;
            }
            while (content != null && content.next()) {
                rowid = content.get(table.options.rowWidth()).asLong();
                if (!inOneLanguage || search.language == languageOfRow()) {
                    return true;
                }
                search.tick();
            }
            return false;
        }

        private long languageOfRow() {
            return content == null
                    ? search.language
                    : table.options.languageColumn == null
                            ? 0
                            : content.get(columns).asLong();
        }

        @Override
        public Value get(int position) {
            if (position < columns) {
                return table.shown(
                        content != null
                                ? content.get(position)
                                : search.documents().value(rowid, position));
            }
            if (position == rowidPosition || position == table.rowidAlias()) {
                return Value.of(rowid);
            }
            if (position == columns) {
                return Value.of(Handle.withRowid(search.handle, rowid));
            }
            return position == table.languagePosition() ? Value.of(languageOfRow()) : rank();
        }

        private Value rank() {
            if (!search.narrows()) {
                return Value.NULL;
            }
            ranker = ranker == null ? newRanker.get() : ranker;
            return ranker.rankOf(rowid);
        }

        @Override
        public void close() {
            if (content != null) {
                content.close();
            }
        }
    }
}
