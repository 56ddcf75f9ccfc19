package io.tartandb.studio.view;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.value.BlobValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.Value;
import java.awt.Component;
import java.awt.Font;
import java.awt.font.TextAttribute;
import java.util.Map;
import java.util.function.Function;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;

/** A value as plain text. NULL, empty text and blobs each look like what they are. */
final class CellRenderer extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_TEXT = 300;

    private final transient Function<ValueTable.Cell, ValueTable.Look> looks;

    CellRenderer(Function<ValueTable.Cell, ValueTable.Look> looks) {
        this.looks = looks;
        Theme.withoutHtml(this);
    }

    static String textOf(Value value) {
        return switch (value.storageClass()) {
            case NULL -> "NULL";
            case BLOB -> "BLOB, " + ScreenText.count(value.asBytes().length, "byte");
            default -> ScreenText.visible(ScreenText.cut(value.asText(), LONGEST_TEXT));
        };
    }

    static boolean isNumber(Value value) {
        return value instanceof IntegerValue || value instanceof RealValue;
    }

    @Override
    public Component getTableCellRendererComponent(
            JTable table, @Nullable Object cell, boolean selected, boolean focused, int row, int column) {
        Value value = cell instanceof Value given ? given : Value.NULL;
        ValueTable.Look look = looks.apply(new ValueTable.Cell(row, column));
        boolean described = value.isNull() || value instanceof BlobValue;
        setForeground(described || !table.isEnabled() ? Theme.color("faint") : table.getForeground());
        setBackground(null);
        super.getTableCellRendererComponent(
                table, look == ValueTable.Look.UNSET ? "default" : textOf(value), selected, focused, row, column);
        if (!selected) {
            switch (look) {
                case PLAIN -> {}
                case CHANGED -> setBackground(Theme.color("mark"));
                case ADDED, UNSET -> setBackground(Theme.color("added"));
                case DELETED -> setBackground(Theme.color("deleted"));
            }
        }
        Font font = table.getFont().deriveFont(described ? Font.ITALIC : Font.PLAIN);
        setFont(look == ValueTable.Look.DELETED ? font.deriveFont(Map.of(TextAttribute.STRIKETHROUGH, true)) : font);
        setHorizontalAlignment(isNumber(value) ? RIGHT : LEFT);
        return this;
    }
}
