package io.tartandb.exec.write;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.exec.Watchdog;
import io.tartandb.exec.spill.KeySorter;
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

/** Fills an empty index from its table, adding the entries in order so that its pages end up full. */
public final class IndexLoader {
    private IndexLoader() {}

    /** Fails if the index is unique and the rows are not. */
    public static void fill(Transaction transaction, Table table, Index index, Compilation compilation) {
        if (IndexMethods.of(index) instanceof AuxiliaryMethod method) {
            method.build(transaction.writer(), table, index, compilation.execution.watchdog()::check);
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
                    throw new TartanException(
                            ErrorCode.CONSTRAINT_UNIQUE,
                            "UNIQUE constraint failed: " + UniqueKeys.describe(table, index));
                }
                previous.set(entry.bytes(), 0, entry.length());
            }
            entries.insert(entry);
        }
        keys.clear();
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
