package io.tartandb.studio;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.cli.assist.Secrets;
import io.tartandb.files.SourceFile;
import io.tartandb.files.output.WholeFiles;
import io.tartandb.studio.view.Theme;
import io.tartandb.studio.work.Workspace;
import io.tartandb.value.TartanException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JLabel;
import javax.swing.JOptionPane;

/** Opening, saving and closing databases, without losing work unasked. */
final class FileActions {
    private final StudioWindow window;
    private final Runnable afterClosing;
    private boolean quitting;

    FileActions(StudioWindow window, Runnable afterClosing) {
        this.window = window;
        this.afterClosing = afterClosing;
    }

    /** What is saved is never a SQLite file, and so does not get such a name. */
    private FilePicker savePicker() {
        return new FilePicker(window).offer("Tartan databases", "tartan", "db");
    }

    void create() {
        savePicker()
                .save("New Database", "untitled")
                .filter(file -> mayLeave())
                .ifPresent(file -> switchTo(file, false, "", connection -> {
                    try (Database empty = Database.inMemory(Config.defaults())) {
                        WholeFiles.copyDatabase(empty.connect(), file);
                    }
                }));
    }

    void chooseAndOpen(boolean readOnly) {
        new FilePicker(window)
                .offer("Databases", "tartan", "db", "sqlite", "sqlite3")
                .open(readOnly ? "Open Read-Only" : "Open")
                .ifPresent(file -> open(file, readOnly));
    }

    /** If another file cannot be opened, the present database stays. */
    void open(Path file, boolean readOnly) {
        if (!mayLeave()) {
            return;
        }

        if (window.workspace().isFile(file)) {
            // Its lock may be of the wrong kind for the new mode, so it is closed first.
            window.adopt(Workspace.inMemory());
        }
        switchTo(file, readOnly, "", connection -> {});
    }

    void chooseAndSave() {
        savePicker()
                .save("Save As", "untitled")
                .filter(file -> window.mayDropChanges())
                .ifPresent(this::saveAs);
    }

    /** Goes on in the copy. */
    private void saveAs(Path file) {
        switchTo(file, false, window.workspace().key(), connection -> WholeFiles.copyDatabase(connection, file));
    }

    /** Opens a file once it has been made, and asks for its key until that is right or the user gives up. */
    private void switchTo(Path file, boolean readOnly, String key, Consumer<Connection> make) {
        Function<Connection, Runnable> attempt = connection -> {
            make.accept(connection);
            try {
                Workspace opened = Workspace.open(file, readOnly, key);
                return () -> window.adopt(opened);
            } catch (TartanException e) {
                if (!Secrets.isAboutKey(e)) {
                    throw e;
                }
                return () -> askForKey(file, readOnly, e);
            }
        };
        window.start(() -> "Opening", attempt, Runnable::run);
    }

    private void askForKey(Path file, boolean readOnly, TartanException refusal) {
        window.status().complain(file + " has not been opened");
        KeyDialog.ask(window.frame(), file, refusal).ifPresent(key -> switchTo(file, readOnly, key, connection -> {}));
    }

    void chooseAndImport() {
        new FilePicker(window)
                .offer("CSV, TSV and JSON", "csv", "tsv", "txt", "json", "jsonl", "ndjson", "gz")
                .open("Import")
                .ifPresent(this::importFile);
    }

    private void importFile(Path file) {
        if (window.workspace().isFile(file)) {
            window.status().complain(file + " is the open database");
        } else {
            window.start(
                    () -> "Reading",
                    connection -> SourceFile.of(file),
                    source -> new ImportDialog(window, source).show());
        }
    }

    void quit() {
        if (!quitting && (!window.isBusy() || confirm("Work is still running.", "Stop and Quit")) && mayLeave()) {
            quitting = true;
            CompletableFuture<Optional<Throwable>> closed = CompletableFuture.allOf(
                            window.workspace().close(), window.closeEditors())
                    .handle((done, failure) -> Optional.ofNullable(failure));
            window.await(() -> "Closing", closed, failure -> {
                failure.ifPresent(cause ->
                        JOptionPane.showMessageDialog(window.frame(), "While closing: " + StudioWindow.explain(cause)));
                window.results().clear();
                window.frame().dispose();
                afterClosing.run();
            });
        }
    }

    private boolean mayLeave() {
        if (!window.mayDropChanges()) {
            return false;
        }
        if (window.workspace().file().isEmpty() && !window.outline().tables().isEmpty()) {
            return confirm("This database is only in memory. To keep it, cancel and use Save As.", "Discard");
        }
        return !window.inTransaction()
                || confirm("A transaction is open, and its changes are not committed.", "Roll Back");
    }

    boolean confirm(String situation, String action) {
        Object[] choices = {action, "Cancel"};
        JLabel message = Theme.withoutHtml(new JLabel());
        message.setText(situation);
        return JOptionPane.showOptionDialog(
                        window.frame(),
                        message,
                        "Tartan Studio",
                        JOptionPane.DEFAULT_OPTION,
                        JOptionPane.WARNING_MESSAGE,
                        null,
                        choices,
                        choices[1])
                == 0;
    }
}
