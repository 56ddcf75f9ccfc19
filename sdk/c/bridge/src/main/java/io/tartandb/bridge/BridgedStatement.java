package io.tartandb.bridge;

import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import io.tartandb.Statement;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that gives its rows in batches. C lets one thread at a time use it. */
final class BridgedStatement {
    private static final List<String> PARAMETER_PREFIXES = List.of(":", "@", "$");

    /** Batches start at one row and grow, so that a caller who stops early has not waited for many more. */
    private static final int BATCH_GROWTH = 8;

    private static final int MAX_BATCH_ROWS = 1024;
    private static final int FULL_BATCH_BYTES = 256 << 10;

    private final Statement statement;
    private List<ResultColumn> described = List.of();
    private @Nullable Rows rows;
    private int batchRows;

    /** What ended the last batch, kept until the caller has read the rows before it. */
    private @Nullable TartanException pendingFailure;

    BridgedStatement(Statement statement) {
        this.statement = statement;
    }

    Block describe() {
        described = statement.columns();
        Block description = new Block().add(statement.parameterCount());
        described.forEach(column -> description.add(column.name()).add(column.declaredType()));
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

    Block run(List<Value> parameters) {
        reset();
        return new Block().add(statement.bindAll(parameters.toArray()).execute());
    }

    Block start(List<Value> parameters) {
        reset();
        rows = statement.bindAll(parameters.toArray()).query();
        batchRows = 1;
        return fetch();
    }

    Block fetch() {
        Rows open = rows;
        if (pendingFailure != null) {
            throw pendingFailure;
        }
        if (open == null) {
            throw new TartanException(ErrorCode.MISUSE, "the statement is not running");
        }
        Block batch = new Block().flag(open.columns().equals(described) ? 0 : Block.NEW_COLUMNS);
        int columnCount = open.columns().size();
        for (int count = 0; count < batchRows && batch.sizeBytes() < FULL_BATCH_BYTES; count++) {
            try {
                if (!open.next()) {
                    return batch.flag(Block.LAST);
                }
            } catch (TartanException e) {
                pendingFailure = e;
                break;
            }
            for (int column = 0; column < columnCount; column++) {
                batch.add(open.get(column));
            }
        }
        batchRows = Math.min(batchRows * BATCH_GROWTH, MAX_BATCH_ROWS);
        return batch;
    }

    Block reset() {
        if (rows != null) {
            rows.close();
        }
        rows = null;
        pendingFailure = null;
        return new Block();
    }

    Block close() {
        statement.close();
        return new Block();
    }
}
