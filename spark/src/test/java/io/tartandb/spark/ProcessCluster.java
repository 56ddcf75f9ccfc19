package io.tartandb.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;
import org.apache.spark.sql.SparkSession;

/**
 * Starts Spark's own executors as child processes. Spark's {@code local-cluster} would too, but through a master and
 * workers that each serve a web UI.
 */
public final class ProcessCluster implements ExternalClusterManager {
    static final int EXECUTORS = 2;

    private static final String MASTER = "processes";
    private static final String LOOPBACK = "127.0.0.1";

    /** A session of its own on the one cluster, which lives as long as this JVM. */
    static SparkSession newSession() {
        return SparkSession.builder()
                .master(MASTER)
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", LOOPBACK)
                .config("spark.driver.bindAddress", LOOPBACK)
                .config("spark.task.maxFailures", 1)
                .config("spark.locality.wait", 0)
                .config("spark.sql.shuffle.partitions", 1)
                .config("spark.sql.adaptive.enabled", false)
                .config("spark.sql.artifact.isolation.enabled", false)
                .config(
                        "spark.sql.warehouse.dir",
                        Path.of("target", "warehouse").toUri().toString())
                .getOrCreate()
                .newSession();
    }

    @Override
    public boolean canCreate(String master) {
        return master.equals(MASTER);
    }

    @Override
    public TaskScheduler createTaskScheduler(SparkContext context, String master) {
        return new TaskSchedulerImpl(context);
    }

    @Override
    public SchedulerBackend createSchedulerBackend(SparkContext context, String master, TaskScheduler scheduler) {
        return new Backend((TaskSchedulerImpl) scheduler, context);
    }

    @Override
    public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
        ((TaskSchedulerImpl) scheduler).initialize(backend);
    }

    private static final class Backend extends CoarseGrainedSchedulerBackend {
        private final SparkConf conf;
        private final List<Process> executors = new ArrayList<>();

        Backend(TaskSchedulerImpl scheduler, SparkContext context) {
            super(scheduler, context.env().rpcEnv());
            conf = context.conf();
        }

        @Override
        public void start() {
            super.start();
            for (int id = 0; id < EXECUTORS; id++) {
                executors.add(launch(id));
            }
        }

        @Override
        public boolean isReady() {
            if (!executors.stream().allMatch(Process::isAlive)) {
                throw new IllegalStateException("an executor has ended: see target/executor-*.log");
            }
            return totalRegisteredExecutors().get() == EXECUTORS;
        }

        @Override
        public void stop() {
            super.stop();
            executors.forEach(Process::destroy);
        }

        private Process launch(int id) {
            List<String> command = new ArrayList<>();
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            Collections.addAll(command, JavaModuleOptions.defaultModuleOptionArray());
            Collections.addAll(command, "-Xmx600m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dspark.log=warn");
            Collections.addAll(command, "-cp", System.getProperty("java.class.path"));
            command.add("org.apache.spark.executor.CoarseGrainedExecutorBackend");
            String driver = "spark://CoarseGrainedScheduler@" + LOOPBACK + ":" + conf.get("spark.driver.port");
            Collections.addAll(command, "--driver-url", driver, "--app-id", applicationId());
            Collections.addAll(command, "--hostname", LOOPBACK, "--bind-address", LOOPBACK);
            Collections.addAll(command, "--executor-id", String.valueOf(id), "--cores", "2");
            try {
                return new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(
                                Path.of("target", "executor-" + id + ".log").toFile())
                        .start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
