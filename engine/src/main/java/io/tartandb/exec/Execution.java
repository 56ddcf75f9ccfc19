package io.tartandb.exec;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Table;
import io.tartandb.exec.spill.HashedRows;
import io.tartandb.exec.spill.KeySorter;
import io.tartandb.exec.spill.RowList;
import io.tartandb.exec.spill.Sorter;
import io.tartandb.exec.spill.Workspace;
import io.tartandb.function.Environment;
import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.SourceHost;
import io.tartandb.io.Platform;
import io.tartandb.memory.HeapSize;
import io.tartandb.plan.SortKey;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.text.TimeStamps;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What the operators of one compiled statement share, run after run. */
public final class Execution implements Environment, SourceHost {
    private static final long UNREAD = Long.MIN_VALUE;

    /** Counts a statement's changes to one table. */
    public static final class ChangeCount {
        public long value;

        /** How many parts of the statement that have been compiled read or write the table. */
        public int uses;
    }

    /** Runs the queries of table sources. */
    public interface Queries {
        RowCursor open(String sql, Value[] parameters);
    }

    private final Platform platform;
    private final ConnectionState connection;
    private final Settings settings;
    private final Watchdog watchdog;
    private final Workspace workspace;
    private final Map<Table, ChangeCount> changeCounts = new HashMap<>();
    private final ChangeCount virtualChanges = new ChangeCount();
    private final AtomicLong nowMillis;
    private final LiveStatistics statistics = new LiveStatistics(this);

    private final List<Value[]> scratchRows = new ArrayList<>();
    private @Nullable Transactions transactions;
    private @Nullable Profile profile;
    private @Nullable Queries queries;
    private Value[] parameters = {};
    private @Nullable IntFunction<@Nullable Instant> instants;
    private ConflictAction onFailure = ConflictAction.ABORT;

    public Execution(Platform platform, ConnectionState connection, Settings settings, Watchdog watchdog, String sql) {
        this.platform = platform;
        this.connection = connection;
        this.settings = settings;
        this.watchdog = watchdog;
        this.workspace = new Workspace(settings.temporaryFiles(platform.storage()), settings.workMemoryBytes(), sql);
        this.nowMillis = new AtomicLong(UNREAD);
    }

    private Execution(Execution run) {
        this.platform = run.platform;
        this.connection = run.connection;
        this.settings = run.settings;
        this.watchdog = run.watchdog.forWorker();
        this.workspace = run.workspace.forWorker();
        this.nowMillis = run.nowMillis;
        this.parameters = run.parameters;
        this.instants = run.instants;
    }

    /** One for another thread's part in this run, which reads no table. It must be {@linkplain #end ended}. */
    public Execution forWorker() {
        return new Execution(this);
    }

    public Execution forInnerQuery(String sql) {
        return new Execution(platform, connection, settings, watchdog, sql);
    }

    public void setQueries(Queries inner) {
        queries = inner;
    }

    /** Starts a run. The parameters must not change until it ends. */
    public void begin(Transactions current, Value[] values) {
        transactions = current;
        parameters = values;
        virtualChanges.value++;
        onFailure = ConflictAction.ABORT;
        if (nowMillis.get() != UNREAD) {
            nowMillis.set(UNREAD);
        }
    }

    /** Frees what the run holds. */
    public void end() {
        workspace.release();
    }

    public Transactions transactions() {
        return requireNonNull(transactions);
    }

    @Override
    public Transaction transaction(int namespace) {
        return transactions().get(namespace);
    }

    public boolean hasParameters() {
        return parameters.length > 0;
    }

    public Value parameter(int number) {
        return parameters[number - 1];
    }

    /** Says where to find the instant, if any, that a parameter of the run under way was bound to. */
    public void setInstants(IntFunction<@Nullable Instant> byNumber) {
        instants = byNumber;
    }

    @Override
    public @Nullable Value instantOf(int parameter) {
        Instant instant = instants == null ? null : instants.apply(parameter);
        return instant == null ? null : Value.of(TimeStamps.toText(instant));
    }

    /** Notes what is to be undone for an error, and returns the error to be thrown. */
    public TartanException fail(ConflictAction action, ErrorCode code, String message) {
        onFailure = action;
        return new TartanException(code, message);
    }

    /** ROLLBACK, ABORT or FAIL. */
    public ConflictAction onFailure() {
        return onFailure;
    }

    public void setOnFailure(ConflictAction action) {
        onFailure = action;
    }

    public ChangeCount changeCount(Table table) {
        return changeCounts.computeIfAbsent(table, counted -> new ChangeCount());
    }

    /** One count serves all virtual tables, since any of them may read any other table. */
    public ChangeCount virtualChanges() {
        return virtualChanges;
    }

    /** Notes that something has been compiled which reads or writes a table. */
    public void noteUse(Table table) {
        changeCount(table).uses++;
    }

    /** Has all that is compiled from now on measure itself. */
    public Profile startProfile() {
        profile = new Profile();
        return profile;
    }

    public @Nullable Profile profile() {
        return profile;
    }

    public LiveStatistics statistics() {
        return statistics;
    }

    public Platform platform() {
        return platform;
    }

    public ConnectionState connection() {
        return connection;
    }

    public Settings settings() {
        return settings;
    }

    public Watchdog watchdog() {
        return watchdog;
    }

    public Workspace workspace() {
        return workspace;
    }

    /** An array for the values of one row after another. What is left in it counts in {@link #retainedBytes}. */
    public Value[] newScratchRow(int width) {
        Value[] row = new Value[width];
        scratchRows.add(row);
        return row;
    }

    /** Roughly what the values left from the last run take. */
    public long retainedBytes() {
        long bytes = 0;
        for (int i = 0; i < scratchRows.size(); i++) {
            bytes += HeapSize.of(scratchRows.get(i));
        }
        return bytes;
    }

    public RowList newList() {
        return new RowList(workspace);
    }

    /** A sorter of rows that start with the values of the keys. */
    public Sorter newSorter(List<SortKey> keys) {
        return new Sorter(workspace, SortKey.prefixedOrder(keys), watchdog::tick);
    }

    public KeySorter newKeySorter() {
        return new KeySorter(workspace, platform.scheduler(), settings.threads(), watchdog::tick);
    }

    public HashedRows newHashedRows(List<Collation> collations) {
        return new HashedRows(workspace, collations, watchdog::tick);
    }

    @Override
    public long nowMillis() {
        if (nowMillis.get() == UNREAD) {
            nowMillis.compareAndSet(UNREAD, platform.nowMillis());
        }
        return nowMillis.get();
    }

    @Override
    public long lastInsertRowid() {
        return connection.lastInsertRowid;
    }

    @Override
    public long changes() {
        return connection.changes;
    }

    @Override
    public long totalChanges() {
        return connection.totalChanges;
    }

    @Override
    public boolean caseSensitiveLike() {
        return settings.caseSensitiveLike();
    }

    @Override
    public SourceHost host() {
        return this;
    }

    @Override
    public RowCursor query(String sql, Value... values) {
        return requireNonNull(queries).open(sql, values);
    }

    @Override
    public void tick() {
        watchdog.tick();
    }

    @Override
    public void checkCancelled() {
        watchdog.check();
    }

    @Override
    public long epoch() {
        return virtualChanges.value;
    }

    @Override
    public void atEnd(Runnable action) {
        workspace.atRelease(action);
    }

    @Override
    public boolean compressesRows() {
        return settings.compression();
    }
}
