package io.tartandb.sql.parser;

import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.sql.ast.Query;
import io.tartandb.sql.ast.Query.CommonTable;
import io.tartandb.sql.ast.Write;
import io.tartandb.sql.parser.SelectParser.Tail;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads INSERT, UPDATE and DELETE, either as statements or in the narrower form of a trigger's steps. */
final class WriteParser {
    private final Tokens tokens;
    private final SelectParser selects;
    private final ExpressionParser expressions;
    private final boolean inTrigger;

    WriteParser(Tokens tokens, SelectParser selects, boolean inTrigger) {
        this.tokens = tokens;
        this.selects = selects;
        this.expressions = selects.expressions();
        this.inTrigger = inTrigger;
    }

    static ConflictAction conflictAction(Tokens tokens) {
        return tokens.consumeAs(
                switch (tokens.current()) {
                    case ROLLBACK -> ConflictAction.ROLLBACK;
                    case ABORT -> ConflictAction.ABORT;
                    case FAIL -> ConflictAction.FAIL;
                    case IGNORE -> ConflictAction.IGNORE;
                    case REPLACE -> ConflictAction.REPLACE;
                    default -> throw tokens.syntaxError();
                });
    }

    /** The rest of a write whose WITH clause has been read. */
    Write write(List<CommonTable> with) {
        if (tokens.accept(Token.INSERT)) {
            return insert(with, orAction());
        }
        if (tokens.accept(Token.REPLACE)) {
            return insert(with, ConflictAction.REPLACE);
        }
        return tokens.accept(Token.UPDATE) ? update(with) : delete(with);
    }

    private Write insert(List<CommonTable> with, @Nullable ConflictAction onConflict) {
        tokens.expect(Token.INTO);
        From.Named target = new From.Named(tokens.qualifiedName(), alias(), null, false);
        List<Name> columns = tokens.isAnalytic() && AnalyticSyntax.atQueryInParentheses(tokens)
                ? List.of()
                : tokens.optionalNamesInParentheses();
        Query source = !inTrigger && tokens.accept(Token.DEFAULT, Token.VALUES) ? null : selects.query();
        List<Write.Upsert> upserts = source == null ? List.of() : upserts();
        if (inTrigger && tokens.at(Token.RETURNING)) {
            throw Tokens.invalid("cannot use RETURNING in a trigger");
        }
        return new Write.Insert(with, onConflict, target, columns, source, upserts, returning());
    }

    /** A clause without a target takes every conflict, so it has to be the last. */
    private List<Write.Upsert> upserts() {
        List<Write.Upsert> upserts = new ArrayList<>();
        boolean targeted = true;
        while (targeted && tokens.accept(Token.ON, Token.CONFLICT)) {
            Write.Upsert upsert = upsert();
            upserts.add(upsert);
            targeted = !upsert.target().isEmpty();
        }
        return upserts;
    }

    private Write.Upsert upsert() {
        List<OrderTerm> target = List.of();
        Expression targetWhere = null;
        if (tokens.accept(Token.LEFT_PAREN)) {
            target = expressions.keyTerms(false);
            tokens.expect(Token.RIGHT_PAREN);
            targetWhere = expressions.clause(Token.WHERE);
        }
        tokens.expect(Token.DO);
        if (tokens.accept(Token.NOTHING)) {
            return new Write.Upsert(target, targetWhere, List.of(), null);
        }
        tokens.expect(Token.UPDATE);
        return new Write.Upsert(target, targetWhere, assignments(), expressions.clause(Token.WHERE));
    }

    private Write update(List<CommonTable> with) {
        ConflictAction onConflict = orAction();
        From.Named target = searchedTarget();
        List<Write.Assignment> assignments = assignments();
        From from = selects.sources().fromClause();
        Expression where = expressions.clause(Token.WHERE);
        List<Query.ResultColumn> returning = returning();
        Tail tail = tail("UPDATE");
        return new Write.Update(
                with,
                onConflict,
                target,
                assignments,
                from,
                where,
                returning,
                tail.orderBy(),
                tail.limit(),
                tail.offset());
    }

    private Write delete(List<CommonTable> with) {
        tokens.expect(Token.DELETE);
        tokens.expect(Token.FROM);
        From.Named target = searchedTarget();
        Expression where = expressions.clause(Token.WHERE);
        List<Query.ResultColumn> returning = returning();
        Tail tail = tail("DELETE");
        return new Write.Delete(with, target, where, returning, tail.orderBy(), tail.limit(), tail.offset());
    }

    private @Nullable ConflictAction orAction() {
        return tokens.accept(Token.OR) ? conflictAction(tokens) : null;
    }

    private @Nullable Name alias() {
        return tokens.accept(Token.AS) ? tokens.name() : null;
    }

    private From.Named searchedTarget() {
        From.Named target = selects.sources().withHint(tokens.qualifiedName(), alias());
        if (inTrigger && (target.notIndexed() || target.indexedBy() != null)) {
            throw Tokens.invalid("the " + (target.notIndexed() ? "NOT INDEXED" : "INDEXED BY")
                    + " clause is not allowed on UPDATE or DELETE statements within triggers");
        }
        return target;
    }

    private List<Write.Assignment> assignments() {
        tokens.expect(Token.SET);
        List<Write.Assignment> assignments = new ArrayList<>();
        do {
            boolean row = tokens.at(Token.LEFT_PAREN);
            List<Name> columns = row ? tokens.namesInParentheses() : List.of(tokens.name());
            tokens.expect(Token.EQUAL);
            Expression value = expressions.expression();
            int width = ExpressionParser.width(value);
            if (row && width != columns.size() && !(value instanceof Expression.Subquery)) {
                throw Tokens.invalid(columns.size() + " columns assigned " + width + " values");
            }
            assignments.add(new Write.Assignment(columns, value));
        } while (tokens.accept(Token.COMMA));
        ExpressionParser.checkWidth(assignments, "too many columns in set list");
        return assignments;
    }

    private List<Query.ResultColumn> returning() {
        return !inTrigger && tokens.accept(Token.RETURNING) ? selects.resultColumns() : List.of();
    }

    private Tail tail(String statement) {
        Tail tail = inTrigger ? Tail.NONE : selects.tail();
        if (!tail.orderBy().isEmpty() && tail.limit() == null) {
            throw Tokens.invalid("ORDER BY without LIMIT on " + statement);
        }
        return tail;
    }
}
