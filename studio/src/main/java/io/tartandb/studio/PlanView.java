package io.tartandb.studio;

import io.tartandb.studio.work.QueryPlan;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.HashMap;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTree;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;

/** A statement's plan as a tree, under the time that each stage took. */
final class PlanView {
    private final JPanel panel = new JPanel(new BorderLayout());
    private final JPanel timings = new JPanel(new FlowLayout(FlowLayout.LEFT, 18, 10));
    private final JTree tree = NoteTree.create("plan");

    PlanView() {
        timings.setName("timings");
        panel.add(timings, BorderLayout.NORTH);
        panel.add(Theme.scrolling(tree));
    }

    JComponent component() {
        return panel;
    }

    void show(QueryPlan plan) {
        timings.removeAll();
        plan.timings()
                .forEach(timing -> timings.add(new JLabel(timing.stage() + ": " + QueryPlan.words(timing.time()))));
        timings.setVisible(!plan.timings().isEmpty());
        DefaultMutableTreeNode root = new DefaultMutableTreeNode();
        Map<Long, DefaultMutableTreeNode> nodes = new HashMap<>();
        for (QueryPlan.Step step : plan.steps()) {
            nodes.put(
                    step.id(),
                    new NoteTree.Row(step.detail(), "", step).addTo(nodes.getOrDefault(step.parent(), root)));
        }
        tree.setModel(new DefaultTreeModel(root));
        for (int row = 0; row < tree.getRowCount(); row++) {
            tree.expandRow(row);
        }
        panel.revalidate();
        panel.repaint();
    }
}
