package io.tartandb.search.fts4;

import io.tartandb.catalog.Errors;
import io.tartandb.function.source.IteratorSource;
import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.ScanArguments;
import io.tartandb.function.source.ScanPlan;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.function.source.TableSource;
import io.tartandb.search.fulltext.Analyzer;
import io.tartandb.search.fulltext.Words;
import io.tartandb.search.token.Tokenizer;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.text.Utf8;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** {@code fts3tokenize}: the tokens of the text that {@code input} is set to. */
public final class TokenTable implements VirtualTable {
    private static final List<TableSource.Column> COLUMNS = Stream.of("input", "token", "start", "end", "position")
            .map(TableSource.Column::of)
            .toList();

    private final Tokenizer tokenizer;

    /** {@code tokenizers} makes one from its name and arguments. */
    public TokenTable(Declaration declaration, Function<List<String>, Tokenizer> tokenizers) {
        this.tokenizer = tokenizers.apply(
                declaration.arguments().stream().map(Words::unquoted).toList());
    }

    @Override
    public List<TableSource.Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<String> parameters() {
        return List.of();
    }

    @Override
    public List<Shadow> shadows() {
        return List.of();
    }

    @Override
    public boolean isHashable() {
        return false;
    }

    @Override
    public ScanPlan plan(ScanRequest request) {
        int input = request.constraints().indexOf(new ScanRequest.Constraint(0, Comparison.EQUAL));
        return new ScanPlan() {
            @Override
            public boolean takes(int constraint) {
                return constraint == input;
            }

            @Override
            public double rows() {
                return UNKNOWN_ROWS;
            }

            /** Without an input it can only fail, so any other order of a join is better. */
            @Override
            public double cost() {
                return input < 0 ? Float.MAX_VALUE : UNKNOWN_ROWS;
            }

            @Override
            public RowCursor open(ScanArguments arguments) {
                if (input < 0) {
                    throw Errors.invalid("a query on fts3tokenize needs WHERE input = text");
                }
                return IteratorSource.cursorOf(rowsOf(arguments.operands()[0]).iterator(), COLUMNS.size(), 1);
            }
        };
    }

    private List<Value[]> rowsOf(Value input) {
        List<Value[]> rows = new ArrayList<>();
        tokenizer.tokenize(
                Analyzer.textOf(input),
                Tokenizer.Purpose.DOCUMENT,
                (term, length, start, end, synonym) -> rows.add(new Value[] {
                    Affinity.TEXT.cast(input),
                    Value.of(Utf8.decode(term, 0, length)),
                    Value.of(start),
                    Value.of(end),
                    Value.of(rows.size())
                }));
        return rows;
    }
}
