package io.tartandb.exec.write;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.exec.Watchdog;
import io.tartandb.exec.spill.KeySorter;
import io.tartandb.exec.spill.Sorter;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SortKey;
import io.tartandb.table.index.AuxiliaryMethod;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.table.index.KeyedMethod;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.table.row.TableReader;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.Arrays;
import java.util.List;

/** Fills an empty index from its table, adding the entries in order so that its pages end up full. */
public final class IndexLoader {
    private IndexLoader() {}

    /** Fails if the index is unique and the rows are not. */
    public static void fill(Transaction transaction, Table table, Index index, Compilation compilation) {
        if (IndexMethods.of(index) instanceof AuxiliaryMethod method) {
            method.build(transaction.writer(), table, index, compilation.execution.watchdog()::check);
        } else if (index.hasRegisteredCollation()) {
            addRowsInTurn(transaction, table, index, compilation);
        } else {
            addEntries(transaction, table, index, compilation);
        }
    }

    private static void addEntries(Transaction transaction, Table table, Index index, Compilation compilation) {
        RowRules rules = compilation.rulesOf(table);
        int place = table.indexes().indexOf(index);
        IndexWriter entries = rules.indexWriters().get(place);
        Watchdog watchdog = compilation.execution.watchdog();
        KeySorter keys = compilation.execution.newKeySorter();
        TableReader rows = new TableReader(transaction.pages(), table, rules.inputsOfIndex(place));
        for (Value[] row = rules.newRow(); rows.next(row); ) {
            watchdog.tick();
            rules.addIndexedColumns(row);
            if (entries.covers(row)) {
                keys.add(entries.keyOf(row));
            }
        }
        keys.sort();
        entries.open(transaction.writer());
        presize(transaction, index, keys);
        KeyWriter previous = new KeyWriter();
        for (KeyWriter entry = new KeyWriter(); keys.next(entry); ) {
            if (index.unique()) {
                if (previous.length() > 0 && entries.repeats(previous, entry)) {
                    throw notUnique(table, index);
                }
                previous.set(entry.bytes(), 0, entry.length());
            }
            entries.insert(entry);
        }
        keys.clear();
    }

    /** There are no keys to sort until the index has entries, so the rows are sorted by the collations themselves. */
    private static void addRowsInTurn(Transaction transaction, Table table, Index index, Compilation compilation) {
        RowRules rules = compilation.rulesOf(table);
        int place = table.indexes().indexOf(index);
        IndexWriter entries = rules.indexWriters().get(place);
        List<SortKey> order = Lists.map(
                entries.index().terms(),
                term -> new SortKey(Scalar.Constant.NULL, term.collation(), term.descending(), !term.descending()));
        Sorter sorter = compilation.execution.newSorter(order);
        TableReader rows = new TableReader(transaction.pages(), table, rules.inputsOfIndex(place));
        for (Value[] row = rules.newRow(); rows.next(row); ) {
            compilation.execution.watchdog().tick();
            rules.addIndexedColumns(row);
            if (entries.covers(row)) {
                sorter.add(termsThenRow(entries, row));
            }
        }
        sorter.sort();
        entries.open(transaction.writer());
        for (Value[] sorted = sorter.next(); sorted != null; sorted = sorter.next()) {
            compilation.execution.watchdog().tick();
            Value[] row = Arrays.copyOfRange(sorted, order.size(), sorted.length);
            if (index.unique() && !entries.findEqual(row).isNull()) {
                throw notUnique(table, index);
            }
            entries.insert(row);
        }
        sorter.clear();
    }

    private static Value[] termsThenRow(IndexWriter entries, Value[] row) {
        int terms = entries.index().terms().size();
        Value[] values = new Value[terms + row.length];
        Arrays.setAll(values, i -> i < terms ? entries.termOf(i, row) : row[i - terms]);
        return values;
    }

    private static TartanException notUnique(Table table, Index index) {
        return new TartanException(
                ErrorCode.CONSTRAINT_UNIQUE, "UNIQUE constraint failed: " + UniqueKeys.describe(table, index));
    }

    /** Gives the index the room that its entries need, if its method gains from that. */
    private static void presize(Transaction transaction, Index index, KeySorter keys) {
        KeyedMethod.Presizer presizer = IndexMethods.keyed(index).newPresizer();
        if (presizer != null) {
            for (KeyWriter entry = new KeyWriter(); keys.next(entry); ) {
                presizer.count(entry.toArray());
            }
            presizer.reserve(transaction.writer(), index);
            keys.rewind();
        }
    }
}
