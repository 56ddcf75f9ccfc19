package io.tartandb.bridge;

import io.tartandb.Database;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The way in from C. It finds what a handle stands for; C chooses the handles, and never uses one twice. */
final class Bridge {
    /** In the order of {@code operation} in {@code bridge.h}, which gives each one's arguments and reply. */
    private enum Operation {
        OPEN,
        IS_IN_USE,
        OPEN_ANOTHER,
        CLOSE,
        EXECUTE,
        INTERRUPT,
        STATE,
        TOTAL_CHANGES,
        BACKUP,
        CREATE_FUNCTION,
        CREATE_COLLATION,
        SET_HOOK,
        PREPARE,
        OPEN_BLOB,
        DESCRIBE,
        FIND_PARAMETER,
        NAME_PARAMETERS,
        RUN,
        START,
        FETCH,
        RESET,
        FINALIZE,
        READ_BLOB,
        WRITE_BLOB,
        CLOSE_BLOB
    }

    private static final Operation[] OPERATIONS = Operation.values();
    private static final Map<Long, BridgedConnection> CONNECTIONS = new ConcurrentHashMap<>();
    private static final Map<Long, BridgedStatement> STATEMENTS = new ConcurrentHashMap<>();
    private static final Map<Long, BridgedBlob.Handle> BLOBS = new ConcurrentHashMap<>();

    private Bridge() {}

    /** Takes and returns an encoded {@link Block}; null stands for no arguments. */
    static byte[] call(int operation, long handle, long number, byte @Nullable [] arguments) {
        try {
            return perform(OPERATIONS[operation], handle, number, Block.decode(arguments))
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

    private static Block perform(Operation operation, long handle, long number, Value[] arguments) {
        return switch (operation) {
            case OPEN -> register(handle, BridgedConnection.open(arguments)).flag(Block.OPENED_FILES);
            case IS_IN_USE -> new Block().add(Value.of(isInUse(arguments[0].asText())));
            case OPEN_ANOTHER -> register(number, connection(handle).another());
            case INTERRUPT -> connection(handle).interrupt();
            case CLOSE -> close(handle);
            case BACKUP -> BackupCopy.run(connection(number), arguments[0].asText(), connection(handle));
            case DESCRIBE, FIND_PARAMETER, NAME_PARAMETERS, RUN, START, FETCH ->
                onStatement(operation, found(STATEMENTS.get(handle), "statement"), number, arguments);
            case RESET -> found(STATEMENTS.get(handle), "statement").end(false);
            case FINALIZE -> found(STATEMENTS.remove(handle), "statement").end(true);
            case READ_BLOB, WRITE_BLOB, CLOSE_BLOB -> onBlob(operation, handle, number, arguments);
            default -> onConnection(operation, connection(handle), number, arguments);
        };
    }

    private static Block onConnection(
            Operation operation, BridgedConnection connection, long number, Value[] arguments) {
        connection.takeTurn();
        try {
            return switch (operation) {
                case EXECUTE -> connection.execute(arguments[0].asText());
                case TOTAL_CHANGES -> connection.totalChanges();
                case CREATE_FUNCTION -> connection.functions().createFunction(arguments);
                case CREATE_COLLATION -> connection.functions().createCollation(arguments);
                case SET_HOOK -> connection.hooks().set(arguments);
                case PREPARE -> {
                    BridgedStatement statement = new BridgedStatement(connection, arguments[0].asText());
                    STATEMENTS.put(number, statement);
                    yield statement.describe();
                }
                case OPEN_BLOB -> {
                    BridgedBlob.Handle opened = BridgedBlob.open(connection, arguments);
                    BLOBS.put(number, opened);
                    yield new Block().add(opened.blob().size());
                }
                default -> connection.withState(new Block());
            };
        } finally {
            connection.endTurn();
        }
    }

    private static Block onStatement(Operation operation, BridgedStatement statement, long number, Value[] arguments) {
        statement.connection().takeTurn();
        try {
            return switch (operation) {
                case RUN -> statement.run(arguments, number);
                case START -> statement.start(arguments, number);
                case FETCH -> statement.fetch();
                case FIND_PARAMETER -> statement.findParameter(arguments[0].asText());
                case NAME_PARAMETERS -> statement.parameterNames();
                default -> statement.describe();
            };
        } finally {
            statement.connection().endTurn();
        }
    }

    private static Block onBlob(Operation operation, long handle, long offset, Value[] arguments) {
        BridgedBlob.Handle opened = found(BLOBS.get(handle), "blob");
        BridgedBlob blob = opened.blob();
        blob.connection().takeTurn();
        try {
            return switch (operation) {
                case READ_BLOB -> blob.read(offset, arguments[0].asLong());
                case WRITE_BLOB -> opened.write(offset, arguments[0].asBytes());
                default -> found(BLOBS.remove(handle), "blob").blob().close();
            };
        } finally {
            blob.connection().endTurn();
        }
    }

    private static boolean isInUse(String file) {
        try {
            return Database.isInUse(Path.of(file));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static Block register(long handle, BridgedConnection connection) {
        CONNECTIONS.put(handle, connection);
        return new Block();
    }

    private static Block close(long handle) {
        BridgedConnection connection = connection(handle);
        connection.takeTurn();
        try {
            BLOBS.values().removeIf(opened -> opened.blob().connection().equals(connection));
            found(CONNECTIONS.remove(handle), "connection").close();
        } finally {
            connection.endTurn();
        }
        return new Block();
    }

    private static BridgedConnection connection(long handle) {
        return found(CONNECTIONS.get(handle), "connection");
    }

    private static <T> T found(@Nullable T object, String kind) {
        if (object == null) {
            throw new TartanException(ErrorCode.MISUSE, "the " + kind + " is closed, or the handle is not one");
        }
        return object;
    }
}
