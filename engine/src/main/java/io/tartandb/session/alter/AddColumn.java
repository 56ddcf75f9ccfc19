package io.tartandb.session.alter;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Constants;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.TypeRule;
import io.tartandb.exec.Settings;
import io.tartandb.sql.ast.Constraint;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import java.util.List;

/** ADD COLUMN. No row is written: one that lacks the column reads as its default. */
final class AddColumn {
    private final Alteration alteration;

    AddColumn(Alteration alteration) {
        this.alteration = alteration;
    }

    void run(Definition.AddColumn add) {
        List<Constraint> constraints = add.column().constraints();
        if (constraints.stream().anyMatch(Constraint.PrimaryKey.class::isInstance)) {
            throw Errors.invalid("Cannot add a PRIMARY KEY column");
        }
        if (constraints.stream().anyMatch(Constraint.Unique.class::isInstance)) {
            throw Errors.invalid("Cannot add a UNIQUE column");
        }
        boolean hasRows = alteration.hasRowWhere("1");
        int end = alteration.table().definition().columnsEnd();
        alteration.redefine(new StringBuilder(alteration.sql())
                .insert(end, ", " + add.text())
                .toString());
        if (hasRows) {
            Table table = alteration.table();
            Column column = table.column(table.columns().size() - 1);
            if (column.generated() == null) {
                checkDefault(table, column, constraints);
            } else {
                checkGenerated(column);
            }
            checkRows(constraints);
        }
    }

    private void checkDefault(Table table, Column column, List<Constraint> constraints) {
        Settings settings = alteration.context().options().settings();
        Value value = column.defaultValue() == null
                ? Value.NULL
                : Constants.valueOf(column.defaultValue().value());
        if (value == null) {
            throw Errors.invalid("Cannot add a column with non-constant default");
        }
        if (value.isNull() && column.notNull() != null) {
            throw Errors.invalid("Cannot add a NOT NULL column with default value NULL");
        }
        if (!value.isNull()
                && settings.foreignKeys()
                && constraints.stream().anyMatch(Constraint.ForeignKey.class::isInstance)) {
            throw Errors.invalid("Cannot add a REFERENCES column with non-NULL default value");
        }
        alteration.checkTypeOfDefault(table, column);
    }

    private void checkGenerated(Column column) {
        if (!column.isVirtual()) {
            throw Errors.invalid("cannot add a STORED column");
        }
        String name = SqlText.quoteName(column.name());
        if (column.notNull() != null && alteration.hasRowWhere(name + " IS NULL")) {
            throw Errors.invalid("NOT NULL constraint failed");
        }
        String type = Ascii.lower(column.typeRule().name());
        if (alteration.table().strict()
                && column.typeRule() != TypeRule.ANY
                && alteration.hasRowWhere("typeof(" + name + ") NOT IN ('null', '" + type + "')")) {
            throw Errors.invalid("type mismatch in generated column " + column.name());
        }
    }

    private void checkRows(List<Constraint> constraints) {
        if (alteration.context().options().settings().ignoreCheckConstraints()) {
            return;
        }
        for (Constraint constraint : constraints) {
            if (constraint instanceof Constraint.Check check
                    && alteration.hasRowWhere("NOT (" + check.text() + "\n)")) {
                throw Errors.invalid("CHECK constraint failed");
            }
        }
    }
}
