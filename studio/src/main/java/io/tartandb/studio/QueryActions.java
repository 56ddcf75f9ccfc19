package io.tartandb.studio;

import io.tartandb.cli.assist.Outline;
import io.tartandb.cli.assist.SqlWords;
import io.tartandb.cli.format.Mode;
import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.work.ResultStore;
import io.tartandb.studio.work.RowKey;
import io.tartandb.studio.work.ScriptRun;
import io.tartandb.studio.work.Statements;
import io.tartandb.studio.work.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;

/** Running SQL, and exporting its result. */
final class QueryActions {
    private record Export(String description, String extension, Mode mode) {}

    private static final List<Export> EXPORTS = List.of(
            new Export("CSV for a spreadsheet", "csv", Mode.EXCEL),
            new Export("JSON", "json", Mode.JSON),
            new Export("JSON Lines", "jsonl", Mode.JSONL),
            new Export("Markdown", "md", Mode.MARKDOWN),
            new Export("SQL INSERT statements", "sql", Mode.INSERT));

    private final StudioWindow window;

    QueryActions(StudioWindow window) {
        this.window = window;
    }

    void showTable(Outline.Table table) {
        if (!window.isBusy()) {
            String sql =
                    "SELECT " + RowKey.columnsToShow(table) + " FROM " + SqlWords.quoteIfNeeded(table.name()) + ";";
            window.editor().showStatement(sql);
            window.results().selectRows();
            run(new Statements.Excerpt(0, sql));
        }
    }

    void run(Statements.Excerpt excerpt) {
        window.results().show(null);
        window.results().leaveHistory();
        start(excerpt, ScriptRun::run);
    }

    void explain(Statements.Excerpt excerpt) {
        window.results().selectPlan();
        start(excerpt, ScriptRun::explain);
    }

    void analyze(Statements.Excerpt excerpt) {
        window.results().selectPlan();
        start(excerpt, ScriptRun::analyze);
    }

    private void start(Statements.Excerpt excerpt, BiFunction<ScriptRun, String, ScriptRun.Outcome> action) {
        Workspace workspace = window.workspace();
        Consumer<ResultStore> show =
                store -> SwingUtilities.invokeLater(() -> window.results().show(store));
        window.editor().clearError();
        window.start(
                this::progress,
                connection -> action.apply(new ScriptRun(workspace, connection, show), excerpt.text()),
                outcome -> {
                    window.results().finish(outcome.plan());
                    window.status().say(outcome.summary());
                    outcome.failure().ifPresent(failure -> {
                        window.status().complain(failure.message());
                        window.editor().markError(excerpt, failure.start(), failure.end());
                    });
                });
    }

    private String progress() {
        return window.results()
                .result()
                .filter(store -> store.rowCount() > 0)
                .map(store -> "Read " + ScreenText.count(store.rowCount(), "row"))
                .orElse("Running");
    }

    void export() {
        FilePicker picker = new FilePicker(window);
        EXPORTS.forEach(export -> picker.offer(export.description, export.extension));
        picker.save("Export Result", "result").ifPresent(this::exportTo);
    }

    /** The file's extension chooses the format. */
    private void exportTo(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        Mode mode = EXPORTS.stream()
                .filter(export -> name.endsWith("." + export.extension))
                .findFirst()
                .orElseThrow()
                .mode;
        ResultStore result = window.results().result().orElseThrow();
        Workspace workspace = window.workspace();
        window.start(
                () -> "Exporting",
                connection -> {
                    result.export(file, mode, workspace::checkCancelled);
                    return result.rowCount();
                },
                count -> window.status().say("Exported " + ScreenText.count(count, "row") + " to " + file));
    }
}
