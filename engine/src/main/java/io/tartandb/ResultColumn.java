package io.tartandb;

/** A column of a result. What does not apply, as for a computed column, is the empty string or false. */
public interface ResultColumn {
    /** The alias, or else the name that SQLite would give. */
    String name();

    /** The type in the definition of the table column that this one shows, or the type that it is cast to. */
    String declaredType();

    /** The table that the column comes from. */
    String table();

    /** The column's name in that table. */
    String originName();

    boolean notNull();

    boolean autoincrement();

    /** Whether its values are commit times, such as {@code row_start} or its {@code max}. Their text names no zone, and is in UTC. */
    default boolean isSystemTime() {
        return false;
    }
}
