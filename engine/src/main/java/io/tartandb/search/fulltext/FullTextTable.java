package io.tartandb.search.fulltext;

import io.tartandb.catalog.Errors;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.source.ScanPlan;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.function.source.SourceHost;
import io.tartandb.function.source.TableSource;
import io.tartandb.function.text.LocalizedText;
import io.tartandb.search.index.InvertedIndex;
import io.tartandb.search.query.TextQuery;
import io.tartandb.search.token.Tokenizer;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.Reindexed;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A full-text table of any module. Its first parameter has the table's own name, takes a query, and reads as a {@link Handle}. */
public abstract class FullTextTable implements VirtualTable, Reindexed {
    private static final int KEPT_SEARCHES = 4;

    protected final Declaration declaration;
    protected final Analyzer analyzer;
    final TextOptions options;
    private final TextShadows shadows;
    private final List<TableSource.Column> columns = new ArrayList<>();
    private @Nullable Documents documents;

    /** The searches of this run, latest first. A join opens one again for each row, and a function may come back to any. */
    private final List<Search> recent = new ArrayList<>();

    protected FullTextTable(
            Declaration declaration, TextOptions options, TextShadows shadows, Supplier<Tokenizer> tokenizer) {
        this.declaration = declaration;
        this.options = options;
        this.shadows = shadows;
        this.analyzer = new Analyzer(options, tokenizer);
        for (String column : options.columns) {
            columns.add(TableSource.Column.of(column));
        }
    }

    /** What a criterion asks of the index, or null if it leaves out no row. */
    protected abstract @Nullable TextQuery parse(Criterion criterion);

    protected abstract @Nullable MatchFunction matchFunction(String name);

    protected @Nullable Ranking ranking() {
        return null;
    }

    /** The position of the parameter that holds the language, or -1. */
    protected int languagePosition() {
        return -1;
    }

    /** How many segments of about one size are merged as soon as they have gathered. */
    protected int mergeWidth(SourceHost host) {
        return InvertedIndex.USUAL_MERGE_WIDTH;
    }

    /** A stored value as a query sees it. */
    protected Value shown(Value stored) {
        return stored;
    }

    /** The documents, in the transaction that the statement is running in now. */
    public final Documents documents(SourceHost host) {
        if (documents == null) {
            documents = new Documents(declaration, options, shadows, analyzer, host, () -> mergeWidth(host));
        }
        return documents.refresh();
    }

    public final TextOptions options() {
        return options;
    }

    @Override
    public final List<TableSource.Column> columns() {
        return columns;
    }

    @Override
    public List<Shadow> shadows() {
        return shadows.all();
    }

    @Override
    public final List<Shadow> indexShadows() {
        return shadows().stream()
                .filter(shadow -> !shadow.equals(shadows.content()))
                .toList();
    }

    @Override
    public void initialize(SourceHost host) {
        analyzer.tokenizer();
    }

    @Override
    public boolean searches(ScanRequest.Search search) {
        return search.operator() == ScanRequest.Search.Operator.MATCH && search.column() <= columns.size();
    }

    @Override
    public final ScanPlan plan(ScanRequest request) {
        return new TextScan(this, request);
    }

    static Criterion criterion(ScanRequest.Search.Operator operator, int column, Value operand) {
        return new Criterion(
                operator,
                column,
                operand.isNull() ? "" : LocalizedText.textOf(operand).asText());
    }

    final Search search(SourceHost host, Handle handle, boolean descending) {
        Search last = recentSearch(host, handle.toBytes());
        if (last != null && last.descending == descending) {
            return last;
        }
        List<TextQuery> queries = new ArrayList<>();
        for (Criterion criterion : handle.criteria()) {
            TextQuery query = parse(criterion);
            if (query != null) {
                queries.add(query);
            }
        }
        TextQuery all = queries.isEmpty() ? null : queries.size() == 1 ? queries.get(0) : new TextQuery.And(queries);
        Search search = new Search(documents(host), all, handle, descending);
        if (recent.isEmpty()) {
            host.atEnd(recent::clear);
        }
        recent.removeIf(kept -> kept.epoch != search.epoch);
        if (recent.size() == KEPT_SEARCHES) {
            recent.remove(KEPT_SEARCHES - 1);
        }
        recent.add(0, search);
        return search;
    }

    private @Nullable Search recentSearch(SourceHost host, byte[] handle) {
        for (Search search : recent) {
            if (search.epoch == host.epoch() && Handle.isSameSearch(search.handle, handle)) {
                return search;
            }
        }
        return null;
    }

    @Override
    public final boolean matches(SourceHost host, int column, Value query, long rowid) {
        if (column > columns.size()) {
            throw Errors.invalid("unable to use function MATCH in the requested context");
        }
        Handle handle = new Handle(rowid, 0, List.of(criterion(ScanRequest.Search.Operator.MATCH, column, query)));
        return search(host, handle, false).matcher().documents().contains(rowid);
    }

    @Override
    public final @Nullable Function<SourceHost, ScalarFunction.Body> function(String name, int column) {
        MatchFunction function = column == columns.size() ? matchFunction(name) : null;
        return function == null ? null : host -> arguments -> call(function, host, arguments);
    }

    private Value call(MatchFunction function, SourceHost host, Value[] arguments) {
        if (arguments[0].isNull()) {
            return Value.NULL;
        }
        byte[] handle = arguments[0].asBytes();
        Search last = recentSearch(host, handle);
        Search search = last != null ? last : search(host, Handle.of(handle), false);
        return function.apply(search, Handle.rowidOf(handle), Arrays.copyOfRange(arguments, 1, arguments.length));
    }

    @Override
    public final void check(SourceHost host) {
        String subject = Ascii.upper(declaration.definition().module().text()) + " table " + declaration.schemaName()
                + "." + declaration.name();
        try {
            documents(host).check(options.checksExternalContent);
        } catch (TartanException e) {
            if (e.code() == ErrorCode.CORRUPT) {
                throw new TartanException(ErrorCode.CORRUPT, "malformed inverted index for " + subject, e);
            }
            if (e.code() == ErrorCode.NO_SUCH_TABLE || e.code() == ErrorCode.NO_SUCH_COLUMN) {
                throw new TartanException(
                        ErrorCode.CORRUPT,
                        "unable to validate the inverted index for " + subject + ": " + e.getMessage(),
                        e);
            }
            throw e;
        }
    }

    @Override
    public final @Nullable String rebuildStatement() {
        String name = SqlText.quoteNameIfNeeded(declaration.name());
        return options.content == TextOptions.ContentKind.NONE
                ? null
                : "INSERT INTO " + name + "(" + name + ") VALUES('rebuild')";
    }
}
