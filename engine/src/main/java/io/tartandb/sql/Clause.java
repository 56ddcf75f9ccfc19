package io.tartandb.sql;

import org.jspecify.annotations.Nullable;

/**
 * A constraint's place in the text of CREATE TABLE, so that ALTER TABLE can take it out.
 *
 * @param constraint null for a clause that constrains nothing, such as a name alone
 * @param column the column that it is written on, if any
 * @param start the offset after the token before it and its name
 * @param end the offset of the token after it
 */
public record Clause(
        @Nullable Name name,
        @Nullable Constraint constraint,
        @Nullable Name column,
        int start,
        int end) {}
