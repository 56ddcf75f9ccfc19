package io.tartandb.sql.ast;

import io.tartandb.value.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A SQL statement of any kind. */
public sealed interface Command
        permits Query,
                Write,
                Definition,
                Command.Explain,
                Command.Begin,
                Command.Commit,
                Command.Rollback,
                Command.Savepoint,
                Command.Release,
                Command.SetTransaction,
                Command.Pragma,
                Command.Attach,
                Command.Detach,
                Command.Analyze,
                Command.Reindex,
                Command.Vacuum,
                Command.Backup,
                Command.Restore,
                Command.CopyTo,
                Command.Past {
    record Explain(ExplainMode mode, Command command) implements Command {}

    /** EXPLAIN, EXPLAIN QUERY PLAN or EXPLAIN ANALYZE. */
    enum ExplainMode {
        PLAIN,
        QUERY_PLAN,
        ANALYZE
    }

    /** {@code immediate} is true for IMMEDIATE and EXCLUSIVE. */
    record Begin(boolean immediate) implements Command {}

    record Commit() implements Command {}

    record Rollback(@Nullable Name savepoint) implements Command {}

    record Savepoint(Name name) implements Command {}

    record Release(Name savepoint) implements Command {}

    /** Says who makes the transaction's changes, and why. What is null stays as it is. */
    record SetTransaction(
            @Nullable Expression author, @Nullable Expression reason) implements Command {}

    /** The argument is the text of a word, string or signed number, without quotes. */
    record Pragma(QualifiedName name, @Nullable String argument) implements Command {}

    record Attach(
            Expression file, Expression schema, @Nullable Expression key) implements Command {}

    record Detach(Expression schema) implements Command {}

    record Analyze(@Nullable QualifiedName target) implements Command {}

    record Reindex(@Nullable QualifiedName target) implements Command {}

    record Vacuum(@Nullable Name schema, @Nullable Expression into) implements Command {}

    record Backup(@Nullable Name schema, Expression file, boolean withUncommitted) implements Command {}

    record Restore(@Nullable Name schema, Expression file) implements Command {}

    record CopyTo(Query query, Expression file, Map<String, List<Value>> options) implements Command {}

    /** A statement that changes what is kept of the past. */
    sealed interface Past extends Command {}

    record DeleteHistory(
            QualifiedName table,
            Expression before,
            @Nullable Expression where) implements Past {}

    record InsertHistory(QualifiedName table, List<Name> columns, Query versions) implements Past {}

    record DeleteChanges(Name schema, Expression before) implements Past {}

    /** DELETE CHANGES with a condition. */
    record ForgetChanges(Name schema, Expression where) implements Past {}
}
