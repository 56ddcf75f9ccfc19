package io.tartandb.studio;

import io.tartandb.cli.assist.Outline;
import io.tartandb.cli.assist.SqlWords;
import io.tartandb.studio.NoteTree.Row;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;

/** The tables, with their columns and indexes. A double click or Enter shows a table, or types a column's name. */
final class Sidebar {
    private final JTree tree = NoteTree.create("sidebar");
    private final Consumer<Outline.Table> showTable;
    private final Consumer<String> type;
    private Outline shown = Outline.EMPTY;

    Sidebar(Consumer<Outline.Table> showTable, Consumer<String> type) {
        this.showTable = showTable;
        this.type = type;
        tree.setToggleClickCount(0);
        tree.putClientProperty("FlatLaf.style", "background: $Panel.background");
        tree.registerKeyboardAction(
                event -> activate(), KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0), JComponent.WHEN_FOCUSED);
        tree.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    activate();
                }
            }
        });
    }

    JComponent component() {
        return Theme.scrolling(tree);
    }

    private void activate() {
        Object subject = NoteTree.rowOf(tree.getLastSelectedPathComponent())
                .map(Row::subject)
                .orElse("");
        if (subject instanceof Outline.Table table) {
            showTable.accept(table);
        } else if (subject instanceof Outline.Column column) {
            type.accept(SqlWords.quoteIfNeeded(column.name()));
        }
    }

    /** The tables that were open stay open. */
    void show(Outline outline) {
        if (outline.equals(shown)) {
            return;
        }
        shown = outline;
        Set<String> open = IntStream.range(0, tree.getRowCount())
                .filter(tree::isExpanded)
                .mapToObj(row -> tree.getPathForRow(row).getLastPathComponent().toString())
                .collect(Collectors.toSet());
        DefaultMutableTreeNode root = new DefaultMutableTreeNode();
        outline.tables().forEach(table -> add(table, root));
        tree.setModel(new DefaultTreeModel(root));
        for (int row = outline.tables().size() - 1; row >= 0; row--) {
            if (open.contains(outline.tables().get(row).name())) {
                tree.expandRow(row);
            }
        }
    }

    private static void add(Outline.Table table, DefaultMutableTreeNode root) {
        String kind =
                table.kind() == Outline.Kind.TABLE ? "" : table.kind().name().toLowerCase(Locale.ROOT);
        DefaultMutableTreeNode node = new Row(table.name(), kind, table).addTo(root);
        for (Outline.Column column : table.columns()) {
            String note = column.type().toLowerCase(Locale.ROOT) + (column.primaryKey() ? " key" : "");
            new Row(column.name(), note.strip(), column).addTo(node);
        }
        table.indexes().forEach(index -> new Row(index, "index", index).addTo(node));
    }
}
