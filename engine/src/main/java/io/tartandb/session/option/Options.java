package io.tartandb.session.option;

import io.tartandb.exec.Settings;
import io.tartandb.io.Passphrase;
import io.tartandb.pager.page.Page;
import java.util.EnumMap;
import org.jspecify.annotations.Nullable;

/** A value for every option. Immutable. */
@SuppressWarnings("EnumOrdinal") // The ordinals index an array of this class alone.
public final class Options {
    private static final Option[] ALL = Option.values();

    public static final Options DEFAULTS = new Options(new EnumMap<>(Option.class), "", "", null);

    private static final int FULL = 2;

    /** Only those that have been set. */
    private final EnumMap<Option, Long> values;

    /** Every option's value, by its ordinal. */
    private final long[] resolved = new long[ALL.length];

    private final String temporaryDirectory;
    private final String archive;
    private final @Nullable Passphrase passphrase;
    private final Settings settings;

    private Options(
            EnumMap<Option, Long> values, String temporaryDirectory, String archive, @Nullable Passphrase passphrase) {
        this.passphrase = passphrase;
        this.archive = archive;
        this.values = values;
        for (Option option : ALL) {
            Long value = values.get(option);
            resolved[option.ordinal()] = value != null ? value : option.defaultValue();
        }
        this.temporaryDirectory = temporaryDirectory;
        this.settings = new Settings(
                get(Option.WORK_MEMORY),
                get(Option.COLUMN_MEMORY),
                (int) get(Option.THREADS),
                Option.COLUMNAR_MODES.get((int) get(Option.COLUMNAR)),
                isOn(Option.LAZY_INDEXES),
                isOn(Option.COMPRESSION),
                isOn(Option.STRICT_TYPES),
                isOn(Option.FOREIGN_KEYS),
                isOn(Option.DEFER_FOREIGN_KEYS),
                isOn(Option.RECURSIVE_TRIGGERS),
                isOn(Option.IGNORE_CHECK_CONSTRAINTS),
                isOn(Option.CASE_SENSITIVE_LIKE),
                get(Option.TEMP_STORE) == Option.TEMP_STORE_MEMORY ? null : temporaryDirectory,
                isOn(Option.ENCRYPTION_KEY));
    }

    /** These options with one changed, or this very object if it had been set to that value. A bad value is an error. */
    public Options with(Option option, String text) {
        if (option == Option.ENCRYPTION_KEY) {
            return withPassphrase(Passphrase.of(text));
        }
        EnumMap<Option, Long> changed = new EnumMap<>(values);
        changed.put(option, option.parse(text));
        String directory = option == Option.TEMP_STORE_DIRECTORY ? unquoted(text) : temporaryDirectory;
        String folder = option == Option.ARCHIVE ? text : archive;
        return changed.equals(values) && directory.equals(temporaryDirectory) && folder.equals(archive)
                ? this
                : new Options(changed, directory, folder, passphrase);
    }

    /** Once options have had a passphrase, their temporary files are encrypted even without it. */
    public Options withPassphrase(@Nullable Passphrase other) {
        EnumMap<Option, Long> changed = new EnumMap<>(values);
        if (other != null) {
            changed.put(Option.ENCRYPTION_KEY, 1L);
        }
        return new Options(changed, temporaryDirectory, archive, other);
    }

    public @Nullable Passphrase passphrase() {
        return passphrase;
    }

    /** The properties that sqlite-jdbc's {@code SQLiteConfig} makes hold the directory as a literal. */
    private static String unquoted(String text) {
        return text.length() >= 2 && text.startsWith("'") && text.endsWith("'")
                ? text.substring(1, text.length() - 1)
                : text;
    }

    /** The options that another database starts with on the same connection. As in SQLite, it inherits none of main's own. */
    public Options forAnotherDatabase() {
        EnumMap<Option, Long> inherited = new EnumMap<>(values);
        for (Option option : ALL) {
            if (option.isPerDatabase() || option == Option.IGNORE_MISSING_LOG || option == Option.MEMORY_LIMIT) {
                inherited.remove(option);
            }
        }
        return new Options(inherited, temporaryDirectory, "", passphrase);
    }

    public long get(Option option) {
        return resolved[option.ordinal()];
    }

    /** Whether it has been given a value, other than off for a switch. */
    public boolean isSet(Option option) {
        return switch (option) {
            case READ_ONLY, IGNORE_MISSING_LOG -> isOn(option);
            case TEMP_STORE_DIRECTORY -> !temporaryDirectory.isEmpty();
            case ARCHIVE -> !archive.isEmpty();
            case ENCRYPTION_KEY -> passphrase != null;
            default -> values.containsKey(option);
        };
    }

    /** Empty for the system's. */
    public String temporaryDirectory() {
        return temporaryDirectory;
    }

    /** The folder, or the empty string for none. */
    public String archive() {
        return archive;
    }

    public boolean isOn(Option option) {
        return get(option) != 0;
    }

    public Settings settings() {
        return settings;
    }

    public long cacheBytes() {
        long size = get(Option.CACHE_SIZE);
        return size < 0 ? -size * 1024 : size * Page.SIZE;
    }

    /** Whether a commit to the database that has these options waits for the disk. */
    public boolean syncsCommits() {
        return get(Option.SYNCHRONOUS) >= FULL && !isOn(Option.FLUSH_EVERY_MS);
    }
}
