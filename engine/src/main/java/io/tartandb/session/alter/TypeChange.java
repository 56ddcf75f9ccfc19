package io.tartandb.session.alter;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Column;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Reference;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.TrackingState;
import io.tartandb.exec.write.IndexLoader;
import io.tartandb.exec.write.RowRules;
import io.tartandb.plan.Lists;
import io.tartandb.session.command.CommandContext;
import io.tartandb.sql.ast.Constraint;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.table.TableWriter;
import io.tartandb.table.feed.ChangeFeed;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.table.row.TableReader;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.TreeKind;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.rule.Ordering;
import io.tartandb.value.text.Ascii;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * ALTER COLUMN ... TYPE. Each value is converted as storing it in the new type would, and the rows must then keep all their
 * constraints. A past version need not, and keeps any value that does not convert.
 *
 * <p>Unless the two types store and check values alike, the rows and the history are copied to new trees and the indexes are built
 * again. That also serves a change to a key, which may reorder them, or make the key the rowid or cease to.
 */
final class TypeChange {
    private final Alteration alteration;
    private final CommandContext context;
    private final Table before;
    private final int position;

    TypeChange(Alteration alteration, Name column) {
        this.alteration = alteration;
        this.context = alteration.context();
        this.before = alteration.table();
        this.position = alteration.positionOf(column);
    }

    void run(String type) {
        Definition.ColumnDefinition written = before.definition().columns().get(position);
        String rest = alteration.sql().substring(written.typeEnd());
        boolean isParted = rest.startsWith(",") || rest.startsWith(")") || Ascii.isSpace(rest.charAt(0));
        String sql = alteration.sql().substring(0, written.name().end()) + " " + type + (isParted ? "" : " ") + rest;
        Table shape = alteration.shapeOf(sql);
        Column old = before.column(position);
        Column column = shape.column(position);
        alteration.checkTypeOfDefault(shape, column);
        refuseNewDimension(old, column);
        if (old.affinity() == column.affinity()
                && old.typeRule() == column.typeRule()
                && column.primaryKeyPosition() == 0) {
            alteration.redefine(sql, shape);
            return;
        }
        long orphans = countOrphans();
        rebuild(sql, shape);
        if (countOrphans() > orphans) {
            throw new TartanException(ErrorCode.CONSTRAINT_FOREIGN_KEY, Reference.FAILED);
        }
    }

    private void refuseNewDimension(Column old, Column column) {
        for (Index index : before.auxiliaryIndexes()) {
            if (old.vectorDimension() != column.vectorDimension()
                    && index.terms().stream().anyMatch(term -> term.column() == position)) {
                throw Errors.invalid("cannot change the dimension of " + column.name() + ": index " + index.name()
                        + " depends on it");
            }
        }
    }

    /** The rows that break a foreign key from or to the table. A key that leads nowhere has none. */
    private long countOrphans() {
        Schema schema = alteration.home().schema();
        long count = 0;
        for (Table child : schema.tables()) {
            for (Constraint.ForeignKey key : child.foreignKeys()) {
                if ((child.name().equals(before.name()) || key.parent().is(before.name()))
                        && resolves(schema, child, key)) {
                    count += alteration.orphans(child, key);
                }
            }
        }
        return count;
    }

    private static boolean resolves(Schema schema, Table child, Constraint.ForeignKey key) {
        try {
            Reference.resolve(schema, child, key);
            return true;
        } catch (TartanException mismatch) {
            return false;
        }
    }

    private void rebuild(String sql, Table shape) {
        Transaction transaction = context.write(alteration.home());
        CatalogEntry entry = alteration.entry();
        List<CatalogEntry> indexes = alteration.home().schema().indexEntriesOf(before.name());
        CatalogTable catalog = new CatalogTable(transaction);
        Lists.filter(indexes, index -> index.sql() == null).forEach(catalog::drop);
        catalog.replace(entry.withText(entry.name(), entry.tableName(), sql)
                .withRoots(catalog.createTree(TreeKind.TABLE), entry.keyRootPage())
                .withSide(before.isVersioned() ? catalog.createTree(TreeKind.INDEX) : 0, entry.horizonMicros())
                .withTracking(TrackingState.NONE));
        CatalogEntry.ofConstraints(shape).forEach(catalog::add);
        Table after = alteration.table();
        RowRules rules = context.newCompilation().rulesOf(after);
        after.allIndexes().forEach(index -> IndexMethods.of(index).clear(transaction.writer(), index));
        copyRows(transaction, after, rules);
        for (Index index : after.allIndexes()) {
            IndexLoader.fill(transaction, after, index, context.newCompilation());
        }
        if (before.isVersioned()) {
            context.historyOf(alteration.home(), after)
                    .copyFrom(before, rules, version -> convert(version, after, rules));
            TreeKind.INDEX.drop(transaction.writer(), entry.sideRootPage());
            alteration.historyIndexes().update();
        }
    }

    private void copyRows(Transaction transaction, Table after, RowRules rules) {
        boolean compress = context.options().settings().compression();
        TableWriter writer = TableWriter.ofTreeAlone(after);
        writer.open(transaction, compress);
        Consumer<Value[]> enforcer = rules.enforcerFor(position);
        BiConsumer<Value[], Value[]> feed =
                before.hasChangeFeed() ? logger(transaction, after, compress) : (old, row) -> {};
        Value[] old = rules.newRow();
        RecordWriter inheritsNothing = new RecordWriter();
        TreeKind.TABLE.drop(transaction.writer(), before.rootPage(), (rowid, record) -> {
            context.watchdog().tick();
            TableReader.decode(rowid, record, before, old);
            Value[] row = old.clone();
            convert(row, after, rules);
            enforcer.accept(row);
            if (after.rowidAlias() == position && writer.contains(row[position].asLong())) {
                throw new TartanException(
                        ErrorCode.CONSTRAINT_PRIMARY_KEY,
                        "UNIQUE constraint failed: " + after + "." + after.nameAt(position));
            }
            writer.insert(row);
            feed.accept(old, row);
            return inheritsNothing;
        });
    }

    private void convert(Value[] row, Table after, RowRules rules) {
        Value old = row[position];
        row[position] = rules.convert(position, old);
        if (after.rowidAlias() == position) {
            rules.setRowid(row, Value.of(Numbers.requireInteger(row[position])));
        }
        if (before.hasHistoryGuard()
                && before.column(position).generated() == null
                && !readsTheSame(old, row[position])) {
            before.requireNoHistoryGuard("turn " + old + " into " + row[position]);
        }
        rules.generate(row);
    }

    private static boolean readsTheSame(Value old, Value converted) {
        return old.equals(converted)
                || Ordering.compare(old, converted, Collation.BINARY) == 0
                || old.asText().equals(converted.asText());
    }

    /** What logs each row whose stored values the change has altered, so that replaying the feed still rebuilds the table. */
    private BiConsumer<Value[], Value[]> logger(Transaction transaction, Table after, boolean compress) {
        ChangeFeed oldKeys = new ChangeFeed(before);
        ChangeFeed feed = new ChangeFeed(after);
        oldKeys.open(transaction, compress);
        feed.open(transaction, compress);
        RecordWriter unused = new RecordWriter();
        return (old, row) -> {
            if (after.column(position).primaryKeyPosition() > 0 && !old[position].equals(row[position])) {
                oldKeys.remove(old);
                feed.put(null, row, unused);
            } else if (IntStream.range(0, after.rowidPosition())
                    .anyMatch(i -> !after.column(i).isVirtual() && !old[i].equals(row[i]))) {
                feed.put(old, row, unused);
            }
        };
    }
}
