package io.tartandb.sql.parser;

import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Query;

/** Reads DESCRIBE, SUMMARIZE and SHOW TABLES, each as a source of rows. */
final class DescriptionParser {
    private final Tokens tokens;
    private final Nesting nesting;
    private final SelectParser selects;

    DescriptionParser(Tokens tokens, Nesting nesting, SelectParser selects) {
        this.tokens = tokens;
        this.nesting = nesting;
        this.selects = selects;
    }

    From statement() {
        if (tokens.acceptWords("SHOW", "TABLES")) {
            return new From.TableNames();
        }
        boolean statistics = tokens.acceptWords("SUMMARIZE");
        if (!statistics && !tokens.acceptWords("DESCRIBE")) {
            throw tokens.syntaxError();
        }
        nesting.enter(Nesting.QUERY);
        Query subject = !tokens.accept(Token.TABLE) && (selects.atQuery() || tokens.at(Token.LEFT_PAREN))
                ? selects.query()
                : selects.wholeTable();
        nesting.leave(Nesting.QUERY);
        return new From.Description(subject, statistics);
    }
}
