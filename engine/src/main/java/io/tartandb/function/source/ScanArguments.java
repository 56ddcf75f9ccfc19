package io.tartandb.function.source;

import io.tartandb.value.Value;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What is known only when a cursor is opened.
 *
 * @param parameters a value for each of the source's parameters, or Java's null where the query gives none; and then
 *     the operand of each of the request's searches
 * @param operands one for each constraint that the plan takes, in the order of the request
 * @param columns the positions of the only columns that will be read; not to be changed
 * @param offset how many rows to pass over first
 * @param limit how many rows to give after those, at most; it is positive
 */
@SuppressWarnings("ArrayRecordComponent") // Arguments are never compared.
public record ScanArguments(
        SourceHost host, @Nullable Value[] parameters, Value[] operands, BitSet columns, long offset, long limit) {
    public static final long NO_LIMIT = Long.MAX_VALUE;
}
