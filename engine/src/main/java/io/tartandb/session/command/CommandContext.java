package io.tartandb.session.command;

import io.tartandb.catalog.Table;
import io.tartandb.exec.Watchdog;
import io.tartandb.exec.write.Compilation;
import io.tartandb.io.Platform;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.Query;
import io.tartandb.table.copy.CopyOptions;
import io.tartandb.table.history.HistoryEditor;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a command may do. All of it happens in its statement's transactions, and is undone if the command throws. */
public interface CommandContext {
    /** What names mean now, after any changes that the command has made. */
    Catalog catalog();

    /**
     * The transaction that reads a namespace, or null for the temporary one while it has never held anything. The whole database
     * counts as read, so the transaction can no longer write once another connection has committed.
     */
    @Nullable
    Transaction read(Namespace namespace);

    /** As {@link #read}, for a command that notes what it reads itself, or that shows nothing which commits are ordered by. */
    @Nullable
    Transaction readUntracked(Namespace namespace);

    /** As {@link #read}, with all of the transaction's own changes in its pages, and the commit that they build on durable. */
    @Nullable
    Transaction readToCopy(Namespace namespace);

    /**
     * The transaction that writes a namespace. If another connection has changed the schema meanwhile, the first call
     * starts the command again, so the command must do nothing lasting before it.
     */
    Transaction write(Namespace namespace);

    /** A compilation for the current catalog and the statement's parameters, ready to run. */
    Compilation newCompilation();

    /** Runs a query or a write whose rows are few, and returns them. Functions mean what they do in a table's definition. */
    List<Value[]> query(String sql, Value... parameters);

    List<Value[]> run(Command queryOrWrite, Compilation compilation);

    /** Runs a query with the statement's parameters, and gives each row in an array that is reused. */
    void forEachRow(Query query, Consumer<Value[]> visitor);

    /** Compiles a write, which is then run once for each set of parameters that it is given. */
    Consumer<Value[]> prepare(String sql);

    /**
     * Commits what a command outside a transaction has done so far, lets the writers that wait have their turns, and begins to
     * write again. If one of them has changed the schema, the command starts again.
     */
    void commitSoFar(Namespace namespace);

    /** The value of an expression that names no column. */
    default Value evaluate(Expression expression) {
        return evaluate(List.of(expression))[0];
    }

    Value[] evaluate(List<Expression> expressions);

    /** The value of an expression that must be the name of a file, which the connection must be allowed to use. */
    default String fileName(Expression expression) {
        catalog().requireExternalAccess();
        Value name = evaluate(expression);
        if (name.storageClass() != StorageClass.TEXT) {
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, "non-text filename");
        }
        return name.asText();
    }

    default Namespace namespaceOrMain(@Nullable Name schema) {
        return schema == null
                ? catalog().namespaces().get(Namespace.MAIN)
                : catalog().namespace(schema);
    }

    /** For a copy from or to a namespace's database. */
    default CopyOptions copyOptions(Namespace namespace) {
        return new CopyOptions(
                platform(),
                options().settings().temporaryFiles(platform().storage()),
                options().settings().compression(),
                optionsOf(namespace).cacheBytes() / 2,
                optionsOf(namespace).passphrase(),
                watchdog()::tick);
    }

    /** An editor of a versioned table's history, in the transaction that writes its namespace. */
    default HistoryEditor historyOf(Namespace namespace, Table table) {
        return new HistoryEditor(write(namespace), table, options().settings().compression(), watchdog()::tick);
    }

    /** How many commits other connections have made to a namespace's database since it was opened. */
    long commitsOfOthers(Namespace namespace);

    /** Says that the statement has used data files, and what was assumed about them. */
    void addNotes(List<String> notes);

    /** Those of the connection's last statement that used a data file. */
    List<String> fileNotes();

    /** What tells the connection from all others in the JVM. */
    long connectionNumber();

    boolean hasParameters();

    /** Whether the statement is inside BEGIN or a savepoint. */
    boolean inTransaction();

    /** The connection's options. Those that are {@link Option#isPerDatabase} are in {@link #optionsOf}. */
    Options options();

    Options optionsOf(Namespace namespace);

    /** Sets an option of the connection, and so of all its databases. */
    void setOption(Option option, String value);

    void setOption(Namespace namespace, Option option, String value);

    /** What the connection has set the PRAGMAs to that mean nothing here, for showing back. */
    Map<String, Value> inertPragmas(Namespace namespace);

    Platform platform();

    Watchdog watchdog();
}
