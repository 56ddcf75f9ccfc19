package io.tartandb.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "TARTAN_TEST_DISPLAY", matches = "1", disabledReason = "needs xvfb-run")
class BrowsingTest extends WindowDriver {
    private static JTable grid() {
        return find("rows", JTable.class);
    }

    private static Callable<Point> at(int row, int column) {
        return () -> middle(grid(), grid().getCellRect(row, column, false));
    }

    private void awaitColumn(int column, String... expected) throws Exception {
        await(() -> !window.isBusy()
                && column < grid().getColumnCount()
                && IntStream.range(0, grid().getRowCount())
                        .mapToObj(row -> cell("rows", row, column).getText())
                        .toList()
                        .equals(List.of(expected)));
    }

    private static void type(int row, int column, String text) {
        assertTrue(grid().editCellAt(row, column));
        ((JTextField) grid().getEditorComponent()).setText(text);
        grid().getCellEditor().stopCellEditing();
    }

    @BeforeEach
    void browseAlbums() throws Exception {
        runScript("""
                CREATE TABLE artist(id INTEGER PRIMARY KEY, name TEXT);
                CREATE TABLE album(id INTEGER PRIMARY KEY, title TEXT, artist REFERENCES artist, price REAL DEFAULT 5, notes);
                INSERT INTO artist VALUES (1, 'Nina'), (2, 'Miles');
                INSERT INTO album VALUES (1, 'Pastel' || char(10) || 'Blues', 1, 9.5, '{"tags":["jazz",1.50],"live":{}}'),
                  (2, 'Kind of Blue', 2, 12, NULL), (3, '<html><b>Tutu', 2, 7.25, NULL);
                """);
        JTree sidebar = ask(() -> find("sidebar", JTree.class));
        contextMenu(() -> middle(sidebar, sidebar.getRowBounds(0)), "Browse");
        awaitColumn(0, "1", "2", "3");
    }

    @Test
    void aTableIsSortedAndFilteredAndItsForeignKeyFollowed() throws Exception {
        click(
                () -> middle(grid().getTableHeader(), grid().getTableHeader().getHeaderRect(3)),
                InputEvent.BUTTON1_DOWN_MASK);
        awaitColumn(0, "3", "1", "2");
        act(() -> {
            find("filter 1", JTextField.class).setText("blue");
            find("filter 1", JTextField.class).postActionEvent();
        });
        awaitColumn(0, "1", "2");
        screenshot("browse");
        contextMenu(at(1, 2), "Go to artist");
        awaitColumn(1, "Miles");
    }

    @Test
    void changesArePendingUntilTheyAreCommittedOrDiscarded() throws Exception {
        act(() -> type(1, 1, "Dropped"));
        menu("Run");
        answer("Cancel");
        act(() -> find("Discard", JButton.class).doClick(0));
        await(() -> !window.isBusy() && cell("rows", 1, 1).getText().equals("Kind of Blue"));

        act(() -> {
            grid().editCellAt(0, 1);
            grid().getCellEditor().stopCellEditing();
            assertFalse(window.results().browser().hasChanges());
        });
        click(at(1, 3), InputEvent.BUTTON1_DOWN_MASK);
        await(() -> grid().hasFocus());
        press(KeyEvent.VK_8);
        press(KeyEvent.VK_ENTER);
        awaitColumn(3, "9.5", "8", "7.25");
        contextMenu(at(2, 1), "Delete Rows");
        act(() -> {
            find("Add Row", JButton.class).doClick(0);
            type(3, 1, "Silk & Soul");
        });
        assertEquals(
                "album: 1 row changed, 1 row added, 1 row deleted, not yet committed",
                ask(() -> find("table remark", JLabel.class).getText()));
        screenshot("pending");
        act(() -> find("Commit", JButton.class).doClick(0));
        awaitStatus("Committed");
        awaitColumn(3, "9.5", "8.0", "5.0");
    }

    @Test
    void jsonIsIndentedAndAnImageIsDrawn() throws Exception {
        contextMenu(at(0, 4), "View Value");
        await(() -> find("cell", JTextArea.class) != null);
        assertEquals(
                "{\n  \"tags\": [\n    \"jazz\",\n    1.50\n  ],\n  \"live\": {}\n}",
                ask(() -> find("cell", JTextArea.class).getText()));
        screenshot("json");
        answer("OK");

        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(1280, 200, BufferedImage.TYPE_INT_RGB), "png", png);
        runScript("SELECT x'" + HexFormat.of().formatHex(png.toByteArray()) + "' AS cover");
        contextMenu(at(0, 0), "View Value");
        await(() -> find("cell", JLabel.class) != null);
        assertEquals(640, ask(() -> find("cell", JLabel.class).getIcon().getIconWidth()));
        screenshot("image");
        answer("OK");
    }
}
