package io.tartandb.studio.view;

import com.formdev.flatlaf.util.UIScale;
import io.tartandb.cli.format.SpreadsheetFormat;
import io.tartandb.value.BlobValue;
import io.tartandb.value.Value;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.StringSelection;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.JTableHeader;

/** A table of values, with numbered rows.  */
public final class ValueTable {
    private static final int ROWS_MEASURED = 100;
    private static final int NARROWEST_CUT_COLUMN = 250;

    private static final int CELL_PADDING = 24;

    public record Cell(int row, int column) {}

    /** What has happened to a cell. UNSET is one in a new row that has no value yet. */
    public enum Look {
        PLAIN,
        CHANGED,
        ADDED,
        UNSET,
        DELETED
    }

    private final Model model = new Model();
    private final JPanel heading = new JPanel(new BorderLayout());
    private final JTable table = new JTable(model) {
        @Override
        protected void configureEnclosingScrollPane() {
            // JTable would put its bare header in the place of the heading.
        }
    };
    private final JTable numbers = new JTable(new RowNumbers());
    private final JScrollPane pane = Theme.scrolling(table);
    private Function<Cell, Look> looks = cell -> Look.PLAIN;
    private BiConsumer<ContextMenu, Cell> menuExtension = (menu, cell) -> {};
    private IntFunction<String> orderMark = column -> "";
    private boolean fitted;

    public ValueTable(String name) {
        table.setName(name);
        table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        table.setCellSelectionEnabled(true);
        table.setFillsViewportHeight(true);
        table.setDefaultRenderer(Object.class, new CellRenderer(cell -> looks.apply(cell)));
        table.setDefaultEditor(Object.class, new CellEditor());
        table.putClientProperty("terminateEditOnFocusLost", true);
        table.getTableHeader()
                .setDefaultRenderer(new HeaderRenderer(
                        column -> model.rowCount > 0 && CellRenderer.isNumber(model.getValueAt(0, column)),
                        column -> orderMark.apply(column)));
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
                if (event.getClickCount() == 2 && SwingUtilities.isLeftMouseButton(event) && !table.isEditing()) {
                    cellAt(event.getPoint()).ifPresent(cell -> showWhole(cell));
                }
            }
        });
        ContextMenu.install(table, (menu, point) -> cellAt(point).ifPresent(cell -> fillMenu(menu, cell)));
        heading.add(table.getTableHeader(), BorderLayout.NORTH);
        pane.setColumnHeaderView(heading);
        numbers.setEnabled(false);
        numbers.setFillsViewportHeight(true);
        numbers.setDefaultRenderer(Object.class, new CellRenderer(cell -> Look.PLAIN));
        pane.setRowHeaderView(numbers);
        pane.getRowHeader().setPreferredSize(new Dimension(0, 0));
    }

    public JComponent component() {
        return pane;
    }

    /** The rows come into view with {@link #grow}. */
    public void show(List<String> names, IntFunction<Value[]> rows) {
        model.names = names;
        model.rows = rows;
        model.rowCount = 0;
        fitted = false;
        model.fireTableStructureChanged();
        pane.getViewport().setViewPosition(new Point());
        grow(0);
    }

    /** Other rows under the same columns, which keep their widths. */
    public void replaceRows(IntFunction<Value[]> rows) {
        model.rows = rows;
        table.clearSelection();
        grow(0);
    }

    /** Shows the latest of rows that keep changing. The view stays where it has been scrolled to, and the columns fit the new rows. */
    public void update(List<String> names, List<Value[]> rows) {
        if (!names.equals(model.names)) {
            show(names, rows::get);
        }
        model.rows = rows::get;
        fitted = false;
        grow(rows.size());
    }

    /** Makes some cells stand out. */
    public void mark(Function<Cell, Look> looks) {
        this.looks = looks;
    }

    public JTable table() {
        return table;
    }

    public void setRowHeight(int pixels) {
        table.setRowHeight(pixels);
        numbers.setRowHeight(pixels);
    }

    /** The component scrolls sideways with the columns. */
    public void putUnderHeader(JComponent component) {
        heading.add(component);
    }

    public void onHeaderClick(IntConsumer action) {
        JTableHeader header = table.getTableHeader();
        header.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int column = header.columnAtPoint(event.getPoint());
                boolean resizing = header.getCursor().getType() == Cursor.E_RESIZE_CURSOR;
                if (column >= 0 && !resizing && SwingUtilities.isLeftMouseButton(event)) {
                    action.accept(column);
                }
            }
        });
    }

    /** Puts an arrow by a column's name, or by none if the position is negative. */
    public void showOrder(int sortedColumn, boolean descending) {
        orderMark = column -> column != sortedColumn ? "" : descending ? " ↓" : " ↑";
        heading.repaint();
    }

    public void allowTyping(Predicate<Cell> where, BiConsumer<Cell, String> typed) {
        model.editable = where;
        model.typed = typed;
    }

    /** Takes the text of the cell that is being typed in, if there is one. */
    public void finishTyping() {
        if (table.isEditing()) {
            table.getCellEditor().stopCellEditing();
        }
    }

    public void extendMenu(BiConsumer<ContextMenu, Cell> extension) {
        menuExtension = extension;
    }

    private Optional<Cell> cellAt(Point point) {
        return Optional.of(new Cell(table.rowAtPoint(point), table.columnAtPoint(point)))
                .filter(cell -> cell.row >= 0 && cell.column >= 0);
    }

    private void fillMenu(ContextMenu menu, Cell cell) {
        finishTyping();
        if (!table.isCellSelected(cell.row, cell.column)) {
            table.changeSelection(cell.row, cell.column, false, false);
        }
        menu.add("View Value", () -> showWhole(cell));
        menu.add("Copy", () -> ContextMenu.copy(selectionText()));
        menu.add("Copy Column Name", () -> ContextMenu.copy(model.names.get(cell.column)));
        menuExtension.accept(menu, cell);
    }

    public Optional<Cell> selectedCell() {
        return Optional.of(new Cell(table.getSelectedRow(), table.getSelectedColumn()))
                .filter(cell -> cell.row >= 0 && cell.column >= 0);
    }

    public void grow(int rowCount) {
        model.rowCount = rowCount;
        // JTable's answer to an insertion costs time for each row that it has; a new size is all that it needs.
        for (JTable each : List.of(table, numbers)) {
            each.revalidate();
            each.repaint();
        }
        int numbersWidth = rowCount == 0 ? 0 : widthOf(String.valueOf(rowCount));
        pane.getRowHeader().setPreferredSize(new Dimension(numbersWidth, 0));
        pane.revalidate();
        if (!fitted) {
            fitColumns();
            fitted = rowCount > 0;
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
        int width = Math.max(widthOf(model.names.get(column)) + CELL_PADDING, widthOf("default"));
        for (int row = 0; row < Math.min(model.rowCount, ROWS_MEASURED); row++) {
            width = Math.max(width, widthOf(CellRenderer.textOf(model.getValueAt(row, column))));
        }
        return width;
    }

    private int widthOf(String text) {
        return table.getFontMetrics(table.getFont()).stringWidth(text) + CELL_PADDING;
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

    private void showWhole(Cell cell) {
        CellViewer.show(pane, model.names.get(cell.column), model.getValueAt(cell.row, cell.column));
    }

    private static final class Model extends AbstractTableModel {
        private static final long serialVersionUID = 1;

        private List<String> names = List.of();
        private IntFunction<Value[]> rows = row -> new Value[0];
        private Predicate<Cell> editable = cell -> false;
        private BiConsumer<Cell, String> typed = (cell, text) -> {};
        private int rowCount;

        @Override
        public boolean isCellEditable(int row, int column) {
            return editable.test(new Cell(row, column));
        }

        @Override
        public void setValueAt(Object text, int row, int column) {
            typed.accept(new Cell(row, column), text.toString());
        }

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
}
