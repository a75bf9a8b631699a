package org.fsig.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** The job on two executor processes of one core each, on the loopback interface. */
final class LocalCluster {
    private static final Pattern PROCESS = Pattern.compile("Started daemon with process name: (\\d+)@");

    /** Workers find Spark's jars here, and keep the executors' logs. */
    private final Path home;

    private final List<String> log = new ArrayList<>();
    private Process driver;

    LocalCluster(Path home) throws IOException {
        this.home = Files.createDirectories(home);
    }

    /** Runs the job to its successful end, and shows the watcher each line of the driver's log as it is written. */
    void run(List<Object> arguments, ThrowingConsumer<String> watcher) throws Throwable {
        ProcessBuilder command = Run.command("spark/run", arguments.toArray()).redirectErrorStream(true);
        Map<String, String> environment = command.environment();
        environment.put("MASTER", "local-cluster[2,1,1024]");
        environment.put("SPARK_HOME", home.toString());
        environment.put("SPARK_SCALA_VERSION", "2.13");
        environment.put("SPARK_LOCAL_IP", "127.0.0.1");
        environment.put(
                "JAVA_OPTS",
                String.join(
                        " ",
                        "-Dlog.level=info",
                        // No task starts until both executors are there.
                        "-Dspark.cores.max=2",
                        "-Dspark.scheduler.minRegisteredResourcesRatio=1",
                        "-Dspark.scheduler.maxRegisteredResourcesWaitingTime=10min"));
        Path jars = Files.createSymbolicLink(home.resolve("jars"), Run.ROOT.resolve("spark/target/spark-jars"));
        driver = command.start();
        try (var lines = driver.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                log.add(line);
                watcher.accept(line);
            }
            assertEquals(0, driver.waitFor(), () -> String.join("\n", log));
        } finally {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
            Files.delete(jars);
        }
    }

    /** What matches in the driver's log so far. */
    List<MatchResult> find(String regex) {
        return Pattern.compile(regex).matcher(String.join("\n", log)).results().toList();
    }

    /** The log of each executor, by its id. */
    Map<String, String> executorLogs() throws IOException {
        Map<String, String> logs = new TreeMap<>();
        for (Path file : Conllu.files(home.resolve("work"), "stderr")) {
            logs.put(file.getParent().getFileName().toString(), Files.readString(file));
        }
        return logs;
    }

    /** The process of an executor, which must be one that this job started. */
    ProcessHandle executor(String id) throws IOException {
        Matcher name = PROCESS.matcher(executorLogs().get(id));
        long pid = Long.parseLong(name.results().findFirst().orElseThrow().group(1));
        return driver.descendants()
                .filter(process -> process.pid() == pid)
                .findFirst()
                .orElseThrow();
    }
}
