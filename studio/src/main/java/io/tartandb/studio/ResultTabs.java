package io.tartandb.studio;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.browse.TableBrowser;
import io.tartandb.studio.chart.ChartView;
import io.tartandb.studio.summary.SummaryView;
import io.tartandb.studio.work.QueryPlan;
import io.tartandb.studio.work.ResultStore;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The latest result, as rows, a summary, a chart and a plan, and the history of its selected row. It owns the result's store. */
final class ResultTabs {
    private final JTabbedPane tabs = new JTabbedPane();
    private final TableBrowser rows;
    private final SummaryView summary = new SummaryView();
    private final ChartView chart = new ChartView();
    private final PlanView plan = new PlanView();
    private final HistoryView history;
    private @Nullable ResultStore result;

    ResultTabs(TableBrowser rows, HistoryView history) {
        this.rows = rows;
        this.history = history;
        tabs.setName("results");
        tabs.addTab("Rows", rows.component());
        tabs.addTab("Summary", summary.component());
        tabs.addTab("Chart", chart.component());
        tabs.addTab("Plan", plan.component());
        tabs.addTab("History", history.component());
        tabs.addChangeListener(event -> refreshTab());
    }

    JComponent component() {
        return tabs;
    }

    Optional<ResultStore> result() {
        return Optional.ofNullable(result);
    }

    TableBrowser browser() {
        return rows;
    }

    /** Shows no result, and no table. */
    void clear() {
        rows.leave();
        show(null);
    }

    /** Any thread may call this. */
    void showLater(ResultStore next) {
        SwingUtilities.invokeLater(() -> show(next));
    }

    private void show(@Nullable ResultStore next) {
        rows.show(next);
        chart.show(null);
        summary.show(null);
        result().ifPresent(ResultStore::close);
        result = next;
    }

    String progress() {
        return result().filter(store -> store.rowCount() > 0)
                .map(store -> "Read " + ScreenText.count(store.rowCount(), "row"))
                .orElse("Running");
    }

    /** Brings into view the rows that have arrived. */
    void catchUp() {
        rows.refresh();
    }

    void finish(QueryPlan queryPlan) {
        catchUp();
        refreshTab();
        plan.show(queryPlan);
    }

    void selectPlan() {
        tabs.setSelectedComponent(plan.component());
    }

    void selectRows() {
        tabs.setSelectedComponent(rows.component());
    }

    /** A new result has no selected row, and so no history to show. */
    void leaveHistory() {
        if (history.component().equals(tabs.getSelectedComponent())) {
            selectRows();
        }
    }

    private void refreshTab() {
        if (chart.component().equals(tabs.getSelectedComponent())) {
            chart.show(result);
        } else if (summary.component().equals(tabs.getSelectedComponent())) {
            summary.show(result);
        } else if (history.component().equals(tabs.getSelectedComponent())) {
            history.show(result, rows.selectedCell());
        }
    }
}
