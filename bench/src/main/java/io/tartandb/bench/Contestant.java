package io.tartandb.bench;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs one suite on one engine, in a JVM of its own. The plan and the outcome pass through files in its directory. */
final class Contestant {
    private static final String PLAN_FILE = "plan";
    private static final String OUTCOME_FILE = "outcome";

    private final Plan plan;
    private final Engine engine;
    private final Path work;

    private Contestant(Plan plan, Engine engine, Path work) {
        this.plan = plan;
        this.engine = engine;
        this.work = work;
    }

    static Outcome launch(Plan plan, Engine engine, List<String> jvmFlags, Path work)
            throws IOException, InterruptedException {
        write(work.resolve(PLAN_FILE), plan);
        List<String> command = new ArrayList<>();
        command.add(javaCommand());
        command.addAll(List.of("-Xmx4g", "-cp", System.getProperty("java.class.path")));
        command.addAll(jvmFlags);
        command.addAll(List.of(Contestant.class.getName(), engine.name(), work.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        process.getInputStream().transferTo(System.err);
        int status = process.waitFor();
        return status == 0
                ? read(work.resolve(OUTCOME_FILE), Outcome.class)
                : Outcome.failed("its JVM ended with status " + status);
    }

    static String javaCommand() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    public static void main(String[] arguments) throws IOException, SQLException {
        Path work = Path.of(arguments[1]);
        Contestant contestant =
                new Contestant(read(work.resolve(PLAN_FILE), Plan.class), Engine.valueOf(arguments[0]), work);
        write(work.resolve(OUTCOME_FILE), contestant.run());
    }

    private Outcome run() throws IOException, SQLException {
        DatabaseFiles loaded = new DatabaseFiles(Files.createDirectory(work.resolve("loaded")));
        long start = System.nanoTime();
        try (Session session = new Session(engine, loaded.directory(), false)) {
            session.load(plan.suite());
        }
        long loadNanos = System.nanoTime() - start;
        long fileBytes = loaded.sizeBytes();
        Map<String, Outcome.Timing> timings = new LinkedHashMap<>();
        List<String> failures = new ArrayList<>();
        for (List<Workload> heat : plan.heats(engine)) {
            try {
                List<Outcome.Timing> measured = measure(heat, loaded, new ArrayList<>());
                for (int i = 0; i < heat.size(); i++) {
                    timings.put(heat.get(i).name(), measured.get(i));
                    System.err.printf(
                            Locale.ROOT,
                            "%-12s %-52s %,14.2f us%n",
                            engine.title(),
                            heat.get(i).name(),
                            measured.get(i).medianNanos() / 1e3);
                }
            } catch (Exception e) {
                e.printStackTrace();
                failures.add(heat.get(0).name() + ": " + e);
            }
        }
        return new Outcome(loadNanos, fileBytes, timings, failures);
    }

    /** Opens a session for each workload that has no stopwatch yet, and then times them all. */
    private List<Outcome.Timing> measure(List<Workload> heat, DatabaseFiles loaded, List<Stopwatch> ready)
            throws Exception {
        if (ready.size() == heat.size()) {
            return Stopwatch.measure(ready);
        }
        Workload workload = heat.get(ready.size());
        boolean writes = workload.access() != Workload.Access.READS;
        DatabaseFiles files = writes ? loaded.copyTo(work.resolve("copy" + ready.size())) : loaded;
        System.gc();
        try (Session session =
                new Session(engine, files.directory(), workload.access() == Workload.Access.SYNCED_WRITES)) {
            ready.add(new Stopwatch(workload, session, plan.pace()));
            return measure(heat, loaded, ready);
        } finally {
            if (writes) {
                files.delete();
            }
        }
    }

    private static void write(Path file, Serializable object) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(object);
        }
    }

    private static <T> T read(Path file, Class<T> type) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            return type.cast(in.readObject());
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }
}
