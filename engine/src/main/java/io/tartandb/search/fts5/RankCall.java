package io.tartandb.search.fts5;

import io.tartandb.catalog.Constants;
import io.tartandb.catalog.Errors;
import io.tartandb.function.Definitions;
import io.tartandb.search.fulltext.MatchFunction;
import io.tartandb.search.fulltext.Ranker;
import io.tartandb.search.fulltext.Search;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;

/** The function that fills the rank column, with its arguments after the table, as in {@code bm25(10.0, 5.0)}. */
@SuppressWarnings("ArrayRecordComponent") // Calls are never compared.
record RankCall(String function, Value[] arguments) {
    static final RankCall DEFAULT = new RankCall("bm25", new Value[0]);

    static RankCall parse(Value text) {
        if (text.isNull() || !(SqlParser.parseExpression(text.asText()) instanceof Expression.Call call)) {
            throw malformed(text);
        }
        Value[] arguments = new Value[call.arguments().size()];
        for (int i = 0; i < arguments.length; i++) {
            Expression argument = call.arguments().get(i);
            Value constant = argument instanceof Expression.Column ? null : Constants.valueOf(argument);
            if (constant == null) {
                throw malformed(text);
            }
            arguments[i] = constant;
        }
        return new RankCall(call.function().key(), arguments);
    }

    private static TartanException malformed(Value text) {
        return Definitions.invalid("parse error in rank function: " + (text.isNull() ? "" : text.asText()));
    }

    Ranker rankerOf(Search search) {
        if (function.equals(DEFAULT.function)) {
            return new Bm25(search, arguments);
        }
        MatchFunction other = Fts5Table.functionNamed(function);
        if (other == null) {
            throw Errors.invalid("no such function: " + function);
        }
        return rowid -> other.apply(search, rowid, arguments);
    }
}
