package io.tartandb.sql.parser;

import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.ast.Query;
import org.jspecify.annotations.Nullable;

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

    /** The query that a table's name and its alias also spell, if they spell one. */
    static @Nullable Query spelledAs(QualifiedName table, Name alias) {
        Name word = table.name();
        if (table.schema() != null || word.quote() != 0) {
            return null;
        }
        if (word.is("describe") || word.is("summarize")) {
            Query subject = allOf(new From.Named(new QualifiedName(null, alias), null, null, false));
            return allOf(new From.Description(subject, word.is("summarize")));
        }
        return word.is("show") && alias.is("tables") ? allOf(new From.TableNames()) : null;
    }

    private static Query allOf(From from) {
        return Query.of(Query.Select.allOf(from));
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
