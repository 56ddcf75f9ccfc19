package io.tartandb.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.studio.view.Theme;
import io.tartandb.studio.work.TableName;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "TARTAN_TEST_DISPLAY", matches = "1", disabledReason = "needs xvfb-run")
class StudioWindowTest extends WindowDriver {
    private static final String NUMBERS = "WITH RECURSIVE c(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM c) ";

    @Test
    void theStatementAtTheCursorFillsTheGridWithPlainText() throws Exception {
        run("SELECT wrong; /* a\ncomment */\nSELECT NULL, '', '<html><b>x', '=1+1';");
        awaitStatus("1 row in");
        assertEquals("NULL", ask(() -> cell("rows", 0, 0).getText()));
        assertEquals("", ask(() -> cell("rows", 0, 1).getText()));
        assertEquals("<html><b>x", ask(() -> cell("rows", 0, 2).getText()));
        assertNull(ask(() -> cell("rows", 0, 2).getClientProperty("html")));
    }

    @Test
    void whatWasAssumedAboutAFileIsSaid() throws Exception {
        run("SELECT * FROM '" + Files.writeString(directory.resolve("a.csv"), "x\n1\nNA\n") + "'");
        awaitStatus("taken for NULL");
    }

    @Test
    void aLongResultIsPagedAndAnEndlessQueryIsCancelled() throws Exception {
        run(NUMBERS + "SELECT x FROM c LIMIT 1000000");
        awaitStatus("1,000,000 rows");
        assertEquals("1000000", ask(() -> cell("rows", 999_999, 0).getText()));
        assertEquals("54321", ask(() -> cell("rows", 54_320, 0).getText()));
        run(NUMBERS + "SELECT count(*) FROM c");
        await(() -> status().startsWith("Running"));
        press(KeyEvent.VK_ESCAPE);
        awaitStatus("Cancelled");
    }

    @Test
    void aQueryIsPlannedAndAnalyzedButAWriteIsNotRun() throws Exception {
        run("CREATE TABLE prices AS SELECT value AS price FROM generate_series(1, 1200)");
        await(() -> !window.isBusy() && window.outline().table("prices").isPresent());
        run("SELECT prize FROM prices");
        awaitStatus("did you mean price?");
        run("SELECT * FROM prices");
        awaitStatus("1,200 rows in");
        assertEquals("SCAN prices", ask(() -> cell("plan", 0, 0).getText()));
        press(KeyEvent.VK_CONTROL, KeyEvent.VK_T);
        awaitStatus("Analyzed in");
        assertEquals("1,200", ask(() -> cell("plan", 0, 3).getText()));
        assertTrue(ask(() -> cell("plan", 0, 4).getText()).matches("[\\d,]+\\.\\d\\d"));

        act(() -> find("editor", JTextArea.class).setText("WITH c AS (SELECT 1) DELETE FROM prices RETURNING price"));
        menu("Analyze");
        awaitStatus("takes only a query");
        run("SELECT * FROM prices");
        awaitStatus("1,200 rows in");
    }

    @Test
    void theSelectedRowShowsItsHistoryWithWhatChangedMarked() throws Exception {
        act(() -> find("editor", JTextArea.class).setText("""
                CREATE TABLE price(item, cents) WITH SYSTEM VERSIONING;
                INSERT INTO price VALUES ('jam', 1), ('tea', 100);
                UPDATE price SET cents = 120 WHERE item = 'tea';
                UPDATE price SET item = '<html>tea' WHERE item = 'tea';
                """));
        menu("Run All");
        awaitStatus("4 statements");
        act(() -> new BrowseActions(window).showTable(new TableName("", "price")));
        awaitStatus("2 rows in");
        act(() -> {
            find("rows", JTable.class).changeSelection(1, 2, false, false);
            JTabbedPane tabs = find("results", JTabbedPane.class);
            tabs.setSelectedIndex(tabs.indexOfTab("History"));
        });
        await(() -> find("history remark", JLabel.class).getText().equals("3 changes to price where rowid = 2"));
        assertEquals("<html>tea", ask(() -> cell("history", 0, 2).getText()));
        assertEquals(
                List.of(2, 7),
                ask(() -> IntStream.range(0, 12)
                        .filter(i ->
                                cell("history", i / 4, i % 4).getBackground().equals(Theme.color("mark")))
                        .boxed()
                        .toList()));
    }
}
