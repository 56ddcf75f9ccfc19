package io.tartandb.session.alter;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Column;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Reference;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.TableBuilder;
import io.tartandb.exec.write.Compilation;
import io.tartandb.exec.write.KeySearch;
import io.tartandb.exec.write.RowRules;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.bind.Binder;
import io.tartandb.session.command.CommandContext;
import io.tartandb.session.command.HistoryIndexing;
import io.tartandb.session.option.Option;
import io.tartandb.sql.ast.Constraint;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.table.row.TableReader;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.value.Value;
import java.util.List;

/** The table that is being altered. Each method tells of it as it is now, with the changes made so far. */
record Alteration(CommandContext context, int namespace, String tableName) {
    Namespace home() {
        return context.catalog().namespaces().get(namespace);
    }

    Table table() {
        return requireNonNull(home().schema().table(tableName));
    }

    CatalogEntry entry() {
        return requireNonNull(home().schema().entry(tableName));
    }

    String sql() {
        return requireNonNull(entry().sql());
    }

    int positionOf(Name column) {
        int position = table().columnPosition(column.text());
        if (position < 0) {
            throw Errors.noSuchColumn(SqlText.quoteName(column.text()));
        }
        return position;
    }

    /** Gives the table a new definition, which must be one that CREATE TABLE would take. */
    void redefine(String sql) {
        redefine(sql, shapeOf(sql));
    }

    /** The table, with no pages, that a new definition describes. It must be one that CREATE TABLE would take. */
    Table shapeOf(String sql) {
        Table shape = TableBuilder.build(
                (Definition.CreateTable) requireNonNull(SqlParser.parse(sql)).command());
        Binder.checkDefinition(context.catalog(), home(), table(), shape);
        return shape;
    }

    /** Also adds, empty, any index that a new constraint needs, and returns the names of those. */
    List<String> redefine(String sql, Table shape) {
        return redefine(sql, shape, List.of());
    }

    /** First drops some indexes of constraints. One whose name the new definition uses is added again, empty. */
    List<String> redefine(String sql, Table shape, List<CatalogEntry> dropped) {
        CatalogEntry entry = entry();
        Schema schema = home().schema();
        List<CatalogEntry> added = Lists.filter(CatalogEntry.ofConstraints(shape), index -> {
            CatalogEntry stored = schema.entry(index.name());
            return stored == null || dropped.contains(stored);
        });
        CatalogTable catalog = new CatalogTable(context.write(home()));
        catalog.replace(entry.withText(entry.name(), entry.tableName(), sql));
        dropped.forEach(catalog::drop);
        added.forEach(catalog::add);
        return Lists.map(added, CatalogEntry::name);
    }

    HistoryIndexing historyIndexes() {
        return new HistoryIndexing(context, home(), tableName);
    }

    /** How many rows of a table of the same database break one of its foreign keys. */
    long orphans(Table child, Constraint.ForeignKey key) {
        Compilation compilation = context.newCompilation();
        KeySearch parents = KeySearch.forParents(home(), Reference.resolve(home().schema(), child, key), compilation);
        RowRules rules = compilation.rulesOf(child);
        TableReader rows = new TableReader(context.write(home()).pages(), child);
        long count = 0;
        for (Value[] row = rules.newRow(); rows.next(row); ) {
            context.watchdog().tick();
            rules.addVirtualColumns(row);
            count += parents.isOrphan(row) ? 1 : 0;
        }
        return count;
    }

    /** Fails if a column's default is a constant that its type does not take. */
    void checkTypeOfDefault(Table table, Column column) {
        if ((table.strict() || context.options().settings().strictTypes())
                && !column.typeRule().accepts(column.missingValue())) {
            throw Errors.invalid("type mismatch on DEFAULT: cannot store "
                    + column.missingValue().asText() + " in "
                    + column.declaredType() + " column " + table + "." + column.name()
                    + (table.strict() ? "" : " while strict_types is on"));
        }
    }

    /** Whether any row meets a condition, which is SQL. */
    boolean hasRowWhere(String condition) {
        String table = SqlText.quoteName(home().name()) + "." + SqlText.quoteName(tableName);
        return !context.query("SELECT 1 FROM " + table + " WHERE " + condition + " LIMIT 1")
                .isEmpty();
    }

    boolean isLegacy() {
        return context.options().get(Option.LEGACY_ALTER_TABLE) != 0;
    }
}
