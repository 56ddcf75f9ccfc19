package io.tartandb.session;

import io.tartandb.catalog.Schema;
import io.tartandb.plan.AccessCheck;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.value.SqlAction;
import org.jspecify.annotations.Nullable;

/** Asks the authorizer about a statement that has no plan. The binder asks about queries and writes, also within these. */
record CommandAccess(AccessCheck check) {
    void require(Command command) {
        if (command instanceof Definition definition) {
            requireDefinition(definition);
        } else if (command instanceof Command.Begin) {
            ask(SqlAction.TRANSACTION, "BEGIN", null);
        } else if (command instanceof Command.Commit) {
            ask(SqlAction.TRANSACTION, "COMMIT", null);
        } else if (command instanceof Command.SetTransaction) {
            ask(SqlAction.TRANSACTION, "SET", null);
        } else if (command instanceof Command.Rollback rollback) {
            Name savepoint = rollback.savepoint();
            ask(savepoint == null ? SqlAction.TRANSACTION : SqlAction.SAVEPOINT, "ROLLBACK", savepoint);
        } else if (command instanceof Command.Savepoint savepoint) {
            ask(SqlAction.SAVEPOINT, "BEGIN", savepoint.name());
        } else if (command instanceof Command.Release release) {
            ask(SqlAction.SAVEPOINT, "RELEASE", release.savepoint());
        } else if (command instanceof Command.Pragma pragma) {
            QualifiedName name = pragma.name();
            check.permits(SqlAction.PRAGMA, name.name().text(), pragma.argument(), textOf(name.schema()), null);
        } else {
            requireUpkeep(command);
        }
    }

    private void requireUpkeep(Command command) {
        if (command instanceof Command.Attach attach) {
            ask(SqlAction.ATTACH, literal(attach.file()), null);
        } else if (command instanceof Command.Detach detach) {
            ask(SqlAction.DETACH, literal(detach.schema()), null);
        } else if (command instanceof Command.Vacuum vacuum) {
            ask(SqlAction.ATTACH, vacuum.into() == null ? "" : literal(vacuum.into()), null);
        } else if (command instanceof Command.Backup backup) {
            ask(SqlAction.ATTACH, literal(backup.file()), null);
        } else if (command instanceof Command.Restore restore) {
            ask(SqlAction.ATTACH, literal(restore.file()), null);
        } else if (command instanceof Command.CopyTo copy) {
            ask(SqlAction.ATTACH, literal(copy.file()), null);
        } else if (command instanceof Command.Analyze analyze) {
            askOf(SqlAction.ANALYZE, analyze.target(), null);
        } else if (command instanceof Command.Reindex reindex) {
            askOf(SqlAction.REINDEX, reindex.target(), null);
        } else if (command instanceof Command.DeleteHistory delete) {
            askOf(SqlAction.DELETE, delete.table(), null);
        } else if (command instanceof Command.InsertHistory insert) {
            askOf(SqlAction.INSERT, insert.table(), null);
        } else if (command instanceof Command.ForgetChanges forget) {
            askOf(SqlAction.DELETE, new QualifiedName(forget.schema(), Name.of(Schema.CHANGES_TABLE)), null);
        } else if (command instanceof Command.DeleteChanges delete) {
            askOf(SqlAction.DELETE, new QualifiedName(delete.schema(), Name.of(Schema.CHANGES_TABLE)), null);
        }
    }

    private void requireDefinition(Definition definition) {
        if (definition instanceof Definition.CreateTable table) {
            askOf(table.temporary() ? SqlAction.CREATE_TEMP_TABLE : SqlAction.CREATE_TABLE, table.name(), null);
        } else if (definition instanceof Definition.CreateTableAs table) {
            askOf(table.temporary() ? SqlAction.CREATE_TEMP_TABLE : SqlAction.CREATE_TABLE, table.name(), null);
        } else if (definition instanceof Definition.CreateVirtualTable table) {
            askOf(SqlAction.CREATE_VIRTUAL_TABLE, table.name(), table.module());
        } else if (definition instanceof Definition.CreateIndex index) {
            askOf(SqlAction.CREATE_INDEX, index.name(), index.table());
        } else if (definition instanceof Definition.CreateView view) {
            askOf(view.temporary() ? SqlAction.CREATE_TEMP_VIEW : SqlAction.CREATE_VIEW, view.name(), null);
        } else if (definition instanceof Definition.CreateTrigger trigger) {
            SqlAction action = trigger.temporary() ? SqlAction.CREATE_TEMP_TRIGGER : SqlAction.CREATE_TRIGGER;
            askOf(action, trigger.name(), trigger.table().name());
        } else if (definition instanceof Definition.Replace replace) {
            askOf(dropOf(replace.type()), replace.name(), null);
            requireDefinition(replace.creation());
        } else if (definition instanceof Definition.Drop drop) {
            askOf(dropOf(drop.type()), drop.name(), null);
        } else {
            QualifiedName table = ((Definition.Alter) definition).table();
            ask(SqlAction.ALTER_TABLE, databaseOf(table), table.name());
        }
    }

    private static SqlAction dropOf(Definition.ObjectType type) {
        return switch (type) {
            case TABLE -> SqlAction.DROP_TABLE;
            case INDEX -> SqlAction.DROP_INDEX;
            case VIEW -> SqlAction.DROP_VIEW;
            case TRIGGER -> SqlAction.DROP_TRIGGER;
        };
    }

    private void ask(SqlAction action, @Nullable String object, @Nullable Name detail) {
        check.permits(action, object, textOf(detail), null, null);
    }

    private void askOf(SqlAction action, @Nullable QualifiedName name, @Nullable Name detail) {
        String object = name == null ? null : name.name().text();
        check.permits(action, object, textOf(detail), name == null ? null : databaseOf(name), null);
    }

    private static String databaseOf(QualifiedName name) {
        return name.schema() == null ? "main" : name.schema().text();
    }

    private static @Nullable String textOf(@Nullable Name name) {
        return name == null ? null : name.text();
    }

    private static @Nullable String literal(Expression expression) {
        return expression instanceof Expression.Literal literal
                ? literal.value().asText()
                : null;
    }
}
