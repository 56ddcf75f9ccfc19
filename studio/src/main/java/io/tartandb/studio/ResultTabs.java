package io.tartandb.studio;

import io.tartandb.studio.work.QueryPlan;
import io.tartandb.studio.work.ResultStore;
import io.tartandb.value.Value;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;

/** The latest result, as rows, as a chart and as a plan. It owns the result's store. */
final class ResultTabs {
    private final JTabbedPane tabs = new JTabbedPane();
    private final ValueTable rows = new ValueTable("rows");
    private final ChartView chart = new ChartView();
    private final PlanView plan = new PlanView();
    private @Nullable ResultStore result;

    ResultTabs() {
        tabs.setName("results");
        tabs.addTab("Rows", rows.component());
        tabs.addTab("Chart", chart.component());
        tabs.addTab("Plan", plan.component());
        tabs.addChangeListener(event -> refreshChart());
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
        refreshChart();
    }

    /** Brings into view the rows that have arrived. */
    void catchUp() {
        result().ifPresent(store -> rows.grow(store.rowCount()));
    }

    void finish(QueryPlan queryPlan) {
        catchUp();
        refreshChart();
        plan.show(queryPlan);
    }

    void selectPlan() {
        tabs.setSelectedComponent(plan.component());
    }

    void selectRows() {
        tabs.setSelectedComponent(rows.component());
    }

    private void refreshChart() {
        if (chart.component().equals(tabs.getSelectedComponent())) {
            chart.show(result);
        }
    }
}
