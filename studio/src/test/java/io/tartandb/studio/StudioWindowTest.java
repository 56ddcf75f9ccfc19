package io.tartandb.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.value.Value;
import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Drives a real window. It takes over the mouse and keyboard, so scripts/test gives it a display of its own. */
@EnabledIfEnvironmentVariable(named = "TARTAN_TEST_DISPLAY", matches = "1", disabledReason = "needs xvfb-run")
class StudioWindowTest {
    private static final String NUMBERS = "WITH RECURSIVE c(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM c) ";

    @TempDir
    Path directory;

    private final Preferences preferences = Preferences.userRoot().node("tartan-studio-test");
    private StudioWindow window;
    private Robot robot;

    private static <T> T ask(Callable<T> question) throws Exception {
        FutureTask<T> task = new FutureTask<>(question);
        SwingUtilities.invokeLater(task);
        return task.get(30, TimeUnit.SECONDS);
    }

    private static void act(Runnable action) throws Exception {
        ask(Executors.callable(action));
    }

    private void await(Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plusSeconds(30);
        while (!ask(condition)) {
            assertTrue(Instant.now().isBefore(deadline), ask(this::status));
            Thread.sleep(20);
        }
    }

    private static Stream<Component> within(Component parent) {
        Stream<Component> children =
                parent instanceof Container container ? Stream.of(container.getComponents()) : Stream.empty();
        return Stream.concat(Stream.of(parent), children.flatMap(StudioWindowTest::within));
    }

    private static <T> T find(String name, Class<T> type) {
        return Stream.of(Window.getWindows())
                .filter(Window::isShowing)
                .flatMap(StudioWindowTest::within)
                .filter(part -> name.equals(part.getName()))
                .map(type::cast)
                .findFirst()
                .orElse(null);
    }

    private String status() {
        return find("status", JTextArea.class).getText();
    }

    private void awaitStatus(String words) throws Exception {
        await(() -> !window.isBusy() && status().contains(words));
    }

    private void press(int... keys) {
        IntStream.of(keys).forEach(robot::keyPress);
        IntStream.of(keys).forEach(robot::keyRelease);
    }

    /** Puts the text in the editor with the cursor at its end, and presses Ctrl-Enter. */
    private void run(String sql) throws Exception {
        JTextArea editor = ask(() -> find("editor", JTextArea.class));
        Point corner = ask(editor::getLocationOnScreen);
        robot.mouseMove(corner.x + 200, corner.y + 100);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        robot.waitForIdle();
        await(editor::hasFocus);
        act(() -> editor.setText(sql));
        press(KeyEvent.VK_CONTROL, KeyEvent.VK_ENTER);
    }

    private static JLabel cell(int row, int column) {
        JTable table = find("rows", JTable.class);
        return (JLabel) table.prepareRenderer(table.getCellRenderer(row, column), row, column);
    }

    @BeforeEach
    void open() throws Exception {
        robot = new Robot();
        window = ask(() -> StudioWindow.show(new Settings(preferences), () -> {}));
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

    @Test
    void theStatementAtTheCursorFillsTheGridWithPlainText() throws Exception {
        run("SELECT wrong; /* a\ncomment */\nSELECT NULL, '', '<html><b>x', '=1+1';");
        awaitStatus("1 row in");
        assertEquals("NULL", ask(() -> cell(0, 0).getText()));
        assertEquals("", ask(() -> cell(0, 1).getText()));
        assertEquals("<html><b>x", ask(() -> cell(0, 2).getText()));
        assertNull(ask(() -> cell(0, 2).getClientProperty("html")));

        act(() -> new QueryActions(window).exportTo(directory.resolve("out.csv")));
        awaitStatus("Exported 1 row");
        assertTrue(Files.readString(directory.resolve("out.csv")).endsWith(",,<html><b>x,'=1+1\r\n"));
    }

    @Test
    void aLongResultIsPagedAndAnEndlessQueryIsCancelled() throws Exception {
        run(NUMBERS + "SELECT x FROM c LIMIT 1000000");
        awaitStatus("1,000,000 rows");
        assertEquals("1000000", ask(() -> cell(999_999, 0).getText()));
        assertEquals("54321", ask(() -> cell(54_320, 0).getText()));
        run(NUMBERS + "SELECT count(*) FROM c");
        await(() -> status().startsWith("Running"));
        press(KeyEvent.VK_ESCAPE);
        awaitStatus("Cancelled");
    }

    @Test
    void aFileIsPreviewedImportedPlannedAndSaved() throws Exception {
        Path file = Files.writeString(directory.resolve("prices.csv"), "name;price\nTea;2,5\n");
        act(() -> window.files().importFile(file));
        await(() -> find("import", JButton.class) != null
                && find("import", JButton.class).isEnabled());
        assertEquals(Value.of(2.5), ask(() -> find("preview", JTable.class).getValueAt(0, 1)));
        act(() -> find("import", JButton.class).doClick());
        awaitStatus("Imported 1 row");
        assertEquals(
                "prices",
                ask(() -> find("sidebar", JTree.class)
                        .getPathForRow(0)
                        .getLastPathComponent()
                        .toString()));

        run("SELECT prize FROM prices");
        awaitStatus("did you mean price?");
        run("SELECT * FROM prices");
        awaitStatus("1 row in");
        assertTrue(
                ask(() -> find("plan", JTree.class).getPathForRow(0).toString()).contains("SCAN prices"));

        Path copy = directory.resolve("b.tartan");
        act(() -> window.files().saveAs(copy));
        awaitStatus("b.tartan");
        act(() -> window.files().open(copy, true));
        await(() -> !window.isBusy() && window.frame().getTitle().contains("read-only"));
        assertEquals(copy, window.settings().recentFiles().get(0));
        run("DELETE FROM prices");
        awaitStatus("readonly");
    }
}
