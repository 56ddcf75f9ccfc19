package io.tartandb.catalog;

import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Constraint;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table.
 *
 * @param collation the name of the declared collation, or BINARY
 * @param notNull what a NULL leads to, or null if NULLs are allowed
 * @param primaryKeyPosition its place in the primary key from 1, or 0
 * @param field its place in the table's records, or -1 for a virtual column
 * @param missingValue its value in records that were written before the column was added
 */
public record Column(
        String name,
        String declaredType,
        Affinity affinity,
        TypeRule typeRule,
        String collation,
        @Nullable ConflictAction notNull,
        Constraint.@Nullable Default defaultValue,
        Constraint.@Nullable Generated generated,
        int primaryKeyPosition,
        int field,
        Value missingValue) {
    /** A column of a view, which has no constraints and is not stored. */
    public static Column ofView(String name, String declaredType, Affinity affinity, String collation) {
        return new Column(name, declaredType, affinity, TypeRule.ANY, collation, null, null, null, 0, -1, Value.NULL);
    }

    /** The n of a type that is libSQL's {@code F32_BLOB(n)} or {@code FLOAT32(n)}, or else 0. */
    public int vectorDimension() {
        int size = declaredType.indexOf('(');
        String type =
                size < 0 ? "" : Ascii.upper(declaredType.substring(0, size).trim());
        return type.equals("F32_BLOB") || type.equals("FLOAT32")
                ? (int) Math.max(
                        0, Math.min(Integer.MAX_VALUE, NumberText.leadingInteger(declaredType.substring(size + 1))))
                : 0;
    }

    public boolean isVirtual() {
        return field < 0;
    }
}
