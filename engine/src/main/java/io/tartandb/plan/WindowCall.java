package io.tartandb.plan;

import static java.util.Objects.requireNonNull;

import io.tartandb.function.AggregateFunction;
import io.tartandb.sql.ast.Window;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A window function, and the variable that its result goes to.
 *
 * @param aggregate the function when the kind is AGGREGATE
 * @param ignoresNulls whether lag, lead or a value of the frame counts only the rows whose first argument is not NULL
 */
public record WindowCall(
        Kind kind,
        @Nullable AggregateFunction aggregate,
        List<Scalar> arguments,
        Collation collation,
        @Nullable Scalar filter,
        Frame frame,
        boolean ignoresNulls,
        Variable result) {
    public WindowCall withResult(Variable variable) {
        return new WindowCall(kind, aggregate, arguments, collation, filter, frame, ignoresNulls, variable);
    }

    public WindowCall map(Rewriter rewriter) {
        Frame mapped = new Frame(
                frame.unit,
                frame.start,
                rewriter.optional(frame.startOffset),
                frame.end,
                rewriter.optional(frame.endOffset),
                frame.exclusion);
        return new WindowCall(
                kind,
                aggregate,
                rewriter.scalars(arguments),
                collation,
                rewriter.optional(filter),
                mapped,
                ignoresNulls,
                result);
    }

    /** All that it computes: its arguments, its filter and its frame's offsets. */
    public List<Scalar> scalars() {
        List<Scalar> scalars = new ArrayList<>(arguments);
        Stream.of(filter, frame.startOffset, frame.endOffset)
                .filter(Objects::nonNull)
                .forEach(scalars::add);
        return scalars;
    }

    /** Whether the order among rows that tie in the window's order makes no difference to it. */
    public boolean treatsPeersAlike() {
        return switch (kind) {
            case RANK, DENSE_RANK, PERCENT_RANK, CUME_DIST -> true;
            case AGGREGATE ->
                requireNonNull(aggregate).ignoresOrder()
                        && (frame.unit != Window.Unit.ROWS || aggregatesWholePartition(true));
            default -> false;
        };
    }

    /** Whether it is an aggregate that has the same rows for each row of a partition, given whether the window has an order. */
    public boolean aggregatesWholePartition(boolean ordered) {
        boolean allArePeers = !ordered && frame.unit != Window.Unit.ROWS;
        return kind == Kind.AGGREGATE
                && frame.exclusion == Window.Exclusion.NO_OTHERS
                && (frame.start == Window.BoundKind.UNBOUNDED_PRECEDING
                        || (allArePeers && frame.start == Window.BoundKind.CURRENT_ROW))
                && (frame.end == Window.BoundKind.UNBOUNDED_FOLLOWING
                        || (allArePeers && frame.end == Window.BoundKind.CURRENT_ROW));
    }

    /** The same aggregate, of a group. */
    public AggregateCall asAggregate() {
        return new AggregateCall(
                requireNonNull(aggregate), arguments, collation, false, List.of(), filter, false, result);
    }

    /** The offsets are the same for every row. */
    public record Frame(
            Window.Unit unit,
            Window.BoundKind start,
            @Nullable Scalar startOffset,
            Window.BoundKind end,
            @Nullable Scalar endOffset,
            Window.Exclusion exclusion) {}

    public enum Kind {
        AGGREGATE(0, 0, "", ""),
        ROW_NUMBER(0, 0, "", "The row's place in its partition, from 1."),
        RANK(0, 0, "", "The row number of the first row that ties with this one."),
        DENSE_RANK(0, 0, "", "As `rank`, with no gaps after ties."),
        PERCENT_RANK(0, 0, "", "The rank, scaled to run from 0 to 1."),
        CUME_DIST(0, 0, "", "The share of the partition that comes before this row or ties with it."),
        NTILE(1, 1, "count", "Which of so many even parts of the partition the row is in, from 1."),
        LAG(1, 3, "x[, distance[, default]]", "`x` of the row so many before this one, or one before."),
        LEAD(1, 3, "x[, distance[, default]]", "`x` of the row so many after this one, or one after."),
        FIRST_VALUE(1, 1, "x", "`x` of the frame's first row."),
        LAST_VALUE(1, 1, "x", "`x` of the frame's last row."),
        NTH_VALUE(2, 2, "x, n", "`x` of the frame's row `n`, counting from 1.");

        private final int minArguments;
        private final int maxArguments;
        private final String parameters;
        private final String help;

        Kind(int minArguments, int maxArguments, String parameters, String help) {
            this.minArguments = minArguments;
            this.maxArguments = maxArguments;
            this.parameters = parameters;
            this.help = help;
        }

        /** The function of this name that exists only over windows. */
        public static @Nullable Kind named(String name) {
            for (Kind kind : values()) {
                if (kind != AGGREGATE && Ascii.equalsIgnoreCase(name, kind.name())) {
                    return kind;
                }
            }
            return null;
        }

        /** As {@link io.tartandb.function.Trait#PICKS_VALUE}. */
        public boolean picksValue() {
            return this == LAG || this == LEAD || this == FIRST_VALUE || this == LAST_VALUE || this == NTH_VALUE;
        }

        public boolean usesFrame() {
            return this == AGGREGATE || this == FIRST_VALUE || this == LAST_VALUE || this == NTH_VALUE;
        }

        public int minArguments() {
            return minArguments;
        }

        public int maxArguments() {
            return maxArguments;
        }

        public String parameters() {
            return parameters;
        }

        public String help() {
            return help;
        }

        public boolean takes(int argumentCount) {
            return argumentCount >= minArguments && argumentCount <= maxArguments;
        }
    }
}
