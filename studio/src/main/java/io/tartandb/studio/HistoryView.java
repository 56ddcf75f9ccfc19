package io.tartandb.studio;

import io.tartandb.Connection;
import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.view.Theme;
import io.tartandb.studio.view.ValueTable;
import io.tartandb.studio.work.ResultStore;
import io.tartandb.studio.work.RowHistory;
import io.tartandb.studio.work.RowKey;
import io.tartandb.studio.work.Workspace;
import io.tartandb.value.Value;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The changes that a row of a versioned table has been through, with the values that each one set marked. */
final class HistoryView {
    private final Supplier<Workspace> workspace;
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JLabel remark = Theme.remark("history remark");
    private final ValueTable changes = new ValueTable("history");
    private int latestRequest;

    HistoryView(Supplier<Workspace> workspace) {
        this.workspace = workspace;
        panel.add(remark, BorderLayout.NORTH);
        panel.add(changes.component());
    }

    JComponent component() {
        return panel;
    }

    void show(@Nullable ResultStore result, Optional<ValueTable.Cell> selected) {
        latestRequest++;
        changes.show(List.of(), row -> new Value[0]);
        if (result == null || selected.isEmpty()) {
            remark.setText("Select a row of a versioned table under Rows, to see here how it has changed.");
            return;
        }
        ValueTable.Cell cell = selected.get();
        Value[] row = result.row(cell.row());
        load(connection -> RowKey.find(connection, result.sql(), result.columns(), row, cell.column()));
    }

    private void load(Function<Connection, RowKey> findKey) {
        int request = latestRequest;
        say("Reading the history…");
        CompletableFuture<?> unused = workspace
                .get()
                .submit(connection -> {
                    RowKey key = findKey.apply(connection);
                    return Map.entry(key, RowHistory.read(connection, key));
                })
                .whenCompleteAsync(
                        (found, failure) -> {
                            if (request != latestRequest) {
                                return;
                            }
                            if (failure == null) {
                                present(found.getKey(), found.getValue());
                            } else if (failure.getCause() instanceof RowKey.NotFoundException reason) {
                                say(reason.getMessage());
                            } else {
                                say(StudioWindow.explain(failure));
                            }
                        },
                        SwingUtilities::invokeLater);
    }

    private void present(RowKey key, RowHistory history) {
        List<RowHistory.Change> list = history.changes();
        say((history.whole() ? "" : "The latest ") + ScreenText.count(list.size(), "change") + " to " + key.describe());
        changes.mark(cell ->
                list.get(cell.row()).changed().get(cell.column()) ? ValueTable.Look.CHANGED : ValueTable.Look.PLAIN);
        changes.show(history.names(), row -> list.get(row).cells().toArray(Value[]::new));
        changes.grow(list.size());
    }

    private void say(@Nullable String text) {
        remark.setText(ScreenText.visible(ScreenText.cut(String.valueOf(text), 300)));
    }
}
