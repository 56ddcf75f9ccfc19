package io.tartandb.sql.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole SELECT or VALUES statement.
 *
 * @param compounds the terms after the first, which apply from left to right
 */
public record Query(
        List<CommonTable> with,
        Core first,
        List<Compound> compounds,
        List<OrderTerm> orderBy,
        @Nullable Expression limit,
        @Nullable Expression offset)
        implements Command {
    /** A query of one term and nothing else. */
    public static Query of(Core core) {
        return new Query(List.of(), core, List.of(), List.of(), null, null);
    }

    /** A table of a WITH clause. It is recursive if it names itself, with or without the word RECURSIVE. */
    public record CommonTable(Name name, List<Name> columns, Materialization materialization, Query query) {}

    public enum Materialization {
        UNSPECIFIED,
        MATERIALIZED,
        NOT_MATERIALIZED
    }

    public record Compound(SetOperator operator, Core core) {}

    public enum SetOperator {
        UNION_ALL,
        UNION,
        INTERSECT,
        EXCEPT
    }

    /** One term of a compound. */
    public sealed interface Core {}

    public record Select(
            boolean distinct,
            List<ResultColumn> columns,
            @Nullable From from,
            @Nullable Expression where,
            List<Expression> groupBy,
            @Nullable Expression having,
            List<NamedWindow> windows,
            @Nullable Expression qualify)
            implements Core {
        /** A SELECT with no clause after FROM. */
        public static Select of(List<ResultColumn> columns, @Nullable From from) {
            return new Select(false, columns, from, null, List.of(), null, List.of(), null);
        }

        public static Select allOf(From from) {
            return of(List.of(new Star(null, List.of())), from);
        }
    }

    public record Values(List<List<Expression>> rows) implements Core {}

    public record NamedWindow(Name name, Window window) {}

    /** An item of a SELECT list or of RETURNING. */
    public sealed interface ResultColumn {}

    /** {@code *} or {@code table.*}, with the columns of its EXCLUDE. */
    public record Star(@Nullable Name table, List<Expression.Column> excluded) implements ResultColumn {}

    /** An expression, with the text that it was written as, which names the column if nothing else does. */
    public record Computed(Expression expression, @Nullable Name alias, String text) implements ResultColumn {}
}
