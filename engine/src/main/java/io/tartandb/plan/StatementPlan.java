package io.tartandb.plan;

import io.tartandb.catalog.Table;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.virtual.VirtualTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query or a write, with its names resolved. */
public sealed interface StatementPlan {
    /** The rows to give out, insert, update or delete. */
    Plan source();

    /** The result, which for a write is its RETURNING clause. */
    List<OutputColumn> columns();

    record Select(Plan source, List<OutputColumn> columns) implements StatementPlan {}

    /** A statement that writes. */
    sealed interface Change extends StatementPlan {
        Target target();

        @Override
        default List<OutputColumn> columns() {
            return target().returning;
        }
    }

    /**
     * The table or view that is written.
     *
     * @param virtual what keeps the rows, if it is a virtual table
     * @param onConflict the action of the OR clause
     * @param returned the variables through which {@code returning} reads each row that was written
     */
    record Target(
            Namespace namespace,
            Table table,
            @Nullable VirtualTable virtual,
            @Nullable ConflictAction onConflict,
            List<Variable> returned,
            List<OutputColumn> returning) {
        public Target withReturning(List<OutputColumn> columns) {
            return new Target(namespace, table, virtual, onConflict, returned, columns);
        }
    }

    /** New values for some positions of a row. */
    record Assignments(List<Integer> positions, List<Scalar> values) {}

    /** Columns that are not assigned get their defaults. */
    record Insert(Target target, Plan source, Assignments assignments, List<Upsert> upserts) implements Change {}

    /**
     * An ON CONFLICT clause. No assignments means DO NOTHING.
     *
     * @param constraint the name of the index that it is for, {@link #ROWID}, or null for any
     */
    record Upsert(
            @Nullable String constraint,
            List<Variable> existing,
            List<Variable> excluded,
            Assignments assignments,
            @Nullable Scalar condition) {
        public static final String ROWID = "";
    }

    /**
     * Updates the rows that the source finds.
     *
     * @param row the old row, ending in its rowid
     * @param joined whether the assignments read other tables of the source, and so must be computed along with it
     */
    record Update(Target target, Plan source, List<Variable> row, Assignments assignments, boolean joined)
            implements Change {}

    record Delete(Target target, Plan source, List<Variable> row) implements Change {}
}
