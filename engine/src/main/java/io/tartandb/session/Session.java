package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.exec.ConnectionState;
import io.tartandb.exec.Execution;
import io.tartandb.exec.Progress;
import io.tartandb.exec.RowObserver;
import io.tartandb.exec.Watchdog;
import io.tartandb.exec.write.Compilation;
import io.tartandb.function.FunctionRegistry;
import io.tartandb.function.SqlFunction;
import io.tartandb.function.TableSources;
import io.tartandb.function.source.TableSource;
import io.tartandb.io.LargeStack;
import io.tartandb.io.Passphrase;
import io.tartandb.io.Platform;
import io.tartandb.io.lock.Latch;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.jit.NotInlined;
import io.tartandb.memory.MemoryPool;
import io.tartandb.pager.file.UnknownOutcome;
import io.tartandb.plan.AccessCheck;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.search.Modules;
import io.tartandb.search.token.Tokenizer;
import io.tartandb.session.command.CommandContext;
import io.tartandb.session.dbstat.DbStat;
import io.tartandb.session.monitor.ConnectionMonitor;
import io.tartandb.session.monitor.SlowQuery;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.session.pragma.Pragmas;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.table.transaction.Store;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One connection's state, and the way in for its statements. Every failure leaves as a {@link TartanException}. */
public final class Session {
    private final Platform platform;
    private final ConnectionMonitor monitor;
    private final Attachments attachments;
    private final ConnectionState connection = new ConnectionState();
    private final FunctionRegistry functions = new FunctionRegistry();
    private final Modules modules = new Modules();
    private final TableSources sources = new TableSources();
    private final TransactionControl control;
    private final Runner runner;

    private final StatementCache cache;

    /** The results that hold rows of their own. */
    private final Set<Result> holding = new HashSet<>();

    private Options options;
    private TemporaryFiles temporaryFiles;
    private @Nullable Catalog catalog;
    private List<Attachment> catalogAttachments = List.of();
    private @Nullable Options catalogOptions;
    private @Nullable AccessCheck accessCheck;
    private @Nullable Prepared running;
    private volatile boolean closed;

    /** Those of the last statement that used a data file. */
    @Nullable
    Supplier<List<String>> fileNotes;

    public Session(Platform platform, Store store, Options options) {
        this.platform = platform;
        this.cache = new StatementCache(this, store.pager().name());
        this.options = options;
        this.temporaryFiles = options.settings().temporaryFiles(platform.storage());
        this.monitor = new ConnectionMonitor(store, options);
        this.attachments = new Attachments(platform, store, options, monitor);
        this.control = new TransactionControl(this, attachments, connection);
        this.runner = new Runner(this, control, connection);
    }

    /** Compiles a statement, which is the caller's until it is {@link #release}d. */
    @NotInlined
    public Prepared prepare(String sql) {
        checkUsable();
        try {
            return cache.take(sql);
        } catch (RuntimeException | OutOfMemoryError e) {
            cleanUpAfter(e);
            throw Failures.typed(e);
        }
    }

    Prepared parse(String sql) {
        return new Prepared(sql, SqlParser.parse(sql), new Watchdog(platform, connection));
    }

    void describe(Prepared statement) {
        enter(statement);
        try {
            runner.describe(statement);
        } finally {
            leave();
        }
    }

    /** Keeps a statement for the next to prepare the same text. Its last result must be closed. */
    @NotInlined
    public void release(Prepared statement) {
        try {
            if (!closed) {
                cache.putBack(statement);
            }
        } catch (OutOfMemoryError ignored) {
            // The statement may have just committed, and must not seem to have failed.
        }
    }

    /** Runs a statement, whose last result must be closed. A timeout of 0 means none. */
    @NotInlined
    public Result run(Prepared statement, Value[] parameters, long timeoutMillis, LongConsumer insertedRowids) {
        enter(statement);
        connection.mayHaveCommitted = false;
        try {
            System.arraycopy(parameters, 0, statement.parameters, 0, parameters.length);
            statement.watchdog.start(timeoutMillis);
            monitor.begin(statement.meter());
            Result result = statement.isPlanned()
                    ? runner.run(statement, insertedRowids)
                    : LargeStack.ifRequired(() -> runner.run(statement, insertedRowids));
            if (statement.usesFiles()) {
                fileNotes = statement.laterNotes();
            }
            result.handOver(connection.mayHaveCommitted);
            return result;
        } catch (RuntimeException | OutOfMemoryError e) {
            throw abort(statement, e);
        } finally {
            leave();
            statement.watchdog.pause();
            control.announceEnding();
        }
    }

    /** Ends a run that has failed, and gives the error to throw. It can be repeated, if it fails for want of heap itself. */
    public TartanException abort(Prepared statement, Throwable cause) {
        leave();
        cleanUpAfter(cause);
        report(statement, 0, 0, true);
        return failure(statement, cause, connection.mayHaveCommitted);
    }

    /** Tells the monitor that a run has ended, unless it knows. Never throws, since the statement may have committed. */
    void report(Prepared statement, long rows, long changes, boolean failed) {
        try {
            long slowNanos = monitor.end(statement.meter(), rows, changes, failed);
            if (slowNanos > 0) {
                log(new SlowQuery(monitor, statement.meter(), slowNanos, rows, changes, failed), statement);
            }
        } catch (TartanException | OutOfMemoryError ignored) {
            // Only a count or a line of the log is lost.
        }
    }

    /** The values of a statement other than a query or a write are never shown, since one may be a key. */
    private void log(SlowQuery entry, Prepared statement) {
        Program program = statement.program;
        if (program != null) {
            entry.addPlan(LargeStack.call(program::explain));
        }
        if (statement.isPlanned() && options.isOn(Option.SLOW_QUERY_VALUES)) {
            entry.addValues(statement.sql, statement.parameters);
        }
        entry.log();
    }

    /** See {@link Latch} for why a full heap can leave things undone. */
    void cleanUpAfter(Throwable failure) {
        if (!(failure instanceof TartanException typed) || typed.code() == ErrorCode.OUT_OF_MEMORY) {
            Latch.releaseAllHeld();
            control.cleanUp();
        }
    }

    /** Does what ROLLBACK does, if a transaction is open, even when there is no heap to compile that. */
    public void rollBack() {
        checkUsable();
        control.rollBackAll();
        control.announceEnding();
    }

    /** Runs work that writes nothing, with all that a command is given. */
    <T> T read(Function<CommandContext, T> work) {
        Prepared statement = parse("");
        enter(statement);
        try {
            statement.watchdog.start(0);
            return runner.read(statement, work);
        } catch (OutOfMemoryError e) {
            cleanUpAfter(e);
            throw failure(statement, e, false);
        } finally {
            leave();
        }
    }

    /** Drops compiled statements, which may hold some of what has filled the heap. */
    void shedMemory(Prepared failed) {
        failed.program = null;
        cache.clear();
    }

    /** The error to throw for a statement's failure. */
    TartanException failure(Prepared statement, Throwable cause, boolean mayHaveCommitted) {
        if (cause instanceof OutOfMemoryError) {
            shedMemory(statement);
        }
        return mayHaveCommitted ? UnknownOutcome.after(cause) : Failures.typed(cause);
    }

    void enter(Prepared statement) {
        checkUsable();
        running = statement;
    }

    void leave() {
        running = null;
    }

    /** Lets a statement run in the midst of another, and returns the other. */
    @Nullable
    Prepared switchTo(@Nullable Prepared statement) {
        Prepared other = running;
        running = statement;
        return other;
    }

    /** Fails if the session is closed, or if a function that it has called is calling it back. */
    public void checkUsable() {
        if (closed || running != null) {
            throw new TartanException(
                    ErrorCode.MISUSE,
                    closed ? "the connection is closed" : "a function cannot use the connection that is calling it");
        }
    }

    /** What names mean in some transactions. It is the same object for as long as they mean the same. */
    @NotInlined
    Catalog catalog(TransactionSet set) {
        List<Attachment> databases = set.attachments();
        Catalog known = databases == catalogAttachments ? catalog : null;
        for (int i = 0; known != null && i < databases.size(); i++) {
            known = known.namespaces().get(i).schema() == set.schema(i) ? known : null;
        }
        return known != null && options == catalogOptions ? known : renewCatalog(known, set);
    }

    /** Keeps one that has the right schemas, if the options have changed in nothing that it holds. */
    private Catalog renewCatalog(@Nullable Catalog current, TransactionSet set) {
        List<Attachment> databases = set.attachments();
        Catalog known = current;
        Catalog.SchemaTrust trusted = !options.isOn(Option.TRUSTED_SCHEMA)
                ? Catalog.SchemaTrust.NONE
                : options.isSet(Option.TRUSTED_SCHEMA) ? Catalog.SchemaTrust.FILES : Catalog.SchemaTrust.FUNCTIONS;
        boolean unicodeCase = options.isOn(Option.UNICODE_CASE);
        boolean external = options.isOn(Option.EXTERNAL_ACCESS);
        if (known == null
                || known.schemaTrust() != trusted
                || known.unicodeCase() != unicodeCase
                || known.externalAccess() != external) {
            List<Namespace> namespaces = new ArrayList<>();
            for (int i = 0; i < databases.size(); i++) {
                namespaces.add(new Namespace(i, databases.get(i).serial, databases.get(i).name, set.schema(i)));
            }
            known = new Catalog(
                    List.copyOf(namespaces),
                    functions,
                    this::tableSource,
                    modules,
                    trusted,
                    unicodeCase,
                    external,
                    accessCheck);
            catalog = known;
            catalogAttachments = databases;
        }
        catalogOptions = options;
        return known;
    }

    private @Nullable TableSource tableSource(String name) {
        TableSource source = sources.find(name);
        if (source != null) {
            return source;
        }
        if (Ascii.equalsIgnoreCase(name, DbStat.NAME)) {
            return new DbStat(this::withContext);
        }
        return Ascii.equalsIgnoreCase(name, NearestRowsSource.NAME)
                ? new NearestRowsSource(this::withContext)
                : Pragmas.asTable(name, this::withContext);
    }

    private List<Value[]> withContext(Function<CommandContext, List<Value[]>> work) {
        CommandRun run = new CommandRun(this, requireNonNull(running));
        try {
            return LargeStack.ifRequired(() -> work.apply(run));
        } finally {
            run.end();
        }
    }

    /** A compilation in a statement's transactions, whose execution has begun. */
    Compilation newCompilation(Prepared statement, Value[] parameters) {
        return newCompilation(statement, parameters, catalog(statement.transactions()));
    }

    Compilation newCompilation(Prepared statement, Value[] parameters, Catalog names) {
        Execution execution =
                new Execution(platform, connection, options.settings(), statement.watchdog, statement.sql);
        execution.begin(statement.transactions(), parameters);
        execution.setInstants(statement);
        return InnerQueries.compilation(names, execution, 0);
    }

    public void register(String name, TableSource source) {
        checkUsable();
        sources.register(name, source);
        catalog = null;
    }

    public void register(SqlFunction function) {
        checkUsable();
        functions.register(function);
        catalog = null;
    }

    public void register(Collation collation) {
        checkUsable();
        functions.register(collation);
        catalog = null;
    }

    public void registerTokenizer(String name, Function<List<String>, Tokenizer> factory) {
        checkUsable();
        modules.registerTokenizer(name, factory);
        catalog = null;
    }

    public void removeCollation(String name) {
        checkUsable();
        functions.removeCollation(name);
        catalog = null;
    }

    /** Statements that have been compiled are compiled again, and so checked. */
    public void setAccessCheck(@Nullable AccessCheck check) {
        checkUsable();
        accessCheck = check;
        catalog = null;
    }

    /** Fails if the authorizer refuses a statement that has no plan. */
    void authorize(Command command) {
        if (accessCheck != null) {
            new CommandAccess(accessCheck).require(command);
        }
    }

    public void observeRows(@Nullable RowObserver observer) {
        connection.rowObserver = observer;
    }

    public void observeTransactions(@Nullable TransactionObserver observer) {
        control.observe(observer);
    }

    public void setProgress(@Nullable Progress progress) {
        checkUsable();
        connection.progress = progress;
    }

    /** See {@link ConnectionState#busyHandler}. */
    public void setBusyHandler(@Nullable IntPredicate handler) {
        checkUsable();
        connection.busyHandler = handler;
    }

    /** Sets an option of the connection. */
    void setOption(Option option, String value) {
        Options changed = options.with(option, value);
        setOptions(changed);
        if (option == Option.MEMORY_LIMIT) {
            MemoryPool.SHARED.setLimitBytes(changed.get(option));
        } else if (option == Option.BUSY_TIMEOUT) {
            connection.busyHandler = null;
        } else if (Option.OF_THE_FILE.contains(option)) {
            attachments.all().forEach(attachment -> attachment.set(option, value));
        }
    }

    void setOptions(Options changed) {
        monitor.configure(changed);
        temporaryFiles = changed.settings().temporaryFiles(platform.storage());
        options = changed;
    }

    /** Says that the connection now reads a database that has a passphrase. */
    void encryptTemporaryFiles(Passphrase passphrase) {
        setOptions(options.withPassphrase(passphrase).withPassphrase(options.passphrase()));
    }

    void noteHolding(Result result, boolean holds) {
        if (holds) {
            holding.add(result);
        } else {
            holding.remove(result);
        }
    }

    Options options() {
        return options;
    }

    public TemporaryFiles temporaryFiles() {
        return temporaryFiles;
    }

    /** The main database's file, or the empty string. */
    String mainFile() {
        return requireNonNull(attachments.all().get(Namespace.MAIN).store).file();
    }

    /** The main database's store, which the caller must retain to use it past its hold on the session. */
    public Store mainStore() {
        checkUsable();
        if (!inTransaction()) {
            attachments.reopenClosed();
        }
        return requireNonNull(attachments.all().get(Namespace.MAIN).store);
    }

    public Platform platform() {
        return platform;
    }

    ConnectionMonitor monitor() {
        return monitor;
    }

    Attachments attachments() {
        return attachments;
    }

    TransactionControl control() {
        return control;
    }

    public boolean inTransaction() {
        return control.inTransaction();
    }

    public long lastInsertRowid() {
        return connection.lastInsertRowid;
    }

    /** See {@link ConnectionState#work}. */
    public long work() {
        return connection.work();
    }

    /** May be called from any thread. */
    public void cancel() {
        connection.cancellations.incrementAndGet();
        attachments.wakeWaitingWriters();
    }

    /** May be called from any thread. See {@link Store#isCurrent}. */
    public boolean isHealthy() {
        return !closed && attachments.areCurrent();
    }

    public void close() {
        if (closed) {
            return;
        }
        checkUsable();
        closed = true;
        cache.clear();
        try {
            control.close();
            while (!holding.isEmpty()) {
                holding.iterator().next().close();
            }
        } finally {
            attachments.close();
        }
    }
}
