package io.tartandb.studio;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.editor.SqlEditor;
import io.tartandb.studio.work.ExportFormat;
import io.tartandb.studio.work.ResultStore;
import io.tartandb.studio.work.ScriptRun;
import io.tartandb.studio.work.Statements;
import io.tartandb.studio.work.Workspace;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Running SQL, and exporting its result. */
final class QueryActions {
    private final StudioWindow window;

    QueryActions(StudioWindow window) {
        this.window = window;
    }

    void run(Statements.Excerpt excerpt) {
        if (!window.mayDropChanges()) {
            return;
        }
        window.history().add(excerpt.text());
        window.results().clear();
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
        SqlEditor editor = window.editor();
        editor.clearError();
        window.start(
                window.results()::progress,
                connection ->
                        action.apply(new ScriptRun(workspace, connection, window.results()::showLater), excerpt.text()),
                outcome -> {
                    window.results().finish(outcome.plan());
                    window.status().say(outcome.summary());
                    outcome.failure().ifPresent(failure -> {
                        window.status().complain(failure.message());
                        editor.markError(excerpt, failure.start(), failure.end());
                    });
                });
    }

    void export() {
        FilePicker picker = new FilePicker(window);
        Stream.of(ExportFormat.values()).forEach(format -> picker.offer(format.description(), format.extension()));
        picker.save("Export Result", "result")
                .ifPresent(file -> exportTo(file, ExportFormat.of(file, picker.chosenKind())));
    }

    private void exportTo(Path file, ExportFormat format) {
        ResultStore result = window.results().result().orElseThrow();
        Workspace workspace = window.workspace();
        window.start(
                () -> "Exporting",
                connection -> format.write(result, file, workspace::checkCancelled),
                notes -> window.status()
                        .say("Exported " + ScreenText.count(result.rowCount(), "row") + " to " + file
                                + (notes.isEmpty() ? "" : ". " + String.join("; ", notes))));
    }
}
