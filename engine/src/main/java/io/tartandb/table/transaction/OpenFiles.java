package io.tartandb.table.transaction;

import io.tartandb.io.Storage;
import io.tartandb.io.lock.Mutex;
import io.tartandb.pager.file.Tolerance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The stores that are open in this JVM, so that all who open one file share one. A file is known by its identity: a second name
 * for it joins the same store, and a name that has been given to another file gets a new one.
 *
 * <p>Those who open one name take turns. The lock over the maps is never held while a file is opened or closed, so no database
 * waits for another.
 */
final class OpenFiles {
    private static final Mutex LOCK = new Mutex();
    private static final Map<Key, Entry> BY_NAME = new HashMap<>();
    private static final Map<Key, Entry> BY_IDENTITY = new HashMap<>();
    private static final Map<Key, Gate> GATES = new HashMap<>();

    /** Linking a record's own {@code equals} and {@code hashCode} would add tens of milliseconds to a cold start. */
    private record Key(Storage storage, Object id) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && storage.equals(key.storage) && id.equals(key.id);
        }

        @Override
        public int hashCode() {
            return id.hashCode();
        }
    }

    /** A store's place in the maps. */
    static final class Entry {
        private final Store store;
        private final Key name;
        private final @Nullable Key identity;

        private Entry(Store store, Key name, @Nullable Key identity) {
            this.store = store;
            this.name = name;
            this.identity = identity;
        }

        void remove() {
            LOCK.lock();
            try {
                BY_NAME.remove(name, this);
                BY_IDENTITY.remove(identity, this);
            } finally {
                LOCK.unlock();
            }
        }
    }

    private static final class Gate {
        final Mutex turn = new Mutex();
        int users;
    }

    private OpenFiles() {}

    /** Joins those who have a file open, or else opens it with {@code opener}. */
    static Store joinOrOpen(
            Storage storage, String file, boolean writable, Tolerance tolerance, Supplier<Store> opener) {
        return joinOrOpen(new Key(storage, file), file, writable, tolerance, opener);
    }

    /** As {@link #joinOrOpen}, for a database in memory that is shared by its name. */
    static Store joinOrCreate(Storage storage, String name, Supplier<Store> creator) {
        return joinOrOpen(new Key(storage, List.of(name)), null, true, Tolerance.NONE, creator);
    }

    private static Store joinOrOpen(
            Key name, @Nullable String file, boolean writable, Tolerance tolerance, Supplier<Store> opener) {
        Gate gate = enter(name);
        try {
            Store joined = join(name, file, writable, tolerance);
            return joined != null ? joined : register(opener.get(), name);
        } finally {
            leave(name, gate);
        }
    }

    /** Joins those who have a file open, if any do, to read it. */
    static @Nullable Store join(Storage storage, String file) {
        return join(new Key(storage, file), file, false, Tolerance.DAMAGE);
    }

    private static @Nullable Store join(Key name, @Nullable String file, boolean writable, Tolerance tolerance) {
        Object identity = file == null ? null : name.storage.identityOf(file);
        Entry entry = find(BY_NAME, name);
        if (entry != null && file != null && !Objects.equals(identity, entry.store.identity())) {
            entry.store.vacateName();
            forget(name);
            entry = null;
        }
        if (entry == null && identity != null) {
            entry = find(BY_IDENTITY, new Key(name.storage, identity));
        }
        return entry != null && entry.store.join(writable, tolerance) ? entry.store : null;
    }

    private static @Nullable Entry find(Map<Key, Entry> entries, Key key) {
        LOCK.lock();
        try {
            return entries.get(key);
        } finally {
            LOCK.unlock();
        }
    }

    private static void forget(Key name) {
        LOCK.lock();
        try {
            BY_NAME.remove(name);
        } finally {
            LOCK.unlock();
        }
    }

    /** A copy of a foreign file does not hold that file open, so its identity may pass to another and cannot be a key. */
    private static Store register(Store store, Key name) {
        boolean registered = false;
        try {
            Object identity = store.pager().fileIdentity();
            Entry entry = new Entry(store, name, identity == null ? null : new Key(name.storage, identity));
            store.setEntry(entry);
            LOCK.lock();
            try {
                BY_NAME.put(name, entry);
                if (entry.identity != null) {
                    BY_IDENTITY.put(entry.identity, entry);
                }
            } finally {
                LOCK.unlock();
            }
            registered = true;
            return store;
        } finally {
            if (!registered) {
                store.release();
            }
        }
    }

    private static Gate enter(Key name) {
        Gate gate;
        LOCK.lock();
        try {
            gate = GATES.get(name);
            if (gate == null) {
                gate = new Gate();
                GATES.put(name, gate);
            }
            gate.users++;
        } finally {
            LOCK.unlock();
        }
        gate.turn.lock();
        return gate;
    }

    private static void leave(Key name, Gate gate) {
        gate.turn.unlock();
        LOCK.lock();
        try {
            if (--gate.users == 0) {
                GATES.remove(name);
            }
        } finally {
            LOCK.unlock();
        }
    }
}
