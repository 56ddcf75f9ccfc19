package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.exec.Execution;
import io.tartandb.exec.Watchdog;
import io.tartandb.exec.write.Compilation;
import io.tartandb.exec.write.Outcome;
import io.tartandb.io.Passphrase;
import io.tartandb.io.Platform;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.session.command.CommandContext;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Query;
import io.tartandb.sql.ast.Write;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.table.transaction.Attribution;
import io.tartandb.table.transaction.ReadSet;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of a command, in the transactions of its statement. */
final class CommandRun implements CommandContext {
    /** Starts a command again, because the schema that it had looked at was not the one that it came to write to. */
    private static final class SchemaMoved extends RuntimeException {
        private static final long serialVersionUID = 1;

        SchemaMoved() {
            super(null, null, false, false);
        }
    }

    private final Session session;
    private final Prepared statement;
    private final TransactionSet set;
    private final List<Execution> executions = new ArrayList<>();
    private boolean written;

    /** How many rows the command has changed, if it is one that counts them. */
    long changes;

    CommandRun(Session session, Prepared statement) {
        this.session = session;
        this.statement = statement;
        this.set = statement.transactions();
    }

    List<Value[]> perform(Command command) {
        statement.notes = null;
        while (true) {
            try {
                return Commands.run(command, this);
            } catch (SchemaMoved ignored) {
                // The writer's turn is kept, so this happens once for each namespace at most.
            }
        }
    }

    boolean hasWritten() {
        return written;
    }

    void end() {
        for (int i = 0; i < executions.size(); i++) {
            executions.get(i).end();
        }
    }

    @Override
    public Catalog catalog() {
        return session.catalog(set);
    }

    @Override
    public @Nullable Transaction read(Namespace namespace) {
        Transaction transaction = readUntracked(namespace);
        ReadSet readSet = transaction == null ? null : transaction.readSet();
        if (readSet != null) {
            readSet.addEverything();
        }
        return transaction;
    }

    @Override
    public @Nullable Transaction readUntracked(Namespace namespace) {
        return set.exists(namespace.number()) ? set.get(namespace.number()) : null;
    }

    @Override
    public @Nullable Transaction readToCopy(Namespace namespace) {
        Transaction transaction = read(namespace);
        if (transaction != null && transaction.isWriting()) {
            if (transaction.hasDeferredWrites()) {
                set.putRowsAside();
                written = true;
                set.openJournal();
                transaction.flushDeferred();
            }
            transaction.writer().awaitDurableBase();
        }
        return transaction;
    }

    @Override
    public Transaction write(Namespace namespace) {
        int number = namespace.number();
        int version = set.schema(number).version();
        boolean moved = session.control().beginWrite(set, number, statement);
        if (moved && set.schema(number).version() != version) {
            if (written) {
                throw new TartanException(
                        ErrorCode.CONFLICT,
                        "database is locked: another connection changed the schema of " + namespace.name());
            }
            throw new SchemaMoved();
        }
        written = true;
        set.openJournal();
        return set.get(number);
    }

    @Override
    public Compilation newCompilation() {
        return newCompilation(statement.parameters, catalog());
    }

    private Compilation newCompilation(Value[] parameters, Catalog names) {
        Compilation compilation = session.newCompilation(statement, parameters, names);
        executions.add(compilation.execution());
        return compilation;
    }

    @Override
    public List<Value[]> query(String sql, Value... parameters) {
        return run(
                requireNonNull(SqlParser.parse(sql)).command(),
                newCompilation(parameters, catalog().withoutUnicodeCase()));
    }

    @Override
    public List<Value[]> run(Command command, Compilation compilation) {
        compilation.setPartOfCommand();
        Program program = new Program(command, compilation);
        if (program.readsFiles()) {
            addNotes(program.notes());
        }
        List<Value[]> rows = new ArrayList<>();
        if (command instanceof Write) {
            program.written().stream()
                    .forEach(number -> write(catalog().namespaces().get(number)));
            program.write(new Outcome(rows::add, rowid -> {}));
            return rows;
        }
        program.open();
        for (Value[] row = program.next(); row != null; row = program.next()) {
            rows.add(row.clone());
        }
        return rows;
    }

    @Override
    public void forEachRow(Query query, Consumer<Value[]> visitor) {
        Program program = new Program(query, newCompilation());
        statement.addNotes(program.notes());
        program.open();
        for (Value[] row = program.next(); row != null; row = program.next()) {
            visitor.accept(row);
        }
    }

    @Override
    public Consumer<Value[]> prepare(String sql) {
        Compilation compilation = newCompilation(new Value[0], catalog().withoutUnicodeCase());
        compilation.setPartOfCommand();
        Program program = new Program(requireNonNull(SqlParser.parse(sql)).command(), compilation);
        program.written().stream()
                .forEach(number -> write(catalog().namespaces().get(number)));
        return parameters -> {
            program.execution().begin(set, parameters);
            program.write(new Outcome(row -> {}, rowid -> {}));
        };
    }

    @Override
    public void commitSoFar(Namespace namespace) {
        int version = set.schema(namespace.number()).version();
        set.endStatement();
        set.commit(false);
        written = false;
        session.control().beginRead(set);
        write(namespace);
        if (set.schema(namespace.number()).version() != version) {
            throw new SchemaMoved();
        }
    }

    void setTransaction(Command.SetTransaction command) {
        if (!set.explicit) {
            throw new TartanException(ErrorCode.TRANSACTION_STATE, "cannot SET TRANSACTION - no transaction is active");
        }
        Attribution old = set.attribution();
        set.attribute(new Attribution(
                command.author() == null ? old.author() : evaluate(command.author()),
                command.reason() == null ? old.reason() : evaluate(command.reason())));
    }

    @Override
    public Value[] evaluate(List<Expression> expressions) {
        Query query = new Query(List.of(), new Query.Values(List.of(expressions)), List.of(), List.of(), null, null);
        return run(query, newCompilation()).get(0);
    }

    @Override
    public void addNotes(List<String> notes) {
        statement.addNotes(notes);
    }

    @Override
    public List<String> fileNotes() {
        return session.fileNotes == null ? List.of() : session.fileNotes.get();
    }

    void copy(Command.CopyTo copy) {
        changes = CopyTo.run(copy, this, statement);
    }

    void attach(String file, String name, @Nullable Value key) {
        if (!file.isEmpty() && !file.equals(":memory:")) {
            catalog().requireExternalAccess();
        }
        Passphrase passphrase = session.attachments()
                .attach(file, name, key, session.options())
                .options
                .passphrase();
        if (passphrase != null) {
            session.encryptTemporaryFiles(passphrase);
        }
        set.beginRead(set.explicit);
        try {
            catalog();
        } catch (TartanException unreadable) {
            detach(name);
            throw unreadable;
        }
    }

    void detach(String name) {
        session.control().detach(name, set);
    }

    @Override
    public long commitsOfOthers(Namespace namespace) {
        Transaction transaction = readUntracked(namespace);
        return transaction == null
                ? 0
                : transaction.pages().commit() - set.attachments().get(namespace.number()).ownCommits;
    }

    @Override
    public long connectionNumber() {
        return session.monitor().number();
    }

    @Override
    public boolean hasParameters() {
        return statement.parameters.length > 0;
    }

    @Override
    public boolean inTransaction() {
        return set.explicit;
    }

    @Override
    public Options options() {
        return session.options();
    }

    @Override
    public Options optionsOf(Namespace namespace) {
        return attachment(namespace).options;
    }

    @Override
    public void setOption(Option option, String value) {
        session.setOption(option, value);
    }

    @Override
    public void setOption(Namespace namespace, Option option, String value) {
        attachment(namespace).set(option, value);
    }

    @Override
    public Map<String, Value> inertPragmas(Namespace namespace) {
        return attachment(namespace).inertPragmas;
    }

    private Attachment attachment(Namespace namespace) {
        return set.attachments().get(namespace.number());
    }

    @Override
    public Platform platform() {
        return session.platform();
    }

    @Override
    public Watchdog watchdog() {
        return statement.watchdog;
    }
}
