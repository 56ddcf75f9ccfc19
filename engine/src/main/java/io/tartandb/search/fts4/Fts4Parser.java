package io.tartandb.search.fts4;

import io.tartandb.function.Definitions;
import io.tartandb.search.fulltext.Criterion;
import io.tartandb.search.query.TextQuery;
import io.tartandb.search.token.Tokenizer;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads an FTS3 query by recursive descent. OR binds least, then AND, which may be left out, then NOT, and NEAR most. */
final class Fts4Parser {
    private final String text;

    /** Without the parentheses that hold nothing. */
    private final List<Fts4Lexer.Lexeme> lexemes = new ArrayList<>();

    private int at;
    private int depth;

    private Fts4Parser(String text) {
        this.text = text;
    }

    static TextQuery parse(Criterion criterion, Fts4Options options, Tokenizer tokenizer) {
        Fts4Parser parser = new Fts4Parser(criterion.text());
        List<Fts4Lexer.Lexeme> all = new Fts4Lexer(criterion, options, tokenizer).all();
        if (all == null) {
            throw parser.malformed();
        }
        all.forEach(parser::add);
        TextQuery query = parser.lexemes.isEmpty() ? TextQuery.NOTHING : parser.or();
        if (parser.at < parser.lexemes.size()) {
            throw parser.malformed();
        }
        return query;
    }

    private void add(Fts4Lexer.Lexeme lexeme) {
        int last = lexemes.size() - 1;
        if (lexeme.kind() == Fts4Lexer.Kind.CLOSE
                && last >= 0
                && lexemes.get(last).kind() == Fts4Lexer.Kind.OPEN) {
            lexemes.remove(last);
        } else {
            lexemes.add(lexeme);
        }
    }

    private TartanException malformed() {
        return Definitions.invalid("malformed MATCH expression: [" + text + "]");
    }

    private boolean isAt(Fts4Lexer.Kind kind) {
        return at < lexemes.size() && lexemes.get(at).kind() == kind;
    }

    private boolean accept(Fts4Lexer.Kind kind) {
        boolean found = isAt(kind);
        at += found ? 1 : 0;
        return found;
    }

    private TextQuery or() {
        return operation(this::and, () -> accept(Fts4Lexer.Kind.OR), TextQuery.Or::new);
    }

    private TextQuery and() {
        return operation(
                this::not,
                () -> accept(Fts4Lexer.Kind.AND) || isAt(Fts4Lexer.Kind.PHRASE) || isAt(Fts4Lexer.Kind.OPEN),
                TextQuery.And::new);
    }

    private TextQuery not() {
        return operation(this::near, () -> accept(Fts4Lexer.Kind.NOT), TextQuery.Not::new);
    }

    private static TextQuery operation(
            Supplier<TextQuery> operand, BooleanSupplier goesOn, Function<List<TextQuery>, TextQuery> operator) {
        List<TextQuery> operands = new ArrayList<>();
        do {
            operands.add(operand.get());
        } while (goesOn.getAsBoolean());
        return operands.size() == 1 ? operands.get(0) : operator.apply(operands);
    }

    private TextQuery near() {
        TextQuery first = operand();
        if (!isAt(Fts4Lexer.Kind.NEAR)) {
            return first;
        }
        List<TextQuery.Phrase> phrases = new ArrayList<>(List.of(asPhrase(first)));
        List<Integer> distances = new ArrayList<>();
        while (isAt(Fts4Lexer.Kind.NEAR)) {
            distances.add(lexemes.get(at++).distance());
            phrases.add(asPhrase(operand()));
        }
        return new TextQuery.Chain(phrases, distances);
    }

    private TextQuery.Phrase asPhrase(TextQuery query) {
        if (query instanceof TextQuery.Phrase phrase) {
            return phrase;
        }
        throw malformed();
    }

    private TextQuery operand() {
        if (isAt(Fts4Lexer.Kind.PHRASE)) {
            return lexemes.get(at++).phrase();
        }
        if (!accept(Fts4Lexer.Kind.OPEN)) {
            throw malformed();
        }
        if (++depth > TextQuery.MAX_DEPTH) {
            throw TextQuery.tooDeep();
        }
        TextQuery inner = or();
        depth--;
        if (!accept(Fts4Lexer.Kind.CLOSE)) {
            throw malformed();
        }
        return inner;
    }
}
