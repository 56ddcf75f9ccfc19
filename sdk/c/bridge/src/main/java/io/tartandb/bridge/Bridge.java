package io.tartandb.bridge;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The way in from C. It finds what a handle stands for; C chooses the handles, and never uses one twice. */
final class Bridge {
    /** In the order of {@code operation} in {@code bridge.h}, which gives each one's arguments and reply. */
    private enum Operation {
        OPEN,
        OPEN_ANOTHER,
        CLOSE,
        EXECUTE,
        INTERRUPT,
        STATE,
        PREPARE,
        DESCRIBE,
        FIND_PARAMETER,
        RUN,
        START,
        FETCH,
        RESET,
        FINALIZE
    }

    private static final Operation[] OPERATIONS = Operation.values();
    private static final Map<Long, BridgedConnection> CONNECTIONS = new ConcurrentHashMap<>();
    private static final Map<Long, BridgedStatement> STATEMENTS = new ConcurrentHashMap<>();

    private Bridge() {}

    /** Takes and returns an encoded {@link Block}; null stands for no arguments. */
    static byte[] call(int operation, long handle, byte @Nullable [] arguments) {
        try {
            return perform(OPERATIONS[operation], handle, arguments == null ? List.of() : Block.decode(arguments))
                    .encode();
        } catch (TartanException e) {
            return failure(e);
        } catch (OutOfMemoryError e) {
            return failure(new TartanException(ErrorCode.OUT_OF_MEMORY, "out of memory: the JVM's heap is full"));
        } catch (StackOverflowError e) {
            return failure(new TartanException(ErrorCode.LIMIT_EXCEEDED, "the calling thread's stack is used up"));
        } catch (RuntimeException | Error e) {
            return failure(new TartanException(ErrorCode.INTERNAL, e.toString()));
        }
    }

    private static byte[] failure(TartanException error) {
        return new Block()
                .flag(Block.FAILED)
                .add(error.code().extendedResultCode())
                .add(error.code().sqlState())
                .add(error.getMessage())
                .add(error.line())
                .add(error.column())
                .encode();
    }

    private static Block perform(Operation operation, long handle, List<Value> arguments) {
        return switch (operation) {
            case OPEN -> register(handle, BridgedConnection.open(arguments));
            case OPEN_ANOTHER ->
                register(arguments.get(0).asLong(), connection(handle).another());
            case CLOSE -> close(handle);
            case EXECUTE -> connection(handle).execute(arguments.get(0).asText());
            case INTERRUPT -> connection(handle).interrupt();
            case STATE -> connection(handle).state();
            case PREPARE ->
                prepare(handle, arguments.get(0).asLong(), arguments.get(1).asText());
            case DESCRIBE -> statement(handle).describe();
            case FIND_PARAMETER ->
                statement(handle).findParameter(arguments.get(0).asText());
            case RUN -> statement(handle).run(arguments);
            case START -> statement(handle).start(arguments);
            case FETCH -> statement(handle).fetch();
            case RESET -> statement(handle).reset();
            case FINALIZE -> found(STATEMENTS.remove(handle), "statement").close();
        };
    }

    private static Block register(long handle, BridgedConnection connection) {
        CONNECTIONS.put(handle, connection);
        return new Block();
    }

    private static Block prepare(long connection, long handle, String sql) {
        BridgedStatement statement = connection(connection).prepare(sql);
        STATEMENTS.put(handle, statement);
        return statement.describe();
    }

    private static Block close(long handle) {
        found(CONNECTIONS.remove(handle), "connection").close();
        return new Block();
    }

    private static BridgedConnection connection(long handle) {
        return found(CONNECTIONS.get(handle), "connection");
    }

    private static BridgedStatement statement(long handle) {
        return found(STATEMENTS.get(handle), "statement");
    }

    private static <T> T found(@Nullable T object, String kind) {
        if (object == null) {
            throw new TartanException(ErrorCode.MISUSE, "the " + kind + " is closed, or the handle is not one");
        }
        return object;
    }
}
