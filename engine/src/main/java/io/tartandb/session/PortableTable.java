package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.TableBuilder;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Refusal;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.TableRules;
import io.tartandb.plan.bind.Binder;
import io.tartandb.sql.ast.Clause;
import io.tartandb.sql.ast.Constraint;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.TableOption;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table as an export gives it to SQLite: without the clauses that SQLite could not compute. A generated column among
 * those becomes an ordinary one that holds its values.
 */
final class PortableTable {
    private final Table table;
    private final TableRules rules;
    private final PortableCalls calls;
    private final List<String> changes = new ArrayList<>();

    /** The virtual columns whose values this connection can compute. */
    private final BitSet computable = new BitSet();

    /** The generated columns that become ordinary ones. */
    private final BitSet ordinary = new BitSet();

    private final BitSet needed = new BitSet();
    private final Table exported;

    PortableTable(Table table, Catalog catalog) {
        this.table = table;
        this.rules = Binder.rulesOf(catalog, table);
        this.calls = new PortableCalls(catalog.functions());
        rules.generated().forEach(this::judge);
        findNeeded();
        Definition.CreateTable computed = parse(withoutObstacles(withoutTracking()));
        this.exported = TableBuilder.build(parse(new BinaryKeys(computed, Collation::isCore, changes::add).sql()));
    }

    /** The definition that SQLite gets, whose columns have the same positions. */
    Table exported() {
        return exported;
    }

    /** The virtual columns to compute for each row. */
    BitSet needed() {
        return needed;
    }

    /** What was left out or changed, for the report. */
    List<String> changes() {
        return changes;
    }

    private void judge(TableRules.Generated generated) {
        Column column = table.column(generated.column());
        Refusal refusal = rules.refusalIn(table, List.of(generated.value()));
        boolean empty = refusal != null && column.isVirtual();
        computable.set(generated.column(), column.isVirtual() && !empty);
        String obstacle = obstacleTo(expressionOf(generated.column()), generated.value());
        if (obstacle == null && column.isVirtual() && isInKey(generated.column())) {
            obstacle = inexactness(List.of(expressionOf(generated.column())), List.of(generated.value()));
        }
        if (obstacle != null) {
            ordinary.set(generated.column());
            changes.add("the expression of column " + table + "." + column.name() + ", which is now an ordinary column "
                    + (empty ? "of NULLs" : "with the same values") + ": " + obstacle);
        }
    }

    /** Those that are stored in the export or read by an index. To compute any other could only raise an error. */
    private void findNeeded() {
        needed.or(ordinary);
        for (TableRules.Generated generated : rules.generated()) {
            if (ordinary.get(generated.column()) && computable.get(generated.column())) {
                needed.or(rules.virtualInputs(table, List.of(generated.value())));
            }
        }
        rules.indexes().forEach(index -> needed.or(rules.virtualInputs(table, index.scalars())));
        needed.and(computable);
    }

    private boolean isInKey(int position) {
        return table.indexes().stream()
                .filter(index -> index.origin() != Index.Origin.CREATE_INDEX)
                .anyMatch(index -> index.terms().stream().anyMatch(term -> term.column() == position));
    }

    private Expression expressionOf(int position) {
        return requireNonNull(table.column(position).generated()).value();
    }

    /** Why SQLite cannot have one of the indexes that CREATE INDEX made, if it cannot. */
    @Nullable
    String obstacleToIndex(int place) {
        Plan.BoundIndex bound = rules.indexes().get(place);
        Index index = bound.index();
        List<Expression> written = new ArrayList<>(Lists.map(index.terms(), Index.Term::expression));
        if (index.where() != null) {
            written.add(index.where());
        }
        String obstacle = obstacleTo(written, bound.scalars());
        return obstacle != null ? obstacle : inexactness(written, bound.scalars());
    }

    private @Nullable String obstacleTo(Expression written, Scalar bound) {
        return obstacleTo(List.of(written), List.of(bound));
    }

    private @Nullable String obstacleTo(List<Expression> written, List<Scalar> bound) {
        Refusal refusal = rules.refusalIn(table, bound);
        return refusal != null ? refusal.reason() : calls.obstacleIn(written);
    }

    /** SQLite computes a virtual column anew whenever it needs an index's entry, so those that are read count too. */
    private @Nullable String inexactness(List<Expression> written, List<Scalar> bound) {
        BitSet recomputed = rules.virtualInputs(table, bound);
        recomputed.andNot(ordinary);
        return calls.inexactnessIn(Lists.concat(
                written, recomputed.stream().mapToObj(this::expressionOf).toList()));
    }

    private String withoutTracking() {
        Definition.CreateTable definition = table.definition();
        if (table.isVersioned()) {
            changes.add("the history of " + table + ": SQLite has no system versioning");
        }
        List<TableOption> kept = Lists.filter(List.copyOf(definition.options()), option -> !option.tracksChanges());
        return table.isTracked() ? definition.sqlWith(kept) : definition.sql();
    }

    /** A removal moves the text of the other clauses, so each is found again by its place among those that are left. */
    private String withoutObstacles(String original) {
        String sql = original;
        int removed = 0;
        int checks = 0;
        List<Clause> clauses = SqlParser.clausesOf(original);
        for (int i = 0; i < clauses.size(); i++) {
            Clause clause = clauses.get(i);
            boolean goes = clause.constraint() instanceof Constraint.Check check
                    ? losesCheck(check, rules.checks().get(checks++))
                    : losesColumnClause(clause);
            if (goes) {
                sql = SqlParser.clausesOf(sql).get(i - removed++).removedFrom(sql);
            }
        }
        return sql;
    }

    private boolean losesCheck(Constraint.Check check, TableRules.Check bound) {
        return reported("CHECK (" + check.text() + ") of " + table, obstacleTo(check.condition(), bound.condition()));
    }

    private boolean losesColumnClause(Clause clause) {
        if (clause.constraint() instanceof Constraint.Unversioned) {
            return table.isVersioned() || !followsType(clause);
        }
        if (clause.column() == null) {
            return false;
        }
        int position = table.columnPosition(clause.column().text());
        String column = " of column " + table + "." + table.nameAt(position);
        if (clause.constraint() instanceof Constraint.Default value) {
            return reported(
                    "the DEFAULT" + column,
                    obstacleTo(value.value(), rules.defaults().get(position)));
        }
        if (clause.constraint() instanceof Constraint.NotNull) {
            boolean empty = table.column(position).isVirtual() && !computable.get(position);
            return reported("NOT NULL" + column, empty ? "its values cannot be computed" : null);
        }
        return clause.constraint() instanceof Constraint.Generated && ordinary.get(position);
    }

    /** There SQLite reads any words as part of the type. */
    private boolean followsType(Clause clause) {
        return table.definition().columns().stream().anyMatch(column -> column.typeEnd() == clause.start());
    }

    private boolean reported(String what, @Nullable String obstacle) {
        if (obstacle != null) {
            changes.add(what + ": " + obstacle);
        }
        return obstacle != null;
    }

    private static Definition.CreateTable parse(String sql) {
        return (Definition.CreateTable) requireNonNull(SqlParser.parse(sql)).command();
    }
}
