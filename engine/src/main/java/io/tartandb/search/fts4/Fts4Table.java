package io.tartandb.search.fts4;

import io.tartandb.catalog.Errors;
import io.tartandb.function.source.SourceHost;
import io.tartandb.search.fulltext.Criterion;
import io.tartandb.search.fulltext.FullTextTable;
import io.tartandb.search.fulltext.MatchFunction;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.query.TextQuery;
import io.tartandb.search.token.Tokenizer;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.value.Value;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.RowWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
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
            default -> null;
        };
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
    public List<SqliteShadow> sqliteShadows() {
        List<SqliteShadow> shadows = new ArrayList<>(List.of(
                new SqliteShadow(declaration.shadowName("segments"), "(blockid INTEGER PRIMARY KEY, block BLOB)", null),
                new SqliteShadow(
                        declaration.shadowName("segdir"),
                        "(level INTEGER, idx INTEGER, start_block INTEGER, leaves_end_block INTEGER, end_block INTEGER, root BLOB, PRIMARY KEY(level, idx))",
                        null)));
        if (options.storesSizes) {
            shadows.add(new SqliteShadow(
                    declaration.shadowName("docsize"), "(docid INTEGER PRIMARY KEY, size BLOB)", null));
        }
        if (options.isFts4) {
            shadows.add(new SqliteShadow(declaration.shadowName("stat"), "(id INTEGER PRIMARY KEY, value BLOB)", null));
        }
        Shadow content = options.shadows().content();
        if (content != null) {
            String name = content.nameUnder(declaration.name());
            shadows.add(new SqliteShadow(
                    name,
                    "(" + String.join(", ", content.columns()) + ")",
                    "SELECT * FROM main." + SqlText.quoteName(name)));
        }
        return shadows;
    }

    @Override
    public String sqliteIndexProbe() {
        return "SELECT 1 FROM " + SqlText.quoteName(declaration.shadowName("segdir"));
    }

    @Override
    public List<String> adoption() {
        return Stream.of("segments", "segdir", "docsize", "stat")
                .map(suffix -> "DROP TABLE IF EXISTS " + SqlText.quoteName(declaration.shadowName(suffix)))
                .toList();
    }
}
