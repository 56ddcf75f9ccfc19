package io.tartandb.studio;

import com.formdev.flatlaf.util.UIScale;
import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.view.HeaderRenderer;
import io.tartandb.studio.view.Theme;
import io.tartandb.studio.work.QueryPlan;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Graphics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;

/** A statement's plan, a step to a line, with each step's rows and time if it has been analyzed. */
final class PlanView {
    private static final List<String> COLUMNS = List.of("Step", "Works by", "Estimated rows", "Rows", "Time (ms)");
    private static final List<Integer> WIDTHS = List.of(420, 90, 140, 90, 150);
    private static final int FIRST_NUMBER = 2;
    private static final int TIME = 4;
    private static final int INDENT = 18;

    private final JPanel panel = new JPanel(new BorderLayout());
    private final JLabel remark = Theme.remark("timings");
    private List<QueryPlan.Step> steps = List.of();
    private final Model model = new Model();
    private final JTable table = new JTable(model);

    /** Zero if nothing was measured. */
    private double longestMillis;

    PlanView() {
        table.setName("plan");
        table.setFillsViewportHeight(true);
        table.setTransferHandler(null);
        table.setDefaultRenderer(Object.class, Theme.withoutHtml(new StepRenderer()));
        table.getTableHeader().setDefaultRenderer(new HeaderRenderer(column -> column >= FIRST_NUMBER, column -> ""));
        table.getTableHeader().setReorderingAllowed(false);
        panel.add(remark, BorderLayout.NORTH);
        panel.add(Theme.scrolling(table));
    }

    JComponent component() {
        return panel;
    }

    void show(QueryPlan plan) {
        steps = plan.steps();
        longestMillis = steps.stream()
                .flatMap(step -> step.measure().stream())
                .mapToDouble(QueryPlan.Measure::millis)
                .max()
                .orElse(0);
        remark.setText(plan.timings().stream()
                        .map(timing -> timing.stage() + " " + QueryPlan.words(timing.time()) + ".  ")
                        .collect(Collectors.joining())
                + (isMeasured()
                        ? "A step's time includes that of the steps that feed it."
                        : "Analyze runs a query and times each step."));
        model.fireTableStructureChanged();
        for (int column = 0; column < model.getColumnCount(); column++) {
            table.getColumnModel().getColumn(column).setPreferredWidth(UIScale.scale(WIDTHS.get(column)));
        }
    }

    private boolean isMeasured() {
        return steps.stream().anyMatch(step -> step.measure().isPresent());
    }

    private static List<String> cellsOf(QueryPlan.Measure measure) {
        return List.of(
                measure.path(),
                measure.estimatedRows().isNull()
                        ? ""
                        : String.format(
                                Locale.ROOT, "%,d", measure.estimatedRows().asLong()),
                String.format(Locale.ROOT, "%,d", measure.rows()),
                String.format(Locale.ROOT, "%,.2f", measure.millis()));
    }

    private final class Model extends AbstractTableModel {
        private static final long serialVersionUID = 1;

        @Override
        public int getRowCount() {
            return steps.size();
        }

        @Override
        public int getColumnCount() {
            return isMeasured() ? COLUMNS.size() : Math.min(steps.size(), 1);
        }

        @Override
        public String getColumnName(int column) {
            return COLUMNS.get(column);
        }

        @Override
        public String getValueAt(int row, int column) {
            QueryPlan.Step step = steps.get(row);
            return column == 0
                    ? ScreenText.visible(step.detail())
                    : step.measure()
                            .map(measure -> cellsOf(measure).get(column - 1))
                            .orElse("");
        }
    }

    /** Indents a step by its depth, and underlines a time with a bar as long as its share of the longest. */
    private final class StepRenderer extends DefaultTableCellRenderer {
        private static final long serialVersionUID = 1;

        private double share;

        @Override
        public Component getTableCellRendererComponent(
                JTable owner, @Nullable Object text, boolean selected, boolean focused, int row, int column) {
            super.getTableCellRendererComponent(owner, text, selected, false, row, column);
            QueryPlan.Step step = steps.get(row);
            setBorder(BorderFactory.createCompoundBorder(
                    getBorder(),
                    BorderFactory.createEmptyBorder(0, column == 0 ? UIScale.scale(INDENT) * step.depth() : 0, 0, 0)));
            setHorizontalAlignment(column >= FIRST_NUMBER ? RIGHT : LEFT);
            share = column == TIME && longestMillis > 0
                    ? step.measure().map(QueryPlan.Measure::millis).orElse(0.0) / longestMillis
                    : 0;
            return this;
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            int margin = getInsets().right;
            int length = (int) Math.ceil(share * (getWidth() - 2 * margin));
            int thickness = UIScale.scale(3);
            graphics.setColor(Theme.color("series0"));
            graphics.fillRect(getWidth() - margin - length, getHeight() - thickness - 1, length, thickness);
        }
    }
}
