package io.tartandb.search.fts4;

import io.tartandb.catalog.Errors;
import io.tartandb.function.source.SourceHost;
import io.tartandb.search.fulltext.Criterion;
import io.tartandb.search.fulltext.FullTextTable;
import io.tartandb.search.fulltext.MatchFunction;
import io.tartandb.search.fulltext.Search;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.index.InvertedIndex;
import io.tartandb.search.query.TextQuery;
import io.tartandb.search.token.Tokenizer;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.Value;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.RowWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An FTS3 or FTS4 table. Its other parameters are {@code docid} and the language. */
public final class Fts4Table extends FullTextTable {
    private final Fts4Options options;

    /** {@code tokenizers} makes one from its name and arguments. */
    public static Fts4Table connect(Declaration declaration, Function<List<String>, Tokenizer> tokenizers) {
        return new Fts4Table(declaration, new Fts4Options(declaration), tokenizers);
    }

    private Fts4Table(Declaration declaration, Fts4Options options, Function<List<String>, Tokenizer> tokenizers) {
        super(declaration, options, options.shadows(), () -> tokenizers.apply(options.tokenizer));
        this.options = options;
    }

    @Override
    public List<String> parameters() {
        if (options.lacksColumns) {
            throw Errors.noSuchTable(declaration.schemaName() + "." + options.contentTable);
        }
        return List.of(declaration.name(), "docid", Objects.requireNonNullElse(options.languageColumn, "__langid"));
    }

    @Override
    public int rowidAlias() {
        return options.columns.size() + 1;
    }

    @Override
    protected int languagePosition() {
        return options.columns.size() + 2;
    }

    @Override
    protected TextQuery parse(Criterion criterion) {
        return Fts4Parser.parse(criterion, options, analyzer.tokenizer());
    }

    @Override
    protected Value shown(Value stored) {
        if (options.content == TextOptions.ContentKind.NONE) {
            throw Errors.invalid("the columns of " + declaration.name() + " cannot be read: it has no content");
        }
        return stored;
    }

    @Override
    protected @Nullable MatchFunction matchFunction(String name) {
        return switch (name) {
            case "offsets" -> Hits::offsets;
            case "snippet" -> Fragments::snippet;
            case "matchinfo" -> (search, rowid, arguments) -> MatchInfo.of(search, rowid, arguments, options);
            case "optimize" -> Fts4Table::optimize;
            default -> null;
        };
    }

    @Override
    public int namespaceWrittenBy(String function) {
        return function.equals("optimize") ? declaration.namespace() : -1;
    }

    /** A search would lose its place in the segments. */
    private static Value optimize(Search search, long rowid, Value[] arguments) {
        requireAtMost(0, "optimize", arguments);
        InvertedIndex index = search.documents().index();
        if (search.narrows() || !index.isWritable()) {
            throw Errors.invalid("unable to use function optimize in the requested context");
        }
        return Value.of(index.optimize(search::tick) ? "Index optimized" : "Index already optimal");
    }

    static void requireAtMost(int count, String function, Value[] arguments) {
        if (arguments.length > count) {
            throw Errors.invalid("wrong number of arguments to function " + function + "()");
        }
    }

    @Override
    public RowWriter newWriter(SourceHost host) {
        return new Fts4Writer(this, options, host);
    }

    @Override
    public List<SqliteShadow> sqliteShadows(SourceHost host) {
        return new Fts4InSqlite(declaration, options).shadows(host, documents(host));
    }

    @Override
    public List<Staged> staged() {
        return new Fts4InSqlite(declaration, options).staged();
    }

    @Override
    public void translateIndex(Transaction transaction) {
        new Fts4InSqlite(declaration, options).translateIndex(transaction);
    }

    @Override
    public List<String> adoption() {
        return new Fts4InSqlite(declaration, options).adoption();
    }
}
