package io.tartandb.session;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;

/** Gives every failure a type. */
public final class Failures {
    private Failures() {}

    public static TartanException typed(Throwable failure) {
        if (failure instanceof TartanException typed) {
            return typed;
        }
        if (failure instanceof OutOfMemoryError) {
            return new TartanException(ErrorCode.OUT_OF_MEMORY, "out of memory", failure);
        }
        return new TartanException(ErrorCode.INTERNAL, "internal error, which is a bug in Tartan: " + failure, failure);
    }
}
