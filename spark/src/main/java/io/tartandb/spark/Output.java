package io.tartandb.spark;

import java.util.Optional;
import org.apache.spark.sql.connector.expressions.Expression;
import org.apache.spark.sql.connector.expressions.aggregate.Count;
import org.apache.spark.sql.connector.expressions.aggregate.CountStar;
import org.apache.spark.sql.connector.expressions.aggregate.Max;
import org.apache.spark.sql.connector.expressions.aggregate.Min;
import org.apache.spark.sql.connector.expressions.aggregate.Sum;

/**
 * A result of a pushed aggregation: a grouping column, or a partial aggregate that Spark goes on to merge.
 *
 * @param ofGroup SQL for its value in a group
 * @param ofRow SQL for its value if each row were a group
 */
record Output(ColumnType type, String ofGroup, String ofRow) {
    /** Empty if the expression is to be left to Spark. */
    static Optional<Output> of(Expression expression, FileTable table) {
        if (expression instanceof CountStar) {
            return Optional.of(new Output(ColumnType.BIGINT, "count(*)", "1"));
        }
        if (expression instanceof Count count && !count.isDistinct()) {
            return table.pushableColumn(count.column())
                    .map(column -> new Output(
                            ColumnType.BIGINT, "count(" + column.sql() + ")", column.sql() + " IS NOT NULL"));
        }
        if (expression instanceof Sum sum && !sum.isDistinct()) {
            // Tartan sums reals with compensation, and so rounds differently.
            return table.pushableColumn(sum.column())
                    .filter(column -> column.type() == ColumnType.BIGINT)
                    .map(column -> call("sum", column));
        }
        if (expression instanceof Min min) {
            return table.pushableColumn(min.column()).map(column -> call("min", column));
        }
        if (expression instanceof Max max) {
            return table.pushableColumn(max.column()).map(column -> call("max", column));
        }
        return table.pushableColumn(expression)
                .map(column -> new Output(column.type(), column.operand(), column.operand()));
    }

    private static Output call(String function, FileColumn column) {
        return new Output(column.type(), function + "(" + column.operand() + ")", column.operand());
    }
}
