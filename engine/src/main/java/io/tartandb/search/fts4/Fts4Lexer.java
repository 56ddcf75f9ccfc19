package io.tartandb.search.fts4;

import io.tartandb.search.fulltext.Criterion;
import io.tartandb.search.query.TextQuery;
import io.tartandb.search.token.Tokenizer;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts an FTS3 query into phrases, operators and parentheses. Outside quotes, the table's tokenizer says where each term ends. */
final class Fts4Lexer {
    enum Kind {
        PHRASE,
        OR,
        AND,
        NOT,
        NEAR,
        OPEN,
        CLOSE
    }

    /** {@code distance} is that of NEAR. */
    record Lexeme(Kind kind, TextQuery.Phrase phrase, int distance) {}

    private static final int DEFAULT_DISTANCE = 10;
    private static final int FIRST_WINDOW_BYTES = 256;

    private final byte[] query;
    private final Fts4Options options;
    private final Tokenizer tokenizer;
    private final int defaultColumn;
    private final List<Lexeme> lexemes = new ArrayList<>();
    private int at;

    private record Found(TextQuery.Term term, int end) {}

    Fts4Lexer(Criterion criterion, Fts4Options options, Tokenizer tokenizer) {
        String text = criterion.text();
        this.query = Utf8.encode(text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0)));
        this.options = options;
        this.tokenizer = tokenizer;
        this.defaultColumn = criterion.column();
    }

    /** Returns null if a quote is not closed. */
    @Nullable
    List<Lexeme> all() {
        while (at < query.length) {
            if (Ascii.isSpace(query[at])) {
                at++;
            } else if (query[at] == '(' || query[at] == ')') {
                lexemes.add(new Lexeme(query[at++] == '(' ? Kind.OPEN : Kind.CLOSE, TextQuery.NOTHING, 0));
            } else if (query[at] == '"') {
                int close = find(at + 1, query.length, "\"");
                if (close == query.length) {
                    return null;
                }
                addPhrase(termsIn(at + 1, close).stream().map(Found::term).toList(), defaultColumn);
                at = close + 1;
            } else if (!readOperator()) {
                readTerm();
            }
        }
        return lexemes;
    }

    private int find(int from, int to, String characters) {
        int found = from;
        while (found < to && characters.indexOf(query[found]) < 0) {
            found++;
        }
        return found;
    }

    private String textAt(int from, int length) {
        return Utf8.decode(query, from, Math.min(length, query.length - from));
    }

    private boolean readOperator() {
        for (Kind kind : List.of(Kind.OR, Kind.AND, Kind.NOT, Kind.NEAR)) {
            if (!textAt(at, kind.name().length()).equals(kind.name())) {
                continue;
            }
            int end = at + kind.name().length();
            long distance = DEFAULT_DISTANCE;
            if (kind == Kind.NEAR && end + 1 < query.length && query[end] == '/' && Ascii.isDigit(query[end + 1])) {
                distance = 0;
                for (end++; end < query.length && Ascii.isDigit(query[end]); end++) {
                    distance = Math.min(Limits.VALUE_BYTES, 10 * distance + query[end] - '0');
                }
            }
            if (end == query.length || Ascii.isSpace(query[end]) || "\"()".indexOf(query[end]) >= 0) {
                lexemes.add(new Lexeme(kind, TextQuery.NOTHING, (int) distance));
                at = end;
                return true;
            }
        }
        return false;
    }

    /** Tokenizes ever more of what follows, until it is sure of the first token. */
    private void readTerm() {
        int column = readColumn();
        for (long window = FIRST_WINDOW_BYTES; ; window *= 2) {
            int limit = (int) Math.min(query.length, at + window);
            int end = find(at, limit, "\"()");
            List<Found> found = termsIn(at, end);
            if (found.size() > 1 || end < limit || end == query.length) {
                at = found.isEmpty() ? end : found.get(0).end;
                if (!found.isEmpty()) {
                    addPhrase(List.of(found.get(0).term), column);
                }
                return;
            }
        }
    }

    private int readColumn() {
        for (int column = 0; column < options.columns.size(); column++) {
            String filter = options.columns.get(column) + ":";
            if (Ascii.equalsIgnoreCase(filter, textAt(at, Utf8.length(filter)))) {
                at += Utf8.length(filter);
                return column;
            }
        }
        return defaultColumn;
    }

    private List<Found> termsIn(int from, int to) {
        List<Found> found = new ArrayList<>();
        byte[] text = Arrays.copyOfRange(query, from, to);
        tokenizer.tokenize(text, Tokenizer.Purpose.QUERY, (term, length, start, end, synonym) -> {
            if (synonym && !found.isEmpty()) {
                found.get(found.size() - 1).term.forms().add(Arrays.copyOf(term, length));
                return;
            }
            boolean isPrefix = end < text.length && text[end] == '*';
            boolean isFirst = options.isFts4 && start > 0 && text[start - 1] == '^';
            List<byte[]> forms = new ArrayList<>(List.<byte[]>of(Arrays.copyOf(term, length)));
            found.add(new Found(
                    new TextQuery.Term(forms, isPrefix, isFirst), from + Math.max(1, end) + (isPrefix ? 1 : 0)));
        });
        return found;
    }

    private void addPhrase(List<TextQuery.Term> terms, int column) {
        BitSet only = new BitSet();
        only.set(column);
        lexemes.add(
                new Lexeme(Kind.PHRASE, new TextQuery.Phrase(terms, column < options.columns.size() ? only : null), 0));
    }
}
