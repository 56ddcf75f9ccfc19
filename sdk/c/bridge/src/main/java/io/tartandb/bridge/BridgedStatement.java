package io.tartandb.bridge;

import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.Statement;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that gives its rows in batches. */
final class BridgedStatement {
    private static final List<String> PARAMETER_PREFIXES = List.of(":", "@", "$");

    /** Batches start small and grow, so that a caller who stops early has not waited for many more rows. */
    private static final int BATCH_GROWTH = 8;

    private static final int MAX_BATCH_ROWS = 1024;
    private static final int FULL_BATCH_BYTES = 256 << 10;

    private final BridgedConnection connection;
    private final String sql;
    private final Statement statement;
    private final int flags;
    private List<ResultColumn> described = List.of();
    private @Nullable Rows rows;
    private int batchRows;

    /** What ended the last batch, kept until the caller has read the rows before it. */
    private @Nullable TartanException pendingFailure;

    BridgedStatement(BridgedConnection connection, String sql) {
        this.connection = connection;
        this.sql = sql;
        this.statement = connection.engine().prepare(sql);
        this.flags = BridgedConnection.flagsOf(sql);
    }

    BridgedConnection connection() {
        return connection;
    }

    Block describe() {
        described = statement.columns();
        Block description = new Block().add(statement.parameterCount());
        for (ResultColumn column : described) {
            description.add(column.name()).add(column.declaredType());
        }
        return description;
    }

    Block findParameter(String name) {
        for (String prefix : PARAMETER_PREFIXES) {
            try {
                return new Block().add(statement.parameterNumber(name.startsWith(prefix) ? name : prefix + name));
            } catch (TartanException ignored) {
                // The name may go with another prefix.
            }
        }
        return new Block().add(statement.parameterNumber(name));
    }

    Block parameterNames() {
        String[] names = new String[statement.parameterCount()];
        ParameterNumbers numbers = new ParameterNumbers();
        for (Script.Token token : Script.tokens(sql)) {
            int number = numbers.numberOf(token);
            if (number > 0
                    && number <= names.length
                    && names[number - 1] == null
                    && !token.text().equals("?")) {
                names[number - 1] = token.text();
            }
        }
        Block reply = new Block();
        for (String name : names) {
            reply.add(name == null ? "" : name);
        }
        return reply;
    }

    /** Runs the statement so many times, each with the next of the parameters. */
    Block run(Value[] parameters, long times) {
        reset();
        long changes = 0;
        for (int i = 0; i < times; i++) {
            bind(parameters, i * statement.parameterCount());
            changes += statement.execute();
        }
        return connection.withState(new Block().changes(changes).flag(flags | Block.LAST));
    }

    private void bind(Value[] parameters, int first) {
        int count = statement.parameterCount();
        connection.beforeRun(sql, parameters, first, count);
        for (int i = 0; i < count; i++) {
            statement.bind(i + 1, parameters[first + i]);
        }
    }

    /** Starts a run, whose first batch has at most {@code |firstRows|}. If that is negative, the run then ends. */
    Block start(Value[] parameters, long firstRows) {
        if (described.isEmpty()) {
            return run(parameters, 1);
        }
        reset();
        bind(parameters, 0);
        rows = statement.query();
        connection.countOpenResults(1);
        batchRows = (int) Math.abs(firstRows);
        Block batch = fetch();
        if (firstRows < 0 && pendingFailure == null) {
            reset();
            batch.flag(Block.LAST);
        }
        return batch;
    }

    Block fetch() {
        Rows open = rows;
        if (pendingFailure != null) {
            throw pendingFailure;
        }
        if (open == null) {
            throw new TartanException(ErrorCode.MISUSE, "the statement is not running");
        }
        int columnCount = open.columns().size();
        Block batch = new Block(Math.min(batchRows * columnCount, FULL_BATCH_BYTES / 16));
        batch.flag(open.columns().equals(described) ? 0 : Block.NEW_COLUMNS);
        for (int count = 0; count < batchRows && batch.sizeBytes() < FULL_BATCH_BYTES; count++) {
            if (!advance(open, count == 0)) {
                batch.flag(pendingFailure == null ? Block.LAST : 0);
                break;
            }
            for (int column = 0; column < columnCount; column++) {
                batch.add(open.get(column));
            }
        }
        batchRows = Math.min(batchRows * BATCH_GROWTH, MAX_BATCH_ROWS);
        return connection.withState(batch);
    }

    private boolean advance(Rows open, boolean isFirstOfBatch) {
        try {
            if (open.next()) {
                return true;
            }
            reset();
        } catch (TartanException e) {
            reset();
            if (isFirstOfBatch) {
                throw e;
            }
            pendingFailure = e;
        }
        return false;
    }

    private void reset() {
        Rows open = rows;
        rows = null;
        pendingFailure = null;
        if (open != null) {
            connection.countOpenResults(-1);
            open.close();
        }
    }

    /** Ends any run. A callback may ask for this, as when its language collects a statement as garbage. */
    Block end(boolean forGood) {
        connection.runSoon(() -> {
            reset();
            if (forGood) {
                statement.close();
            }
        });
        return new Block();
    }
}
