package io.tartandb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** One run of the shell in this JVM, and what it printed. */
record Run(int status, String out, String err) {
    static Run run(byte[] input, Terminals terminals, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(arguments, new ByteArrayInputStream(input), out, err, terminals);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    static Run run(byte[] input, String... arguments) {
        return run(input, Terminals.NONE, arguments);
    }

    static Run run(String input, String... arguments) {
        return run(input.getBytes(UTF_8), arguments);
    }

    static Run printed(String out) {
        return new Run(0, out, "");
    }

    static void assertFails(String words, Run run) {
        assertEquals(1, run.status, run.out + run.err);
        assertTrue(run.err.contains(words), run.err);
    }
}
