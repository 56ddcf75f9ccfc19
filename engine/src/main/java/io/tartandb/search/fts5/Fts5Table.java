package io.tartandb.search.fts5;

import io.tartandb.catalog.Errors;
import io.tartandb.function.Definitions;
import io.tartandb.function.source.ScanArguments;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.function.source.SourceHost;
import io.tartandb.function.text.LocalizedText;
import io.tartandb.search.fulltext.Criterion;
import io.tartandb.search.fulltext.FullTextTable;
import io.tartandb.search.fulltext.MatchFunction;
import io.tartandb.search.fulltext.Ranker;
import io.tartandb.search.fulltext.Ranking;
import io.tartandb.search.fulltext.Search;
import io.tartandb.search.query.TextQuery;
import io.tartandb.search.token.Tokenizer;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.text.Ascii;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.RowWriter;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An FTS5 table. Its second parameter is the rank. */
public final class Fts5Table extends FullTextTable implements Ranking {
    private final Fts5Options options;

    /** {@code tokenizers} makes one from its name and arguments. */
    public static Fts5Table connect(Declaration declaration, Function<List<String>, Tokenizer> tokenizers) {
        return new Fts5Table(declaration, new Fts5Options(declaration), tokenizers);
    }

    private Fts5Table(Declaration declaration, Fts5Options options, Function<List<String>, Tokenizer> tokenizers) {
        super(declaration, options, options.shadows(), () -> tokenizers.apply(options.tokenizer));
        this.options = options;
    }

    @Override
    public List<String> parameters() {
        return List.of(declaration.name(), "rank");
    }

    private int rankPosition() {
        return options.columns.size() + 1;
    }

    @Override
    public List<Shadow> shadows() {
        List<Shadow> shadows = super.shadows();
        shadows.add(Fts5Settings.SHADOW);
        return shadows;
    }

    @Override
    public void initialize(SourceHost host) {
        super.initialize(host);
        new Fts5Settings(declaration, host).initialize();
    }

    @Override
    protected int mergeWidth(SourceHost host) {
        return new Fts5Settings(declaration, host).mergeWidth();
    }

    @Override
    public boolean searches(ScanRequest.Search search) {
        if (search.operator() == ScanRequest.Search.Operator.MATCH) {
            return super.searches(search) || (search.column() == rankPosition() && !search.isAlternative());
        }
        if (search.column() >= options.columns.size()
                || options.unindexed.get(search.column())
                || !hasBuiltInTrigrams()) {
            return false;
        }
        Tokenizer.Patterns patterns = analyzer.tokenizer().patterns();
        return patterns == Tokenizer.Patterns.LIKE_AND_GLOB
                || (patterns == Tokenizer.Patterns.GLOB && search.operator() == ScanRequest.Search.Operator.GLOB);
    }

    /** Planning must not fail for want of a tokenizer, so no other is made to be asked. */
    private boolean hasBuiltInTrigrams() {
        return !options.tokenizer.isEmpty() && Ascii.equalsIgnoreCase(options.tokenizer.get(0), "trigram");
    }

    @Override
    protected @Nullable TextQuery parse(Criterion criterion) {
        return criterion.operator() == ScanRequest.Search.Operator.MATCH
                ? Fts5Parser.parse(criterion, options, analyzer)
                : PatternQuery.of(criterion, options, analyzer);
    }

    @Override
    protected Value shown(Value stored) {
        return options.hasLocales ? LocalizedText.textOf(stored) : stored;
    }

    @Override
    protected @Nullable MatchFunction matchFunction(String name) {
        return functionNamed(name);
    }

    static @Nullable MatchFunction functionNamed(String name) {
        return switch (name) {
            case "bm25" -> (search, rowid, weights) -> new Bm25(search, weights).rankOf(rowid);
            case "highlight" -> Highlighter::highlight;
            case "snippet" -> Snippet::of;
            case "fts5_get_locale" -> Fts5Table::localeOf;
            default -> null;
        };
    }

    private static Value localeOf(Search search, long rowid, Value[] arguments) {
        requireArguments("fts5_get_locale", arguments, 1);
        if (!(Numbers.parseIfNumber(arguments[0]) instanceof IntegerValue column)) {
            throw Definitions.invalid("non-integer argument passed to function fts5_get_locale()");
        }
        if (column.asLong() < 0 || column.asLong() >= search.columnCount()) {
            throw new TartanException(ErrorCode.RANGE, "column index out of range");
        }
        int position = (int) column.asLong();
        return search.documents().isUnindexed(position)
                ? Value.NULL
                : LocalizedText.localeOf(search.documents().value(rowid, position));
    }

    static void requireArguments(String function, Value[] arguments, int count) {
        if (arguments.length != count) {
            throw Errors.invalid("wrong number of arguments to function " + function + "()");
        }
    }

    @Override
    protected Ranking ranking() {
        return this;
    }

    @Override
    public boolean orders(ScanRequest request) {
        return request.sortCall() != null || request.order().get(0).column() == rankPosition();
    }

    @Override
    public Ranker ofOrder(Search search, ScanRequest request, ScanArguments arguments) {
        ScanRequest.SortCall call = request.sortCall();
        return call == null
                ? ofColumn(search, request, arguments)
                : new RankCall(call.function(), call.constants().toArray(new Value[0])).rankerOf(search);
    }

    @Override
    public Ranker ofColumn(Search search, ScanRequest request, ScanArguments arguments) {
        RankCall named = namedRank(request, arguments);
        return (named == null ? new Fts5Settings(declaration, arguments.host()).rank() : named).rankerOf(search);
    }

    @Override
    public void check(ScanRequest request, ScanArguments arguments) {
        namedRank(request, arguments);
    }

    /** The query may name the function by {@code rank = } or {@code rank MATCH}. */
    private @Nullable RankCall namedRank(ScanRequest request, ScanArguments arguments) {
        Value named = arguments.parameters()[1];
        for (int i = 0; i < request.searches().size(); i++) {
            named = request.searches().get(i).column() == rankPosition()
                    ? arguments.parameters()[2 + i]
                    : named;
        }
        return named == null ? null : RankCall.parse(named);
    }

    @Override
    public RowWriter newWriter(SourceHost host) {
        return new Fts5Writer(this, declaration, options, host);
    }

    @Override
    public List<SqliteShadow> sqliteShadows(SourceHost host) {
        return new Fts5InSqlite(declaration, options).shadows(host, documents(host));
    }

    @Override
    public List<Staged> staged() {
        return new Fts5InSqlite(declaration, options).staged();
    }

    @Override
    public void translateIndex(Transaction transaction) {
        new Fts5InSqlite(declaration, options).translateIndex(transaction);
    }

    @Override
    public List<String> adoption() {
        return new Fts5InSqlite(declaration, options).adoption();
    }
}
