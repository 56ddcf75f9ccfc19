package io.tartandb.plan.bind;

import io.tartandb.catalog.Errors;
import io.tartandb.plan.Lists;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Query;
import java.util.List;

/** Binds the EXCLUDE after a star. A bare name leaves out every column of that name. */
final class StarExclusion {
    private StarExclusion() {}

    /** The fields of a scope, less those that a star excludes. */
    static List<Field> remaining(Query.Star star, Scope scope) {
        List<Field> shown = Lists.filter(scope.fields(), field -> field.isShownByStar(star.table()));
        if (shown.isEmpty()) {
            return shown;
        }
        for (Expression.Column column : star.excluded()) {
            List<Field> named = Lists.filter(shown, field -> names(column, field));
            if (named.isEmpty()) {
                throw Errors.noSuchColumn(Scope.describe(column));
            }
            for (Field field : named) {
                scope.context().note(mentions -> mentions.noteField(field, column.table(), column.name()));
            }
        }
        List<Field> remaining = without(shown, star.excluded());
        if (remaining.isEmpty()) {
            throw Errors.invalid("EXCLUDE leaves no columns");
        }
        return remaining;
    }

    static List<Field> without(List<Field> fields, List<Expression.Column> columns) {
        return Lists.filter(fields, field -> columns.stream().noneMatch(column -> names(column, field)));
    }

    static boolean names(Expression.Column column, Field field) {
        return column.name().is(field.name())
                && (column.table() == null || field.belongsTo(column.schema(), column.table()));
    }
}
