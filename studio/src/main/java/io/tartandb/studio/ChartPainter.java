package io.tartandb.studio;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.work.ChartData;
import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import javax.swing.UIManager;

/** Draws one chart: a legend, a scale that includes zero, the series, and as many labels as fit. */
final class ChartPainter {
    /** How many series the themes have colours for. */
    static final int COLORS = 6;

    private static final int MARGIN = 16;
    private static final int LONGEST_LABEL = 18;
    private static final double SLANT = Math.PI / 4;
    private static final double BAR_SHARE = 0.72;

    private final ChartData data;
    private final Graphics2D graphics;
    private final FontMetrics metrics;
    private final List<BigDecimal> ticks;
    private final List<String> labels;
    private final Rectangle2D plot;
    private final double slotWidth;
    private final boolean slanted;

    ChartPainter(ChartData data, Graphics2D graphics, Dimension size) {
        this.data = data;
        this.graphics = graphics;
        graphics.setFont(UIManager.getFont("Label.font"));
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        metrics = graphics.getFontMetrics();
        ticks = data.ticks();
        labels = data.labels().stream()
                .map(label -> ScreenText.cut(ScreenText.visible(label), LONGEST_LABEL))
                .toList();
        int labelWidth = labels.stream().mapToInt(metrics::stringWidth).max().orElse(0);
        double left = 2.0 * MARGIN
                + ticks.stream()
                        .map(ChartPainter::format)
                        .mapToInt(metrics::stringWidth)
                        .max()
                        .orElse(0);
        double width = size.width - left - MARGIN;
        slotWidth = width / labels.size();
        slanted = labelWidth + MARGIN / 2.0 > slotWidth;
        double top = 2.0 * MARGIN + metrics.getHeight();
        double bottom = MARGIN + metrics.getHeight() + (slanted ? labelWidth * Math.sin(SLANT) : 0);
        plot = new Rectangle2D.Double(left, top, width, Math.max(size.height - top - bottom, 1));
    }

    private static String format(BigDecimal tick) {
        BigDecimal bare = tick.stripTrailingZeros();
        return Math.abs(bare.scale()) > 12
                ? bare.toString()
                : String.format(Locale.ROOT, "%,." + Math.max(bare.scale(), 0) + "f", bare);
    }

    void paint(boolean asLines) {
        paintScale();
        paintLabels();
        double legendX = plot.getX();
        for (int i = 0; i < data.series().size(); i++) {
            ChartData.Series series = data.series().get(i);
            graphics.setColor(Theme.color("series" + i));
            if (asLines) {
                paintLine(series.values());
            } else {
                paintBars(series.values(), i);
            }
            graphics.fill(new Ellipse2D.Double(legendX, MARGIN, 10, 10));
            graphics.setColor(UIManager.getColor("Label.foreground"));
            text(series.name(), legendX + MARGIN, MARGIN + 5.0);
            legendX += metrics.stringWidth(series.name()) + 2.5 * MARGIN;
        }
    }

    private void paintScale() {
        for (BigDecimal tick : ticks) {
            double y = y(tick.doubleValue());
            graphics.setColor(Theme.color(tick.signum() == 0 ? "faint" : "rule"));
            graphics.draw(new Line2D.Double(plot.getMinX(), y, plot.getMaxX(), y));
            graphics.setColor(Theme.color("faint"));
            text(format(tick), plot.getX() - MARGIN / 2.0 - metrics.stringWidth(format(tick)), y);
        }
    }

    private void paintLabels() {
        graphics.setColor(Theme.color("faint"));
        int stride = slanted ? (int) Math.ceil(metrics.getAscent() / Math.sin(SLANT) / Math.max(slotWidth, 0.01)) : 1;
        AffineTransform upright = graphics.getTransform();
        for (int i = 0; i < labels.size(); i += stride) {
            graphics.translate(x(i), plot.getMaxY() + metrics.getHeight() * 0.8);
            graphics.rotate(slanted ? -SLANT : 0);
            text(labels.get(i), -metrics.stringWidth(labels.get(i)) / (slanted ? 1.0 : 2.0), 0);
            graphics.setTransform(upright);
        }
    }

    private void paintBars(List<Double> values, int seriesIndex) {
        double width = slotWidth * BAR_SHARE / data.series().size();
        for (int i = 0; i < values.size(); i++) {
            if (!values.get(i).isNaN()) {
                double left = x(i) - slotWidth * BAR_SHARE / 2 + seriesIndex * width;
                double end = y(values.get(i));
                graphics.fill(new Rectangle2D.Double(left, Math.min(end, y(0)), width, Math.abs(end - y(0))));
            }
        }
    }

    /** A missing value leaves a gap. */
    private void paintLine(List<Double> values) {
        graphics.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        double radius = slotWidth > MARGIN ? 3.5 : 1;
        for (int i = 0; i < values.size(); i++) {
            if (!values.get(i).isNaN()) {
                double y = y(values.get(i));
                graphics.fill(new Ellipse2D.Double(x(i) - radius, y - radius, 2 * radius, 2 * radius));
                if (i > 0 && !values.get(i - 1).isNaN()) {
                    graphics.draw(new Line2D.Double(x(i - 1), y(values.get(i - 1)), x(i), y));
                }
            }
        }
    }

    private double x(int index) {
        return plot.getX() + (index + 0.5) * slotWidth;
    }

    private double y(double value) {
        double least = ticks.get(0).doubleValue();
        return plot.getMaxY()
                - (value - least) / (ticks.get(ticks.size() - 1).doubleValue() - least) * plot.getHeight();
    }

    private void text(String text, double left, double middle) {
        graphics.drawString(text, (float) left, (float) (middle + (metrics.getAscent() - metrics.getDescent()) / 2.0));
    }
}
