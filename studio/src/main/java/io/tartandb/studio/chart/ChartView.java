package io.tartandb.studio.chart;

import com.formdev.flatlaf.util.UIScale;
import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.view.LatestTask;
import io.tartandb.studio.view.Theme;
import io.tartandb.studio.work.ResultStore;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;

/** A chart of a result, under the controls that choose its kind and its axes. */
public final class ChartView {
    private static final String NOTHING_TO_DRAW = "A chart needs a result with a column of numbers for Y.";

    private record Option(int column, String label) {
        @Override
        public String toString() {
            return ScreenText.cut(ScreenText.visible(label), 20);
        }
    }

    private final JPanel panel = new JPanel(new BorderLayout());
    private final JToolBar controls = new JToolBar();
    private final JLabel remark = Theme.remark("chart remark");
    private final LatestTask task = new LatestTask();
    private final JComboBox<Option> x = new JComboBox<>();
    private final JComboBox<Option> y = new JComboBox<>();
    private final JComboBox<Option> split = new JComboBox<>();
    private Choice.Kind kind = Choice.Kind.BARS;
    private @Nullable Sample sample;
    private List<?> offeredColumns = List.of();
    private Optional<ChartData> data = Optional.empty();

    public ChartView() {
        ButtonGroup kinds = new ButtonGroup();
        addKind("Bars", Choice.Kind.BARS, kinds);
        addKind("Lines", Choice.Kind.LINES, kinds);
        addKind("Scatter", Choice.Kind.POINTS, kinds);
        addChooser("X", x);
        addChooser("Y", y);
        addChooser("Split by", split);
        JComponent canvas = new JComponent() {
            @Override
            protected void paintComponent(Graphics graphics) {
                graphics.setColor(Theme.color("paper"));
                graphics.fillRect(0, 0, getWidth(), getHeight());
                data.ifPresent(chart -> new ChartPainter(chart, (Graphics2D) graphics, getSize()).paint());
            }
        };
        canvas.setName("chart");
        panel.add(controls, BorderLayout.NORTH);
        panel.add(canvas);
        panel.add(remark, BorderLayout.SOUTH);
    }

    private void addKind(String label, Choice.Kind chosen, ButtonGroup group) {
        JToggleButton button = new JToggleButton(label, chosen == kind);
        button.setName(label);
        button.addActionListener(event -> {
            kind = chosen;
            draw();
        });
        group.add(button);
        controls.add(button);
    }

    private void addChooser(String label, JComboBox<Option> chooser) {
        JLabel caption = new JLabel(label);
        caption.setBorder(BorderFactory.createEmptyBorder(0, 16, 0, 6));
        chooser.setName(label);
        chooser.setRenderer(Theme.withoutHtml(new DefaultListCellRenderer()));
        chooser.setMaximumSize(UIScale.scale(new Dimension(160, 26)));
        chooser.addActionListener(event -> draw());
        controls.add(caption);
        controls.add(chooser);
    }

    public JComponent component() {
        return panel;
    }

    public void show(@Nullable ResultStore result) {
        task.cancel();
        sample = null;
        present(Optional.empty());
        if (result != null && result.rowCount() > 0) {
            say("Reading…");
            task.start(checkWanted -> Sample.of(result), this::offer, this::say);
        }
    }

    /** The user's choice of axes stays for as long as the results have the same columns. */
    private void offer(Sample next) {
        List<?> columns = List.of(next.names(), next.scales());
        if (!columns.equals(offeredColumns)) {
            offeredColumns = columns;
            Choice choice = Choice.suggested(next, kind);
            int count = next.names().size();
            fill(x, "Row number", next, IntStream.range(0, count), choice.x());
            fill(y, "All numbers", next, next.columnsOf(Sample.Scale.NUMBER), choice.y());
            fill(split, "Nothing", next, IntStream.range(0, count), choice.split());
        }
        sample = next;
        draw();
    }

    private static void fill(JComboBox<Option> chooser, String none, Sample sample, IntStream columns, int chosen) {
        chooser.removeAllItems();
        chooser.addItem(new Option(Choice.NONE, none));
        columns.forEach(
                column -> chooser.addItem(new Option(column, sample.names().get(column))));
        if (chosen != Choice.NONE) {
            chooser.setSelectedItem(new Option(chosen, sample.names().get(chosen)));
        }
    }

    private static int chosen(JComboBox<Option> chooser) {
        return chooser.getItemAt(chooser.getSelectedIndex()).column;
    }

    private void draw() {
        Sample drawn = sample;
        if (drawn != null) {
            Choice choice = new Choice(kind, chosen(x), chosen(y), chosen(split));
            task.start(checkWanted -> ChartData.of(drawn, choice), this::present, this::say);
        }
    }

    private void present(Optional<ChartData> next) {
        data = next;
        say(next.map(chart -> String.join(" ", chart.notes())).orElse(NOTHING_TO_DRAW));
        panel.repaint();
    }

    private void say(String text) {
        remark.setText(ScreenText.visible(ScreenText.cut(text, 300)));
        remark.setVisible(!text.isEmpty());
    }
}
