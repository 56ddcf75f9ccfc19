package io.tartandb.sql;

import io.tartandb.value.text.Ascii;

/**
 * The {@code USING} clause of a CREATE INDEX statement, which SQLite does not have.
 *
 * @param name in lower case; empty if there is no such clause
 * @param plainSql the statement without the clause
 */
public record IndexMethod(String name, String plainSql) {
    public static IndexMethod of(String createIndex) {
        Lexer lexer = new Lexer(createIndex, 0, createIndex.length());
        int previousEnd = 0;
        for (Token token = lexer.next(); token != Token.END_OF_INPUT; token = lexer.next()) {
            if (token == Token.USING) {
                boolean bare = lexer.next().isIdentifier() && Character.isLetter(createIndex.charAt(lexer.start()));
                int quote = bare ? 0 : 1;
                return new IndexMethod(
                        Ascii.lower(createIndex.substring(lexer.start() + quote, lexer.end() - quote)),
                        createIndex.substring(0, previousEnd) + createIndex.substring(lexer.end()));
            }
            previousEnd = lexer.end();
        }
        return new IndexMethod("", createIndex);
    }
}
