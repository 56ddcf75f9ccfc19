package io.tartandb;

import io.tartandb.plan.AccessCheck;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.SqlAction;
import io.tartandb.value.TartanException;
import org.jspecify.annotations.Nullable;

/** Turns an authorizer's decisions into what the engine does, with SQLite's messages. */
record UserAuthorizer(Authorizer authorizer, ConnectionLock lock) implements AccessCheck {
    @Override
    public boolean permits(
            SqlAction action,
            @Nullable String object,
            @Nullable String detail,
            @Nullable String database,
            @Nullable String view) {
        Authorizer.Decision decision =
                lock.callBack("the authorizer", () -> authorizer.authorize(action, object, detail, database, view));
        boolean ignored = decision == Authorizer.Decision.IGNORE;
        if (decision == Authorizer.Decision.ALLOW || (ignored && action == SqlAction.DELETE)) {
            return true;
        }
        if (ignored && (action == SqlAction.READ || action == SqlAction.FUNCTION)) {
            return false;
        }
        String prefix = "main".equals(database) ? "" : database + ".";
        throw switch (action) {
            case READ ->
                new TartanException(
                        ErrorCode.NOT_AUTHORIZED, "access to " + prefix + object + "." + detail + " is prohibited");
            case FUNCTION ->
                new TartanException(ErrorCode.INVALID_STATEMENT, "not authorized to use function: " + detail);
            default -> new TartanException(ErrorCode.NOT_AUTHORIZED, "not authorized");
        };
    }
}
