package io.tartandb.bridge;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The C functions that one connection may call, one at a time, and how long they and their states live. The engine does not
 * say when it has done with either, so they are released once none of the connection's statements is running.
 */
final class Callbacks {
    /** In the order of {@code tartan_event}. */
    enum Event {
        CALL,
        STEP,
        INVERSE,
        VALUE,
        DISCARD,
        RELEASE
    }

    private final ReentrantLock calling = new ReentrantLock();
    private final Map<String, Callback> byRole = new LinkedHashMap<>();
    private final List<Callback> replaced = new ArrayList<>();

    /** Guarded by {@link #calling}, since the engine's threads add to it. */
    private final List<State> states = new ArrayList<>();

    /** Replies with the result or an error's message, the error's code or 0, and the state. Null if memory has run out. */
    private static native byte @Nullable [] callHost(long function, long data, int event, long state, byte[] arguments);

    /** A {@code tartan_callback} and its data. */
    final class Callback {
        private final long function;
        private final long data;

        private Callback(long function, long data) {
            this.function = function;
            this.data = data;
        }

        Value call(Block arguments) {
            return new State(this).call(Event.CALL, arguments);
        }

        State newState() {
            calling.lock();
            try {
                State state = new State(this);
                states.add(state);
                return state;
            } finally {
                calling.unlock();
            }
        }
    }

    /** What a callback keeps for one group or frame. */
    final class State {
        private final Callback callback;
        private long pointer;

        private State(Callback callback) {
            this.callback = callback;
        }

        Value call(Event event, Block arguments) {
            Value[] reply = cross(event, arguments);
            int code = reply.length == 0 ? ErrorCode.OUT_OF_MEMORY.resultCode() : (int) reply[1].asLong();
            if (code != 0) {
                throw new TartanException(errorOf(code), reply.length == 0 ? "out of memory" : reply[0].asText());
            }
            return reply[0];
        }

        @SuppressWarnings("EnumOrdinal") // The order is that of tartan_event.
        private Value[] cross(Event event, Block arguments) {
            byte[] encoded = arguments.encode();
            calling.lock();
            try {
                Value[] reply =
                        Block.decode(callHost(callback.function, callback.data, event.ordinal(), pointer, encoded));
                pointer = reply.length == 0 ? pointer : reply[2].asLong();
                return reply;
            } finally {
                calling.unlock();
            }
        }
    }

    private static ErrorCode errorOf(int resultCode) {
        for (ErrorCode code : List.of(ErrorCode.OUT_OF_MEMORY, ErrorCode.TOO_BIG, ErrorCode.INTERRUPTED)) {
            if (code.resultCode() == resultCode) {
                return code;
            }
        }
        return ErrorCode.INVALID_ARGUMENT;
    }

    boolean isCalling() {
        return calling.isHeldByCurrentThread();
    }

    /** The callback at two addresses; null if the function's is 0. */
    @Nullable
    Callback at(Value function, Value data) {
        return function.asLong() == 0 ? null : new Callback(function.asLong(), data.asLong());
    }

    /** Notes that a callback, or none, has taken over a role such as being some function. */
    void assign(String role, @Nullable Callback callback) {
        Callback before = callback == null ? byRole.remove(role) : byRole.put(role, callback);
        if (before != null) {
            replaced.add(before);
        }
    }

    /** For when no statement is running. */
    void releaseUnused() {
        while (!states.isEmpty()) {
            State state = states.remove(states.size() - 1);
            if (state.pointer != 0) {
                state.cross(Event.DISCARD, new Block());
            }
        }
        while (!replaced.isEmpty()) {
            new State(replaced.remove(replaced.size() - 1)).cross(Event.RELEASE, new Block());
        }
    }

    void releaseAll() {
        replaced.addAll(byRole.values());
        byRole.clear();
        releaseUnused();
    }
}
