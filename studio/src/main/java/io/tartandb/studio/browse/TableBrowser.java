package io.tartandb.studio.browse;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.view.ContextMenu;
import io.tartandb.studio.view.Theme;
import io.tartandb.studio.view.ValueTable;
import io.tartandb.studio.work.ResultStore;
import io.tartandb.studio.work.TableShape;
import io.tartandb.value.Value;
import java.awt.BorderLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToolBar;
import javax.swing.ListSelectionModel;
import org.jspecify.annotations.Nullable;

/** The grid of a result. While the result is a table's, it can also be sorted, filtered and edited. */
public final class TableBrowser {
    /** Marking rows reads each of them, on Swing's thread. */
    private static final int MOST_ROWS_MARKED = 10_000;

    private record Session(TableQuery query, PendingChanges changes) {}

    private final Host host;
    private final ValueTable grid = new ValueTable("rows");
    private final FilterRow filters = new FilterRow(grid.table(), () -> requery(UnaryOperator.identity()));
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JToolBar bar = new JToolBar();
    private final JLabel remark = Theme.remark("table remark");
    private final Map<JButton, BooleanSupplier> conditions = new LinkedHashMap<>();
    private @Nullable Session session;
    private @Nullable ResultStore result;
    private @Nullable EditedRows rows;

    public TableBrowser(Host host) {
        this.host = host;
        bar.add(remark);
        bar.add(Box.createHorizontalGlue());
        addButton("Add Row", this::canEdit, this::addRow);
        addButton("Delete Rows", this::canMarkRows, () -> editSelection(EditedRows::delete));
        bar.addSeparator();
        addButton("Discard", () -> hasChanges() && !host.isBusy(), this::reset);
        addButton("Commit", () -> hasChanges() && !host.isBusy(), this::commit)
                .putClientProperty("FlatLaf.styleClass", "primary");
        panel.add(bar, BorderLayout.NORTH);
        panel.add(grid.component());
        grid.putUnderHeader(filters.component());
        grid.onHeaderClick(column -> requery(query -> query.sortedBy(column)));
        grid.extendMenu(this::fillMenu);
        grid.allowTyping(cell -> canEdit() && rows != null && rows.canType(cell), (cell, text) -> {
            Objects.requireNonNull(rows).type(cell, text);
            refresh();
        });
        grid.table().getSelectionModel().addListSelectionListener(event -> enableButtons());
        grid.table().addPropertyChangeListener("tableCellEditor", event -> enableButtons());
        leave();
    }

    private JButton addButton(String label, BooleanSupplier condition, Runnable action) {
        JButton button = new JButton(label);
        button.setName(label);
        button.addActionListener(event -> {
            grid.finishTyping();
            action.run();
        });
        conditions.put(button, condition);
        bar.add(button);
        return button;
    }

    public JComponent component() {
        return panel;
    }

    /** Only a row that is in the result, and so not one that is being added. */
    public Optional<ValueTable.Cell> selectedCell() {
        return grid.selectedCell().filter(cell -> result != null && cell.row() < result.rowCount());
    }

    /** Starts on a table, with no pending changes. */
    public void enter(TableQuery query) {
        leave();
        load(new Session(query, new PendingChanges(query.table())));
    }

    /** Drops the pending changes. The results that follow are only shown. */
    public void leave() {
        grid.finishTyping();
        session = null;
        show(null);
        filters.show(0, Map.of());
        grid.showOrder(-1, false);
        refresh();
    }

    private void load(Session next) {
        session = next;
        filters.show(next.query.table().columns().size(), next.query.filters());
        host.load(next.query);
    }

    private void requery(UnaryOperator<TableQuery> change) {
        grid.finishTyping();
        if (session != null && host.canLoad()) {
            load(new Session(change.apply(filters.applyTo(session.query)), session.changes));
        }
    }

    public void show(@Nullable ResultStore next) {
        grid.finishTyping();
        boolean sameColumns = session != null && next != null && result != null;
        result = next;
        rows = session == null || next == null ? null : new EditedRows(session.query.table(), next, session.changes);
        if (session != null && rows != null) {
            grid.mark(rows::lookOf);
            Optional<TableQuery.Order> order = session.query.order();
            grid.showOrder(
                    order.map(TableQuery.Order::column).orElse(-1),
                    order.filter(TableQuery.Order::descending).isPresent());
            if (sameColumns) {
                grid.replaceRows(rows::row);
            } else {
                grid.show(
                        session.query.table().columns().stream()
                                .map(TableShape.Column::name)
                                .toList(),
                        rows::row);
            }
        } else {
            grid.mark(cell -> ValueTable.Look.PLAIN);
            grid.show(next == null ? List.of() : next.names(), next == null ? row -> new Value[0] : next::row);
        }
    }

    /** Brings into view the rows that have arrived, and the state of the changes. */
    public void refresh() {
        grid.grow(rows != null ? rows.count() : result != null ? result.rowCount() : 0);
        bar.setVisible(session != null);
        if (session != null) {
            String state = !session.changes.isEmpty()
                    ? ": " + session.changes.describe() + ", not yet committed"
                    : host.isReadOnly() || session.query.table().key().isEmpty() ? " (read-only)" : "";
            remark.setText(ScreenText.visible(session.query.table().name().name()) + state);
        }
        enableButtons();
    }

    private void enableButtons() {
        conditions.forEach((button, condition) -> button.setEnabled(condition.getAsBoolean()));
    }

    /** Takes in what is being typed, so that no job starts with a cell half edited. */
    public void finishTyping() {
        grid.finishTyping();
    }

    public boolean hasChanges() {
        return session != null && (!session.changes.isEmpty() || grid.table().isEditing());
    }

    private boolean canEdit() {
        return session != null
                && rows != null
                && !session.query.table().key().isEmpty()
                && !host.isReadOnly()
                && !host.isBusy();
    }

    private boolean canMarkRows() {
        ListSelectionModel selection = grid.table().getSelectionModel();
        return canEdit() && !selection.isSelectionEmpty() && selection.getSelectedItemsCount() <= MOST_ROWS_MARKED;
    }

    private void addRow() {
        Session current = Objects.requireNonNull(session);
        current.changes.additions().add(new TreeMap<>());
        refresh();
        panel.validate();
        grid.table()
                .changeSelection(
                        grid.table().getRowCount() - 1,
                        current.query.table().columns().get(0).writable() ? 0 : 1,
                        false,
                        false);
        grid.table().requestFocusInWindow();
    }

    private void editSelection(BiConsumer<EditedRows, int[]> action) {
        action.accept(Objects.requireNonNull(rows), grid.table().getSelectedRows());
        grid.table().clearSelection();
        refresh();
    }

    private void commit() {
        host.commit(Objects.requireNonNull(session).changes, this::reset);
    }

    private void reset() {
        if (session != null) {
            session.changes.clear();
            grid.table().clearSelection();
            load(session);
        }
    }

    private void fillMenu(ContextMenu menu, ValueTable.Cell cell) {
        if (session == null || rows == null || host.isBusy()) {
            return;
        }
        TableQuery query = session.query;
        EditedRows edited = rows;
        Value[] row = edited.row(cell.row());
        menu.separate();
        for (TableShape.ForeignKey key : query.table().foreignKeys()) {
            if (key.columns().contains(cell.column())
                    && key.columns().stream().noneMatch(column -> row[column].isNull())) {
                menu.add(
                        "Go to " + key.parent().name(),
                        () -> host.browse(connection -> TableQuery.parentOf(connection, key, row)));
            }
        }
        menu.add(
                "Filter by This Value",
                () -> requery(now -> now.filtered(cell.column(), TableQuery.filterFor(row[cell.column()]))));
        menu.add("Open Query in Editor", () -> host.openInEditor(query.sql() + ";"));
        if (canMarkRows()) {
            menu.separate();
            if (edited.isWritable(cell)) {
                menu.add("Set to NULL", () -> editSelection((all, selected) -> all.set(cell, Value.NULL)));
                menu.add("Set to Empty Text", () -> editSelection((all, selected) -> all.set(cell, Value.of(""))));
            }
            menu.add("Delete Rows", () -> editSelection(EditedRows::delete));
            menu.add("Revert Rows", () -> editSelection(EditedRows::revert));
        }
    }
}
