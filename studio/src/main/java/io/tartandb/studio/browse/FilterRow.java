package io.tartandb.studio.browse;

import io.tartandb.studio.view.Theme;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextField;

/** A field under each column's name. Enter applies what all of them hold. */
final class FilterRow {
    private static final String HELP =
            "Text to look for; or =, <>, <, <=, > or >= and a value; or NULL, or NOT NULL. Then Enter.";

    private final List<JTextField> fields = new ArrayList<>();
    private final Runnable apply;
    private final JPanel panel;

    FilterRow(JTable table, Runnable apply) {
        this.apply = apply;
        panel = new JPanel(null) {
            @Override
            public void doLayout() {
                for (int i = 0; i < fields.size(); i++) {
                    Rectangle column = table.getTableHeader().getHeaderRect(i);
                    fields.get(i).setBounds(column.x, 0, column.width, getHeight());
                }
            }

            @Override
            public Dimension getPreferredSize() {
                return new Dimension(
                        table.getColumnModel().getTotalColumnWidth(), fields.isEmpty() ? 0 : table.getRowHeight() + 2);
            }
        };
        table.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                panel.revalidate();
            }
        });
    }

    JComponent component() {
        return panel;
    }

    /** The fields are kept if there are as many, so that the one in use keeps the focus. */
    void show(int columnCount, Map<Integer, String> filters) {
        if (columnCount != fields.size()) {
            fields.clear();
            panel.removeAll();
            IntStream.range(0, columnCount).forEach(this::addField);
        }
        for (int i = 0; i < columnCount; i++) {
            fields.get(i).setText(filters.getOrDefault(i, ""));
        }
        panel.revalidate();
    }

    private void addField(int column) {
        JTextField field = Theme.exactField();
        field.setName("filter " + column);
        field.setToolTipText(HELP);
        field.putClientProperty("JTextField.placeholderText", "Filter");
        field.putClientProperty("FlatLaf.style", "background: $Studio.paper; borderColor: $Studio.rule");
        field.addActionListener(event -> apply.run());
        fields.add(field);
        panel.add(field);
    }

    TableQuery applyTo(TableQuery query) {
        TableQuery filtered = query;
        for (int i = 0; i < fields.size(); i++) {
            filtered = filtered.filtered(i, fields.get(i).getText());
        }
        return filtered;
    }
}
