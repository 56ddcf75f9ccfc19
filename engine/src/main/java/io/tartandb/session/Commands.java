package io.tartandb.session;

import io.tartandb.plan.Lists;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Scalar;
import io.tartandb.session.alter.AlterTable;
import io.tartandb.session.command.Analyze;
import io.tartandb.session.command.Definitions;
import io.tartandb.session.command.Reindex;
import io.tartandb.session.command.Vacuum;
import io.tartandb.session.past.PastCommands;
import io.tartandb.session.pragma.Pragmas;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Query;
import io.tartandb.sql.ast.Write;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Collation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what runs each statement that is neither a query, a write, nor about the transaction itself. */
final class Commands {
    private static final List<String> PLAN_COLUMNS = List.of("id", "parent", "notused", "detail");

    private Commands() {}

    static List<OutputColumn> columnsOf(@Nullable Command command) {
        List<String> names = command instanceof Command.Explain explain
                ? (explain.mode() == Command.ExplainMode.ANALYZE ? ExplainAnalyze.COLUMNS : PLAN_COLUMNS)
                : command instanceof Command.Pragma pragma ? Pragmas.columnsOf(pragma) : List.of();
        return columnsNamed(names);
    }

    static List<OutputColumn> columnsNamed(List<String> names) {
        return Lists.map(
                names,
                name -> new OutputColumn(
                        name, Scalar.Constant.NULL, Affinity.NONE, Collation.BINARY, OutputColumn.Origin.COMPUTED));
    }

    /** Whether what a command shows or does could be changed by another connection's DDL. */
    static boolean dependsOnSchema(Command command) {
        return command instanceof Command.Pragma pragma
                ? Pragmas.dependsOnSchema(pragma)
                : !(command instanceof Command.Attach
                        || command instanceof Command.Detach
                        || command instanceof Command.SetTransaction);
    }

    /** Runs a command, and returns its rows. */
    static List<Value[]> run(Command command, CommandRun context) {
        if (command instanceof Command.Pragma pragma) {
            return Pragmas.run(pragma, context);
        }
        if (command instanceof Command.Explain explain) {
            return explain.mode() == Command.ExplainMode.ANALYZE
                    ? ExplainAnalyze.run(explain.command(), context.newCompilation())
                    : explain(explain.command(), context);
        }
        if (command instanceof Definition.Alter alter) {
            AlterTable.run(alter, context);
        } else if (command instanceof Definition definition) {
            Definitions.run(definition, context);
        } else if (command instanceof Command.Past past) {
            context.changes = new PastCommands(context).run(past);
        } else if (command instanceof Command.SetTransaction set) {
            context.setTransaction(set);
        } else if (command instanceof Command.Attach attach) {
            context.attach(
                    context.evaluate(attach.file()).asText(),
                    context.evaluate(attach.schema()).asText(),
                    attach.key() == null ? null : context.evaluate(attach.key()));
        } else if (command instanceof Command.Detach detach) {
            context.detach(context.evaluate(detach.schema()).asText());
        } else if (command instanceof Command.CopyTo copy) {
            context.copy(copy);
        } else if (command instanceof Command.Reindex reindex) {
            new Reindex(context).run(reindex.target());
        } else if (command instanceof Command.Analyze analyze) {
            new Analyze(context).run(analyze.target());
        } else if (command instanceof Command.Backup backup) {
            new Backups(context).backUp(backup);
        } else if (command instanceof Command.Restore restore) {
            new Backups(context).restore(restore);
        } else {
            new Vacuum(context).run((Command.Vacuum) command);
        }
        return List.of();
    }

    private static List<Value[]> explain(Command command, CommandRun context) {
        if (!(command instanceof Query || command instanceof Write)) {
            return List.of();
        }
        return Lists.map(new Program(command, context.newCompilation()).explain(), line ->
                new Value[] {Value.of(line.id()), Value.of(line.parent()), Value.of(0), Value.of(line.detail())});
    }
}
