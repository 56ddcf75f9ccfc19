package io.tartandb.exec.batch.sort;

import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.PickedRows;
import io.tartandb.sql.ast.Query;

/** UNION, INTERSECT and EXCEPT, over the rows of all the branches once a stable sort has brought the equal ones together. */
public final class SetOperations {
    private SetOperations() {}

    /**
     * One row for each set of equal rows that the operator keeps. As in SQLite, UNION takes it from the last branch that has one.
     *
     * @param branchEnds for each branch, the number of the first row after it
     */
    public static PickedRows apply(Query.SetOperator operator, Chunk rows, SortedRows sorted, int[] branchEnds) {
        int[] order = sorted.rows();
        int kept = 0;
        for (int from = 0, to; from < order.length; from = to) {
            to = sorted.nextChange(from, SortedRows.LATER_KEY);
            int branch = -1;
            int branches = 0;
            int firstOfLastBranch = 0;
            for (int i = from; i < to; i++) {
                if (branch < 0 || order[i] >= branchEnds[branch]) {
                    do {
                        branch++;
                    } while (order[i] >= branchEnds[branch]);
                    branches++;
                    firstOfLastBranch = order[i];
                }
            }
            if (operator == Query.SetOperator.UNION) {
                order[kept++] = firstOfLastBranch;
            } else if (operator == Query.SetOperator.INTERSECT ? branches == branchEnds.length : branch == 0) {
                order[kept++] = order[from];
            }
        }
        return new PickedRows(rows.columns(), order, kept);
    }
}
