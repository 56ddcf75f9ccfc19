package io.tartandb.virtual;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A virtual table whose index is not laid out as SQLite's is. Its rows go from one to the other, and are indexed again there. The
 * shadow tables of any other virtual table are copied as they are.
 */
public interface Reindexed {
    /**
     * A shadow table as SQLite has it while the index is empty.
     *
     * @param definition what follows its name in CREATE TABLE
     * @param query gives its rows in the order of its key, which comes first; null if it has none
     */
    record SqliteShadow(
            String name, String definition, @Nullable String query) {}

    /** The statement that indexes every row, in Tartan and in SQLite; or null if the rows are not kept. */
    @Nullable
    String rebuildStatement();

    List<SqliteShadow> sqliteShadows();

    /** A query on SQLite's shadow tables that has a row if they index any. */
    String sqliteIndexProbe();

    /** Statements that leave, of SQLite's shadow tables, just those that this table can use. They run before it exists. */
    List<String> adoption();
}
