package io.tartandb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Other programs that tests use where they are installed. */
final class Programs {
    private Programs() {}

    static boolean isInstalled(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
    }

    /** The command that starts the shell in a JVM of its own. */
    static List<String> shell(String javaOption) {
        return List.of(
                System.getProperty("java.home") + "/bin/java",
                javaOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
    }

    /** What the command prints, errors included. The input is small. */
    static String output(String input, List<String> command) {
        return output(input, command, Map.of());
    }

    static String output(String input, List<String> command, Map<String, String> environment) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            builder.environment().putAll(environment);
            Process process = builder.start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            }
            return new String(process.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
