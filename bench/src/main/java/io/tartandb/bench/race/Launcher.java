package io.tartandb.bench.race;

import io.tartandb.Database;
import io.tartandb.bench.workload.Engine;
import io.tartandb.bench.workload.Jvm;
import io.tartandb.jdbc.TartanDriver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives each contestant a JVM and a directory of its own.
 *
 * @param tartanFlags for the JVMs of Tartan and of the baseline alike
 * @param baseline a jar with the engine and the driver that {@link Engine#BASELINE} stands for
 */
public record Launcher(
        Path directory, List<String> tartanFlags, @Nullable Path baseline) {
    public Outcome race(Plan plan, Engine engine) throws IOException, InterruptedException {
        List<String> java = new ArrayList<>(
                List.of(Jvm.executable(), "-Xmx" + plan.suite().heapMegabytes() + "m", "-cp", classPath(engine)));
        if (engine.isTartan()) {
            java.addAll(tartanFlags);
        }
        Path work = Files.createTempDirectory(directory, "race-");
        try {
            return ContestantProcess.race(java, plan, engine, work);
        } finally {
            new DatabaseFiles(work).delete();
        }
    }

    /** The baseline's has none of today's Tartan, so a wrong jar fails instead of racing today's against itself. */
    private String classPath(Engine engine) throws IOException {
        String ours = System.getProperty("java.class.path");
        if (engine != Engine.BASELINE) {
            return ours;
        }
        List<Path> entries = new ArrayList<>(List.of(Objects.requireNonNull(baseline)));
        for (String name : ours.split(File.pathSeparator, -1)) {
            Path entry = Path.of(name);
            if (Files.exists(entry) && !isSourceOf(Database.class, entry) && !isSourceOf(TartanDriver.class, entry)) {
                entries.add(entry);
            }
        }
        return Jvm.classPath(entries.stream());
    }

    private static boolean isSourceOf(Class<?> type, Path entry) throws IOException {
        return Files.isSameFile(Jvm.locationOf(type), entry);
    }
}
