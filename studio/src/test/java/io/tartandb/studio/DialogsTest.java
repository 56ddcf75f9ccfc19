package io.tartandb.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Database;
import io.tartandb.value.Value;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPasswordField;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "TARTAN_TEST_DISPLAY", matches = "1", disabledReason = "needs xvfb-run")
class DialogsTest extends WindowDriver {
    private void createTable() throws Exception {
        run("CREATE TABLE t AS SELECT '=1+1' AS a, NULL AS b");
        await(() -> !window.isBusy() && window.outline().table("t").isPresent());
    }

    private void awaitTitle(String start) throws Exception {
        await(() -> !window.isBusy() && window.frame().getTitle().startsWith(start + " – "));
    }

    @Test
    void newReplacesAFileOnlyWhenTold() throws Exception {
        Path file = Files.writeString(directory.resolve("b.tartan"), "precious");
        choose("New…", "b");
        answer("Cancel");
        assertEquals("precious", Files.readString(file));
        choose("New…", "a.tartan");
        awaitStatus("is the open database");
        choose("New…", "b");
        answer("Replace");
        awaitTitle("b.tartan");
        createTable();
    }

    @Test
    void aCopyIsSavedAndOpenedReadOnly() throws Exception {
        createTable();
        choose("Save As…", "b.sqlite");
        awaitTitle("b.sqlite.tartan");
        choose("Open Read-Only…", "b.sqlite.tartan");
        awaitTitle("b.sqlite.tartan (read-only)");
        assertEquals(
                List.of(directory.resolve("b.sqlite.tartan"), directory.resolve("a.tartan")),
                window.settings().recentFiles());
        run("DELETE FROM t");
        awaitStatus("readonly");
    }

    @Test
    void theDatabaseStaysUnlessAnotherOpensAndTheUserAgrees() throws Exception {
        createTable();
        choose("Open…", "none.db");
        awaitStatus("There is no file");
        Files.writeString(directory.resolve("text.db"), "only some words ".repeat(600));
        choose("Open…", "text.db");
        awaitStatus("not a");
        run("BEGIN");
        await(() -> !window.isBusy() && window.inTransaction());
        choose("Open…", "a.tartan");
        answer("Cancel");
        assertTrue(ask(window::inTransaction));
        choose("Open…", "a.tartan");
        answer("Roll Back");
        await(() -> !window.isBusy()
                && !window.inTransaction()
                && window.outline().table("t").isPresent());
    }

    private void giveKey(String question, String key) throws Exception {
        await(() -> find("key", JPasswordField.class) != null
                && find("key question", JLabel.class).getText().contains(question));
        act(() -> find("key", JPasswordField.class).setText(key));
        screenshot("key");
        answer("Unlock");
    }

    @Test
    void anEncryptedFileOpensOnlyWithItsKeyAndLeavesNothingReadable() throws Exception {
        Config keyed = Config.defaults().with("encryption_key", "sesame");
        try (Database database = Database.open(directory.resolve("locked.tartan"), keyed)) {
            database.connect().execute("CREATE TABLE vault AS SELECT 'forty thieves' AS a");
        }
        choose("Open…", "locked.tartan");
        await(() -> find("key", JPasswordField.class) != null);
        answer("Cancel");
        awaitStatus("has not been opened");
        awaitTitle("a.tartan");
        choose("Open…", "locked.tartan");
        giveKey("is encrypted", "barley");
        giveKey("is not the key", "sesame");
        awaitTitle("locked.tartan");
        choose("Save As…", "copy");
        awaitTitle("copy.tartan");
        runScript("PRAGMA key = 'sesame'; SELECT * FROM vault");
        assertEquals(
                "forty thieves",
                ask(() -> window.results().result().orElseThrow().row(0)[0].asText()));
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            List<Path> results = files.filter(
                            file -> file.toString().contains("tartan-result") && Files.isReadable(file))
                    .toList();
            assertFalse(results.isEmpty());
            for (Path file : results) {
                assertFalse(Files.readString(file, StandardCharsets.ISO_8859_1).contains("thieves"));
            }
        }
        runScript("SELECT 'harmless'");
        quit();
        String history = Files.readString(directory.resolve("editor/history.properties"));
        assertTrue(history.contains("harmless") && !history.contains("sesame") && !history.contains("barley"));
        open();
    }

    @Test
    void aSqliteFileIsReadOnlyUntilItIsSavedAs() throws Exception {
        try (Database database = Database.inMemory(Config.defaults())) {
            database.connect().execute("CREATE TABLE t AS SELECT 1");
            database.exportSqlite(directory.resolve("app.db"), rows -> {});
        }
        choose("Open…", "app.db");
        awaitTitle("app.db (read-only)");
        awaitStatus("is a SQLite file");
        choose("Save As…", "app");
        awaitTitle("app.tartan");
        run("DELETE FROM t");
        awaitStatus("1 row changed");
    }

    @Test
    void anImportIsPreviewedWithItsOptionsAndCanBeCancelled() throws Exception {
        Files.writeString(directory.resolve("prices.csv"), "name;price\nTea;2,5\nJam;?\n");
        choose("Import…", "prices.csv");
        answer("Cancel");
        awaitStatus("Nothing was imported");
        assertEquals(List.of(), ask(() -> window.outline().tables()));

        choose("Import…", "prices.csv");
        await(() -> find("notes", JTextArea.class) != null
                && find("notes", JTextArea.class).getText().contains("--null"));
        act(() -> find("options", JTextField.class).setText("--null ?"));
        await(() -> find("import", JButton.class).isEnabled());
        assertEquals(Value.of(2.5), ask(() -> find("preview", JTable.class).getValueAt(0, 1)));
        answer("Import");
        awaitStatus("Imported 2 rows");
        assertEquals(
                "prices",
                ask(() -> find("sidebar", JTree.class)
                        .getPathForRow(0)
                        .getLastPathComponent()
                        .toString()));
    }

    @Test
    void anExportHasTheFormatThatItsNameSays() throws Exception {
        createTable();
        run("SELECT * FROM t");
        awaitStatus("1 row in");
        choose("Export…", "sales.2024");
        awaitStatus("sales.2024.csv");
        assertEquals("\uFEFFa,b\r\n'=1+1,\r\n", Files.readString(directory.resolve("sales.2024.csv")));
        choose("Export…", "sales.jsonl");
        awaitStatus("sales.jsonl");
        assertEquals("{\"a\":\"=1+1\",\"b\":null}\n", Files.readString(directory.resolve("sales.jsonl")));
    }

    @Test
    void plainCsvParquetAndXlsxAreExported() throws Exception {
        runScript("SELECT '=1+1' AS a, NULL AS b");
        choose("Export…", "out.parquet");
        awaitStatus("out.parquet");
        assertTrue(Files.readString(directory.resolve("out.parquet"), StandardCharsets.ISO_8859_1)
                .startsWith("PAR1"));
        choose("Export…", "out.xlsx");
        awaitStatus("out.xlsx");
        assertTrue(Files.readString(directory.resolve("out.xlsx"), StandardCharsets.ISO_8859_1)
                .startsWith("PK"));
        menu("Export…");
        await(() -> showing(JFileChooser.class, any -> true).isPresent());
        act(() -> showing(JFileChooser.class, any -> true).ifPresent(chooser -> {
            Stream.of(chooser.getChoosableFileFilters())
                    .filter(kind -> kind.getDescription().equals("Plain CSV"))
                    .forEach(chooser::setFileFilter);
            chooser.setSelectedFile(directory.resolve("out.csv").toFile());
            chooser.approveSelection();
        }));
        awaitStatus("out.csv");
        assertEquals(List.of("a,b", "=1+1,"), Files.readAllLines(directory.resolve("out.csv")));
    }
}
