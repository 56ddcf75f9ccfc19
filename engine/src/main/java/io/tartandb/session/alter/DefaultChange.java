package io.tartandb.session.alter;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Table;
import io.tartandb.plan.Lists;
import io.tartandb.session.command.CommandContext;
import io.tartandb.sql.ast.Clause;
import io.tartandb.sql.ast.Constraint;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.table.TableWriter;
import java.util.List;

/** SET DEFAULT and DROP DEFAULT. Rows and versions that are older than the column read as its default, so they get the old one written out. */
final class DefaultChange {
    private final Alteration alteration;

    DefaultChange(Alteration alteration) {
        this.alteration = alteration;
    }

    void run(Definition.SetDefault change) {
        int position = alteration.positionOf(change.column());
        Table before = alteration.table();
        if (before.column(position).generated() != null) {
            throw Errors.invalid("generated column " + change.column() + " can have no default");
        }
        String sql = alteration.sql();
        if (change.text() != null) {
            int end = before.definition().columns().get(position).end();
            sql = new StringBuilder(sql)
                    .insert(end, " DEFAULT " + change.text())
                    .toString();
        }
        sql = withoutDefaults(sql, change.column(), change.text() == null ? 0 : 1);
        Table shape = alteration.shapeOf(sql);
        alteration.checkTypeOfDefault(shape, shape.column(position));
        if (!shape.column(position)
                .missingValue()
                .equals(before.column(position).missingValue())) {
            fillOut(before, before.column(position).field());
        }
        alteration.redefine(sql, shape);
    }

    /** The text without a column's DEFAULT clauses, but for the last so many. */
    private static String withoutDefaults(String sql, Name column, int kept) {
        List<Clause> defaults = Lists.filter(
                SqlParser.clausesOf(sql),
                clause -> clause.constraint() instanceof Constraint.Default
                        && column.is(requireNonNull(clause.column()).text()));
        return defaults.size() <= kept ? sql : withoutDefaults(defaults.get(0).removedFrom(sql), column, kept);
    }

    private void fillOut(Table table, int field) {
        CommandContext context = alteration.context();
        TableWriter writer = TableWriter.ofTreeAlone(table);
        writer.open(
                context.write(alteration.home()), context.options().settings().compression());
        writer.fillOutRecords(field, context.watchdog()::tick);
        if (table.isVersioned()) {
            context.historyOf(alteration.home(), table).fillOutVersions(field);
        }
    }
}
