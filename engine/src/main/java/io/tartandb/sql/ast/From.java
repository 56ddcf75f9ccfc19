package io.tartandb.sql.ast;

import io.tartandb.value.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A FROM clause, or a part of one. Joins nest to the left unless parentheses say otherwise. */
public sealed interface From {
    /** A table, view or common table. {@code notIndexed} and {@code indexedBy} are its hints. */
    record Named(
            QualifiedName name,
            @Nullable Name alias,
            @Nullable Name indexedBy,
            boolean notIndexed) implements From {}

    /** A table's past, after FOR SYSTEM_TIME. There are no times for ALL, one for AS OF, and two for BETWEEN. */
    record Versions(
            QualifiedName name,
            List<Expression> times,
            @Nullable Name alias) implements From {}

    /** A table-valued function. */
    record Call(
            QualifiedName name,
            List<Expression> arguments,
            @Nullable Name alias) implements From {}

    record Derived(Query query, @Nullable Name alias) implements From {}

    /** A join in parentheses. Parentheses around a single item leave no node. */
    record Nested(From join, @Nullable Name alias) implements From {}

    record Join(
            From left,
            JoinType type,
            boolean natural,
            From right,
            @Nullable Expression on,
            List<Name> using) implements From {}

    /**
     * PIVOT, which has a column for each aggregate and each way to take one heading from every axis.
     *
     * @param groupBy if empty, the rows are grouped by all the columns that the axes and aggregates do not name
     */
    record Pivot(
            From source,
            List<Query.Computed> aggregates,
            List<Axis> axes,
            List<Query.Computed> groupBy,
            @Nullable Name alias)
            implements From {
        public record Axis(List<Expression> keys, List<Heading> headings) {}

        /** A value for each key of an axis, and the name that they give to a column. */
        public record Heading(List<Value> values, String name) {}
    }

    /** The rows of DESCRIBE, or with {@code statistics} those of SUMMARIZE. */
    record Description(Query query, boolean statistics) implements From {}

    /** Text such as {@code (DESCRIBE t)}, which to SQLite is a table and its alias. It is the query if there is no such table. */
    record TableOrQuery(Named table, Query query, @Nullable Name alias) implements From {}

    /** The file of COPY FROM. {@code target} selects the columns of the table that it fills. */
    record CopiedFile(Expression file, Map<String, List<Value>> options, QualifiedName table, Query target)
            implements From {}

    /** The rows of SHOW TABLES. */
    record TableNames() implements From {}

    /** A comma is INNER. CROSS is an inner join whose order the planner keeps. */
    enum JoinType {
        INNER,
        CROSS,
        LEFT,
        RIGHT,
        FULL
    }
}
