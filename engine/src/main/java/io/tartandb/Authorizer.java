package io.tartandb;

import io.tartandb.value.SqlAction;
import org.jspecify.annotations.Nullable;

/** Decides what a connection's statements may do. See {@link Connection#setAuthorizer}. */
@FunctionalInterface
public interface Authorizer {
    /** The answer to one question. */
    enum Decision {
        ALLOW,
        /** The statement fails as {@code NOT_AUTHORIZED}, or for a function as {@code INVALID_STATEMENT}. */
        DENY,
        /** A column or a function's call reads as NULL, and a DELETE goes ahead. Anything else is denied. */
        IGNORE
    }

    /**
     * What does not apply is null.
     *
     * @param object what is acted on, as {@link SqlAction} says
     * @param view the innermost view whose definition asks for this
     */
    Decision authorize(
            SqlAction action,
            @Nullable String object,
            @Nullable String detail,
            @Nullable String database,
            @Nullable String view);
}
