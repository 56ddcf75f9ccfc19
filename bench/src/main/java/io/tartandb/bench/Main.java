package io.tartandb.bench;

import io.tartandb.bench.race.Launcher;
import io.tartandb.bench.race.Outcome;
import io.tartandb.bench.race.Plan;
import io.tartandb.bench.report.Chart;
import io.tartandb.bench.report.Report;
import io.tartandb.bench.report.Scaling;
import io.tartandb.bench.suite.SuiteName;
import io.tartandb.bench.timing.Pace;
import io.tartandb.bench.workload.Engine;
import io.tartandb.bench.workload.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code bench/run} command. The report goes to standard output and progress to standard error. */
@Command(
        name = "bench/run",
        description = "Races Tartan against its peers. Fails if their answers differ.",
        sortOptions = false)
public final class Main implements Callable<Integer> {
    @Option(names = "--quick", description = "A tenth of the data, and half the time for each workload.")
    boolean quick;

    @Option(
            names = "--suite",
            split = ",",
            paramLabel = "SUITE",
            description = {
                "transactions, scans, mixed, tpcc, tpch, everyday, shapes, analyst, files, search, processes or startup, or for Tartan alone pairs,"
                        + " segments, history, monitoring, writers, growth or vectors.",
                "Default: transactions,scans."
            })
    List<SuiteName> suites = new ArrayList<>(List.of(SuiteName.TRANSACTIONS, SuiteName.SCANS));

    @Option(
            names = "--engines",
            split = ",",
            arity = "1..*",
            paramLabel = "ENGINE",
            description = "tartan, encrypted, sqlite, h2 or duckdb. Ratios are to the first. Default: the suite's own.")
    List<Engine> engines = new ArrayList<>();

    @Option(
            names = "--baseline",
            paramLabel = "JAR",
            description = "Another build's tartan.jar, which runs as one more engine.")
    @Nullable
    Path baseline;

    @Option(
            names = "--scaling",
            description = "In place of the suites: what threads, indexes and ten times the rows do to Tartan's times.")
    boolean scaling;

    @Option(names = "--only", paramLabel = "TEXT", description = "Only the workloads with this in their names.")
    String only = "";

    @Option(names = "--scale", paramLabel = "N", description = "Multiplies the number of rows; TPC-H's scale factor.")
    @Nullable
    Double scale;

    @Option(
            names = "--tartan-jvm",
            paramLabel = "FLAG",
            description =
                    "A flag for Tartan's JVM and the baseline's, such as --tartan-jvm=-XX:StartFlightRecording=filename=run.jfr.")
    List<String> tartanFlags = new ArrayList<>();

    @Option(names = "--directory", paramLabel = "PATH", description = "Where the databases go. Default: bench/target.")
    Path directory = Path.of(System.getProperty("bench.directory", "."));

    @Option(names = "--chart", paramLabel = "FILE", description = "Also draw the ratios, as SVG.")
    @Nullable
    Path chartFile;

    @Option(names = "--help", usageHelp = true, description = "Print this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        double rowScale = scale != null ? scale : quick ? 0.1 : 1;
        List<Plan> plans = suites.stream()
                .map(suite -> new Plan(suite, rowScale, only, pace()))
                .filter(plan -> rowScale > 0 && !plan.workloads().isEmpty())
                .toList();
        Optional<String> misuse = misuse(rowScale, plans);
        if (misuse.isPresent()) {
            System.err.println(misuse.get());
            return CommandLine.ExitCode.USAGE;
        }
        System.out.printf(
                Locale.ROOT,
                "%d cores, JDK %s, scale %s%s.%n",
                Runtime.getRuntime().availableProcessors(),
                Runtime.version(),
                rowScale,
                quick ? ", quick" : "");
        return (scaling ? reportScaling(rowScale) : reportRaces(plans))
                ? CommandLine.ExitCode.OK
                : CommandLine.ExitCode.SOFTWARE;
    }

    private Optional<String> misuse(double rowScale, List<Plan> plans) {
        if (plans.isEmpty()) {
            return Optional.of(
                    rowScale > 0 ? "No workload has \"" + only + "\" in its name." : "The scale must be above 0.");
        } else if (baseline == null) {
            return engines.contains(Engine.BASELINE)
                    ? Optional.of("Name the baseline's jar with --baseline.")
                    : Optional.empty();
        } else if (scaling) {
            return Optional.of("--baseline goes with --suite, and not with --scaling.");
        }
        return Files.isRegularFile(baseline) ? Optional.empty() : Optional.of("There is no jar at " + baseline + ".");
    }

    private boolean reportScaling(double rowScale) throws IOException, InterruptedException {
        Scaling report = new Scaling(launcher()::race, rowScale, pace());
        report.measure();
        System.out.print(report.toMarkdown());
        return report.problems().isEmpty();
    }

    private boolean reportRaces(List<Plan> plans) throws IOException, InterruptedException {
        boolean passed = true;
        Chart chart = new Chart();
        for (Plan plan : plans) {
            Map<Engine, Outcome> outcomes = new LinkedHashMap<>();
            for (Engine engine : enginesFor(plan.suite())) {
                outcomes.put(engine, launcher().race(plan, engine));
            }
            Report report = new Report(plan, outcomes);
            System.out.print(report.toMarkdown());
            passed &= report.problems().isEmpty();
            report.drawOn(chart);
        }
        if (chartFile != null) {
            Files.writeString(chartFile, chart.toSvg());
        }
        return passed;
    }

    /** The baseline runs right after Tartan, so that the machine has least time to change between them. */
    private List<Engine> enginesFor(Suite suite) {
        List<Engine> chosen = new ArrayList<>(engines.isEmpty() ? suite.usualEngines() : engines);
        if (baseline != null && !chosen.contains(Engine.BASELINE)) {
            chosen.add(chosen.indexOf(Engine.TARTAN) + 1, Engine.BASELINE);
        }
        return chosen;
    }

    private Launcher launcher() {
        return new Launcher(directory, tartanFlags, baseline);
    }

    private Pace pace() {
        return quick ? Pace.QUICK : Pace.USUAL;
    }
}
