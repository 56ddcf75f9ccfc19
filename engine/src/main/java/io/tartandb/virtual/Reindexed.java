package io.tartandb.virtual;

import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.SourceHost;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A virtual table whose index is not laid out as SQLite's is. Its rows go from one to the other and are indexed again there,
 * or if it keeps none, its index is translated. The shadow tables of any other virtual table are copied as they are.
 */
public interface Reindexed {
    /**
     * A shadow table as SQLite has it.
     *
     * @param definition what follows its name in CREATE TABLE
     */
    record SqliteShadow(String name, String definition, Contents contents) {}

    /** Gives a table's rows in the order of its key, which comes first. */
    interface Contents {
        Contents NONE = rows -> {};

        void writeTo(Consumer<Value[]> rows);

        static Contents of(SourceHost host, int width, String query) {
            return rows -> {
                RowCursor cursor = host.query(query);
                try {
                    while (cursor.next()) {
                        Value[] row = new Value[width];
                        Arrays.setAll(row, cursor::get);
                        rows.accept(row);
                    }
                } finally {
                    cursor.close();
                }
            };
        }
    }

    /** A copy of what is needed of one of SQLite's shadow tables, which lasts while the index is translated. */
    record Staged(VirtualTable.Shadow table, @Nullable String query) {}

    /** The statement that indexes every row, in Tartan and in SQLite; or null if the rows are not kept. */
    @Nullable
    String rebuildStatement();

    /** They must be written in this order. The index is empty if there is a statement to rebuild it. */
    List<SqliteShadow> sqliteShadows(SourceHost host);

    /** What {@link #translateIndex} reads. It is copied before the {@link #adoption}. */
    List<Staged> staged();

    /** Fills the index from SQLite's, for a table that cannot rebuild it. */
    void translateIndex(Transaction transaction);

    /** Those of its shadow tables that hold none of its rows, and so are of no use without it. */
    List<VirtualTable.Shadow> indexShadows();

    /** Statements that leave, of SQLite's shadow tables, just those that this table can use. They run before it exists. */
    List<String> adoption();
}
