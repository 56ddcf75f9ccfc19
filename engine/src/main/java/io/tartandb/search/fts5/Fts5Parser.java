package io.tartandb.search.fts5;

import io.tartandb.catalog.Errors;
import io.tartandb.function.Definitions;
import io.tartandb.search.fulltext.Analyzer;
import io.tartandb.search.fulltext.Criterion;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.query.TextQuery;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;
import io.tartandb.value.text.Utf8;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads an FTS5 query by recursive descent. OR binds least, then AND, then NOT, and phrases that stand side by side most.
 *
 * <p>A method's {@code columns} are those that the filters around it allow, or null for all.
 */
final class Fts5Parser {
    private static final int DEFAULT_DISTANCE = 10;

    private final Fts5Lexer tokens;
    private final TextOptions options;
    private final Analyzer analyzer;
    private int depth;

    private Fts5Parser(String query, TextOptions options, Analyzer analyzer) {
        this.tokens = new Fts5Lexer(query);
        this.options = options;
        this.analyzer = analyzer;
    }

    static TextQuery parse(Criterion criterion, TextOptions options, Analyzer analyzer) {
        Fts5Parser parser = new Fts5Parser(criterion.text(), options, analyzer);
        BitSet column = new BitSet();
        column.set(criterion.column());
        TextQuery query = parser.operation(
                Fts5Lexer.OR, criterion.column() < options.columns.size() ? parser.within(null, column) : null);
        parser.tokens.expect(Fts5Lexer.END);
        return query;
    }

    private TextQuery operation(char operator, @Nullable BitSet columns) {
        List<TextQuery> operands = new ArrayList<>();
        do {
            operands.add(
                    operator == Fts5Lexer.NOT
                            ? operand(columns)
                            : operation(operator == Fts5Lexer.OR ? Fts5Lexer.AND : Fts5Lexer.NOT, columns));
        } while (tokens.accept(operator));
        if (operands.size() == 1) {
            return operands.get(0);
        }
        return operator == Fts5Lexer.OR
                ? new TextQuery.Or(operands)
                : operator == Fts5Lexer.AND ? new TextQuery.And(operands) : new TextQuery.Not(operands);
    }

    /** A query in parentheses, or phrases side by side, among which one that has no token does not count. */
    private TextQuery operand(@Nullable BitSet columns) {
        BitSet filtered = filter(columns);
        if (tokens.accept('(')) {
            if (++depth > TextQuery.MAX_DEPTH) {
                throw TextQuery.tooDeep();
            }
            TextQuery inner = operation(Fts5Lexer.OR, filtered);
            tokens.expect(')');
            depth--;
            return inner;
        }
        List<TextQuery> groups = new ArrayList<>(List.of(group(filtered)));
        while (tokens.at(Fts5Lexer.STRING) || tokens.at('^') || tokens.at('{') || tokens.at('-')) {
            groups.add(group(filter(columns)));
        }
        groups.removeIf(group ->
                group instanceof TextQuery.Phrase phrase && phrase.terms().isEmpty());
        return groups.isEmpty() ? TextQuery.NOTHING : groups.size() == 1 ? groups.get(0) : new TextQuery.And(groups);
    }

    /** Reads a column filter, if one comes next. */
    private @Nullable BitSet filter(@Nullable BitSet columns) {
        if (!tokens.at('-') && !tokens.at('{') && !(tokens.at(Fts5Lexer.STRING) && tokens.isBefore(':'))) {
            return columns;
        }
        boolean negated = tokens.accept('-');
        boolean braced = tokens.accept('{');
        BitSet named = new BitSet();
        do {
            String name = tokens.string();
            if (options.positionOf(name) < 0) {
                throw Errors.noSuchColumn(name);
            }
            named.set(options.positionOf(name));
        } while (braced && !tokens.accept('}'));
        tokens.expect(':');
        named.flip(0, negated ? options.columns.size() : 0);
        return within(columns, named);
    }

    private BitSet within(@Nullable BitSet columns, BitSet named) {
        if (options.detail == TextOptions.Detail.NONE) {
            throw Definitions.invalid("fts5: column queries are not supported (detail=none)");
        }
        if (columns != null) {
            named.and(columns);
        }
        return named;
    }

    /** A phrase, or a NEAR of several. */
    private TextQuery group(@Nullable BitSet columns) {
        if (!tokens.at(Fts5Lexer.STRING) || !tokens.isBefore('(')) {
            return phrase(tokens.accept('^'), columns);
        }
        if (!tokens.text().equals("NEAR")) {
            throw tokens.syntaxError();
        }
        tokens.expect(Fts5Lexer.STRING);
        tokens.expect('(');
        List<TextQuery.Phrase> phrases = new ArrayList<>();
        do {
            phrases.add(phrase(false, columns));
        } while (tokens.at(Fts5Lexer.STRING));
        int distance = tokens.accept(',') ? distance() : DEFAULT_DISTANCE;
        tokens.expect(')');
        phrases.removeIf(phrase -> phrase.terms().isEmpty());
        requirePositions(phrases.size() > 1, "NEAR");
        return phrases.isEmpty()
                ? TextQuery.NOTHING
                : phrases.size() == 1 ? phrases.get(0) : new TextQuery.Cluster(phrases, distance);
    }

    private int distance() {
        String digits = tokens.text();
        tokens.expect(Fts5Lexer.STRING);
        if (!digits.chars().allMatch(Ascii::isDigit)) {
            throw Definitions.invalid("expected integer, got \"" + digits + "\"");
        }
        return (int) Math.min(Limits.VALUE_BYTES, NumberText.leadingInteger(digits));
    }

    private TextQuery.Phrase phrase(boolean isFirst, @Nullable BitSet columns) {
        List<TextQuery.Term> terms = new ArrayList<>();
        do {
            byte[] text = Utf8.encode(tokens.string());
            boolean isPrefix = tokens.accept('*');
            terms.addAll(analyzer.termsOf(text, isPrefix));
            if (!terms.isEmpty()) {
                terms.set(terms.size() - 1, terms.get(terms.size() - 1).asPrefix(isPrefix));
            }
        } while (tokens.accept('+'));
        if (isFirst && !terms.isEmpty()) {
            terms.set(0, terms.get(0).asFirst());
        }
        requirePositions(terms.size() > (isFirst ? 0 : 1), "phrase");
        return new TextQuery.Phrase(terms, columns);
    }

    private void requirePositions(boolean needed, String kind) {
        if (needed && options.detail != TextOptions.Detail.FULL) {
            throw Definitions.invalid("fts5: " + kind + " queries are not supported (detail!=full)");
        }
    }
}
