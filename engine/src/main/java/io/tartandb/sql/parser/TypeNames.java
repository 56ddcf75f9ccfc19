package io.tartandb.sql.parser;

import io.tartandb.value.text.Ascii;
import java.util.List;

/** Reads type names, and gives them the form in which SQLite keeps them, oddities included: affinity follows from it. */
final class TypeNames {
    private static final List<String> STANDARD = List.of("ANY", "BLOB", "INT", "INTEGER", "REAL", "TEXT");

    private TypeNames() {}

    static String ofCast(Tokens tokens) {
        return firstWordIfQuoted(written(tokens, false));
    }

    static String ofColumn(Tokens tokens) {
        String type = withoutOuterQuotes(withoutGeneratedAlways(written(tokens, true)));
        for (String standard : STANDARD) {
            if (Ascii.equalsIgnoreCase(standard, type)) {
                return standard;
            }
        }
        return firstWordIfQuoted(type);
    }

    /** Any number of words, then up to two sizes in parentheses. */
    private static String written(Tokens tokens, boolean ofColumn) {
        if (!atWord(tokens, ofColumn)) {
            return "";
        }
        int start = tokens.start();
        while (atWord(tokens, ofColumn)) {
            tokens.advance();
        }
        if (tokens.accept(Token.LEFT_PAREN)) {
            skipSize(tokens);
            if (tokens.accept(Token.COMMA)) {
                skipSize(tokens);
            }
            tokens.expect(Token.RIGHT_PAREN);
        }
        return tokens.consumedSince(start);
    }

    private static boolean atWord(Tokens tokens, boolean ofColumn) {
        return tokens.current().isIdentifierOrString()
                && !(ofColumn && tokens.at(Token.WITHOUT) && tokens.atWords("WITHOUT", "SYSTEM", "VERSIONING"));
    }

    private static void skipSize(Tokens tokens) {
        if (!tokens.accept(Token.PLUS)) {
            tokens.accept(Token.MINUS);
        }
        tokens.expect(Token.NUMBER);
    }

    /** GENERATED and ALWAYS are not reserved, so they have been read as words of the type. */
    private static String withoutGeneratedAlways(String type) {
        if (type.length() < "GENERATED ALWAYS".length()) {
            return type;
        }
        String shorter = withoutSuffix(type, "ALWAYS");
        return shorter.length() == type.length() ? type : withoutSuffix(shorter, "GENERATED");
    }

    private static String withoutSuffix(String type, String suffix) {
        int cut = type.length() - suffix.length();
        return cut >= 0 && Ascii.equalsIgnoreCase(suffix, type.substring(cut)) ? Tokens.trimmed(type, 0, cut) : type;
    }

    private static String withoutOuterQuotes(String type) {
        if (type.length() < 2 || !Tokens.isQuote(type.charAt(0))) {
            return type;
        }
        String inner = type.substring(1, type.length() - 1);
        return inner.chars().anyMatch(Tokens::isQuote) ? type : inner;
    }

    private static String firstWordIfQuoted(String type) {
        Lexer lexer = new Lexer(type, 0, type.length());
        boolean quoted = !type.isEmpty() && Tokens.isQuote(type.charAt(0)) && lexer.next() != Token.UNRECOGNIZED;
        return quoted ? Tokens.unquoted(type, 0, lexer.end()) : type;
    }
}
