package io.tartandb.exec.write;

import io.tartandb.catalog.Reference;
import io.tartandb.catalog.Table;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.StatementPlan;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Constraint;
import io.tartandb.sql.ast.Definition;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * Keeps count of the rows without a parent, through one kind of change to one table. A change is the removal of a row,
 * the addition of one, or both; each is counted while the row is in the table. No count goes below zero, so that
 * mending what was broken while the keys were not enforced excuses nothing else.
 */
final class ForeignKeys {
    private record Link(Reference reference, KeySearch search) {
        Constraint.ForeignKey key() {
            return reference.key();
        }
    }

    private final Compilation compilation;
    private final Namespace namespace;
    private final Table table;
    private final boolean addsLoneRow;
    private final List<Link> asChild = new ArrayList<>(0);
    private final List<Link> asParent = new ArrayList<>(0);
    private final List<TriggerProgram> actions = new ArrayList<>(0);

    /** The keys of a table that is being dropped whose parent went before it. Each row that uses one is an orphan. */
    private final List<Constraint.ForeignKey> parentless = new ArrayList<>(0);

    /** {@code affected} holds the positions that an UPDATE may change. */
    ForeignKeys(
            StatementPlan.Target target,
            Definition.Event event,
            BitSet affected,
            boolean addsLoneRow,
            Compilation compilation) {
        this.addsLoneRow = addsLoneRow;
        this.compilation = compilation;
        this.namespace = target.namespace();
        this.table = target.table();
        if (!compilation.execution.settings().foreignKeys() || table.isView()) {
            return;
        }
        Predicate<List<Integer>> touched = columns -> event != Definition.Event.UPDATE
                || columns.stream().anyMatch(column -> column >= 0 && affected.get(column));
        for (Table child : namespace.schema().tables()) {
            for (Constraint.ForeignKey key : child.foreignKeys()) {
                boolean isChild = child.equals(table);
                boolean isParent = key.parent().is(table.name());
                if ((isChild && touched.test(Reference.positions(child, key.columns())))
                        || (isParent && touched.test(referredColumns(key)))) {
                    addLinks(child, key, isChild, isParent, event);
                }
            }
        }
    }

    private List<Integer> referredColumns(Constraint.ForeignKey key) {
        return key.parentColumns().isEmpty()
                ? Reference.primaryKeyOf(table)
                : Reference.positions(table, key.parentColumns());
    }

    private void addLinks(
            Table child, Constraint.ForeignKey key, boolean isChild, boolean isParent, Definition.Event event) {
        Reference reference;
        try {
            reference = Reference.resolve(namespace.schema(), child, key);
        } catch (TartanException e) {
            if (compilation.isDropped(table)
                    && !namespace.schema().hasRelation(key.parent().text())) {
                parentless.add(key);
            }
            // As in SQLite, a key that means nothing does not keep its table from being dropped,
            // nor its parent from gaining a row.
            if (compilation.isDropped(table) || (addsLoneRow && !isChild && !key.deferred())) {
                return;
            }
            throw e;
        }
        if (isChild) {
            asChild.add(new Link(reference, KeySearch.forParents(namespace, reference, compilation)));
        }
        if (isParent) {
            asParent.add(new Link(reference, KeySearch.forChildren(namespace, reference, compilation)));
            Definition.CreateTrigger action = ReferentialAction.asTrigger(
                    reference, event, compilation.execution.settings().deferForeignKeys());
            if (action != null) {
                actions.add(
                        0, compilation.program(new Catalog.Trigger(namespace, action), table, ConflictAction.ABORT));
            }
        }
    }

    /** Whether the statement's only row has broken a key. SQLite refuses such a row before it is written. */
    boolean refusesLoneRow() {
        return addsLoneRow && compilation.violations > 0;
    }

    boolean isEmpty() {
        return asChild.isEmpty() && asParent.isEmpty() && parentless.isEmpty();
    }

    void open() {
        for (int i = 0; i < asChild.size(); i++) {
            asChild.get(i).search.reset();
        }
        for (int i = 0; i < asParent.size(); i++) {
            asParent.get(i).search.reset();
        }
    }

    void beforeRemoving(Value[] row) {
        for (int i = 0; i < parentless.size(); i++) {
            Constraint.ForeignKey key = parentless.get(i);
            if (Reference.positions(table, key.columns()).stream().noneMatch(column -> row[column].isNull())) {
                count(key, -1);
            }
        }
        for (int i = 0; i < asChild.size(); i++) {
            Link link = asChild.get(i);
            if (violations(link.key()) > 0 && link.search.isOrphan(row)) {
                count(link.key(), -1);
            }
        }
        for (int i = 0; i < asParent.size(); i++) {
            count(asParent.get(i).key(), children(asParent.get(i), row));
        }
    }

    @NotInlined
    void afterAdding(Value[] row) {
        for (int i = 0; i < asParent.size(); i++) {
            if (violations(asParent.get(i).key()) > 0) {
                count(asParent.get(i).key(), -children(asParent.get(i), row));
            }
        }
        for (int i = 0; i < asChild.size(); i++) {
            if (asChild.get(i).search.isOrphan(row)) {
                count(asChild.get(i).key(), 1);
            }
        }
    }

    /** Runs the ON DELETE or ON UPDATE actions, once the change is made. */
    void act(Value[] oldRow, Value[] newRow) {
        for (int i = 0; i < actions.size(); i++) {
            actions.get(i).fire(oldRow, newRow);
        }
    }

    private long children(Link link, Value[] parent) {
        return link.search.countChildren(
                parent, link.reference.isToItself() ? parent[table.rowidPosition()] : Value.NULL);
    }

    private boolean isDeferred(Constraint.ForeignKey key) {
        return key.deferred() || compilation.execution.settings().deferForeignKeys();
    }

    private long violations(Constraint.ForeignKey key) {
        return isDeferred(key) ? compilation.execution.connection().deferredViolations : compilation.violations;
    }

    private void count(Constraint.ForeignKey key, long change) {
        long violations = Math.max(0, violations(key) + change);
        if (isDeferred(key)) {
            compilation.execution.connection().deferredViolations = violations;
        } else {
            compilation.violations = violations;
        }
    }
}
