package io.tartandb.durability;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A second process, which runs a class of these tests and is killed when closed. */
final class ChildJvm implements AutoCloseable {
    static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private final Process process;
    private final BufferedReader output;

    ChildJvm(List<String> options, Class<?> main, Object... arguments) throws IOException {
        this(List.of(), options, main, arguments);
    }

    /** @param launcher a command that runs the rest of its arguments */
    ChildJvm(List<String> launcher, List<String> options, Class<?> main, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        output = process.inputReader(StandardCharsets.UTF_8);
    }

    String nextLine() throws IOException {
        return requireNonNull(output.readLine(), "the child process ended");
    }

    void tell(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    long processId() {
        return process.pid();
    }

    /** The rest of the output, to the end of the process. */
    List<String> remainingLines() {
        return output.lines().toList();
    }

    /** Kills the process, giving it no chance to close anything, and waits until it is gone. */
    void kill() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    @Override
    public void close() throws IOException {
        kill();
        output.close();
    }
}
