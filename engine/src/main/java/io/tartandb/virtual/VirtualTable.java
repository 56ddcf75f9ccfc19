package io.tartandb.virtual;

import io.tartandb.function.ScalarFunction;
import io.tartandb.function.source.SourceHost;
import io.tartandb.function.source.TableSource;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.value.Value;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A virtual table, as one statement sees it. A module makes one from a {@link Declaration} alone, without reading anything, each time
 * that a statement names the table. It is for one thread at a time, and may keep what it likes from run to run.
 */
public interface VirtualTable extends TableSource {
    /**
     * An ordinary table that is created, renamed and dropped with this one, under its name, an underscore and a suffix.
     *
     * @param columns their definitions in SQL, with no key but an INTEGER PRIMARY KEY
     */
    record Shadow(String suffix, List<String> columns) {
        public static Shadow of(String suffix, String... columns) {
            return new Shadow(suffix, List.of(columns));
        }

        public String nameUnder(String table) {
            return table + "_" + suffix;
        }

        public String sqlUnder(String table) {
            return "CREATE TABLE " + SqlText.quoteName(nameUnder(table)) + "(" + String.join(", ", columns) + ")";
        }
    }

    /** One that is there under its module's name without being created, and of which more can be created. */
    interface Eponymous extends VirtualTable {
        VirtualTable connect(Declaration declaration);
    }

    List<Shadow> shadows();

    /** Fills the shadow tables, which have just been created. */
    default void initialize(SourceHost host) {}

    /** The type that a column or parameter is declared to have, which gives it its affinity in comparisons. */
    default String declaredType(int position) {
        return "";
    }

    /** The position of the column or parameter that queries take as another name for the rowid, or -1. */
    default int rowidAlias() {
        return -1;
    }

    /** What changes its rows for one statement, run after run, or null if it is read-only. */
    default @Nullable RowWriter newWriter(SourceHost host) {
        return null;
    }

    /** Its own function of a name in lower case, for a call whose first argument is one of its columns, or null if it has none. */
    default @Nullable Function<SourceHost, ScalarFunction.Body> function(String name, int column) {
        return null;
    }

    /** The namespace that one of its own functions writes to, or -1. A query that calls such a function runs as a write does. */
    default int namespaceWrittenBy(String function) {
        return -1;
    }

    /** Whether a row meets a MATCH that it {@linkplain #searches serves}, where the planner could not hand that over, as under OR. */
    default boolean matches(SourceHost host, int column, Value query, long rowid) {
        return false;
    }

    /** Throws a CORRUPT error if its shadow tables, whose trees are sound, disagree with each other. */
    default void check(SourceHost host) {}

    @Override
    default boolean readsDatabase() {
        return true;
    }

    @Override
    default boolean isInnocuous() {
        return true;
    }

    @Override
    default boolean isHashable() {
        return true;
    }
}
