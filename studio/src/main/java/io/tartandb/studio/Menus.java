package io.tartandb.studio;

import io.tartandb.studio.monitor.MonitorWindow;
import io.tartandb.studio.view.Theme;
import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;

/** The menus and the toolbar, and when each of their actions can be used. */
final class Menus {
    private static final int COMMAND = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
    private static final int SHIFT_COMMAND = COMMAND | InputEvent.SHIFT_DOWN_MASK;

    private static final KeyStroke RUN_KEY = KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, COMMAND);
    private static final KeyStroke RUN_ALL_KEY = KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, SHIFT_COMMAND);
    private static final KeyStroke EXPLAIN_KEY = KeyStroke.getKeyStroke(KeyEvent.VK_E, COMMAND);
    private static final KeyStroke ANALYZE_KEY = KeyStroke.getKeyStroke(KeyEvent.VK_T, COMMAND);

    private static final KeyStroke HISTORY_KEY = KeyStroke.getKeyStroke(KeyEvent.VK_R, COMMAND);

    /** The keys that mean something else to the editor. */
    static final List<KeyStroke> EDITOR_KEYS = List.of(RUN_KEY, RUN_ALL_KEY, EXPLAIN_KEY, ANALYZE_KEY, HISTORY_KEY);

    private final StudioWindow window;
    private final Map<Action, BooleanSupplier> conditions = new LinkedHashMap<>();
    private final JMenuBar menuBar = new JMenuBar();
    private final JToolBar toolBar = new JToolBar();
    private final JMenu recent = new JMenu("Open Recent");

    Menus(StudioWindow window, FileActions files, QueryActions queries) {
        this.window = window;
        BooleanSupplier idle = () -> !window.isBusy();
        Action open = action("Open…", key(KeyEvent.VK_O, COMMAND), idle, () -> files.chooseAndOpen(false));
        Action importFile = action(
                "Import…",
                key(KeyEvent.VK_I, COMMAND),
                () -> !window.isBusy() && !window.workspace().isReadOnly(),
                files::chooseAndImport);
        Action export = action(
                "Export…",
                key(KeyEvent.VK_E, SHIFT_COMMAND),
                () -> !window.isBusy() && window.results().result().isPresent(),
                queries::export);
        JMenu file = menu("File");
        file.add(action("New…", key(KeyEvent.VK_N, COMMAND), idle, files::create));
        file.add(open);
        file.add(action("Open Read-Only…", key(KeyEvent.VK_O, SHIFT_COMMAND), idle, () -> files.chooseAndOpen(true)));
        file.add(recent);
        file.add(action("Save As…", key(KeyEvent.VK_S, SHIFT_COMMAND), idle, files::chooseAndSave));
        file.addSeparator();
        List.of(importFile, export).forEach(file::add);
        file.addSeparator();
        file.add(action("Quit", key(KeyEvent.VK_Q, COMMAND), () -> true, files::quit));

        List<Action> running = List.of(
                action("Run", RUN_KEY, idle, () -> queries.run(window.editor().current())),
                action(
                        "Run All",
                        RUN_ALL_KEY,
                        idle,
                        () -> queries.run(window.editor().all())),
                action(
                        "Explain",
                        EXPLAIN_KEY,
                        idle,
                        () -> queries.explain(window.editor().current())),
                action(
                        "Analyze",
                        ANALYZE_KEY,
                        idle,
                        () -> queries.analyze(window.editor().current())),
                action(
                        "Cancel",
                        key(KeyEvent.VK_ESCAPE, 0),
                        window::isBusy,
                        () -> window.workspace().cancel()));
        addEditorActions(menu("Editor"), idle);
        JMenu query = menu("Query");
        running.forEach(query::add);
        addHistory(query);
        JMenu view = menu("View");
        MonitorWindow monitor = new MonitorWindow(window.frame(), window::workspace);
        view.add(action("Monitor", key(KeyEvent.VK_M, SHIFT_COMMAND), () -> true, monitor::show));
        view.addSeparator();
        addThemes(view);
        fillToolBar(running, List.of(open, importFile, export));
    }

    private void addEditorActions(JMenu menu, BooleanSupplier idle) {
        ScriptActions scripts = new ScriptActions(window);
        menu.add(action(
                "New Tab",
                key(KeyEvent.VK_N, SHIFT_COMMAND),
                () -> true,
                () -> window.editors().add("")));
        menu.add(action("Close Tab", key(KeyEvent.VK_W, COMMAND), () -> true, window.editors()::closeCurrent));
        menu.addSeparator();
        menu.add(action("Open SQL…", key(KeyEvent.VK_L, COMMAND), idle, scripts::chooseAndOpen));
        menu.add(action("Save SQL", key(KeyEvent.VK_S, COMMAND), idle, scripts::save));
        menu.add(action("Save SQL As…", key(KeyEvent.VK_L, SHIFT_COMMAND), idle, scripts::chooseAndSave));
    }

    private void addHistory(JMenu menu) {
        menu.addSeparator();
        menu.add(action(
                "Query History…",
                HISTORY_KEY,
                () -> true,
                () -> window.history().choose(window.frame()).ifPresent(window.editors()::add)));
        menu.add("Clear Query History").addActionListener(event -> {
            if (window.files().confirm("Every query in the history will be forgotten.", "Clear")) {
                window.history().clear();
            }
        });
    }

    private void addThemes(JMenu view) {
        ButtonGroup themes = new ButtonGroup();
        for (Theme theme : Theme.values()) {
            JMenuItem item = new JRadioButtonMenuItem(
                    theme == Theme.DARK ? "Dark" : "Light",
                    theme == window.settings().theme());
            item.addActionListener(event -> window.setTheme(theme));
            themes.add(view.add(item));
        }
    }

    private void fillToolBar(List<Action> left, List<Action> right) {
        left.forEach(toolBar::add);
        toolBar.add(Box.createHorizontalGlue());
        right.forEach(toolBar::add);
        JComponent run = (JComponent) toolBar.getComponent(0);
        run.putClientProperty("FlatLaf.styleClass", "primary");
        toolBar.setBorder(BorderFactory.createEmptyBorder(4, 8, 6, 8));
    }

    private JMenu menu(String name) {
        JMenu menu = new JMenu(name);
        menu.setMnemonic(name.charAt(0));
        return menuBar.add(menu);
    }

    private static KeyStroke key(int code, int modifiers) {
        return KeyStroke.getKeyStroke(code, modifiers);
    }

    private Action action(String name, KeyStroke key, BooleanSupplier condition, Runnable work) {
        Action action = new AbstractAction(name) {
            @Override
            public void actionPerformed(ActionEvent event) {
                work.run();
            }
        };
        action.putValue(Action.ACCELERATOR_KEY, key);
        String modifiers = InputEvent.getModifiersExText(key.getModifiers());
        action.putValue(
                Action.SHORT_DESCRIPTION,
                (modifiers.isEmpty() ? "" : modifiers + "+") + KeyEvent.getKeyText(key.getKeyCode()));
        conditions.put(action, condition);
        return action;
    }

    JMenuBar menuBar() {
        return menuBar;
    }

    JToolBar toolBar() {
        return toolBar;
    }

    void refresh() {
        conditions.forEach((action, condition) -> action.setEnabled(condition.getAsBoolean()));
        recent.removeAll();
        for (Path file : window.settings().recentFiles()) {
            recent.add(file.toString())
                    .addActionListener(event -> window.files().open(file, false));
        }
        recent.setEnabled(!window.isBusy() && recent.getItemCount() > 0);
    }
}
