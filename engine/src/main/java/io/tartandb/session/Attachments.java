package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Errors;
import io.tartandb.io.Passphrase;
import io.tartandb.io.Platform;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.session.monitor.ConnectionMonitor;
import io.tartandb.session.monitor.Hold;
import io.tartandb.session.option.Location;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.table.transaction.Store;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The databases that a connection has open, by the numbers of their namespaces. */
final class Attachments {
    private final Platform platform;
    private final ConnectionMonitor monitor;

    /** Other threads may read it. */
    private volatile List<Attachment> all;

    private long lastSerial = Namespace.TEMP;

    /** Adds a user to the main store. */
    Attachments(Platform platform, Store main, Options options, ConnectionMonitor monitor) {
        this.platform = platform;
        this.monitor = monitor;
        Options ofTemp =
                options.forAnotherDatabase().with(Option.READ_ONLY, "off").with(Option.SYNCHRONOUS, "off");
        this.all = List.of(
                new Attachment(Namespace.MAIN, "main", main, options),
                new Attachment(Namespace.TEMP, "temp", null, ofTemp));
        main.retain();
    }

    /** A list that is replaced, never changed. */
    List<Attachment> all() {
        return all;
    }

    /** @param options the connection's, which say where temporary files go */
    void openTemp(Options options) {
        Attachment temp = all.get(Namespace.TEMP);
        Store store = Stores.temporary(platform, options);
        replace(Namespace.TEMP, store);
        if (temp.options.isSet(Option.CACHE_SIZE)) {
            Stores.apply(Option.CACHE_SIZE, temp.options, store);
        }
    }

    private void replace(int number, Store store) {
        List<Attachment> changed = new ArrayList<>(all);
        changed.set(number, all.get(number).on(store));
        all = changed;
        if (number == Namespace.MAIN) {
            monitor.moveTo(store);
        }
    }

    Hold newHold(Store store) {
        return monitor.newHold(store);
    }

    /** With no key of its own, a database that is encrypted or new takes main's. */
    Attachment attach(String location, String name, @Nullable Value key, Options options) {
        if (indexOf(name) >= 0) {
            throw Errors.invalid("database " + name + " is already in use");
        }
        long limit = options.get(Option.LIMIT_ATTACHED);
        if (all.size() - 2 >= limit) {
            throw new TartanException(ErrorCode.LIMIT_EXCEEDED, "too many attached databases - max " + limit);
        }
        Location parsed = Location.parse(location, options.forAnotherDatabase());
        Location keyed = key == null
                ? Stores.withPassphraseIfItFits(platform, parsed)
                : parsed.withPassphrase(Passphrase.of(key.isNull() ? "" : key.asText()));
        Attachment attached = new Attachment(++lastSerial, name, Stores.open(platform, keyed), keyed.options());
        all = Lists.concat(all, List.of(attached));
        return attached;
    }

    /** Opens a database's file again under a passphrase, and returns the store that it had, to be released. */
    Store reopen(int number, String file, @Nullable Passphrase passphrase) {
        Attachment old = all.get(number);
        Options options = old.options.withPassphrase(passphrase);
        replace(number, Stores.open(platform, new Location(Location.Kind.FILE, file, false, options)));
        all.get(number).options = options;
        return requireNonNull(old.store);
    }

    /** Moves on from each store that has been closed so that its file could be opened afresh, as after a failed sync. */
    void reopenClosed() {
        List<Attachment> current = all;
        for (int number = 0; number < current.size(); number++) {
            Store old = current.get(number).store;
            if (old != null && old.isClosed()) {
                replace(number, reopen(old, current.get(number).options));
                old.release();
            }
        }
    }

    private Store reopen(Store old, Options options) {
        if (!Objects.equals(platform.storage().identityOf(old.file()), old.identity())) {
            throw new TartanException(ErrorCode.IO, old.file() + " has been moved or replaced; connect again");
        }
        return Stores.open(platform, new Location(Location.Kind.FILE, old.file(), false, options));
    }

    /** Any thread may ask whether a new connection would get the same databases. */
    boolean areCurrent() {
        for (Attachment attachment : all) {
            if (attachment.store != null && !attachment.store.isCurrent()) {
                return false;
            }
        }
        return true;
    }

    /** Any thread may have a statement that waits for the writer's turn look whether it has been cancelled. */
    void wakeWaitingWriters() {
        for (Attachment attachment : all) {
            if (attachment.store != null) {
                attachment.store.pager().wakeWaitingWriters();
            }
        }
    }

    /** The number of a database that can be detached. */
    int detachable(String name) {
        int number = indexOf(name);
        if (number <= Namespace.TEMP) {
            throw Errors.invalid((number < 0 ? "no such database: " : "cannot detach database ") + name);
        }
        return number;
    }

    /** Returns the store, for the caller to release once no transaction is on it. */
    Store detach(int number) {
        List<Attachment> changed = new ArrayList<>(all);
        Attachment detached = changed.remove(number);
        all = changed;
        return requireNonNull(detached.store);
    }

    int indexOf(String name) {
        for (int i = 0; i < all.size(); i++) {
            if (Ascii.equalsIgnoreCase(name, all.get(i).name)) {
                return i;
            }
        }
        return -1;
    }

    void close() {
        try {
            monitor.close();
        } finally {
            closeFrom(0);
        }
    }

    private void closeFrom(int number) {
        if (number == all.size()) {
            return;
        }
        try {
            Store store = all.get(number).store;
            if (store != null) {
                store.release();
            }
        } finally {
            closeFrom(number + 1);
        }
    }
}
