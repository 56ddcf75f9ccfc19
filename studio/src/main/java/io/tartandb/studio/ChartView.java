package io.tartandb.studio;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.work.ChartData;
import io.tartandb.studio.work.ResultStore;
import java.awt.BorderLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;

/** A result as bars or lines. */
final class ChartView {
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JToggleButton lines = new JToggleButton("Lines");
    private final JLabel remark = new JLabel();
    private ChartData data = new ChartData(List.of(), List.of());

    ChartView() {
        JToggleButton bars = new JToggleButton("Bars", true);
        ButtonGroup kinds = new ButtonGroup();
        JToolBar controls = new JToolBar();
        for (JToggleButton kind : List.of(bars, lines)) {
            kinds.add(kind);
            controls.add(kind);
            kind.addActionListener(event -> panel.repaint());
        }
        remark.setBorder(BorderFactory.createEmptyBorder(0, 12, 0, 0));
        controls.add(remark);
        JComponent canvas = new JComponent() {
            @Override
            protected void paintComponent(Graphics graphics) {
                graphics.setColor(Theme.color("paper"));
                graphics.fillRect(0, 0, getWidth(), getHeight());
                if (!data.series().isEmpty()) {
                    new ChartPainter(data, (Graphics2D) graphics, getSize()).paint(lines.isSelected());
                }
            }
        };
        canvas.setName("chart");
        panel.add(controls, BorderLayout.NORTH);
        panel.add(canvas);
    }

    JComponent component() {
        return panel;
    }

    void show(@Nullable ResultStore result) {
        data = result == null ? new ChartData(List.of(), List.of()) : ChartData.of(result, ChartPainter.COLORS);
        if (result == null || data.series().isEmpty()) {
            remark.setText("A chart needs a result with labels in its first column, and numbers in others.");
        } else {
            boolean partial = result.rowCount() > data.labels().size();
            remark.setText(
                    partial ? "The first " + ScreenText.count(data.labels().size(), "row") : "");
        }
        panel.repaint();
    }
}
