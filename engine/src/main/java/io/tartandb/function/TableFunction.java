package io.tartandb.function;

import io.tartandb.value.Value;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function that stands in FROM and gives rows.
 *
 * @param columns the columns that {@code *} shows
 * @param parameters hidden columns, which are set by the arguments in order, or by {@code =} in WHERE
 * @param body given a value for each parameter, or Java's null where there is none, returns rows that hold the columns
 *     and then the parameters
 */
public record TableFunction(String name, List<String> columns, List<String> parameters, Body body) {
    /** Computes the rows, lazily if there may be many. */
    public interface Body {
        Iterator<Value[]> rows(@Nullable Value[] arguments);
    }
}
