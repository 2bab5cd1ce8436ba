package dev.conditions.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.springframework.boot.SpringBootVersion;

/** Runs the rows that the arguments name, or all, and prints a table for each. */
public final class Main {

    private Main() {}

    public static void main(String[] args) throws IOException, RunnerException {
        Stream<String> names = args.length > 0
                ? Arrays.stream(args)
                : Arrays.stream(Row.values()).map(Row::id);
        List<Selection> selections = names.map(Selection::parse).toList();
        List<Program> programs = selections.stream()
                .flatMap(selection -> selection.workloads().stream())
                .map(Workload::program)
                .distinct()
                .toList();
        for (Program program : programs) {
            program.compile();
        }
        System.out.println("Boot " + SpringBootVersion.getVersion() + ", Java " + Runtime.version() + ", "
                + Runtime.getRuntime().availableProcessors() + " processors\n");
        for (Selection selection : selections) {
            System.out.println(measure(selection));
        }
    }

    private static Table measure(Selection selection) throws RunnerException {
        var table = new Table(selection);
        int workloads = selection.workloads().size();
        for (int fork = 0; fork < selection.row().forks(); fork++) {
            if (selection.row().isFresh()) {
                for (int turn = 0; turn < workloads; turn++) {
                    fork(selection, (fork + turn) % workloads, table);
                }
            } else {
                fork(selection, Alternation.ALL, table);
            }
        }
        return table;
    }

    private static void fork(Selection selection, int only, Table table) throws RunnerException {
        int runsPerRound = only == Alternation.ALL ? selection.workloads().size() : 1;
        Options options = new OptionsBuilder()
                .include(Alternation.class.getName())
                .param("selection", selection.text())
                .param("only", String.valueOf(only))
                .forks(1)
                .warmupIterations(selection.row().warmUpRounds() * runsPerRound)
                .measurementIterations(selection.row().rounds() * runsPerRound)
                .addProfiler(Counters.class)
                // The last leaves no garbage behind a full collection, where it would be weighed.
                .jvmArgsAppend("-Xms2g", "-Xmx2g", "-Xmn1500m", "-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0")
                .shouldFailOnError(true)
                .output("target/jmh.log")
                .build();
        for (BenchmarkResult result : new Runner(options).runSingle().getBenchmarkResults()) {
            result.getIterationResults().forEach(table::add);
        }
    }
}
