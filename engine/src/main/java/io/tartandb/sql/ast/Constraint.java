package io.tartandb.sql.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A clause of a column's or a table's definition. A key written on a column lists that column, by the very
 * {@link Name} that defines it, just as if it had been written on the table.
 */
public sealed interface Constraint {
    record PrimaryKey(
            @Nullable Name name,
            List<OrderTerm> terms,
            @Nullable ConflictAction onConflict,
            boolean autoincrement) implements Constraint {}

    record Unique(
            @Nullable Name name,
            List<OrderTerm> terms,
            @Nullable ConflictAction onConflict) implements Constraint {}

    record NotNull(@Nullable ConflictAction onConflict) implements Constraint {}

    /** {@code text} is the condition as it was written, without its parentheses. */
    record Check(@Nullable Name name, Expression condition, String text) implements Constraint {}

    /** {@code text} is what {@code PRAGMA table_info} shows. A bare word other than TRUE or FALSE is a string literal. */
    record Default(Expression value, String text) implements Constraint {}

    record Collate(Name collation) implements Constraint {}

    /** WITHOUT SYSTEM VERSIONING. */
    record Unversioned() implements Constraint {}

    record Generated(Expression value, boolean stored) implements Constraint {}

    /** No parent columns means the parent's primary key. {@code deferred} is DEFERRABLE INITIALLY DEFERRED. */
    record ForeignKey(
            @Nullable Name name,
            List<Name> columns,
            Name parent,
            List<Name> parentColumns,
            Action onDelete,
            Action onUpdate,
            boolean deferred)
            implements Constraint {}

    enum Action {
        NO_ACTION,
        RESTRICT,
        SET_NULL,
        SET_DEFAULT,
        CASCADE
    }
}
