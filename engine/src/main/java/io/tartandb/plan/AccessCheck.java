package io.tartandb.plan;

import io.tartandb.value.SqlAction;
import org.jspecify.annotations.Nullable;

/** Asks a connection's authorizer. */
public interface AccessCheck {
    /** Throws if the action is denied. False means that a column or a call is to read as NULL. */
    boolean permits(
            SqlAction action,
            @Nullable String object,
            @Nullable String detail,
            @Nullable String database,
            @Nullable String view);
}
