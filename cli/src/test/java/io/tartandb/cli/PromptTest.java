package io.tartandb.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types into the shell through a pseudo-terminal, and reads the screen. tmux is the terminal. */
class PromptTest {
    private static final int WIDTH = 60;
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final String ENDLESS = "WITH RECURSIVE c(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM c) ";

    @TempDir
    Path directory;

    private String tmux(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                "tmux", "-u", "-f", "/dev/null", "-S", directory.resolve("tmux").toString()));
        command.addAll(List.of(arguments));
        return Programs.output("", command);
    }

    @BeforeEach
    void start() throws InterruptedException {
        assumeTrue(Programs.isInstalled("tmux"), "tmux is not installed");
        Run.run(
                "CREATE TABLE Album (Title, \"Unit Price\"); INSERT INTO Album VALUES ('日本', 1.5), (NULL, 20)",
                directory + "/music.tartan");
        String shell = Programs.shell("-XX:TieredStopAtLevel=1").stream()
                .map(word -> "'" + word + "'")
                .collect(Collectors.joining(" "));
        String once = "LC_ALL=C.UTF-8 NO_COLOR= TARTAN_HISTORY=history " + shell + " music.tartan; echo left with $?; ";
        try {
            Files.writeString(directory.resolve("start"), "trap : INT; " + once + "read again; " + once + "read last");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        tmux("new-session", "-d", "-x", "" + WIDTH, "-y", "50", "-c", directory.toString(), "exec sh start");
        awaitPrompt();
    }

    /** A shell that is merely hung up on writes its history, perhaps while the directory is being deleted. */
    @AfterEach
    void stop() throws InterruptedException {
        if (!Programs.isInstalled("tmux")) {
            return;
        }
        long server = Long.parseLong(tmux("display-message", "-p", "#{pid}").strip());
        List<ProcessHandle> shells = ProcessHandle.of(server).stream()
                .flatMap(ProcessHandle::children)
                .flatMap(ProcessHandle::descendants)
                .toList();
        shells.forEach(ProcessHandle::destroyForcibly);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (shells.stream().anyMatch(ProcessHandle::isAlive) && System.nanoTime() < deadline) {
            Thread.sleep(10);
        }
        tmux("kill-server");
    }

    private void type(String text) {
        tmux("send-keys", "-l", text);
    }

    private void press(String key) {
        tmux("send-keys", key);
    }

    private void enter(String text) throws InterruptedException {
        awaitPrompt();
        type(text + "\r");
    }

    private void awaitPrompt() throws InterruptedException {
        await(screen -> screen.endsWith("tartan>"));
    }

    private String see(String text) throws InterruptedException {
        return await(screen -> screen.contains(text));
    }

    private String await(Predicate<String> condition) throws InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        String screen = tmux("capture-pane", "-p").strip();
        for (; !condition.test(screen); screen = tmux("capture-pane", "-p").strip()) {
            assertTrue(Instant.now().isBefore(deadline), screen);
            Thread.sleep(20);
        }
        return screen;
    }

    private void giveKey(String key) throws InterruptedException {
        await(screen -> screen.endsWith("Key for music.tartan:"));
        type(key + "\r");
    }

    @Test
    void aKeyIsAskedForUnseenAndNeverRemembered() throws Exception {
        String key = " it's a\\!sesame";
        enter("PRAGMA rekey = '" + key.replace("'", "''") + "';");
        see("ok");
        enter("SELECT 'harmless';");
        enter(".quit");
        see("left with 0");
        tmux("send-keys", "-R");
        press("Enter");
        giveKey("barley");
        see("wrong key");
        giveKey(key);
        enter(".open music.tartan");
        giveKey(key);
        enter("SELECT sum(\"Unit Price\") FROM Album;");
        see("21.5");
        enter(".quit");
        String screen = see("left with 0");
        String history = Files.readString(directory.resolve("history"));
        assertTrue(history.contains("harmless") && history.contains(".open"), history);
        assertFalse((screen + history).matches("(?s).*(sesame|barley).*"), screen + history);
    }

    @Test
    void aStatementIsCompletedColouredAndRememberedWhole() throws InterruptedException {
        type("sele\t* from Al\t\r");
        see("tartan> select * from Album\n   ...>");
        type("order by Unit\t;\r");
        see("""
                ┌───────┬────────────┐
                │ Title │ Unit Price │
                ├───────┼────────────┤
                │ 日本  │        1.5 │
                │ NULL  │         20 │
                └───────┴────────────┘""");
        assertTrue(tmux("capture-pane", "-p", "-e").contains("\033[36mselect"));
        awaitPrompt();
        press("C-d");
        see("left with 0");
        press("Enter");
        awaitPrompt();
        press("Up");
        await(screen -> screen.endsWith("tartan> select * from Album\n   ...> order by \"Unit Price\";"));
    }

    @Test
    void controlCCancelsTheWorkAndNotTheShell() throws InterruptedException {
        enter(ENDLESS + "SELECT count(*) FROM c; SELECT 'not' || ' run';");
        see("s (Ctrl-C cancels)");
        press("C-c");
        see("Error: interrupted");
        enter("SELECT 'dropped");
        see("...>");
        press("C-c");
        enter("SELECT 6 * 7;");
        String screen = see("42 │");
        assertFalse(screen.contains("not run") || screen.contains("Ctrl-C"), screen);

        enter(".maxrows 0");
        see("maxrows 0\ntartan>");
        enter(ENDLESS + "SELECT 'row' || x FROM c;");
        await(rows -> rows.endsWith("│"));
        press("C-c");
        see("Error: interrupted");
        awaitPrompt();
    }

    @Test
    void tablesFitTheWindowAndErrorsPointAtTheirCause() throws InterruptedException {
        enter("SELECT hex(zeroblob(5000)) AS a FROM Album;");
        see("│ " + "0".repeat(WIDTH - 5) + "… │");
        enter("SELECT Titel FROM Album;");
        see("Error: no such column: Titel; did you mean Title?\n  SELECT Titel FROM Album;\n         ^^^^^");
        enter(".mode list");
        see("list\ntartan>");
        type("SELECT char(27) || '[2J';\r");
        see("\\x1b[2J");
    }

    @Test
    void aLongResultShowsItsEndsAndDoubtfulSqlIsWarnedOf() throws InterruptedException {
        enter("SELECT value FROM generate_series(1, 5000);");
        String screen = see("5,000 rows (40 shown");
        assertTrue(screen.contains("│    20 │\n│     ⋮ │\n│  4981 │"), screen);
        enter("SELECT avg(\"Ratng\") FROM Album;");
        see("Warning: there is no column \"Ratng\"");
        enter("SELECT CAST('2015-03-01' AS DATE);");
        see("Warning: CAST(x AS DATE)");
        enter("SELECT len(Title) FROM Album;");
        see("did you mean length?");
        assertEquals(Run.printed("2015|x\n"), Run.run("SELECT CAST('2015-03-01' AS DATE), \"x\";"));
    }

    @Test
    void helpAndExitNeedNoDot() throws InterruptedException {
        enter("help");
        see(".timer");
        enter("exit");
        see("left with 0");
    }
}
