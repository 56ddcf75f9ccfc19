package io.tartandb.studio;

import com.formdev.flatlaf.util.UIScale;
import io.tartandb.Connection;
import io.tartandb.cli.assist.Outline;
import io.tartandb.cli.importing.SqliteFiles;
import io.tartandb.studio.browse.TableBrowser;
import io.tartandb.studio.editor.EditorStore;
import io.tartandb.studio.editor.EditorTabs;
import io.tartandb.studio.editor.QueryHistory;
import io.tartandb.studio.editor.SqlEditor;
import io.tartandb.studio.view.Theme;
import io.tartandb.studio.work.QueryPlan;
import io.tartandb.studio.work.Workspace;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.awt.BorderLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JFrame;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;

/** The window, and the database that it shows. One job runs at a time, during which the menus offer only Cancel. */
final class StudioWindow {
    private static final int TICK_MILLIS = 150;

    private record State(Outline outline, boolean inTransaction) {
        static State of(Connection connection) {
            return new State(Outline.read(connection), connection.inTransaction());
        }
    }

    private final JFrame frame = new JFrame();
    private final Settings settings;
    private final StatusBar status = new StatusBar();
    private final BrowseActions browsing = new BrowseActions(this);
    private final Sidebar sidebar = new Sidebar(browsing, text -> editor().insert(text));
    private final EditorStore editorStore;
    private final EditorTabs editors;
    private final QueryHistory history;
    private final ResultTabs results;
    private final Timer ticker = new Timer(TICK_MILLIS, event -> tick());
    private final FileActions files;
    private final Menus menus;
    private Workspace workspace = Workspace.inMemory();
    private State state = new State(Outline.EMPTY, false);
    private Supplier<String> progress = () -> "";
    private int jobsRunning;

    private StudioWindow(Settings settings, Runnable afterClosing) {
        this.settings = settings;
        files = new FileActions(this, afterClosing);
        editorStore = new EditorStore(settings.editorFolder(), status::complain);
        editors = new EditorTabs(
                this::outline,
                Menus.EDITOR_KEYS,
                editorStore,
                () -> files.confirm("This tab's text is not saved in a file.", "Close Tab"));
        history = new QueryHistory(editorStore);
        results = new ResultTabs(new TableBrowser(browsing), new HistoryView(this::workspace));
        menus = new Menus(this, files, new QueryActions(this));
    }

    static StudioWindow show(Settings settings, Runnable afterClosing) {
        settings.theme().install();
        StudioWindow window = new StudioWindow(settings, afterClosing);
        window.layOut();
        window.adopt(window.workspace);
        window.frame.setVisible(true);
        window.editor().focus();
        return window;
    }

    private void layOut() {
        JSplitPane work = new JSplitPane(JSplitPane.VERTICAL_SPLIT, editors.component(), results.component());
        work.setDividerLocation(UIScale.scale(210));
        work.setResizeWeight(0.25);
        JSplitPane all = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, sidebar.component(), work);
        all.setDividerLocation(UIScale.scale(260));
        frame.setJMenuBar(menus.menuBar());
        frame.add(menus.toolBar(), BorderLayout.NORTH);
        frame.add(all);
        frame.add(status.component(), BorderLayout.SOUTH);
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setSize(Math.min(UIScale.scale(1180), screen.width), Math.min(UIScale.scale(760), screen.height));
        frame.setLocationRelativeTo(null);
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                files.quit();
            }
        });
    }

    JFrame frame() {
        return frame;
    }

    Settings settings() {
        return settings;
    }

    SqlEditor editor() {
        return editors.editor();
    }

    EditorTabs editors() {
        return editors;
    }

    QueryHistory history() {
        return history;
    }

    /** Completes when the editors' text is stored. */
    CompletableFuture<Void> closeEditors() {
        editors.store();
        return editorStore.close();
    }

    /** Asks the user, if the table that is shown has pending changes. */
    boolean mayDropChanges() {
        results.browser().finishTyping();
        return !results.browser().hasChanges()
                || files.confirm("The changes to this table are not committed.", "Discard Changes");
    }

    ResultTabs results() {
        return results;
    }

    StatusBar status() {
        return status;
    }

    FileActions files() {
        return files;
    }

    Workspace workspace() {
        return workspace;
    }

    Outline outline() {
        return state.outline;
    }

    boolean inTransaction() {
        return state.inTransaction;
    }

    boolean isBusy() {
        return jobsRunning > 0;
    }

    void setTheme(Theme theme) {
        settings.setTheme(theme);
        theme.install();
        editors.applyTheme();
    }

    /** Shows another database, and closes the one before. */
    void adopt(Workspace next) {
        CompletableFuture<Void> previousClosed =
                next == workspace ? CompletableFuture.completedFuture(null) : workspace.close();
        workspace = next;
        next.file().ifPresent(settings::remember);
        String name =
                next.file().map(file -> String.valueOf(file.getFileName())).orElse("In memory");
        frame.setTitle(name + (next.isReadOnly() ? " (read-only)" : "") + " – Tartan Studio");
        results.clear();
        results.finish(QueryPlan.NONE);
        start(
                () -> "Opening",
                connection -> {
                    previousClosed.join();
                    return greeting(next, connection);
                },
                status::say);
    }

    private static String greeting(Workspace opened, Connection connection) {
        if (opened.isSqlite()) {
            return opened.file().orElseThrow() + " is a SQLite file, and so read-only. Save As makes a Tartan copy."
                    + SqliteFiles.leftOut(connection).stream()
                            .map(item -> " Left out " + item + ".")
                            .collect(Collectors.joining());
        }
        return opened.file()
                .map(Path::toString)
                .orElse("This database is in memory. Open a file, import one, or write SQL and press Ctrl+Enter.");
    }

    /** Runs a job on the database's thread, and hands its result to Swing's. A failure goes to the status bar. */
    <T> void start(Supplier<String> progress, Function<Connection, T> job, Consumer<T> whenDone) {
        CompletableFuture<T> result = workspace.submit(job);
        CompletableFuture<State> after = workspace.submit(State::of);
        await(progress, after.handle((next, failure) -> Optional.ofNullable(next)), next -> {
            next.ifPresent(this::setState);
            try {
                whenDone.accept(result.join());
                after.join();
            } catch (CompletionException e) {
                complain(e);
            }
        });
    }

    /** Keeps the window busy until the work is done. */
    <T> void await(Supplier<String> progress, CompletableFuture<T> work, Consumer<T> whenDone) {
        results.browser().finishTyping();
        this.progress = progress;
        jobsRunning++;
        ticker.start();
        menus.refresh();
        results.catchUp();
        CompletableFuture<?> unused = work.whenCompleteAsync(
                (result, failure) -> {
                    if (--jobsRunning == 0) {
                        ticker.stop();
                        status.setBusy(false);
                    }
                    menus.refresh();
                    results.catchUp();
                    if (failure == null) {
                        whenDone.accept(result);
                    } else {
                        complain(failure);
                    }
                },
                SwingUtilities::invokeLater);
    }

    private void complain(Throwable failure) {
        status.complain(explain(failure));
    }

    static String explain(Throwable failure) {
        Throwable cause = failure instanceof CompletionException
                ? Objects.requireNonNullElse(failure.getCause(), failure)
                : failure;
        if (cause instanceof TartanException error) {
            return error.code() == ErrorCode.INTERRUPTED ? "Cancelled" : error.getMessage();
        }
        return cause instanceof OutOfMemoryError ? "Out of memory" : "Internal error: " + cause;
    }

    private void setState(State next) {
        state = next;
        sidebar.show(next.outline);
        status.setInTransaction(next.inTransaction);
    }

    private void tick() {
        status.setBusy(true);
        status.say(progress.get() + "…");
        results.catchUp();
    }
}
