package io.tartandb.function.series;

import io.tartandb.catalog.Column;
import io.tartandb.function.source.IntegerRange;
import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.ScanArguments;
import io.tartandb.function.source.ScanPlan;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.function.source.TableSource;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Comparison;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code generate_series(start, stop, step)}. It takes on bounds of its value, an order by it, and a limit. */
public final class Series implements TableSource {
    public static final String NAME = "generate_series";

    private static final int VALUE = 0;
    private static final long DEFAULT_STOP = 0xffff_ffffL;

    /** The share of the rows that a bound is taken to leave. */
    private static final double BOUND_SHARE = 0.25;

    @Override
    public List<Column> columns() {
        return List.of(new Column("value", Affinity.INTEGER, false));
    }

    @Override
    public List<String> parameters() {
        return List.of("start", "stop", "step");
    }

    @Override
    public boolean isInnocuous() {
        return true;
    }

    @Override
    public ScanPlan plan(ScanRequest request) {
        return new SeriesPlan(request);
    }

    private record SeriesPlan(ScanRequest request) implements ScanPlan {
        @Override
        public boolean takes(int constraint) {
            return request.constraints().get(constraint).column() == VALUE;
        }

        /** No value comes twice, so the keys after it settle nothing. */
        @Override
        public boolean isOrdered() {
            return !request.order().isEmpty() && request.order().get(0).column() == VALUE;
        }

        @Override
        public boolean takesLimit() {
            return true;
        }

        @Override
        public double rows() {
            double rows = UNKNOWN_ROWS;
            for (ScanRequest.Constraint constraint : request.constraints()) {
                if (constraint.column() == VALUE) {
                    boolean equality =
                            constraint.operator() == Comparison.EQUAL || constraint.operator() == Comparison.IS;
                    rows = equality ? 1 : Math.max(1, rows * BOUND_SHARE);
                }
            }
            return rows;
        }

        @Override
        public double cost() {
            return rows();
        }

        @Override
        public RowCursor open(ScanArguments arguments) {
            @Nullable Value[] parameters = arguments.parameters();
            Value start = parameters[0];
            if (start == null) {
                throw new TartanException(
                        ErrorCode.INVALID_ARGUMENT, "first argument to \"generate_series()\" missing or unusable");
            }
            IntegerRange range = new IntegerRange();
            int operand = 0;
            for (ScanRequest.Constraint constraint : request.constraints()) {
                if (constraint.column() == VALUE) {
                    range.restrict(constraint.operator(), arguments.operands()[operand++]);
                }
            }
            SeriesCursor cursor = new SeriesCursor(
                    start,
                    Objects.requireNonNullElse(parameters[1], Value.of(DEFAULT_STOP)),
                    Objects.requireNonNullElse(parameters[2], Value.of(1)),
                    range);
            if (isOrdered()) {
                cursor.order(request.order().get(0).descending());
            }
            cursor.limit(arguments.offset(), arguments.limit());
            return cursor;
        }
    }
}
