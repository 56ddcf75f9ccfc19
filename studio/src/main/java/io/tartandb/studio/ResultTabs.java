package io.tartandb.studio;

import io.tartandb.studio.work.QueryPlan;
import io.tartandb.studio.work.ResultStore;
import io.tartandb.value.Value;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;

/** The latest result, as rows, as a chart and as a plan, and the history of its selected row. It owns the result's store. */
final class ResultTabs {
    private final JTabbedPane tabs = new JTabbedPane();
    private final ValueTable rows = new ValueTable("rows");
    private final ChartView chart = new ChartView();
    private final PlanView plan = new PlanView();
    private final HistoryView history;
    private @Nullable ResultStore result;

    ResultTabs(HistoryView history) {
        this.history = history;
        tabs.setName("results");
        tabs.addTab("Rows", rows.component());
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

    void show(@Nullable ResultStore next) {
        result().ifPresent(ResultStore::close);
        result = next;
        if (next == null) {
            rows.show(List.of(), row -> new Value[0]);
        } else {
            rows.show(next.names(), next::row);
        }
        refreshTab();
    }

    /** Brings into view the rows that have arrived. */
    void catchUp() {
        result().ifPresent(store -> rows.grow(store.rowCount()));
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
        } else if (history.component().equals(tabs.getSelectedComponent())) {
            history.show(result, rows.selectedCell());
        }
    }
}
