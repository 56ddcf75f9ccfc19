package io.tartandb.studio;

import io.tartandb.Connection;
import io.tartandb.studio.browse.Host;
import io.tartandb.studio.browse.PendingChanges;
import io.tartandb.studio.browse.TableQuery;
import io.tartandb.studio.work.ScriptRun;
import io.tartandb.studio.work.TableName;
import io.tartandb.studio.work.TableShape;
import io.tartandb.studio.work.Workspace;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javax.swing.SwingUtilities;

/** Does the table browser's work on the database. */
final class BrowseActions implements Host {
    private final StudioWindow window;
    private int loadsRunning;

    /** What the status bar says before the outcome of the next load. */
    private String news = "";

    BrowseActions(StudioWindow window) {
        this.window = window;
    }

    void showTable(TableName name) {
        browse(connection -> TableQuery.all(TableShape.read(connection, name)));
    }

    void showDefinition(TableName name) {
        window.start(
                () -> "Reading", connection -> TableShape.read(connection, name).definition() + ";", sql -> {
                    openInEditor(sql);
                    window.status().say("The definition of " + name.name());
                });
    }

    @Override
    public void browse(Function<Connection, TableQuery> query) {
        if (!window.isBusy() && window.mayDropChanges()) {
            window.start(() -> "Opening", query, first -> {
                window.results().selectRows();
                window.results().browser().enter(first);
            });
        }
    }

    @Override
    public void load(TableQuery query) {
        String prefix = news;
        news = "";
        Workspace workspace = window.workspace();
        // A new filter or order need not wait for all the rows of the last.
        if (loadsRunning++ > 0) {
            workspace.cancel();
        }
        window.start(
                window.results()::progress,
                connection -> new ScriptRun(workspace, connection, window.results()::showLater).run(query.sql()),
                outcome -> {
                    window.results().finish(outcome.plan());
                    window.status().say(prefix + outcome.summary());
                    outcome.failure().ifPresent(failure -> window.status().complain(failure.message()));
                });
        CompletableFuture<?> unused =
                workspace.submit(connection -> true).thenRunAsync(() -> loadsRunning--, SwingUtilities::invokeLater);
    }

    @Override
    public void commit(PendingChanges changes, Runnable whenWritten) {
        Workspace workspace = window.workspace();
        window.start(
                () -> "Committing",
                connection -> {
                    changes.commit(connection, workspace::checkCancelled);
                    return changes;
                },
                written -> {
                    news = window.inTransaction()
                            ? "Written in the open transaction, which COMMIT ends. "
                            : "Committed. ";
                    whenWritten.run();
                });
    }

    @Override
    public void openInEditor(String sql) {
        window.editors().add(sql);
    }

    @Override
    public boolean isBusy() {
        return window.isBusy();
    }

    @Override
    public boolean isReadOnly() {
        return window.workspace().isReadOnly();
    }

    @Override
    public boolean canLoad() {
        return loadsRunning > 0 || !window.isBusy();
    }
}
