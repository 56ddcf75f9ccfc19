package io.tartandb.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeysTest {
    private static String withKey(String key, String... arguments) {
        List<String> command = new ArrayList<>(Programs.shell("-XX:+UseSerialGC"));
        command.addAll(List.of(arguments));
        return Programs.output("", command, Map.of("TARTAN_KEY", key));
    }

    @Test
    void theEnvironmentGivesTheKeyAndAScriptIsNeverAsked(@TempDir Path directory) {
        String file = directory.resolve("locked.tartan").toString();
        assertEquals("7\n", withKey("sesame", file, "CREATE TABLE t AS SELECT 7; SELECT * FROM t"));
        String refusal = withKey("barley", file, "SELECT * FROM t");
        assertTrue(refusal.contains("wrong key"), refusal);
        assertFalse(refusal.contains("barley"), refusal);
        Run.assertFails("is encrypted", Run.run("sesame", file, "SELECT * FROM t"));
        assertEquals(Run.printed("ok\n7\n"), Run.run("PRAGMA key = 'sesame'; SELECT * FROM t;", file));
    }

    @Test
    void askingEndsAfterThreeWrongKeysOrAnEmptyOne() {
        for (Map.Entry<String, Integer> trial : Map.of("barley", 3, "", 1).entrySet()) {
            OutputStream nowhere = OutputStream.nullOutputStream();
            Keys keys = new Keys(new Output(nowhere, nowhere, Terminals.NONE), true);
            List<String> prompts = new ArrayList<>();
            keys.askThrough(prompt -> {
                prompts.add(prompt);
                return trial.getKey();
            });
            assertThrows(
                    TartanException.class,
                    () -> keys.use("file:a?encryption_key=sesame", config -> {
                        throw new TartanException(ErrorCode.WRONG_KEY, "wrong key");
                    }));
            assertEquals(trial.getValue(), prompts.size());
            assertEquals("Key for file:a: ", prompts.get(0));
        }
    }
}
