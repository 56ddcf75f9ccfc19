package io.tartandb.studio.summary;

import com.formdev.flatlaf.util.UIScale;
import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.view.LatestTask;
import io.tartandb.studio.view.Theme;
import io.tartandb.studio.view.ValueTable;
import io.tartandb.studio.work.ResultStore;
import io.tartandb.value.Value;
import java.awt.BorderLayout;
import java.awt.Graphics;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.table.TableColumn;
import org.jspecify.annotations.Nullable;

/** A row of statistics, with a histogram, for each column of a result. */
public final class SummaryView {
    private static final List<String> HEADINGS =
            List.of("Column", "Histogram", "Types", "NULLs", "Distinct", "Least", "Greatest", "Mean", "Most common");
    private static final int HISTOGRAM_WIDTH = 150;
    private static final int ROW_HEIGHT = 38;
    private static final MathContext MEAN_DIGITS = new MathContext(7);

    private record Line(List<Value> cells, List<Long> histogram, boolean numeric) {}

    private final JPanel panel = new JPanel(new BorderLayout());
    private final JLabel remark = Theme.remark("summary remark");
    private final ValueTable grid = new ValueTable("summary");
    private final LatestTask task = new LatestTask();

    public SummaryView() {
        grid.setRowHeight(UIScale.scale(ROW_HEIGHT));
        panel.add(remark, BorderLayout.NORTH);
        panel.add(grid.component());
    }

    public JComponent component() {
        return panel;
    }

    public void show(@Nullable ResultStore result) {
        task.cancel();
        grid.show(List.of(), row -> new Value[0]);
        if (result == null) {
            remark.setText("Run a query or open a table, to see here what each column holds.");
            return;
        }
        int rowCount = result.rowCount();
        remark.setText("Reading " + ScreenText.count(rowCount, "row") + "…");
        task.start(
                checkWanted -> summarize(result, rowCount, checkWanted),
                lines -> present(lines, rowCount),
                remark::setText);
    }

    private static List<Line> summarize(ResultStore result, int rowCount, Runnable checkWanted) {
        List<String> names = result.names();
        List<ColumnSummary> summaries = ColumnSummary.of(names.size(), rowCount, row -> {
            checkWanted.run();
            return result.row(row);
        });
        return IntStream.range(0, names.size())
                .mapToObj(i -> lineOf(names.get(i), summaries.get(i)))
                .toList();
    }

    private static Line lineOf(String name, ColumnSummary summary) {
        Value blank = Value.of("");
        boolean hasMean = summary.isNumeric() && Double.isFinite(summary.mean());
        Value[] cells = {
            Value.of(name),
            blank,
            Value.of(summary.types()),
            Value.of(summary.nulls()),
            summary.isCounted() ? Value.of(summary.distinct()) : Value.of("over " + ColumnSummary.MOST_DISTINCT),
            summary.least().isNull() ? blank : summary.least(),
            summary.greatest().isNull() ? blank : summary.greatest(),
            hasMean ? Value.of(new BigDecimal(summary.mean(), MEAN_DIGITS).doubleValue()) : blank,
            summary.mostCommon().orElse(blank)
        };
        return new Line(
                List.of(cells), LongStream.of(summary.histogram()).boxed().toList(), summary.isNumeric());
    }

    private void present(List<Line> lines, int rowCount) {
        remark.setText(ScreenText.count(rowCount, "row")
                + ". Blue bars run from the least number to the greatest; orange ones count the most common values.");
        grid.show(HEADINGS, row -> lines.get(row).cells.toArray(Value[]::new));
        grid.grow(lines.size());
        TableColumn column = grid.table().getColumnModel().getColumn(HEADINGS.indexOf("Histogram"));
        column.setPreferredWidth(UIScale.scale(HISTOGRAM_WIDTH));
        column.setCellRenderer((table, value, selected, focused, row, position) -> histogram(lines.get(row), row));
    }

    private static JComponent histogram(Line line, int row) {
        return new JComponent() {
            @Override
            protected void paintComponent(Graphics graphics) {
                graphics.setColor(Theme.color(row % 2 == 0 ? "paper" : "stripe"));
                graphics.fillRect(0, 0, getWidth(), getHeight());
                graphics.setColor(Theme.color(line.numeric ? "series0" : "series1"));
                long most = line.histogram.stream().reduce(1L, Math::max);
                int margin = getHeight() / 7;
                int width = (getWidth() - 2 * margin) / Math.max(line.histogram.size(), 5);
                for (int i = 0; i < line.histogram.size(); i++) {
                    int height = (int) Math.ceil((getHeight() - 2.0 * margin) * line.histogram.get(i) / most);
                    graphics.fillRect(margin + i * width, getHeight() - margin - height, width - 1, height);
                }
            }
        };
    }
}
