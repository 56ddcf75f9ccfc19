package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.exec.ConnectionState;
import io.tartandb.exec.write.Outcome;
import io.tartandb.io.LargeStack;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.Variables;
import io.tartandb.session.command.CommandContext;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Query;
import io.tartandb.sql.ast.Write;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** Takes one statement at a time from its start to its end, or to its first row. */
final class Runner {
    private final Session session;
    private final TransactionControl control;
    private final ConnectionState connection;

    Runner(Session session, TransactionControl control, ConnectionState connection) {
        this.session = session;
        this.control = control;
        this.connection = connection;
    }

    /** Finds a statement's columns, and the errors in a query or a write, without running it. It keeps a snapshot only for an error. */
    void describe(Prepared statement) {
        if (!statement.isPlanned()) {
            statement.columns = Commands.columnsOf(statement.command);
            return;
        }
        TransactionSet set = control.take();
        boolean wasActive = set.isActive();
        boolean compiled = false;
        statement.runIn(set);
        try {
            set.beginRead(set.explicit);
            currentProgram(statement, set, false);
            compiled = true;
        } catch (Variables.ParameterNeeded unknownUntilItRuns) {
            boolean givesRows = !(statement.command instanceof Write write)
                    || !write.returning().isEmpty();
            statement.columns = Commands.columnsNamed(givesRows ? List.of("*") : List.of());
            compiled = true;
        } finally {
            if (!wasActive && compiled) {
                set.endRead();
            }
            control.giveBack(set);
        }
    }

    Result run(Prepared statement, LongConsumer insertedRowids) {
        Result result = new Result(session, statement);
        Command command = statement.command;
        if (command == null) {
            return result;
        }
        if (!statement.isPlanned()) {
            session.authorize(command);
        }
        if (TransactionControl.handles(command)) {
            control.run(command, statement);
            return result;
        }
        if (Keying.handles(command)) {
            Keying.run((Command.Pragma) command, session, statement.watchdog);
            result.add(new Value[] {Value.of("ok")});
            return result;
        }
        TransactionSet set = control.take();
        statement.runIn(set);
        boolean succeeded = false;
        try {
            if (command instanceof Query) {
                query(statement, set, result);
            } else if (command instanceof Write) {
                write(statement, set, result, insertedRowids);
            } else {
                command(statement, command, set, result);
            }
            succeeded = true;
            return result;
        } finally {
            if (!succeeded) {
                result.close();
            }
        }
    }

    private Program currentProgram(Prepared statement, TransactionSet set, boolean parametersAreBound) {
        Program program = statement.program;
        if (program == null
                || !program.suits(session.catalog(set), session.options().settings(), set, statement.parameters)) {
            statement.program = null;
            program = compile(statement, set, parametersAreBound);
            statement.program = program;
            statement.columns = program.columns();
        }
        return program;
    }

    /** That a table is missing is an answer too. */
    private Program compile(Prepared statement, TransactionSet set, boolean parametersAreBound) {
        try {
            return LargeStack.ifRequired(() -> new Program(
                    requireNonNull(statement.command),
                    session.newCompilation(statement, statement.parameters),
                    parametersAreBound));
        } catch (TartanException e) {
            set.noteSchemaRead();
            throw e;
        }
    }

    @NotInlined
    private void query(Prepared statement, TransactionSet set, Result result) {
        Program program;
        boolean writes;
        try {
            control.beginRead(set);
            program = currentProgram(statement, set, true);
            if (program.dependsOnSchema()) {
                set.noteSchemaRead();
            }
            writes = !program.written().isEmpty();
            if (!writes) {
                result.streamFrom(program);
            }
        } catch (RuntimeException | Error e) {
            control.giveBack(set);
            throw e;
        }
        if (writes) {
            write(statement, set, result, rowid -> {});
            return;
        }
        set.awaitDurableBases();
        program.execution().begin(set, statement.parameters);
        program.open();
    }

    /** The program of a write, with the writer's turn in each namespace that it writes. */
    @NotInlined
    private Program programForWriting(Prepared statement, TransactionSet set) {
        control.beginRead(set);
        while (true) {
            Program program = currentProgram(statement, set, true);
            boolean moved = false;
            for (int i = program.written().nextSetBit(0);
                    i >= 0;
                    i = program.written().nextSetBit(i + 1)) {
                moved |= control.beginWrite(set, i, statement);
            }
            if (!moved) {
                return program;
            }
        }
    }

    @NotInlined
    private void write(Prepared statement, TransactionSet set, Result result, LongConsumer insertedRowids) {
        long violationsBefore = connection.deferredViolations;
        Outcome outcome = new Outcome(result::add, insertedRowids);
        Program program = null;
        try {
            program = programForWriting(statement, set);
            program.execution().begin(set, statement.parameters);
            program.write(outcome);
        } catch (RuntimeException | Error e) {
            ConflictAction action =
                    program == null ? ConflictAction.ABORT : program.execution().onFailure();
            if (program != null && e instanceof OutOfMemoryError) {
                // Undoing takes a little memory too.
                program.end();
                program = null;
                session.shedMemory(statement);
            }
            if (action == ConflictAction.FAIL) {
                keep(set, outcome.changes());
                // OR FAIL asks for an error that keeps the changes.
                connection.mayHaveCommitted = false;
            } else {
                connection.changes = 0;
                control.undo(set, action == ConflictAction.ROLLBACK, violationsBefore);
            }
            throw e;
        } finally {
            if (program != null) {
                statement.endRun(program);
            }
        }
        if (statement.command instanceof Query) {
            control.keep(set);
        } else {
            keep(set, outcome.changes());
        }
        result.setChanges(outcome.changes());
        if (result.hasRows()) {
            set.awaitDurableBases();
        }
    }

    private void keep(TransactionSet set, long changes) {
        control.keep(set);
        connection.changes = changes;
        connection.totalChanges += changes;
    }

    private void command(Prepared statement, Command command, TransactionSet set, Result result) {
        long violationsBefore = connection.deferredViolations;
        CommandRun run = new CommandRun(session, statement);
        try {
            control.beginRead(set);
            run.perform(command).forEach(result::add);
            set.endStatement();
            if (Commands.dependsOnSchema(command)) {
                set.noteSchemaRead();
            }
            result.setChanges(run.changes);
            set.awaitDurableBases();
        } catch (RuntimeException | Error e) {
            set.noteSchemaRead();
            control.undo(set, false, violationsBefore);
            throw e;
        } finally {
            run.end();
        }
        if (run.hasWritten()) {
            control.keep(set);
        } else {
            control.giveBack(set);
        }
    }

    /** Runs work that writes nothing as a statement, and so in one snapshot. */
    <T> T read(Prepared statement, Function<CommandContext, T> work) {
        TransactionSet set = control.take();
        statement.runIn(set);
        CommandRun run = new CommandRun(session, statement);
        try {
            control.beginRead(set);
            return work.apply(run);
        } finally {
            run.end();
            control.giveBack(set);
        }
    }
}
