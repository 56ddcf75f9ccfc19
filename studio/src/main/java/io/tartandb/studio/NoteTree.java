package io.tartandb.studio;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.view.Theme;
import java.awt.BorderLayout;
import java.awt.Color;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTree;
import javax.swing.UIManager;
import javax.swing.tree.DefaultMutableTreeNode;
import org.jspecify.annotations.Nullable;

/** A tree whose rows are a name, then a fainter note. Neither is ever read as HTML. */
final class NoteTree {
    /** The subject is whatever the row stands for. */
    record Row(String name, String note, Object subject) {
        DefaultMutableTreeNode addTo(DefaultMutableTreeNode parent) {
            DefaultMutableTreeNode node = new DefaultMutableTreeNode(this);
            parent.add(node);
            return node;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private NoteTree() {}

    static JTree create(String name) {
        JTree tree = new JTree(new DefaultMutableTreeNode());
        tree.setName(name);
        tree.setRootVisible(false);
        tree.setShowsRootHandles(true);
        tree.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
        tree.setTransferHandler(null);
        tree.setCellRenderer((owner, node, selected, expanded, leaf, index, focused) -> render(node));
        return tree;
    }

    static Optional<Row> rowOf(@Nullable Object node) {
        return node instanceof DefaultMutableTreeNode holder && holder.getUserObject() instanceof Row row
                ? Optional.of(row)
                : Optional.empty();
    }

    private static JComponent render(Object node) {
        JPanel panel = new JPanel(new BorderLayout(8, 0));
        panel.setOpaque(false);
        rowOf(node).ifPresent(row -> {
            panel.add(label(row.name, UIManager.getColor("Tree.foreground")), BorderLayout.WEST);
            panel.add(label(row.note, Theme.color("faint")));
        });
        return panel;
    }

    private static JLabel label(String text, Color color) {
        JLabel label = Theme.withoutHtml(new JLabel());
        label.setText(ScreenText.visible(text));
        label.setForeground(color);
        return label;
    }
}
