package io.tartandb;

import io.tartandb.value.Value;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A compiled statement, to be run any number of times. Parameters count from 1, as {@code ?1} does, and start as NULL. */
public interface Statement extends AutoCloseable {
    int parameterCount();

    /** The number of a parameter, by its name with the prefix, such as {@code :id}. */
    int parameterNumber(String name);

    Statement bind(int number, Value value);

    /**
     * Binds a time that is stored as some value, such as a count of milliseconds. Where the parameter is a system time, as after
     * {@code AS OF} or beside {@code row_start}, it is the instant itself.
     */
    default Statement bindTime(int number, Value stored, Instant instant) {
        return bind(number, stored);
    }

    /** Binds every parameter. Each is a {@link Value}, null, a Boolean, a primitive's box, a String or a byte array. */
    Statement bindAll(@Nullable Object... parameters);

    /** The columns of the result; none if the statement gives no rows. */
    List<ResultColumn> columns();

    /** What a query or a write says that is valid but probably not meant, such as a name in double quotes that is no column. */
    default List<String> warnings() {
        return List.of();
    }

    /** What was assumed about the data files that the last run read, and what became of values that a file could not hold. */
    default List<String> notes() {
        return List.of();
    }

    /** Limits how long each run may take. Zero, the default, means no limit. */
    Statement timeout(Duration limit);

    /** Runs the statement to its end, and returns the number of rows that it inserted, updated or deleted. */
    long execute();

    /**
     * As {@link #execute()}, and reports the rowid of each row as an INSERT adds it. The consumer cannot use the
     * connection, and a statement that goes on to fail may undo the rows that it has reported.
     */
    long execute(LongConsumer insertedRowids);

    /** Runs the statement and streams its rows. Closes the rows of the run before. Any writes are done on return. */
    Rows query();

    @Override
    void close();
}
