package io.tartandb.studio.editor;

import io.tartandb.cli.assist.Outline;
import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.view.ContextMenu;
import io.tartandb.studio.view.Theme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/** The editors, each in a tab. Their text is stored within a second of a change, and so survives a restart or a crash. */
public final class EditorTabs {
    private static final int STORE_DELAY_MILLIS = 1000;

    /** One editor, and the file that its text is from. */
    public final class Tab {
        private final SqlEditor editor = new SqlEditor(outline, menuKeys);
        private final JLabel title = Theme.withoutHtml(new JLabel());
        private final String untitled = "Query " + ++tabsMade;
        private Optional<Path> file = Optional.empty();
        private boolean modified;

        private Tab() {}

        public Optional<Path> file() {
            return file;
        }

        public String text() {
            return editor.all().text();
        }

        /** Notes that the file now holds this text. */
        public void savedAs(Path target, String savedText) {
            file = Optional.of(target.toAbsolutePath());
            changed(!savedText.equals(text()));
        }

        private void changed(boolean differs) {
            modified = differs;
            title.setText(
                    file.map(path -> ScreenText.visible(String.valueOf(path.getFileName())) + (modified ? " •" : ""))
                            .orElse(untitled));
            storeSoon.start();
        }
    }

    private final JTabbedPane pane = new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
    private final List<Tab> tabs = new ArrayList<>();
    private final Timer storeSoon = new Timer(STORE_DELAY_MILLIS, event -> store());
    private final Supplier<Outline> outline;
    private final List<KeyStroke> menuKeys;
    private final EditorStore store;
    private final BooleanSupplier mayDiscard;
    private int tabsMade;
    private boolean restored;

    /**
     * @param menuKeys those that the editors must leave to the menus
     * @param mayDiscard asks the user before a tab with unsaved text is closed
     */
    public EditorTabs(
            Supplier<Outline> outline, List<KeyStroke> menuKeys, EditorStore store, BooleanSupplier mayDiscard) {
        this.outline = outline;
        this.menuKeys = menuKeys;
        this.store = store;
        this.mayDiscard = mayDiscard;
        storeSoon.setRepeats(false);
        pane.setName("editors");
        pane.putClientProperty("JTabbedPane.tabClosable", true);
        pane.putClientProperty("JTabbedPane.tabCloseCallback", (IntConsumer) this::close);
        pane.addChangeListener(event -> SwingUtilities.invokeLater(() -> editor().focus()));
        ContextMenu.install(pane, (menu, point) -> {
            int index = pane.indexAtLocation(point.x, point.y);
            menu.add("New Tab", () -> add(""));
            if (index >= 0) {
                menu.add("Close Tab", () -> close(index));
            }
        });
        add("");
        store.readDrafts(this::restore);
    }

    private void restore(List<Draft> drafts) {
        if (!drafts.isEmpty() && tabs.size() == 1 && tabs.get(0).text().isEmpty()) {
            remove(0);
            tabsMade = 0;
        }
        drafts.forEach(this::add);
        pane.setSelectedIndex(0);
        restored = true;
    }

    public JComponent component() {
        return pane;
    }

    public Tab current() {
        return tabs.get(pane.getSelectedIndex());
    }

    public SqlEditor editor() {
        return current().editor;
    }

    public void add(String text) {
        add(new Draft(text, Optional.empty(), !text.isEmpty()));
    }

    public void addFile(Path file, String text) {
        add(new Draft(text, Optional.of(file.toAbsolutePath()), false));
    }

    private void add(Draft draft) {
        Tab tab = new Tab();
        tab.editor.start(draft.text(), () -> tab.changed(true));
        tab.file = draft.file();
        tab.changed(draft.modified());
        tabs.add(tab);
        // Swing would read a title as HTML, and so the tab has a label instead.
        pane.addTab("", tab.editor.component());
        pane.setTabComponentAt(tabs.size() - 1, tab.title);
        pane.setSelectedIndex(tabs.size() - 1);
    }

    public void closeCurrent() {
        close(pane.getSelectedIndex());
    }

    private void close(int index) {
        Tab tab = tabs.get(index);
        if (!tab.modified || tab.text().isBlank() || mayDiscard.getAsBoolean()) {
            if (tabs.size() == 1) {
                add("");
            }
            remove(index);
            storeSoon.start();
        }
    }

    private void remove(int index) {
        tabs.remove(index);
        pane.removeTabAt(index);
    }

    public void applyTheme() {
        tabs.forEach(tab -> tab.editor.applyTheme());
    }

    /** Does nothing until the stored tabs are back, which it would otherwise overwrite. */
    public void store() {
        storeSoon.stop();
        if (restored) {
            store.writeDrafts(tabs.stream()
                    .map(tab -> new Draft(tab.text(), tab.file, tab.modified))
                    .toList());
        }
    }
}
