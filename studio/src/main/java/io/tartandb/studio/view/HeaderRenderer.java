package io.tartandb.studio.view;

import io.tartandb.cli.text.ScreenText;
import java.awt.Component;
import java.awt.Font;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.TableCellRenderer;
import org.jspecify.annotations.Nullable;

/** A column's name, as plain text, on the side that its values stand on. */
public record HeaderRenderer(IntPredicate holdsNumbers, IntFunction<String> suffix) implements TableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
            JTable table, @Nullable Object name, boolean selected, boolean focused, int row, int column) {
        JLabel label = Theme.withoutHtml(new JLabel());
        label.setText(ScreenText.visible(String.valueOf(name)) + suffix.apply(column));
        label.setFont(table.getFont().deriveFont(Font.BOLD));
        label.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(0, 0, 1, 1, Theme.color("rule")),
                BorderFactory.createEmptyBorder(4, 8, 4, 7)));
        label.setHorizontalAlignment(
                column >= 0 && holdsNumbers.test(column) ? SwingConstants.RIGHT : SwingConstants.LEFT);
        return label;
    }
}
