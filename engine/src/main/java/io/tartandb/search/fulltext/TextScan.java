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
    private final List<ScanRequest.Constraint> taken;
    private final boolean isRanked;
    private final boolean isByRowid;
    private final boolean descending;
    private final double rows;

    TextScan(FullTextTable table, ScanRequest request) {
        this.table = table;
        this.request = request;
        this.rowidPosition = table.columns().size() + table.parameters().size();
        this.taken = request.constraints().stream().filter(this::takes).toList();
        List<Comparison> comparisons = taken.stream()
                .filter(constraint -> constraint.column() == rowidPosition)
                .map(ScanRequest.Constraint::operator)
                .toList();
        boolean searches = request.parameters().get(0)
                || taken.stream()
                        .anyMatch(constraint ->
                                constraint.column() == table.columns().size())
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
                        .allMatch(search ->
                                search.operator() == ScanRequest.Search.Operator.MATCH && !search.isAlternative())
                && (order.size() == 1
                        || (order.get(1).column() == rowidPosition
                                && !order.get(1).descending()));
        this.descending = isByRowid ? order.get(0).descending() : table.options.descending;
        boolean findsOne = comparisons.contains(Comparison.EQUAL) || comparisons.contains(Comparison.IS);
        this.rows = findsOne ? 1 : (searches ? MATCHING_ROWS : ALL_ROWS) / (1 + 3 * comparisons.size());
    }

    @Override
    public boolean takes(int constraint) {
        return takes(request.constraints().get(constraint));
    }

    /** Any comparison of the rowid; and a query or a language that comes from IN, and so is not among the parameters. */
    private boolean takes(ScanRequest.Constraint constraint) {
        int parameter = constraint.column() - table.columns().size();
        return constraint.column() == rowidPosition
                || (constraint.operator() == Comparison.EQUAL
                        && (parameter == 0
                                || (constraint.column() == table.languagePosition()
                                        && !request.parameters().get(parameter))));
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
        int wholeRow = table.columns().size();
        List<Criterion> criteria = criteriaOf(arguments, false);
        Value query = arguments.parameters()[0];
        if (query != null) {
            criteria.add(0, FullTextTable.criterion(ScanRequest.Search.Operator.MATCH, wholeRow, query));
        }
        Value language =
                table.languagePosition() < 0 ? null : arguments.parameters()[table.languagePosition() - wholeRow];
        for (int i = 0; i < taken.size(); i++) {
            Value operand = arguments.operands()[i];
            if (taken.get(i).column() == rowidPosition) {
                rowids.restrict(taken.get(i).operator(), operand);
            } else if (taken.get(i).column() == wholeRow) {
                criteria.add(FullTextTable.criterion(ScanRequest.Search.Operator.MATCH, wholeRow, operand));
            } else {
                language = operand;
            }
        }
        List<RowCursor> branches = new ArrayList<>();
        for (Criterion alternative : criteriaOf(arguments, true)) {
            List<Criterion> branch = new ArrayList<>(criteria);
            branch.add(alternative);
            branches.add(open(arguments, branch, rowids, language));
        }
        return branches.isEmpty()
                ? open(arguments, criteria, rowids, language)
                : new RowUnion(branches, rowidPosition, descending);
    }

    private RowCursor open(
            ScanArguments arguments, List<Criterion> criteria, IntegerRange rowids, @Nullable Value language) {
        int asked = Analyzer.languageAskedBy(language);
        Search search = table.search(arguments.host(), new Handle(0, Math.max(0, asked), criteria), descending);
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
        Ranking ranking = table.ranking();
        if (ranking != null) {
            ranking.check(request, arguments);
        }
        RowidWalk matches = isRanked
                ? new RankedWalk(
                        search,
                        rowids,
                        requireNonNull(ranking).ofOrder(search, request, arguments),
                        request.rowsWanted())
                : new MatchWalk(search, rowids);
        return new Rows(search, ranker, matches, null, false);
    }

    private List<Criterion> criteriaOf(ScanArguments arguments, boolean alternatives) {
        List<Criterion> criteria = new ArrayList<>();
        for (int i = 0; i < request.searches().size(); i++) {
            ScanRequest.Search search = request.searches().get(i);
            if (search.column() <= table.columns().size() && search.isAlternative() == alternatives) {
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
            if (matches instanceof RankedWalk ranked && request.sortCall() == null) {
                return ranked.rank();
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
