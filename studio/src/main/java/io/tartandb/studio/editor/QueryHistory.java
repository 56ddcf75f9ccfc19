package io.tartandb.studio.editor;

import com.formdev.flatlaf.util.UIScale;
import io.tartandb.cli.assist.Secrets;
import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.view.Theme;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;

/** The SQL that has been run, the latest first, and the dialog that brings it back. */
public final class QueryHistory {
    record Entry(String sql, String time) {
        @Override
        public String toString() {
            return time + "    " + ScreenText.visible(ScreenText.cut(sql, 200).replaceAll("\\s+", " "));
        }
    }

    private static final int MOST_ENTRIES = 500;
    private static final int LONGEST_SQL = 20_000;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private final EditorStore store;
    private final List<Entry> entries = new ArrayList<>();

    public QueryHistory(EditorStore store) {
        this.store = store;
        store.readHistory(entries::addAll);
    }

    public void add(String text) {
        String sql = text.strip();
        if (!sql.isEmpty() && sql.length() <= LONGEST_SQL && !Secrets.mayHoldKey(sql)) {
            entries.removeIf(entry -> entry.sql.equals(sql));
            entries.add(0, new Entry(sql, TIME.format(LocalDateTime.now(ZoneId.systemDefault()))));
            entries.subList(Math.min(entries.size(), MOST_ENTRIES), entries.size())
                    .clear();
            store.writeHistory(List.copyOf(entries));
        }
    }

    public void clear() {
        entries.clear();
        store.writeHistory(List.of());
    }

    /** Lets the user search the history and pick from it. */
    public Optional<String> choose(Component owner) {
        JList<Entry> list = new JList<>();
        list.setName("query history");
        list.setCellRenderer(Theme.withoutHtml(new DefaultListCellRenderer()));
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setTransferHandler(null);
        JTextArea whole = Theme.code("");
        list.addListSelectionListener(event -> {
            whole.setText(list.isSelectionEmpty() ? "" : list.getSelectedValue().sql);
            whole.setCaretPosition(0);
        });
        JTextField search = new JTextField();
        search.setName("search");
        search.putClientProperty("JTextField.placeholderText", "Search");
        TextChanges.listen(search, () -> fill(list, search.getText()));
        fill(list, "");
        JPanel views = new JPanel(new GridLayout(2, 1, 0, 8));
        views.add(new JScrollPane(list));
        views.add(new JScrollPane(whole));
        JPanel panel = new JPanel(new BorderLayout(0, 8));
        panel.add(search, BorderLayout.NORTH);
        panel.add(views);
        panel.setPreferredSize(UIScale.scale(new Dimension(680, 420)));
        Object[] choices = {"Open in a Tab", "Cancel"};
        int answer = JOptionPane.showOptionDialog(
                owner,
                panel,
                "Query History",
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.PLAIN_MESSAGE,
                null,
                choices,
                choices[0]);
        return Optional.ofNullable(list.getSelectedValue())
                .filter(entry -> answer == 0)
                .map(Entry::sql);
    }

    private void fill(JList<Entry> list, String search) {
        String wanted = search.toLowerCase(Locale.ROOT);
        list.setListData(entries.stream()
                .filter(entry -> entry.sql.toLowerCase(Locale.ROOT).contains(wanted))
                .toArray(Entry[]::new));
        list.setSelectedIndex(0);
    }
}
