package io.tartandb.catalog;

import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.value.TextValue;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the terms of an index from how they were written. */
public final class IndexBuilder {
    private IndexBuilder() {}

    /** The index that a statement would create, with no pages yet. */
    public static Index build(Definition.CreateIndex definition, List<Column> columns) {
        Name method = definition.method();
        return new Index(
                definition.name().name().text(),
                0,
                0,
                terms(definition.terms(), columns),
                definition.unique(),
                null,
                definition.where(),
                Index.Origin.CREATE_INDEX,
                method == null ? Index.DEFAULT_METHOD : method.key(),
                definition.asynchronous(),
                definition.options());
    }

    static List<Index.Term> terms(List<OrderTerm> written, List<Column> columns) {
        List<Index.Term> terms = new ArrayList<>();
        for (OrderTerm term : written) {
            terms.add(term(term, columns));
        }
        return List.copyOf(terms);
    }

    private static Index.Term term(OrderTerm term, List<Column> columns) {
        String name = columnName(term.expression());
        int column = name == null ? Index.Term.EXPRESSION : Table.positionIn(columns, name);
        Expression bare = withoutCollation(term.expression());
        if (name != null
                && column < 0
                && !(bare instanceof Expression.Column word && Constants.valueOfWord(word) != null)) {
            throw Errors.noSuchColumn(name);
        }
        String collation = term.expression() instanceof Expression.Collate collate
                ? collate.collation().text()
                : column < 0 ? Collation.BINARY.name() : columns.get(column).collation();
        return new Index.Term(column, bare, named(collation), term.descending());
    }

    /** The column that a term names, if it is no more than a name. A string counts as one. */
    public static @Nullable String columnName(Expression term) {
        Expression bare = withoutCollation(term);
        if (bare instanceof Expression.Column column && column.table() == null) {
            return column.name().text();
        }
        return bare instanceof Expression.Literal literal && literal.value() instanceof TextValue text
                ? text.asText()
                : null;
    }

    public static Expression withoutCollation(Expression expression) {
        return expression instanceof Expression.Collate collate ? withoutCollation(collate.operand()) : expression;
    }

    /** A schema is shared by all connections, so it knows a registered collation only by its name. */
    private static Collation named(String name) {
        Collation collation = Collation.builtIn(name);
        return collation != null ? collation : Collation.unknown(name);
    }
}
