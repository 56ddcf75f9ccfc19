package io.tartandb.studio;

import io.tartandb.cli.assist.Outline;
import io.tartandb.cli.assist.SqlWords;
import io.tartandb.studio.NoteTree.Row;
import io.tartandb.studio.view.ContextMenu;
import io.tartandb.studio.view.Theme;
import io.tartandb.studio.work.TableName;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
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
    private final BrowseActions browsing;
    private final Consumer<String> type;
    private Outline shown = Outline.EMPTY;

    Sidebar(BrowseActions browsing, Consumer<String> type) {
        this.browsing = browsing;
        ContextMenu.install(tree, this::fillMenu);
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
        if (subject instanceof TableName table) {
            browsing.showTable(table);
        } else if (subject instanceof Outline.Column column) {
            type.accept(SqlWords.quoteIfNeeded(column.name()));
        }
    }

    private void fillMenu(ContextMenu menu, Point point) {
        tree.setSelectionRow(tree.getClosestRowForLocation(point.x, point.y));
        NoteTree.rowOf(tree.getLastSelectedPathComponent()).ifPresent(row -> {
            if (row.subject() instanceof TableName table && !browsing.isBusy()) {
                menu.add("Browse", () -> browsing.showTable(table));
                menu.add("Show Definition", () -> browsing.showDefinition(table));
                menu.separate();
            }
            menu.add("Type Name in Editor", () -> type.accept(SqlWords.quoteIfNeeded(row.name())));
            menu.add("Copy Name", () -> ContextMenu.copy(row.name()));
        });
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
        for (int i = 0; i < outline.tables().size(); i++) {
            add(outline.tables().get(i), nameAt(outline.tables(), i), root);
        }
        tree.setModel(new DefaultTreeModel(root));
        for (int row = outline.tables().size() - 1; row >= 0; row--) {
            if (open.contains(outline.tables().get(row).name())) {
                tree.expandRow(row);
            }
        }
    }

    /** An outline has no schemas. Where both have a name, it lists main's table before temp's. */
    private static TableName nameAt(List<Outline.Table> tables, int index) {
        String name = tables.get(index).name();
        boolean shadowed =
                index + 1 < tables.size() && tables.get(index + 1).name().equalsIgnoreCase(name);
        return new TableName(shadowed ? "main" : "", name);
    }

    private static void add(Outline.Table table, TableName name, DefaultMutableTreeNode root) {
        String kind =
                table.kind() == Outline.Kind.TABLE ? "" : table.kind().name().toLowerCase(Locale.ROOT);
        DefaultMutableTreeNode node = new Row(table.name(), kind, name).addTo(root);
        for (Outline.Column column : table.columns()) {
            String note = column.type().toLowerCase(Locale.ROOT) + (column.primaryKey() ? " key" : "");
            new Row(column.name(), note.strip(), column).addTo(node);
        }
        table.indexes().forEach(index -> new Row(index, "index", index).addTo(node));
    }
}
