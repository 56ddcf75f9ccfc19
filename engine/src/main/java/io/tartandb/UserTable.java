package io.tartandb;

import io.tartandb.extension.TableFunction;
import io.tartandb.extension.TableFunction.Constraint;
import io.tartandb.extension.TableFunction.Operator;
import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.ScanArguments;
import io.tartandb.function.source.ScanPlan;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.function.source.TableSource;
import io.tartandb.io.Host;
import io.tartandb.plan.Lists;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fits a user's {@link TableFunction} to the engine's table sources. The constraints that it passes on are only hints, and it tests them
 * again itself. So a function that misreads one can lose rows, but cannot add any.
 */
final class UserTable implements TableSource {
    /** The share of the rows that is taken to meet an equality, and a bound. */
    private static final double EQUAL_SHARE = 0.02;

    private static final double BOUND_SHARE = 0.3;

    private record Request(List<Value> arguments, List<Constraint> constraints) implements TableFunction.Request {}

    private final String name;
    private final List<Column> columns;
    private final List<String> parameters;
    private final TableFunction function;
    private final ConnectionLock lock;
    private final BitSet constrainable = new BitSet();

    UserTable(String name, List<String> columns, List<String> parameters, TableFunction function, ConnectionLock lock) {
        checkNames(name, columns, parameters);
        this.name = name;
        this.columns = Lists.map(columns, Column::of);
        this.parameters = List.copyOf(parameters);
        this.function = function;
        this.lock = lock;
        for (int i = 0; i < columns.size(); i++) {
            String column = columns.get(i);
            constrainable.set(i, lock.callBack(name, () -> function.usesConstraintsOn(column)));
        }
    }

    private static void checkNames(String table, List<String> columns, List<String> parameters) {
        if (columns.isEmpty()) {
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, table + " must have a column");
        }
        Set<String> seen = new HashSet<>();
        for (String name : Lists.concat(columns, parameters)) {
            if (!seen.add(Ascii.lower(name))) {
                throw new TartanException(ErrorCode.INVALID_ARGUMENT, "duplicate column name: " + table + "." + name);
            }
        }
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public List<String> parameters() {
        return parameters;
    }

    @Override
    public boolean isInnocuous() {
        return false;
    }

    /** One that takes no input gives the same rows for each outer row, so a join had better read it once. */
    @Override
    public boolean isHashable() {
        return parameters.isEmpty() && constrainable.isEmpty();
    }

    @Override
    public ScanPlan plan(ScanRequest request) {
        List<ScanRequest.Constraint> offered = request.constraints();
        List<ScanRequest.Constraint> taken = Lists.filter(offered, each -> constrainable.get(each.column()));
        return new ScanPlan() {
            @Override
            public boolean takes(int constraint) {
                return constrainable.get(offered.get(constraint).column());
            }

            @Override
            public double rows() {
                double rows = UNKNOWN_ROWS;
                for (ScanRequest.Constraint constraint : taken) {
                    rows *= operatorOf(constraint) == Operator.EQUAL ? EQUAL_SHARE : BOUND_SHARE;
                }
                return Math.max(1, rows);
            }

            @Override
            public double cost() {
                return rows();
            }

            @Override
            public RowCursor open(ScanArguments arguments) {
                return new Cursor(taken, arguments);
            }
        };
    }

    private static Operator operatorOf(ScanRequest.Constraint constraint) {
        return switch (constraint.operator()) {
            case EQUAL, IS -> Operator.EQUAL;
            case LESS -> Operator.LESS;
            case LESS_OR_EQUAL -> Operator.LESS_OR_EQUAL;
            case GREATER -> Operator.GREATER;
            case GREATER_OR_EQUAL -> Operator.GREATER_OR_EQUAL;
            case NOT_EQUAL, IS_NOT -> throw new IllegalArgumentException("not a constraint: " + constraint);
        };
    }

    /** A row's rowid is its place in the stream. The function is first called by {@link #next}, when closing is assured. */
    private final class Cursor implements RowCursor {
        private final List<ScanRequest.Constraint> constraints;
        private final ScanArguments scan;

        /** The columns, the parameters and the rowid. */
        private final Value[] row = new Value[columns.size() + parameters.size() + 1];

        private final int rowidPosition = row.length - 1;
        private @Nullable Stream<List<Value>> stream;
        private @Nullable Iterator<List<Value>> rows;
        private long count;

        Cursor(List<ScanRequest.Constraint> constraints, ScanArguments scan) {
            this.constraints = constraints;
            this.scan = scan;
            for (int i = 0; i < parameters.size(); i++) {
                row[columns.size() + i] =
                        LargeContent.loaded(Objects.requireNonNullElse(scan.parameters()[i], Value.NULL));
            }
        }

        @Override
        public boolean next() {
            while (lock.callBack(name, this::advance)) {
                if (meetsConstraints()) {
                    return true;
                }
                scan.host().tick();
            }
            return false;
        }

        private boolean advance() {
            if (rows == null) {
                stream = function.rows(
                        new Request(List.of(Arrays.copyOfRange(row, columns.size(), rowidPosition)), hints()));
                rows = stream.iterator();
            }
            if (!rows.hasNext()) {
                return false;
            }
            List<Value> values = rows.next();
            if (values.size() != columns.size()) {
                throw new TartanException(
                        ErrorCode.INVALID_ARGUMENT,
                        name + " has " + columns.size() + " columns but gave a row of " + values.size() + " values");
            }
            for (int i = 0; i < columns.size(); i++) {
                row[i] = Objects.requireNonNullElse(values.get(i), Value.NULL);
            }
            row[rowidPosition] = Value.of(count++);
            return true;
        }

        /** There are none if the rowid is read, since that must not depend on the plan. */
        private List<Constraint> hints() {
            List<Constraint> hints = new ArrayList<>();
            for (int i = 0; i < constraints.size() && !scan.columns().get(rowidPosition); i++) {
                ScanRequest.Constraint constraint = constraints.get(i);
                Value operand = LargeContent.loaded(scan.operands()[i]);
                if (!operand.isNull()) {
                    hints.add(new Constraint(columns.get(constraint.column()).name(), operatorOf(constraint), operand));
                }
            }
            return List.copyOf(hints);
        }

        private boolean meetsConstraints() {
            for (int i = 0; i < constraints.size(); i++) {
                ScanRequest.Constraint constraint = constraints.get(i);
                if (!Numbers.isTrue(
                        constraint.operator().apply(row[constraint.column()], scan.operands()[i], Collation.BINARY))) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public Value get(int column) {
            return row[column];
        }

        @Override
        public void close() {
            try {
                if (stream != null) {
                    lock.runCallback(name, stream::close);
                }
            } catch (RuntimeException | Error e) { // The engine may be part way through ending a transaction.
                Host.warn("the rows of " + name + " could not be closed", e);
            }
        }
    }
}
