package io.tartandb.session;

import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.table.transaction.Store;
import io.tartandb.value.Value;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of a connection's databases, with the settings that it has for that connection. */
final class Attachment {
    /** See {@code Namespace.serial}. */
    final long serial;

    final String name;

    /** The temporary database has none until something is put in it. */
    final @Nullable Store store;

    /** Only those that are {@link Option#isPerDatabase}, fixed or {@link Option#OF_THE_FILE} count. */
    Options options;

    /** What the connection has set the PRAGMAs to that mean nothing here, for showing back. */
    final Map<String, Value> inertPragmas;

    long ownCommits;

    Attachment(long serial, String name, @Nullable Store store, Options options) {
        this(serial, name, store, options, new HashMap<>());
    }

    private Attachment(
            long serial, String name, @Nullable Store store, Options options, Map<String, Value> inertPragmas) {
        this.serial = serial;
        this.name = name;
        this.store = store;
        this.options = options;
        this.inertPragmas = inertPragmas;
    }

    Attachment on(Store other) {
        return new Attachment(serial, name, other, options, inertPragmas);
    }

    void set(Option option, String value) {
        Options changed = options.with(option, value);
        if (store != null && Option.OF_THE_FILE.contains(option)) {
            Stores.apply(option, changed, store);
        }
        options = changed;
    }

    boolean isWritable() {
        return !options.isOn(Option.READ_ONLY) && (store == null || store.isWritable());
    }
}
