package io.tartandb.studio;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.studio.view.Theme;
import io.tartandb.studio.work.Statements;
import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Drives a real window. It takes over the mouse and keyboard, so scripts/test gives it a display of its own. */
abstract class WindowDriver {
    @TempDir
    Path directory;

    private Preferences preferences;
    StudioWindow window;
    private Robot robot;

    static <T> T ask(Callable<T> question) throws Exception {
        FutureTask<T> task = new FutureTask<>(question);
        SwingUtilities.invokeLater(task);
        return task.get(30, TimeUnit.SECONDS);
    }

    static void act(Runnable action) throws Exception {
        ask(Executors.callable(action));
    }

    void await(Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plusSeconds(30);
        while (!ask(condition)) {
            assertTrue(Instant.now().isBefore(deadline), ask(this::status));
            Thread.sleep(20);
        }
    }

    private static Stream<Component> within(Component parent) {
        Stream<Component> children =
                parent instanceof Container container ? Stream.of(container.getComponents()) : Stream.empty();
        return Stream.concat(Stream.of(parent), children.flatMap(WindowDriver::within));
    }

    static <T> T find(String name, Class<T> type) {
        return Stream.of(Window.getWindows())
                .filter(Window::isShowing)
                .flatMap(WindowDriver::within)
                .filter(part -> name.equals(part.getName()))
                .map(type::cast)
                .findFirst()
                .orElse(null);
    }

    String status() {
        return find("status", JTextArea.class).getText();
    }

    void awaitStatus(String words) throws Exception {
        await(() -> !window.isBusy() && status().contains(words));
    }

    void press(int... keys) {
        IntStream.of(keys).forEach(robot::keyPress);
        IntStream.of(keys).forEach(robot::keyRelease);
    }

    /** Puts the text in the editor with the cursor at its end, and presses Ctrl-Enter. */
    void run(String sql) throws Exception {
        JTextArea editor = ask(() -> find("editor", JTextArea.class));
        Point corner = ask(editor::getLocationOnScreen);
        robot.mouseMove(corner.x + 200, corner.y + 60);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        robot.waitForIdle();
        await(editor::hasFocus);
        act(() -> editor.setText(sql));
        press(KeyEvent.VK_CONTROL, KeyEvent.VK_ENTER);
    }

    static JLabel cell(String name, int row, int column) {
        JTable table = find(name, JTable.class);
        return (JLabel) table.prepareRenderer(table.getCellRenderer(row, column), row, column);
    }

    static <T> Optional<T> showing(Class<T> type, Predicate<T> condition) {
        return Stream.of(Window.getWindows())
                .flatMap(WindowDriver::within)
                .filter(part -> part.isShowing() && type.isInstance(part))
                .map(type::cast)
                .filter(condition)
                .findFirst();
    }

    void click(Callable<Point> place, int button) throws Exception {
        Point point = ask(place);
        robot.mouseMove(point.x, point.y);
        robot.mousePress(button);
        robot.mouseRelease(button);
    }

    static Point middle(Component part, Rectangle area) {
        Point point = new Point(area.x + area.width / 2, area.y + area.height / 2);
        SwingUtilities.convertPointToScreen(point, part);
        return point;
    }

    /** Right-clicks, and picks from the menu that comes. */
    void contextMenu(Callable<Point> place, String label) throws Exception {
        click(place, InputEvent.BUTTON3_DOWN_MASK);
        Callable<Optional<JMenuItem>> item = () -> showing(JMenuItem.class, each -> label.equals(each.getText()));
        await(() -> item.call().isPresent());
        JMenuItem found = ask(item).orElseThrow();
        act(() -> MenuSelectionManager.defaultManager().clearSelectedPath());
        SwingUtilities.invokeLater(() -> found.doClick(0));
    }

    void runScript(String sql) throws Exception {
        act(() -> new QueryActions(window).run(new Statements.Excerpt(0, sql)));
        awaitStatus(" in ");
    }

    static void selectTab(String title) {
        JTabbedPane tabs = find("results", JTabbedPane.class);
        tabs.setSelectedIndex(tabs.indexOfTab(title));
    }

    /** If TARTAN_SCREENSHOTS names a folder, saves the screen there in each theme. */
    void screenshot(String name) throws Exception {
        String folder = System.getenv("TARTAN_SCREENSHOTS");
        for (Theme theme : folder == null ? List.<Theme>of() : List.of(Theme.DARK, Theme.LIGHT)) {
            act(() -> window.setTheme(theme));
            robot.waitForIdle();
            ImageIO.write(
                    robot.createScreenCapture(ask(window.frame()::getBounds)),
                    "png",
                    Path.of(folder, name + "-" + theme + ".png").toFile());
        }
    }

    /** Does not wait for the action to end, since it may open a dialog. */
    void menu(String label) throws Exception {
        JMenuBar bar = window.frame().getJMenuBar();
        JMenuItem item = ask(() -> IntStream.range(0, bar.getMenuCount())
                .mapToObj(bar::getMenu)
                .flatMap(menu -> Stream.of(menu.getMenuComponents()))
                .flatMap(part -> part instanceof JMenuItem each ? Stream.of(each) : Stream.empty())
                .filter(each -> each.getText().equals(label))
                .findFirst()
                .orElseThrow());
        await(item::isEnabled);
        SwingUtilities.invokeLater(item::doClick);
    }

    /** Waits for a dialog's button, and presses it. */
    void answer(String label) throws Exception {
        Predicate<JButton> wanted = button -> label.equals(button.getText())
                && button.isEnabled()
                && SwingUtilities.getWindowAncestor(button) instanceof JDialog;
        await(() -> showing(JButton.class, wanted).isPresent());
        JButton button = ask(() -> showing(JButton.class, wanted).orElseThrow());
        SwingUtilities.invokeLater(button::doClick);
        await(() -> !button.isShowing());
    }

    /** Picks a menu item, and gives its file chooser a name in the test's directory. */
    void choose(String label, String name) throws Exception {
        menu(label);
        await(() -> showing(JFileChooser.class, any -> true).isPresent());
        JFileChooser chooser =
                ask(() -> showing(JFileChooser.class, any -> true).orElseThrow());
        act(() -> within(chooser)
                .filter(JTextField.class::isInstance)
                .forEach(field ->
                        ((JTextField) field).setText(directory.resolve(name).toString())));
        answer(chooser.getDialogType() == JFileChooser.SAVE_DIALOG ? "Save" : "Open");
    }

    @BeforeEach
    void open() throws Exception {
        robot = new Robot();
        preferences = Preferences.userRoot().node("tartan-studio-test");
        window = ask(() -> StudioWindow.show(new Settings(preferences, directory.resolve("editor")), () -> {}));
        act(() -> window.files().open(directory.resolve("a.tartan"), false));
        awaitStatus("a.tartan");
    }

    @AfterEach
    void quit() throws Exception {
        act(window.files()::quit);
        while (ask(window.frame()::isShowing)) {
            Thread.sleep(20);
        }
        preferences.removeNode();
    }
}
