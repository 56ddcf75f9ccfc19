package io.tartandb.plan.bind;

import io.tartandb.catalog.Table;
import io.tartandb.plan.Lists;
import io.tartandb.plan.OutputColumn;
import io.tartandb.sql.ast.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column that a FROM clause offers.
 *
 * @param qualifiers the names of the table, and of any joins in parentheses around it
 * @param value what the qualified name means
 * @param merged what the bare name means, which differs after a RIGHT or FULL join with USING
 * @param owner the table that it is a column of, unless it comes through a query
 */
record Field(
        String schema,
        List<String> qualifiers,
        String name,
        Typed value,
        Typed merged,
        Visibility visibility,
        OutputColumn.Origin origin,
        @Nullable Owner owner) {
    record Owner(Table table, boolean aliased) {}

    /** The schema of a table that answers to any schema's name. */
    static final String ANY_SCHEMA = "*";

    enum Visibility {
        NORMAL,
        /** Left out of {@code *}, like a table-valued function's parameters. */
        HIDDEN,
        /** Hidden, and found only if nothing else in any scope has the name, like a version's author. */
        LAST_RESORT,
        /** On the right of USING: found only with its table's name. */
        SHADOWED,
        /** Found only with its table's name, like the columns of NEW and OLD. */
        QUALIFIED,
        /** Found by any of the rowid's names, if no column has that name. */
        ROWID,
        /** The rowid of NEW or OLD. */
        QUALIFIED_ROWID
    }

    static Field of(
            String schema, String table, String name, Typed value, Visibility visibility, OutputColumn.Origin origin) {
        return new Field(schema, List.of(table), name, value, value, visibility, origin, null);
    }

    /** Whether the bare name may mean something other than the qualified one. */
    @SuppressWarnings("ReferenceEquality") // Most fields have one object for both.
    boolean isMerged() {
        return merged != value;
    }

    Field ownedBy(Table table) {
        return with(new Owner(table, false));
    }

    Field aliased() {
        return owner == null ? this : with(new Owner(owner.table, true));
    }

    private Field with(Owner other) {
        return new Field(schema, qualifiers, name, value, merged, visibility, origin, other);
    }

    /** What the name means after a qualifier. That of a join in parentheses sees the merged column. */
    Typed valueAfter(@Nullable Name table) {
        return isMerged() && table != null && table.is(qualifiers.get(0)) ? value : merged;
    }

    /** Whether {@code *}, or {@code table.*}, stands for this among others. */
    boolean isShownByStar(@Nullable Name table) {
        boolean shown = visibility == Visibility.NORMAL || (table != null && visibility == Visibility.SHADOWED);
        return shown && (table == null || belongsTo(null, table));
    }

    boolean isHidden() {
        return visibility == Visibility.HIDDEN || visibility == Visibility.LAST_RESORT;
    }

    boolean isRowid() {
        return visibility == Visibility.ROWID || visibility == Visibility.QUALIFIED_ROWID;
    }

    boolean belongsTo(@Nullable Name schemaName, Name table) {
        if (schemaName != null && !schemaName.is(schema) && !schema.equals(ANY_SCHEMA)) {
            return false;
        }
        for (int i = 0; i < qualifiers.size(); i++) {
            if (table.is(qualifiers.get(i))) {
                return true;
            }
        }
        return false;
    }

    Field with(Typed newValue, Typed newMerged) {
        return new Field(schema, qualifiers, name, newValue, newMerged, visibility, origin, owner);
    }

    Field plain() {
        return with(Typed.plain(value.scalar()), Typed.plain(merged.scalar()));
    }

    Field with(Visibility other) {
        return new Field(schema, qualifiers, name, value, merged, other, origin, owner);
    }

    Field alsoIn(String alias) {
        return new Field(
                schema, Lists.concat(qualifiers, List.of(alias)), name, value, merged, visibility, origin, owner);
    }
}
