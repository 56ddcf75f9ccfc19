package io.tartandb.session.option;

import io.tartandb.exec.Settings;
import io.tartandb.io.Host;
import io.tartandb.memory.MemoryPool;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A setting of a connection, or of one of its databases. Each is a PRAGMA, and all but directories and a key are held as numbers. */
public enum Option {
    SYNCHRONOUS(Kind.SYNC_LEVEL, 2),
    FLUSH_EVERY_MS(Kind.COUNT, 0),
    /** In pages, or if negative in KiB. */
    CACHE_SIZE(Kind.NUMBER, -shareOfHeap(8, 256 << 20) / 1024),
    WORK_MEMORY(Kind.BYTES, shareOfHeap(4, 2L << 30)),
    COLUMN_MEMORY(Kind.BYTES, shareOfHeap(4, 16L << 30)),
    /** For the whole JVM. */
    MEMORY_LIMIT(Kind.BYTES, MemoryPool.DEFAULT_LIMIT_BYTES),
    /** 0 means one for each core. */
    THREADS(Kind.COUNT, 0),
    BUSY_TIMEOUT(Kind.COUNT, 5000),
    FOREIGN_KEYS(Kind.SWITCH, 0),
    READ_ONLY(Kind.SWITCH, 0),
    IGNORE_MISSING_LOG(Kind.SWITCH, 0),
    ENCRYPTION_KEY(Kind.TEXT, 0),
    SECURE_DELETE(Kind.ERASURE, 0),
    LOCKING_MODE(Kind.LOCKING, 0),
    ARCHIVE(Kind.TEXT, 0),

    /** In seconds. */
    ARCHIVE_RETENTION(Kind.DURATION, 7 * 86_400),
    LIMIT_ATTACHED(Kind.LIMIT, Limits.ATTACHED_DATABASES),
    MAX_PAGE_COUNT(Kind.LIMIT, Option.MOST_PAGES),
    /** In pages. */
    WAL_AUTOCHECKPOINT(Kind.LIMIT, 8192),
    JOURNAL_SIZE_LIMIT(Kind.LIMIT, -1),
    TEMP_STORE(Kind.TEMP_STORE, 0),
    TEMP_STORE_DIRECTORY(Kind.TEXT, 0),
    COMPRESSION(Kind.SWITCH, 1),
    STRICT_TYPES(Kind.SWITCH, 1),
    LAZY_INDEXES(Kind.SWITCH, 1),
    TRUSTED_SCHEMA(Kind.SWITCH, 1),
    /** Whether SQL may name files. Once it is off, SQL cannot turn it on. */
    EXTERNAL_ACCESS(Kind.SWITCH, 1),
    TRACK_STATEMENTS(Kind.SWITCH, 1),
    /** 0 means that nothing is logged. */
    SLOW_QUERY_MS(Kind.COUNT, 0),
    SLOW_QUERY_VALUES(Kind.SWITCH, 0),
    JMX(Kind.SWITCH, 0),
    UNICODE_CASE(Kind.SWITCH, 0),
    COLUMNAR(Kind.COLUMNAR, 0),
    QUERY_ONLY(Kind.SWITCH, 0),
    /** Refuses writes to every database but the temporary one. */
    TEMP_WRITES_ONLY(Kind.SWITCH, 0),
    READ_COMMITTED(Kind.SWITCH, 0),
    DEFER_FOREIGN_KEYS(Kind.SWITCH, 0),
    RECURSIVE_TRIGGERS(Kind.SWITCH, 0),
    IGNORE_CHECK_CONSTRAINTS(Kind.SWITCH, 0),
    CASE_SENSITIVE_LIKE(Kind.SWITCH, 0),
    LEGACY_ALTER_TABLE(Kind.SWITCH, 0);

    /** Those that a database can be opened with. */
    public static final List<Option> CONFIGURABLE = List.copyOf(EnumSet.range(SYNCHRONOUS, COLUMNAR));

    /** Those that act on an open file, and so for all its connections. */
    public static final List<Option> OF_THE_FILE =
            List.of(CACHE_SIZE, WAL_AUTOCHECKPOINT, JOURNAL_SIZE_LIMIT, FLUSH_EVERY_MS, SECURE_DELETE, LOCKING_MODE);

    static final int TEMP_STORE_MEMORY = 2;

    private static final long MOST_PAGES = 0xFFFF_FFFEL;

    static final List<Settings.Columnar> COLUMNAR_MODES =
            List.of(Settings.Columnar.AUTO, Settings.Columnar.ALWAYS, Settings.Columnar.OFF);

    private static final long MIN_BYTES = 64 << 10;

    private enum Kind {
        SWITCH("on or off"),
        SYNC_LEVEL("OFF, NORMAL or FULL"),
        COLUMNAR("auto, always or off"),
        TEMP_STORE("DEFAULT, FILE or MEMORY"),
        TEXT("text"),
        ERASURE("on, off or fast"),
        LOCKING("normal or exclusive"),
        DURATION("a number of seconds, which may end in s, m, h or d"),
        /** As in SQLite, whatever is not a number counts as 0. */
        LIMIT("a whole number"),
        NUMBER("a whole number"),
        COUNT("a whole number"),
        BYTES("a number of bytes, which may end in K, M or G");

        final String expected;

        Kind(String expected) {
            this.expected = expected;
        }
    }

    private final Kind kind;
    private final long defaultValue;

    Option(Kind kind, long defaultValue) {
        this.kind = kind;
        this.defaultValue = defaultValue;
    }

    private static long shareOfHeap(int divisor, long maxBytes) {
        return Math.min(maxBytes, Host.maxHeapBytes() / divisor);
    }

    public static @Nullable Option named(String name) {
        for (Option option : values()) {
            if (Ascii.equalsIgnoreCase(name, option.name())) {
                return option;
            }
        }
        return null;
    }

    public String sqlName() {
        return Ascii.lower(name());
    }

    /** Whether a connection has a value of it for each of its databases, as SQLite does. */
    public boolean isPerDatabase() {
        return this == SYNCHRONOUS
                || this == CACHE_SIZE
                || this == MAX_PAGE_COUNT
                || this == JOURNAL_SIZE_LIMIT
                || this == LOCKING_MODE
                || this == ARCHIVE
                || this == ARCHIVE_RETENTION;
    }

    /** Whether it cannot be changed once the database is open. */
    public boolean isFixed() {
        return this == READ_ONLY
                || this == IGNORE_MISSING_LOG
                || this == LIMIT_ATTACHED
                || this == ENCRYPTION_KEY
                || this == ARCHIVE
                || this == ARCHIVE_RETENTION;
    }

    long defaultValue() {
        return defaultValue;
    }

    /** The value as a PRAGMA shows it. */
    public Value show(long value) {
        return switch (kind) {
            case COLUMNAR ->
                Value.of(Ascii.lower(COLUMNAR_MODES.get((int) value).name()));
            case LOCKING -> Value.of(value == 0 ? "normal" : "exclusive");
            default -> Value.of(value);
        };
    }

    long parse(String text) {
        String word = Ascii.lower(text.strip());
        return switch (kind) {
            case SWITCH -> isOn(word, text) ? 1 : 0;
            case SYNC_LEVEL ->
                switch (word) {
                    case "false", "no" -> 0;
                    case "true", "yes", "on" -> 1;
                    default -> choice(word, text, List.of("off", "normal", "full", "extra", "0", "1", "2", "3")) % 4;
                };
            case TEMP_STORE ->
                Math.max(0, List.of("default", "file", "memory", "0", "1", "2").indexOf(word) % 3);
            case TEXT -> 0;
            case LOCKING -> word.equals("exclusive") ? 1 : 0;
            case ERASURE -> word.equals("fast") ? 2 : isOn(word, text) ? 1 : 0;
            case LIMIT -> limit(NumberText.leadingInteger(word));
            case COLUMNAR -> choice(word, text, List.of("auto", "always", "off"));
            case NUMBER -> Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, number(word, text)));
            case COUNT -> Math.max(0, Math.min(Integer.MAX_VALUE, number(word, text)));
            case BYTES -> bytes(word, text);
            case DURATION -> seconds(word, text);
        };
    }

    private boolean isOn(String word, String text) {
        return List.of("on", "true", "yes").contains(word)
                || (!List.of("off", "false", "no").contains(word)
                        && number(word.replaceFirst("\\.\\d*$", ""), text) != 0);
    }

    private long limit(long value) {
        return switch (this) {
            case MAX_PAGE_COUNT -> value <= 0 ? MOST_PAGES : Math.min(value, MOST_PAGES);
            case LIMIT_ATTACHED -> value < 0 ? defaultValue : Math.min(value, defaultValue);
            case WAL_AUTOCHECKPOINT -> Math.max(0, Math.min(Integer.MAX_VALUE, value));
            default -> Math.max(-1, value);
        };
    }

    private long choice(String word, String text, List<String> choices) {
        if (!choices.contains(word)) {
            throw refusal(text);
        }
        return choices.indexOf(word);
    }

    private long number(String word, String text) {
        NumberText number = NumberText.scan(word);
        if (!number.isWholeText() || !number.isLong()) {
            throw refusal(text);
        }
        return number.toLong();
    }

    private long bytes(String word, String text) {
        int end = NumberText.scan(word).end();
        long unit = choice(
                        word.substring(end).strip(),
                        text,
                        List.of("", "k", "m", "g", "b", "kb", "mb", "gb", "", "kib", "mib", "gib"))
                % 4;
        long count = number(word.substring(0, end), text);
        if (count < 0 || count > Long.MAX_VALUE >> (10 * unit + 1)) {
            throw refusal(text);
        }
        return Math.max(MIN_BYTES, count << (10 * unit));
    }

    private long seconds(String word, String text) {
        int end = NumberText.scan(word).end();
        long unit = List.of(1, 1, 60, 3600, 86_400)
                .get((int) choice(word.substring(end).strip(), text, List.of("", "s", "m", "h", "d")));
        long count = number(word.substring(0, end), text);
        if (count < 1 || count > Integer.MAX_VALUE / unit) {
            throw refusal(text);
        }
        return count * unit;
    }

    private TartanException refusal(String text) {
        return new TartanException(
                ErrorCode.INVALID_ARGUMENT, sqlName() + " must be " + kind.expected + ", not '" + text + "'");
    }
}
