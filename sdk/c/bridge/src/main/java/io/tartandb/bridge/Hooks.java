package io.tartandb.bridge;

import io.tartandb.Authorizer;
import io.tartandb.Change;
import io.tartandb.Connection;
import io.tartandb.Script;
import io.tartandb.UpdateListener;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.SqlAction;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The callbacks that watch a connection's statements. {@code tartan.h} says what each is given. */
final class Hooks implements Authorizer, UpdateListener {
    /** In the order of {@code hook} in {@code callbacks.c}. */
    private enum Kind {
        PROGRESS,
        TRACE,
        AUTHORIZER,
        UPDATE
    }

    /** What the start of a statement counts as, so that a run of small ones can be stopped too. */
    private static final int STEPS_TO_START = 32;

    /** By SQLite's numbers. */
    private static final List<Decision> DECISIONS = List.of(Decision.ALLOW, Decision.DENY, Decision.IGNORE);

    private final Connection engine;
    private final Callbacks callbacks;
    private final Map<Kind, Callbacks.Callback> hooks = new EnumMap<>(Kind.class);
    private int progressSteps;
    private long stepsOfStarts;
    private boolean muted;

    Hooks(Connection engine, Callbacks callbacks) {
        this.engine = engine;
        this.callbacks = callbacks;
    }

    /** Takes a callback or 0, its data, a kind and for progress a number of steps. */
    Block set(Value[] arguments) {
        Callbacks.Callback callback = callbacks.at(arguments[0], arguments[1]);
        Kind kind = Kind.values()[(int) arguments[2].asLong()];
        if (kind == Kind.PROGRESS) {
            progressSteps = (int) arguments[3].asLong();
            engine.setProgressHandler(progressSteps, callback == null ? null : this::shouldStop);
        } else if (kind == Kind.AUTHORIZER) {
            engine.setAuthorizer(callback == null ? null : this);
        } else if (kind == Kind.UPDATE && callback == null) {
            engine.removeUpdateListener(this);
        } else if (kind == Kind.UPDATE) {
            engine.addUpdateListener(this);
        }
        hooks.compute(kind, (key, before) -> callback);
        callbacks.assign(kind.name(), callback);
        return new Block();
    }

    /** The authorizer is taken away, and not just muted, so that nothing stays compiled that it has not seen. */
    void without(Runnable work) {
        boolean authorizes = hooks.containsKey(Kind.AUTHORIZER);
        if (authorizes) {
            engine.setAuthorizer(null);
        }
        muted = true;
        try {
            work.run();
        } finally {
            muted = false;
            if (authorizes) {
                engine.setAuthorizer(this);
            }
        }
    }

    void beforeRun(String sql, Value[] parameters, int first, int count) {
        if (hooks.containsKey(Kind.TRACE)) {
            call(Kind.TRACE, new Block().add(count == 0 ? sql : expand(sql, parameters, first)));
        }
        if (hooks.containsKey(Kind.PROGRESS)) {
            stepsOfStarts += STEPS_TO_START;
            while (stepsOfStarts >= progressSteps) {
                stepsOfStarts -= progressSteps;
                if (shouldStop()) {
                    throw new TartanException(ErrorCode.INTERRUPTED, "interrupted");
                }
            }
        }
    }

    /** The statement, with a literal in the place of each parameter. */
    private static String expand(String sql, Value[] parameters, int first) {
        StringBuilder expanded = new StringBuilder();
        ParameterNumbers numbers = new ParameterNumbers();
        int copied = 0;
        for (Script.Token token : Script.tokens(sql)) {
            int number = numbers.numberOf(token);
            if (number > 0) {
                expanded.append(sql, copied, token.start()).append(literalOf(parameters[first + number - 1]));
                copied = token.start() + token.text().length();
            }
        }
        return expanded.append(sql, copied, sql.length()).toString();
    }

    private static String literalOf(Value value) {
        String literal = value.toString();
        return literal.startsWith("X'") ? literal.toLowerCase(Locale.ROOT) : literal;
    }

    private boolean shouldStop() {
        return call(Kind.PROGRESS, new Block()).asLong() != 0;
    }

    @Override
    public Decision authorize(
            SqlAction action,
            @Nullable String object,
            @Nullable String detail,
            @Nullable String database,
            @Nullable String view) {
        Block question = new Block()
                .add(action.code())
                .add(object)
                .add(detail)
                .add(database)
                .add(view);
        long answer = call(Kind.AUTHORIZER, question).asLong();
        if (answer < 0 || answer >= DECISIONS.size()) {
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, "authorizer malfunction");
        }
        return DECISIONS.get((int) answer);
    }

    @Override
    public void onUpdate(Change.Operation operation, String database, String table, long rowid) {
        int action = SqlAction.valueOf(operation.name()).code();
        call(Kind.UPDATE, new Block().add(action).add(database).add(table).add(rowid));
    }

    private Value call(Kind kind, Block arguments) {
        Callbacks.Callback hook = muted ? null : hooks.get(kind);
        return hook == null ? Value.NULL : hook.call(arguments);
    }
}
