package io.tartandb.sql.parser;

import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.ast.Query;
import java.util.List;

/** Puts a query in parentheses in the terms of SQLite's grammar, which has a place for one only in FROM. */
final class EnclosedQueries {
    private EnclosedQueries() {}

    /** The query as a term of a compound. */
    static Query.Core asTerm(Query query) {
        boolean bare = query.with().isEmpty()
                && query.first() instanceof Query.Select
                && query.compounds().isEmpty()
                && query.orderBy().isEmpty()
                && query.limit() == null;
        return bare ? query.first() : Query.Select.allOf(new From.Derived(query, null));
    }

    /** A query whose only term is in parentheses. Where their clauses do not clash the two are one, with the inner one's names. */
    static Query merged(Query inner, Query outer) {
        boolean clash = (!inner.with().isEmpty() && !outer.with().isEmpty())
                || (inner.limit() != null && outer.limit() != null)
                || (!outer.orderBy().isEmpty() && (inner.limit() != null || inner.first() instanceof Query.Values));
        if (clash) {
            return outer;
        }
        Query limited = outer.limit() == null ? inner : outer;
        return new Query(
                outer.with().isEmpty() ? inner.with() : outer.with(),
                inner.first(),
                inner.compounds(),
                outer.orderBy().isEmpty() ? inner.orderBy() : outer.orderBy(),
                limited.limit(),
                limited.offset());
    }

    /** The query of {@code (query) alias(columns)}. It becomes a common table, under a name that hides none of its own tables. */
    static Query withColumnNames(Query query, Name alias, List<Name> columns) {
        Name name = Name.of("(" + alias + ")");
        return new Query(
                List.of(new Query.CommonTable(name, columns, Query.Materialization.NOT_MATERIALIZED, query)),
                Query.Select.allOf(new From.Named(new QualifiedName(null, name), null, null, false)),
                List.of(),
                List.of(),
                null,
                null);
    }
}
