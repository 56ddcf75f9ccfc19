package io.tartandb.studio;

import com.formdev.flatlaf.util.UIScale;
import io.tartandb.cli.format.SpreadsheetFormat;
import io.tartandb.cli.text.ScreenText;
import io.tartandb.value.BlobValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.Value;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Point;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.StringSelection;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.TransferHandler;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;

/** A table of values, with numbered rows. NULL, empty text and blobs each look like what they are. */
final class ValueTable {
    private static final int ROWS_MEASURED = 100;
    private static final int NARROWEST_CUT_COLUMN = 250;
    private static final int LONGEST_CELL_TEXT = 300;
    private static final int CELL_PADDING = 24;

    record Cell(int row, int column) {}

    private final Model model = new Model();
    private final JTable table = new JTable(model);
    private final JTable numbers = new JTable(new RowNumbers());
    private final JScrollPane pane = Theme.scrolling(table);
    private Predicate<Cell> marked = cell -> false;

    ValueTable(String name) {
        table.setName(name);
        table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        table.setCellSelectionEnabled(true);
        table.setFillsViewportHeight(true);
        table.setDefaultRenderer(Object.class, Theme.withoutHtml(new CellRenderer()));
        table.getTableHeader()
                .setDefaultRenderer(
                        new HeaderRenderer(column -> model.rowCount > 0 && isNumber(model.getValueAt(0, column))));
        table.getTableHeader().setReorderingAllowed(false);
        // Swing's own copy also offers the cells as HTML.
        table.setTransferHandler(new TransferHandler() {
            @Override
            public void exportToClipboard(JComponent source, Clipboard clipboard, int action) {
                clipboard.setContents(new StringSelection(selectionText()), null);
            }
        });
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2 && table.rowAtPoint(event.getPoint()) >= 0) {
                    showWhole(table.getSelectedRow(), table.getSelectedColumn());
                }
            }
        });
        numbers.setEnabled(false);
        numbers.setFillsViewportHeight(true);
        numbers.setDefaultRenderer(Object.class, new CellRenderer());
        pane.setRowHeaderView(numbers);
        pane.getRowHeader().setPreferredSize(new Dimension(0, 0));
    }

    JComponent component() {
        return pane;
    }

    /** The rows come into view with {@link #grow}. */
    void show(List<String> names, IntFunction<Value[]> rows) {
        model.names = names;
        model.rows = rows;
        model.rowCount = 0;
        model.fireTableStructureChanged();
        pane.getViewport().setViewPosition(new Point());
        grow(0);
    }

    /** Makes some cells stand out. */
    void mark(Predicate<Cell> marked) {
        this.marked = marked;
    }

    Optional<Cell> selectedCell() {
        return Optional.of(new Cell(table.getSelectedRow(), table.getSelectedColumn()))
                .filter(cell -> cell.row >= 0 && cell.column >= 0);
    }

    void grow(int rowCount) {
        int before = model.rowCount;
        model.rowCount = rowCount;
        // JTable's answer to an insertion costs time for each row that it has; a new size is all that it needs.
        for (JTable each : List.of(table, numbers)) {
            each.revalidate();
            each.repaint();
        }
        int numbersWidth = rowCount == 0 ? 0 : widthOf(String.valueOf(rowCount));
        pane.getRowHeader().setPreferredSize(new Dimension(numbersWidth, 0));
        pane.revalidate();
        if (before == 0) {
            fitColumns();
        }
    }

    /** The widest columns give way until all fit, or until they would be too narrow to read. */
    private void fitColumns() {
        int[] widths =
                IntStream.range(0, model.names.size()).map(this::neededWidth).toArray();
        int room = pane.getWidth() - pane.getRowHeader().getPreferredSize().width - 2 * CELL_PADDING;
        int narrowest = UIScale.scale(NARROWEST_CUT_COLUMN);
        int limit = IntStream.iterate(room, cap -> cap > narrowest, cap -> cap - 1)
                .filter(cap ->
                        IntStream.of(widths).map(width -> Math.min(width, cap)).sum() <= room)
                .findFirst()
                .orElse(narrowest);
        for (int column = 0; column < widths.length; column++) {
            table.getColumnModel().getColumn(column).setPreferredWidth(Math.min(widths[column], limit));
        }
    }

    private int neededWidth(int column) {
        int width = widthOf(model.names.get(column)) + CELL_PADDING / 2;
        for (int row = 0; row < Math.min(model.rowCount, ROWS_MEASURED); row++) {
            width = Math.max(width, widthOf(textOf(model.getValueAt(row, column))));
        }
        return width;
    }

    private int widthOf(String text) {
        return table.getFontMetrics(table.getFont()).stringWidth(text) + CELL_PADDING;
    }

    private static String textOf(Value value) {
        return switch (value.storageClass()) {
            case NULL -> "NULL";
            case BLOB -> "BLOB, " + ScreenText.count(value.asBytes().length, "byte");
            default -> ScreenText.visible(ScreenText.cut(value.asText(), LONGEST_CELL_TEXT));
        };
    }

    /** One cell is copied exactly. Several are bound for a spreadsheet, so they are parted by tabs and made inert. */
    private String selectionText() {
        int[] rows = table.getSelectedRows();
        int[] columns = table.getSelectedColumns();
        if (rows.length == 1 && columns.length == 1) {
            return wholeText(model.getValueAt(rows[0], columns[0]));
        }
        return IntStream.of(rows)
                .mapToObj(row -> IntStream.of(columns)
                        .mapToObj(column -> SpreadsheetFormat.inert(model.getValueAt(row, column)))
                        .map(text -> text.matches("[^\t\r\n\"]*") ? text : '"' + text.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }

    private static String wholeText(Value value) {
        return value instanceof BlobValue ? value.toString() : value.asText();
    }

    private void showWhole(int row, int column) {
        Value value = model.getValueAt(row, column);
        JScrollPane text = new JScrollPane(Theme.paragraph(wholeText(value)));
        text.setPreferredSize(new Dimension(560, 300));
        String title = model.names.get(column) + " (" + value.storageClass().name() + ")";
        JOptionPane.showMessageDialog(pane, text, title, JOptionPane.PLAIN_MESSAGE);
    }

    private static final class Model extends AbstractTableModel {
        private static final long serialVersionUID = 1;

        private List<String> names = List.of();
        private IntFunction<Value[]> rows = row -> new Value[0];
        private int rowCount;

        @Override
        public int getRowCount() {
            return rowCount;
        }

        @Override
        public int getColumnCount() {
            return names.size();
        }

        @Override
        public String getColumnName(int column) {
            return names.get(column);
        }

        @Override
        public Value getValueAt(int row, int column) {
            return rows.apply(row)[column];
        }
    }

    private final class RowNumbers extends AbstractTableModel {
        private static final long serialVersionUID = 1;

        @Override
        public int getRowCount() {
            return model.rowCount;
        }

        @Override
        public int getColumnCount() {
            return 1;
        }

        @Override
        public Value getValueAt(int row, int column) {
            return Value.of(row + 1L);
        }
    }

    private final class CellRenderer extends DefaultTableCellRenderer {
        private static final long serialVersionUID = 1;

        @Override
        public Component getTableCellRendererComponent(
                JTable table, @Nullable Object cell, boolean selected, boolean focused, int row, int column) {
            Value value = cell instanceof Value given ? given : Value.NULL;
            boolean described = value.isNull() || value instanceof BlobValue;
            setForeground(described || !table.isEnabled() ? Theme.color("faint") : table.getForeground());
            setBackground(null);
            super.getTableCellRendererComponent(table, textOf(value), selected, focused, row, column);
            if (!selected && table.isEnabled() && marked.test(new Cell(row, column))) {
                setBackground(Theme.color("mark"));
            }
            setFont(table.getFont().deriveFont(described ? Font.ITALIC : Font.PLAIN));
            setHorizontalAlignment(isNumber(value) ? RIGHT : LEFT);
            return this;
        }
    }

    private static boolean isNumber(Value value) {
        return value instanceof IntegerValue || value instanceof RealValue;
    }
}
