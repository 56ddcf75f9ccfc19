package io.tartandb.sql.ast;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A statement that changes the schema. Each {@code sql} is the text that {@code sqlite_schema} keeps, as SQLite forms
 * it: "CREATE TABLE " or the like, then what was written from the object's unqualified name on.
 */
public sealed interface Definition extends Command {
    /**
     * CREATE TABLE with its columns listed.
     *
     * @param columnsEnd the offset in the parsed text at which ADD COLUMN puts a new column
     * @param optionsStart the offset in {@code sql} just after the closing parenthesis
     */
    record CreateTable(
            QualifiedName name,
            boolean temporary,
            boolean ifNotExists,
            List<ColumnDefinition> columns,
            List<Constraint> constraints,
            Set<TableOption> options,
            int columnsEnd,
            int optionsStart,
            String sql)
            implements Definition {
        public boolean withoutRowid() {
            return options.contains(TableOption.WITHOUT_ROWID);
        }

        public boolean strict() {
            return options.contains(TableOption.STRICT);
        }

        public boolean tracksChanges() {
            return options.contains(TableOption.SYSTEM_VERSIONING) || options.contains(TableOption.CHANGE_FEED);
        }

        /** The text, with some options in the place of its own. */
        public String sqlWith(Collection<TableOption> others) {
            return sql.substring(0, optionsStart)
                    + others.stream().sorted().map(option -> " " + option.sql()).collect(Collectors.joining(","));
        }
    }

    record CreateTableAs(QualifiedName name, boolean temporary, boolean ifNotExists, Query query)
            implements Definition {}

    /** {@code arguments} are as they were written: only the module knows what they mean. */
    record CreateVirtualTable(QualifiedName name, boolean ifNotExists, Name module, List<String> arguments, String sql)
            implements Definition {}

    /** {@code options} are those of the WITH clause but {@code maintenance}, in lower case. */
    record CreateIndex(
            QualifiedName name,
            boolean unique,
            boolean ifNotExists,
            Name table,
            @Nullable Name method,
            List<OrderTerm> terms,
            boolean asynchronous,
            Map<String, String> options,
            @Nullable Expression where,
            String sql)
            implements Definition {}

    record CreateView(
            QualifiedName name, boolean temporary, boolean ifNotExists, List<Name> columns, Query query, String sql)
            implements Definition {}

    /** {@code columns} are those of UPDATE OF. Each step is a {@link Query} or a {@link Write}. */
    record CreateTrigger(
            QualifiedName name,
            boolean temporary,
            boolean ifNotExists,
            Timing timing,
            Event event,
            List<Name> columns,
            QualifiedName table,
            @Nullable Expression when,
            List<Command> steps,
            String sql)
            implements Definition {}

    /** CREATE OR REPLACE, of the table or view that {@code creation} makes. */
    record Replace(ObjectType type, QualifiedName name, boolean temporary, Definition creation) implements Definition {}

    record Drop(ObjectType type, QualifiedName name, boolean ifExists) implements Definition {}

    /** A form of ALTER TABLE. */
    sealed interface Alter extends Definition {
        QualifiedName table();
    }

    record RenameTable(QualifiedName table, Name newName) implements Alter {}

    record RenameColumn(QualifiedName table, Name column, Name newName) implements Alter {}

    /** {@code text} is the column's definition as it was written. */
    record AddColumn(QualifiedName table, ColumnDefinition column, String text) implements Alter {}

    record DropColumn(QualifiedName table, Name column) implements Alter {}

    /** ADD of a table constraint. {@code text} is the constraint as it was written, with its name. */
    record AddConstraint(QualifiedName table, @Nullable Name name, Constraint constraint, String text)
            implements Alter {}

    /** {@code type} is as it was written. */
    record SetType(QualifiedName table, Name column, String type) implements Alter {}

    /** {@code text} is what is to follow DEFAULT in the column's definition, or null for DROP DEFAULT. */
    record SetDefault(
            QualifiedName table, Name column, @Nullable String text) implements Alter {}

    record DropConstraint(QualifiedName table, Name constraint) implements Alter {}

    /** {@code text} is NOT NULL and any conflict clause, as they were written. */
    record SetNotNull(QualifiedName table, Name column, String text) implements Alter {}

    record DropNotNull(QualifiedName table, Name column) implements Alter {}

    /** ADD or DROP of an option that tracks changes. */
    record SetOption(QualifiedName table, TableOption option, boolean on) implements Alter {}

    enum ObjectType {
        TABLE,
        INDEX,
        VIEW,
        TRIGGER
    }

    enum Timing {
        BEFORE,
        AFTER,
        INSTEAD_OF
    }

    enum Event {
        INSERT,
        UPDATE,
        DELETE
    }

    /** {@code type} is empty if none was declared. The definition runs from its name, through {@code typeEnd}, to the offset {@code end}. */
    record ColumnDefinition(Name name, String type, List<Constraint> constraints, int typeEnd, int end) {
        public boolean isUnversioned() {
            for (int i = 0; i < constraints.size(); i++) {
                if (constraints.get(i) instanceof Constraint.Unversioned) {
                    return true;
                }
            }
            return false;
        }
    }
}
