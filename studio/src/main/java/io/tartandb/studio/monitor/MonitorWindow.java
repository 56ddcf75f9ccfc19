package io.tartandb.studio.monitor;

import com.formdev.flatlaf.util.UIScale;
import io.tartandb.Connection;
import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import io.tartandb.studio.view.LatestTask;
import io.tartandb.studio.view.Theme;
import io.tartandb.studio.view.ValueTable;
import io.tartandb.studio.work.Workspace;
import io.tartandb.value.Value;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.Timer;

/** Shows activity and statement statistics, read afresh each second. It has its own connection, so it goes on while a query runs. */
public final class MonitorWindow {
    private static final int REFRESH_MILLIS = 1000;

    private static final String ACTIVITY = """
            SELECT connection, state, CAST(running_ms AS INT) AS running_ms, CAST(writer_ms AS INT) AS writer_ms,
                CAST(snapshot_ms AS INT) AS snapshot_ms, statement, held_by
            FROM pragma_activity WHERE NOT is_self""";

    private static final String STATISTICS = """
            SELECT calls, errors, round(total_ms, 1) AS total_ms, round(mean_ms, 3) AS mean_ms, round(max_ms, 1) AS max_ms,
                rows, changes, shape
            FROM pragma_statement_statistics""";

    private record Listing(List<String> names, List<Value[]> rows) {
        static Listing read(Connection connection, String query) {
            try (Rows found = connection.query(query)) {
                List<String> names =
                        found.columns().stream().map(ResultColumn::name).toList();
                List<Value[]> rows = new ArrayList<>();
                while (found.next()) {
                    rows.add(IntStream.range(0, names.size())
                            .mapToObj(found::get)
                            .toArray(Value[]::new));
                }
                return new Listing(names, rows);
            }
        }

        /** A table that is being read closely, and so has a selection, stays as it is. */
        void showIn(ValueTable table) {
            if (table.selectedCell().isEmpty()) {
                table.update(names, rows);
            }
        }
    }

    private final Supplier<Workspace> workspace;
    private final JDialog dialog;
    private final ValueTable activity = new ValueTable("activity");
    private final ValueTable statistics = new ValueTable("statistics");
    private final JLabel remark = Theme.remark("monitor remark");
    private final LatestTask reading = new LatestTask();
    private final Timer timer = new Timer(REFRESH_MILLIS, event -> refresh(false));

    public MonitorWindow(Frame owner, Supplier<Workspace> workspace) {
        this.workspace = workspace;
        dialog = new JDialog(owner, "Monitor");
        JSplitPane tables = new JSplitPane(
                JSplitPane.VERTICAL_SPLIT,
                titled("Connections", activity),
                titled("Statements by total time", statistics));
        tables.setDividerLocation(UIScale.scale(140));
        JPanel buttons = new JPanel();
        buttons.add(button("Refresh", false));
        buttons.add(button("Reset Statistics", true));
        JPanel foot = new JPanel(new BorderLayout());
        foot.setBorder(BorderFactory.createEmptyBorder(2, 0, 2, 4));
        foot.add(remark);
        foot.add(buttons, BorderLayout.EAST);
        dialog.add(tables);
        dialog.add(foot, BorderLayout.SOUTH);
        dialog.setSize(UIScale.scale(new Dimension(1060, 480)));
    }

    private static JComponent titled(String title, ValueTable table) {
        JLabel label = Theme.remark(title);
        label.setText(title);
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(label, BorderLayout.NORTH);
        panel.add(table.component());
        return panel;
    }

    private JButton button(String label, boolean resets) {
        JButton button = new JButton(label);
        button.addActionListener(event -> {
            activity.table().clearSelection();
            statistics.table().clearSelection();
            timer.restart();
            refresh(resets);
        });
        return button;
    }

    public void show() {
        if (!dialog.isShowing()) {
            dialog.setLocationRelativeTo(dialog.getOwner());
        }
        dialog.setVisible(true);
        timer.start();
        refresh(false);
    }

    private void refresh(boolean resets) {
        if (!dialog.isShowing()) {
            timer.stop();
            return;
        }
        Workspace current = workspace.get();
        reading.start(
                checkCancelled -> {
                    try (Connection observer = current.connectObserver()) {
                        if (resets) {
                            observer.execute("PRAGMA reset_statement_statistics");
                        }
                        return List.of(Listing.read(observer, ACTIVITY), Listing.read(observer, STATISTICS));
                    }
                },
                listings -> {
                    remark.setText("This process's connections. A table stands still while it has a selection.");
                    listings.get(0).showIn(activity);
                    listings.get(1).showIn(statistics);
                },
                remark::setText);
    }
}
