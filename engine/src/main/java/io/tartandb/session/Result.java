package io.tartandb.session;

import io.tartandb.exec.spill.RowList;
import io.tartandb.exec.spill.Workspace;
import io.tartandb.io.temporary.Spool;
import io.tartandb.jit.NotInlined;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a statement gives: a count of the rows that it changed, and rows, which are streamed or have been put aside. */
public final class Result {
    private static final Value[] NO_ROW = {};

    private final Session session;
    private final Prepared statement;
    private long changes;
    private long rowCount;
    private boolean wasCommitted;

    /** Whether the caller has the result, and the end of its run is yet to be reported. */
    private boolean owesReport;

    private @Nullable Program stream;
    private @Nullable TransactionSet source;
    private @Nullable Workspace workspace;
    private @Nullable RowList rows;
    private long position;

    /** Holds the long values of the rows that have been put aside. */
    private @Nullable Spool spool;

    /** What must run before the current row's large values can no longer be read. */
    private @Nullable List<Runnable> borrowers;

    /** What went wrong while the rows were being put aside, for when the reader gets there. */
    private @Nullable Throwable pendingFailure;

    private Value[] row = NO_ROW;

    /** Whether that failure came before the current row's large values had been copied. */
    private boolean lostLargeValues;

    Result(Session session, Prepared statement) {
        this.session = session;
        this.statement = statement;
    }

    /** Takes the rows from an open program, and with it the statement's transactions. */
    void streamFrom(Program program) {
        source = statement.transactions();
        stream = program;
        session.control().startStreaming(this, source);
    }

    /** Keeps a row, and the array. */
    void add(Value[] values) {
        if (rows == null) {
            workspace = new Workspace(
                    session.temporaryFiles(), session.options().settings().workMemoryBytes(), statement.sql);
            rows = new RowList(workspace);
            session.noteHolding(this, true);
        }
        rows.add(detach(values));
        rowCount++;
    }

    /** Replaces the large values of a row with copies that outlast the statement. */
    private Value[] detach(Value[] values) {
        for (int i = 0; i < values.length; i++) {
            LargeContent content = LargeContent.of(values[i]);
            if (content != null && content.length() <= LargeContent.PIECE_BYTES) {
                values[i] = LargeContent.loaded(values[i]);
            } else if (content != null) {
                values[i] = spool().append(content).as(values[i].storageClass());
            }
        }
        return values;
    }

    private Spool spool() {
        if (spool == null) {
            spool = new Spool(session.temporaryFiles());
            session.noteHolding(this, true);
        }
        return spool;
    }

    /** Has an action run while the current row's large values can still be read, for the last time. It must not throw. */
    public void beforeLeavingRow(Runnable action) {
        borrowers = borrowers == null ? new ArrayList<>(1) : borrowers;
        borrowers.add(action);
    }

    private void leaveRow() {
        List<Runnable> actions = borrowers;
        if (actions != null) {
            borrowers = null;
            actions.forEach(Runnable::run);
        }
    }

    void setChanges(long count) {
        changes = count;
    }

    public long changes() {
        return changes;
    }

    boolean hasRows() {
        return rows != null;
    }

    /** Reads all that is left of the stream, so that the result no longer needs its transactions. */
    void putAside() {
        Program program = stream;
        Prepared interrupted = session.switchTo(statement);
        statement.watchdog.resume();
        try {
            lostLargeValues = true;
            leaveRow();
            row = row.clone();
            detach(row);
            lostLargeValues = false;
            for (Value[] values = program == null ? null : program.next();
                    program != null && values != null;
                    values = program.next()) {
                add(values.clone());
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            pendingFailure = e;
        } finally {
            statement.watchdog.pause();
            session.switchTo(interrupted);
            endStream();
        }
    }

    /** Moves to the next row. Past the last, or on failing, the result closes. */
    public boolean next() {
        session.enter(statement);
        statement.watchdog.resume();
        try {
            leaveRow();
            if (stream != null) {
                session.monitor().resume(statement.meter());
            }
            Value[] next = stream != null
                    ? stream.next()
                    : rows != null && position < rows.size() ? rows.get(position++) : null;
            if (next == null && pendingFailure != null) {
                throw Failures.typed(pendingFailure);
            }
            if (next == null) {
                close();
                return false;
            }
            rowCount += stream != null ? 1 : 0;
            row = next;
            return true;
        } catch (RuntimeException | OutOfMemoryError e) {
            throw fail(e);
        } finally {
            statement.watchdog.pause();
            session.leave();
        }
    }

    /** Closes the result, and gives the error to throw for a failure to deliver it. */
    public TartanException fail(Throwable cause) {
        session.leave();
        session.cleanUpAfter(cause);
        report(true);
        close();
        return session.failure(statement, cause, wasCommitted);
    }

    /** Comes as the result goes to the caller. Unless rows are still to be computed, that is the end of the run. */
    void handOver(boolean committed) {
        wasCommitted = committed;
        owesReport = true;
        if (stream == null) {
            report(false);
        }
    }

    private void report(boolean failed) {
        if (owesReport) {
            owesReport = false;
            session.report(statement, rowCount, changes, failed);
        }
    }

    /** The current row, which is empty if there is none. */
    public Value[] row() {
        return row;
    }

    /** Throws if the current row's large values can no longer be read. */
    public void checkLargeValues() {
        if (lostLargeValues && pendingFailure != null) {
            throw Failures.typed(pendingFailure);
        }
    }

    /** Can go on where a full heap has cut it short. */
    @NotInlined
    private void endStream() {
        Program program = stream;
        stream = null;
        try {
            if (program != null) {
                statement.endRun(program);
            }
        } finally {
            if (source != null) {
                session.control().stopStreaming(this, source);
                source = null;
            }
        }
        report(pendingFailure != null);
    }

    @NotInlined
    public void close() {
        leaveRow();
        endStream();
        if (workspace != null) {
            workspace.release();
        }
        if (spool != null) {
            spool.close();
        }
        if (workspace != null || spool != null) {
            session.noteHolding(this, false);
        }
        workspace = null;
        spool = null;
        rows = null;
        pendingFailure = null;
        row = NO_ROW;
    }
}
