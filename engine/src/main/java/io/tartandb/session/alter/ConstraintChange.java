package io.tartandb.session.alter;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Reference;
import io.tartandb.catalog.Table;
import io.tartandb.exec.write.IndexLoader;
import io.tartandb.plan.Lists;
import io.tartandb.session.command.Analyze;
import io.tartandb.session.command.CommandContext;
import io.tartandb.sql.ast.Clause;
import io.tartandb.sql.ast.Constraint;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Adds and drops constraints. The rows must keep a new one, and past versions need not. */
final class ConstraintChange {
    private final Alteration alteration;

    ConstraintChange(Alteration alteration) {
        this.alteration = alteration;
    }

    void add(Definition.AddConstraint add) {
        if (add.constraint() instanceof Constraint.PrimaryKey) {
            throw Errors.invalid("Cannot add a PRIMARY KEY");
        }
        Name name = add.name();
        if (name != null && named(name) != null) {
            throw Errors.invalid("constraint " + name + " already exists");
        }
        List<Clause> clauses = SqlParser.clausesOf(alteration.sql());
        int end = Math.max(
                alteration.table().definition().columnsEnd(),
                clauses.isEmpty() ? 0 : clauses.get(clauses.size() - 1).end());
        String sql = new StringBuilder(alteration.sql())
                .insert(end, ", " + add.text())
                .toString();
        fill(alteration.redefine(sql, alteration.shapeOf(sql)));
        if (add.constraint() instanceof Constraint.Check check
                && alteration.hasRowWhere("NOT (" + check.text() + "\n)")) {
            throw new TartanException(
                    ErrorCode.CONSTRAINT_CHECK,
                    "CHECK constraint failed: " + (name == null ? check.text() : name.text()));
        }
        if (add.constraint() instanceof Constraint.ForeignKey key && alteration.orphans(alteration.table(), key) > 0) {
            throw new TartanException(ErrorCode.CONSTRAINT_FOREIGN_KEY, Reference.FAILED);
        }
    }

    private void fill(List<String> newIndexes) {
        CommandContext context = alteration.context();
        Table table = alteration.table();
        for (Index index : Lists.filter(table.indexes(), each -> newIndexes.contains(each.name()))) {
            IndexLoader.fill(context.write(alteration.home()), table, index, context.newCompilation());
            alteration.historyIndexes().update();
        }
    }

    void drop(Name name) {
        Clause clause = named(name);
        if (clause == null) {
            throw Errors.invalid("no such constraint: " + name);
        }
        Constraint constraint = clause.constraint();
        String sql = alteration.sql();
        int afterName = SqlText.tokenStart(sql, requireNonNull(clause.name()).end());
        if (constraint instanceof Constraint.Check
                || constraint instanceof Constraint.NotNull
                || constraint instanceof Constraint.ForeignKey) {
            remove(clause.start(), clause.end());
        } else if (constraint instanceof Constraint.Unique) {
            dropUnique(name, Clause.remove(sql, clause.start(), clause.end()));
        } else if (constraint instanceof Constraint.PrimaryKey || (constraint == null && afterName < clause.end())) {
            throw Errors.invalid("constraint may not be dropped: " + name);
        } else {
            // A default, a collation or a generated column loses only its name.
            remove(clause.start(), afterName);
        }
    }

    /** The indexes of constraints are named by their order, so those that come after the dropped one are built again. */
    private void dropUnique(Name name, String sql) {
        Table table = alteration.table();
        Table shape = alteration.shapeOf(sql);
        if (table.withoutRowid()
                && !layoutOf(requireNonNull(table.primaryIndex()))
                        .equals(layoutOf(requireNonNull(shape.primaryIndex())))) {
            throw Errors.invalid("constraint may not be dropped: " + name + " gives the primary key its order");
        }
        List<CatalogEntry> stale = new ArrayList<>();
        for (Index index : table.indexes()) {
            CatalogEntry entry = alteration.home().schema().entry(index.name());
            if (entry != null && entry.sql() == null && !keeps(shape, index)) {
                stale.add(entry);
            }
        }
        stale.forEach(entry -> Analyze.forget(alteration.context(), alteration.home(), entry));
        fill(alteration.redefine(sql, shape, stale));
        alteration.historyIndexes().update();
    }

    private static boolean keeps(Table shape, Index index) {
        return shape.indexes().stream()
                .anyMatch(each ->
                        each.name().equals(index.name()) && layoutOf(each).equals(layoutOf(index)));
    }

    private static List<String> layoutOf(Index index) {
        return Lists.map(
                index.terms(),
                term -> term.column() + " " + term.descending() + " "
                        + term.collation().name());
    }

    void setNotNull(Definition.SetNotNull set) {
        int position = alteration.positionOf(set.column());
        if (alteration.hasRowWhere(SqlText.quoteName(set.column().text()) + " IS NULL")) {
            throw new TartanException(
                    ErrorCode.CONSTRAINT_NOT_NULL,
                    "NOT NULL constraint failed: " + alteration.table() + "." + set.column());
        }
        dropNotNull(set.column());
        int end = alteration.table().definition().columns().get(position).end();
        insert(SqlText.tokenStart(alteration.sql(), end), " " + set.text());
    }

    void dropNotNull(Name column) {
        alteration.positionOf(column);
        Clause clause = first(each -> each.constraint() instanceof Constraint.NotNull && is(each.column(), column));
        if (clause != null) {
            remove(clause.start(), clause.end());
        }
    }

    private @Nullable Clause named(Name name) {
        return first(clause -> is(clause.name(), name));
    }

    private static boolean is(@Nullable Name written, Name wanted) {
        return written != null && written.is(wanted.text());
    }

    private @Nullable Clause first(Predicate<Clause> test) {
        return SqlParser.clausesOf(alteration.sql()).stream()
                .filter(test)
                .findFirst()
                .orElse(null);
    }

    private void insert(int offset, String text) {
        alteration.redefine(
                new StringBuilder(alteration.sql()).insert(offset, text).toString());
    }

    private void remove(int start, int end) {
        alteration.redefine(Clause.remove(alteration.sql(), start, end));
    }
}
