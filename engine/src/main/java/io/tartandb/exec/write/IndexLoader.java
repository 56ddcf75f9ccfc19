package io.tartandb.exec.write;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.exec.spill.Sorter;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SortKey;
import io.tartandb.table.IndexWriter;
import io.tartandb.table.TableReader;
import io.tartandb.table.Transaction;
import io.tartandb.tree.KeyReader;
import io.tartandb.tree.KeyWriter;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.util.List;

/** Fills an empty index from its table, adding the entries in order so that its pages end up full. */
public final class IndexLoader {
    private IndexLoader() {}

    /** Fails if the index is unique and the rows are not. */
    public static void fill(Transaction transaction, Table table, Index index, Compilation compilation) {
        RowRules rules = compilation.rulesOf(table);
        IndexWriter entries = rules.indexWriters().get(table.indexes().indexOf(index));
        Sorter keys =
                compilation.execution.newSorter(List.of(SortKey.ascending(Scalar.Constant.NULL, Collation.BINARY)));
        TableReader rows = new TableReader(transaction.pages(), table);
        Value[] row = rules.newRow();
        while (rows.next(row)) {
            compilation.execution.watchdog().tick();
            rules.addVirtualColumns(row);
            if (entries.covers(row)) {
                keys.add(new Value[] {Value.of(entries.keyOf(row).toArray())});
            }
        }
        keys.sort();
        entries.open(transaction.writer());
        KeyWriter entry = new KeyWriter();
        byte[] previous = {};
        for (Value[] key = keys.next(); key != null; key = keys.next()) {
            compilation.execution.watchdog().tick();
            byte[] bytes = key[0].asBytes();
            if (index.unique() && haveEqualTerms(previous, bytes, index)) {
                throw new TartanException(
                        ErrorCode.CONSTRAINT_UNIQUE, "UNIQUE constraint failed: " + UniqueKeys.describe(table, index));
            }
            entry.set(bytes, 0, bytes.length);
            entries.insert(entry);
            previous = bytes;
        }
        keys.clear();
    }

    private static boolean haveEqualTerms(byte[] previous, byte[] key, Index index) {
        if (previous.length == 0) {
            return false;
        }
        KeyReader left = new KeyReader();
        KeyReader right = new KeyReader();
        left.reset(previous, 0, previous.length);
        right.reset(key, 0, key.length);
        for (Index.Term term : index.terms()) {
            Value value = left.read(term.descending());
            if (value.isNull() || !value.equals(right.read(term.descending()))) {
                return false;
            }
        }
        return true;
    }
}
