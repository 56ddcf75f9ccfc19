package io.tartandb.sql.parser;

import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.Query;
import io.tartandb.sql.ast.Write;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Reads COPY, which is no keyword. {@code COPY t FROM} is an INSERT whose rows come from a file.
 *
 * <pre>
 * COPY (query) TO file [[WITH] (option [value], ...)]
 * COPY table [(column, ...)] {TO | FROM} file [[WITH] (option [value], ...)]
 * </pre>
 */
final class CopyParser {
    private final Tokens tokens;
    private final SelectParser selects;

    CopyParser(Tokens tokens, SelectParser selects) {
        this.tokens = tokens;
        this.selects = selects;
    }

    Command restOfStatement() {
        if (tokens.accept(Token.LEFT_PAREN)) {
            return copyTo(selects.restOfSubquery());
        }
        From.Named table = new From.Named(tokens.qualifiedName(), null, null, false);
        List<Name> names = tokens.optionalNamesInParentheses();
        List<Query.ResultColumn> columns = new ArrayList<>();
        for (Name name : names) {
            columns.add(
                    new Query.Computed(new Expression.Column(null, table.name().name(), name), null, name.text()));
        }
        Query rows = Query.of(names.isEmpty() ? Query.Select.allOf(table) : Query.Select.of(columns, table));
        if (!tokens.accept(Token.FROM)) {
            return copyTo(rows);
        }
        Query source = Query.of(Query.Select.allOf(new From.CopiedFile(file(), options(), table.name(), rows)));
        return new Write.Insert(List.of(), null, table, names, source, List.of(), List.of());
    }

    private Command copyTo(Query query) {
        tokens.expect(Token.TO);
        return new Command.CopyTo(query, file(), options());
    }

    private Expression file() {
        return selects.expressions().expression();
    }

    /** An option without a value is true. */
    private Map<String, List<Value>> options() {
        Map<String, List<Value>> options = new TreeMap<>();
        if (!tokens.accept(Token.WITH, Token.LEFT_PAREN) && !tokens.accept(Token.LEFT_PAREN)) {
            return options;
        }
        do {
            String name = Ascii.lower(word());
            boolean bare = !tokens.accept(Token.EQUAL) && (tokens.at(Token.COMMA) || tokens.at(Token.RIGHT_PAREN));
            String value = bare ? "true" : tokens.accept(Token.MINUS) ? "-" + word() : word();
            if (options.put(name, List.of(Value.of(value))) != null) {
                throw Tokens.invalid("the option " + name + " is given twice");
            }
        } while (tokens.accept(Token.COMMA));
        tokens.expect(Token.RIGHT_PAREN);
        return options;
    }

    private String word() {
        if (tokens.at(Token.NUMBER) || tokens.at(Token.NULL) || tokens.at(Token.ESCAPE) || tokens.at(Token.ON)) {
            return tokens.consumeAs(tokens.text());
        }
        return tokens.name().text();
    }
}
