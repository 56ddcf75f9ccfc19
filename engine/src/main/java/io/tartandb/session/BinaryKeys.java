package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.IndexBuilder;
import io.tartandb.catalog.TableBuilder;
import io.tartandb.plan.Lists;
import io.tartandb.sql.ast.Clause;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Constraint;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.value.rule.Collation;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the keys of a table that are on a collation which an import or an export cannot index, so that they compare by
 * BINARY. Texts that differ under any collation differ under that one, so every row still fits. The columns keep their
 * own collations.
 */
final class BinaryKeys {
    private final Definition.CreateTable table;
    private final Predicate<Collation> isKept;
    private final Consumer<String> report;

    /** {@code isKept} chooses among the built-in collations. No other is kept. */
    BinaryKeys(Definition.CreateTable table, Predicate<Collation> isKept, Consumer<String> report) {
        this.table = table;
        this.isKept = isKept;
        this.report = report;
    }

    /** The table's text. A rewritten key goes to its end, since one that is written on a column can have no COLLATE. */
    String sql() {
        String sql = table.sql();
        int moved = 0;
        List<Clause> clauses = SqlParser.clausesOf(sql);
        for (int i = 0; i < clauses.size(); i++) {
            String key = rewritten(clauses.get(i));
            if (key != null) {
                sql = SqlParser.clausesOf(sql).get(i - moved++).removedFrom(sql);
                Definition.CreateTable rest = (Definition.CreateTable)
                        requireNonNull(SqlParser.parse(sql)).command();
                sql = new StringBuilder(sql)
                        .insert(rest.optionsStart() - 1, ", " + key)
                        .toString();
            }
        }
        return sql;
    }

    private @Nullable String rewritten(Clause clause) {
        if (clause.constraint() instanceof Constraint.PrimaryKey key) {
            return isRowid(key) ? null : rewritten(clause.name(), "PRIMARY KEY", key.terms(), key.onConflict());
        }
        return clause.constraint() instanceof Constraint.Unique key
                ? rewritten(clause.name(), "UNIQUE", key.terms(), key.onConflict())
                : null;
    }

    private boolean isRowid(Constraint.PrimaryKey key) {
        return !table.withoutRowid()
                && TableBuilder.isIntegerKey(key, columnOf(key.terms().get(0)));
    }

    private @Nullable String rewritten(
            @Nullable Name name, String kind, List<OrderTerm> terms, @Nullable ConflictAction onConflict) {
        List<String> lost = terms.stream()
                .map(this::collationOf)
                .filter(collation -> kept(collation) == null)
                .distinct()
                .toList();
        if (lost.isEmpty()) {
            return null;
        }
        String columns =
                String.join(", ", Lists.map(terms, term -> columnOf(term).name().text()));
        report.accept("the collation " + String.join(" and ", lost) + " in " + kind + " (" + columns + ") of "
                + table.name().name() + ": the key compares by BINARY instead");
        return (name == null ? "" : "CONSTRAINT " + SqlText.quoteName(name.text()) + " ")
                + kind + " (" + String.join(", ", Lists.map(terms, this::textOf)) + ")"
                + (onConflict == null ? "" : " ON CONFLICT " + onConflict);
    }

    private String textOf(OrderTerm term) {
        Collation collation = kept(collationOf(term));
        return SqlText.quoteName(columnOf(term).name().text())
                + " COLLATE " + (collation == null ? Collation.BINARY : collation)
                + (term.descending() ? " DESC" : "");
    }

    private @Nullable Collation kept(String name) {
        Collation collation = Collation.builtIn(name);
        return collation != null && isKept.test(collation) ? collation : null;
    }

    private String collationOf(OrderTerm term) {
        return term.expression() instanceof Expression.Collate collate
                ? collate.collation().text()
                : TableBuilder.collationOf(columnOf(term));
    }

    private Definition.ColumnDefinition columnOf(OrderTerm term) {
        String name = IndexBuilder.columnName(term.expression());
        return table.columns().stream()
                .filter(column -> column.name().is(name))
                .findFirst()
                .orElseThrow(() -> Errors.invalid("a key names something that is not a column"));
    }
}
