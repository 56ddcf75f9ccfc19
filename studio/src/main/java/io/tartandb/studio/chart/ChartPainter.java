package io.tartandb.studio.chart;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.view.Theme;
import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import javax.swing.UIManager;

/** Draws one chart: a legend, the axes with as many labels as fit, and the series. */
final class ChartPainter {
    private static final int MARGIN = 16;
    private static final int LONGEST_LABEL = 18;
    private static final int LONGEST_NAME = 28;
    private static final double SLANT = Math.PI / 4;
    private static final double BAR_SHARE = 0.72;

    private final ChartData data;
    private final Graphics2D graphics;
    private final FontMetrics metrics;
    private final List<String> labels;
    private final Rectangle2D plot;
    private final boolean slanted;

    ChartPainter(ChartData data, Graphics2D graphics, Dimension size) {
        this.data = data;
        this.graphics = graphics;
        graphics.setFont(UIManager.getFont("Label.font"));
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        metrics = graphics.getFontMetrics();
        labels = data.across().ticks().stream()
                .map(tick -> ScreenText.cut(ScreenText.visible(tick.label()), LONGEST_LABEL))
                .toList();
        int labelWidth = labels.stream().mapToInt(metrics::stringWidth).max().orElse(0);
        double left = 2.0 * MARGIN
                + data.up().ticks().stream()
                        .mapToInt(tick -> metrics.stringWidth(tick.label()))
                        .max()
                        .orElse(0);
        double width = size.width - left - 2.5 * MARGIN;
        slanted = (labelWidth + MARGIN / 2.0) * labels.size() > width;
        double top = 2.0 * MARGIN + metrics.getHeight();
        double bottom = MARGIN + metrics.getHeight() + (slanted ? labelWidth * Math.sin(SLANT) : 0);
        plot = new Rectangle2D.Double(left, top, width, Math.max(size.height - top - bottom, 1));
    }

    void paint() {
        paintScale();
        paintLabels();
        double legendX = plot.getX();
        for (int i = 0; i < data.series().size(); i++) {
            ChartData.Series series = data.series().get(i);
            graphics.setColor(Theme.color("series" + i));
            graphics.fill(new Ellipse2D.Double(legendX, MARGIN, 10, 10));
            switch (data.kind()) {
                case BARS -> paintBars(series.points(), i);
                case LINES -> paintLine(series.points());
                case POINTS -> paintDots(series.points(), 3);
            }
            String name = ScreenText.cut(ScreenText.visible(series.name()), LONGEST_NAME);
            graphics.setColor(UIManager.getColor("Label.foreground"));
            text(name, legendX + MARGIN, MARGIN + 5.0);
            legendX += metrics.stringWidth(name) + 2.5 * MARGIN;
        }
    }

    private void paintScale() {
        for (Axis.Tick tick : data.up().ticks()) {
            double y = y(tick.position());
            graphics.setColor(Theme.color(tick.position() == 0 ? "faint" : "rule"));
            graphics.draw(new Line2D.Double(plot.getMinX(), y, plot.getMaxX(), y));
            graphics.setColor(Theme.color("faint"));
            text(tick.label(), plot.getX() - MARGIN / 2.0 - metrics.stringWidth(tick.label()), y);
        }
    }

    private void paintLabels() {
        graphics.setColor(Theme.color("faint"));
        double slotWidth = Math.max(plot.getWidth() / labels.size(), 0.01);
        int stride = slanted ? (int) Math.ceil(metrics.getAscent() / Math.sin(SLANT) / slotWidth) : 1;
        AffineTransform upright = graphics.getTransform();
        for (int i = 0; i < labels.size(); i += stride) {
            graphics.translate(x(data.across().ticks().get(i).position()), plot.getMaxY());
            graphics.drawLine(0, 0, 0, 3);
            graphics.translate(0, metrics.getHeight() * 0.8);
            graphics.rotate(slanted ? -SLANT : 0);
            text(labels.get(i), -metrics.stringWidth(labels.get(i)) / (slanted ? 1.0 : 2.0), 0);
            graphics.setTransform(upright);
        }
    }

    private void paintBars(List<ChartData.Point> points, int seriesIndex) {
        double groupWidth = (x(data.across().least() + data.spacing()) - plot.getX()) * BAR_SHARE;
        double width = groupWidth / data.series().size();
        for (ChartData.Point point : points) {
            if (!Double.isNaN(point.y())) {
                double left = x(point.x()) - groupWidth / 2 + seriesIndex * width;
                double end = y(point.y());
                graphics.fill(
                        new Rectangle2D.Double(left, Math.min(end, y(0)), Math.max(width, 1), Math.abs(end - y(0))));
            }
        }
    }

    private void paintLine(List<ChartData.Point> points) {
        graphics.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        paintDots(points, plot.getWidth() / points.size() > MARGIN ? 3.5 : 1);
        for (int i = 1; i < points.size(); i++) {
            ChartData.Point from = points.get(i - 1);
            ChartData.Point to = points.get(i);
            if (!Double.isNaN(from.y()) && !Double.isNaN(to.y())) {
                graphics.draw(new Line2D.Double(x(from.x()), y(from.y()), x(to.x()), y(to.y())));
            }
        }
    }

    private void paintDots(List<ChartData.Point> points, double radius) {
        for (ChartData.Point point : points) {
            if (!Double.isNaN(point.y())) {
                graphics.fill(
                        new Ellipse2D.Double(x(point.x()) - radius, y(point.y()) - radius, 2 * radius, 2 * radius));
            }
        }
    }

    private double x(double position) {
        return plot.getX() + data.across().fraction(position) * plot.getWidth();
    }

    private double y(double position) {
        return plot.getMaxY() - data.up().fraction(position) * plot.getHeight();
    }

    private void text(String text, double left, double middle) {
        graphics.drawString(text, (float) left, (float) (middle + (metrics.getAscent() - metrics.getDescent()) / 2.0));
    }
}
