package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.exec.Watchdog;
import io.tartandb.memory.HeapSize;
import io.tartandb.pager.Pager;
import io.tartandb.plan.Lists;
import io.tartandb.plan.OutputColumn;
import io.tartandb.session.monitor.Meter;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Query;
import io.tartandb.sql.ast.Write;
import io.tartandb.sql.parser.Fingerprint;
import io.tartandb.sql.parser.ParsedCommand;
import io.tartandb.value.Value;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A statement that has been parsed, with its program if it is a query or a write. It has one run at a time. */
public final class Prepared implements IntFunction<@Nullable Instant> {
    private static final int BYTES = 8 << 10;
    private static final int BYTES_PER_CHARACTER = 64;

    final String sql;
    final @Nullable Command command;
    final Watchdog watchdog;
    private final List<String> parameterNames;

    /** The values for the run under way. */
    final Value[] parameters;

    private @Nullable Instant @Nullable [] instants;
    private boolean shape;

    /** What the statement cache counts it as. */
    long cachedBytes;

    @Nullable
    Program program;

    List<OutputColumn> columns = List.of();

    /** Those of the last run of a command, or null if that used no data file. */
    @Nullable
    List<String> notes;

    private @Nullable TransactionSet transactions;
    private @Nullable Meter meter;
    private byte @Nullable [] label;
    private boolean isLabelSecret;

    Prepared(String sql, @Nullable ParsedCommand parsed, Watchdog watchdog) {
        this.sql = sql;
        this.command = parsed == null ? null : parsed.command();
        this.parameterNames = parsed == null ? List.of() : parsed.parameterNames();
        this.watchdog = watchdog;
        this.parameters = new Value[parameterNames.size()];
        Arrays.fill(parameters, Value.NULL);
    }

    /** For each parameter, its name with the prefix, or the empty string. */
    public List<String> parameterNames() {
        return shape ? List.of() : parameterNames;
    }

    /** Has the parameters stand for the literals of a text, out of the user's sight. */
    void setLiterals(List<Value> literals) {
        shape = true;
        literals.toArray(parameters);
    }

    /** Says which instants, if any, the parameters of the next run stand for. */
    public void setInstants(@Nullable Instant @Nullable [] byPosition) {
        instants = byPosition;
    }

    /** The instant that a parameter stands for. */
    @Override
    public @Nullable Instant apply(int number) {
        return instants == null ? null : instants[number - 1];
    }

    boolean isShape() {
        return shape;
    }

    /** The columns as of the last time that the statement was compiled. */
    public List<OutputColumn> columns() {
        return columns;
    }

    public List<String> warnings() {
        return program == null ? List.of() : program.warnings();
    }

    public List<String> notes() {
        return program != null ? program.notes() : notes != null ? notes : List.of();
    }

    /** Gives the notes of this run, which may grow as its rows are read. */
    Supplier<List<String>> laterNotes() {
        List<String> soFar = notes();
        return program == null ? () -> soFar : program.laterNotes();
    }

    boolean usesFiles() {
        return program != null ? program.readsFiles() : notes != null;
    }

    void addNotes(List<String> more) {
        notes = List.copyOf(new LinkedHashSet<>(Lists.concat(notes(), more)));
    }

    /** A warning may be of a name in double quotes that has been taken for a string. */
    Meter meter() {
        if (meter == null) {
            meter = new Meter(Fingerprint.of(sql, !warnings().isEmpty()));
        }
        return meter;
    }

    /** What other processes are told of it while it writes. That reaches the disk, so for an encrypted file it is only the verb. */
    byte[] label(boolean secret) {
        if (label == null || secret != isLabelSecret) {
            String text = meter().shape();
            label = Pager.statementLabel(secret ? text.split(" ", 2)[0] : text);
            isLabelSecret = secret;
        }
        return label;
    }

    boolean isPlanned() {
        return command instanceof Query || command instanceof Write;
    }

    /** The transactions of the latest run. */
    TransactionSet transactions() {
        return requireNonNull(transactions);
    }

    void runIn(TransactionSet set) {
        transactions = set;
    }

    /** Ends a run of its program. An open statement is in no cache that the memory pool could shrink, so it keeps no huge value. */
    void endRun(Program ended) {
        ended.end();
        if (ended.holdsHugeValue()) {
            program = null;
        }
    }

    /** Roughly what it takes while it is not running. */
    long idleBytes() {
        return BYTES
                + (long) BYTES_PER_CHARACTER * sql.length()
                + (program == null ? 0 : program.retainedBytes())
                + HeapSize.of(parameters);
    }
}
