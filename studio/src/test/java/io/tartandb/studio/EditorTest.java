package io.tartandb.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "TARTAN_TEST_DISPLAY", matches = "1", disabledReason = "needs xvfb-run")
class EditorTest extends WindowDriver {
    private String text() {
        return window.editors().current().text();
    }

    @Test
    void aFileIsOpenedInATabAndSaved() throws Exception {
        Path file = Files.writeString(directory.resolve("q.sql"), "SELECT 'é';");
        choose("Open SQL…", file.getFileName().toString());
        awaitStatus("Opened");
        act(() -> window.editor().insert("-- new\n"));
        menu("Close Tab");
        answer("Cancel");
        menu("Save SQL");
        awaitStatus("Saved");
        assertEquals("-- new\nSELECT 'é';", Files.readString(file));
        menu("Close Tab");
        await(() -> text().isEmpty());
    }

    @Test
    void tabsAndHistorySurviveARestartButAKeyDoesNot() throws Exception {
        run("SELECT 'first'");
        awaitStatus("1 row in");
        runScript("SELECT 2 AS second");
        act(() -> {
            window.editors().add("PRAGMA key = 'sesame'");
            window.history().add(text());
            window.editors().add("-- unfinished");
        });
        quit();
        try (Stream<Path> files = Files.list(directory.resolve("editor"))) {
            for (Path file : files.toList()) {
                assertFalse(Files.readString(file).contains("sesame"));
            }
        }
        open();
        await(() -> text().equals("SELECT 'first'"));
        assertEquals(2, ask(() -> find("editors", JTabbedPane.class).getTabCount()));
        menu("Query History…");
        await(() -> find("search", JTextField.class) != null);
        screenshot("history");
        act(() -> find("search", JTextField.class).setText("FIRST"));
        answer("Open in a Tab");
        await(() -> find("editors", JTabbedPane.class).getSelectedIndex() == 2 && text().equals("SELECT 'first'"));
    }
}
