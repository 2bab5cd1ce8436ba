package dev.conditions.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** Carries a run's counts out of the forked JVM. JMH's own profilers would count the run's preparation too. */
public final class Counters implements InternalProfiler {

    static final String WORKLOAD = "workload";

    private static volatile List<ScalarResult> latest = List.of();

    static void report(int workload, Map<Figure, Double> figures) {
        List<ScalarResult> results = new ArrayList<>();
        results.add(new ScalarResult(WORKLOAD, workload, "", AggregationPolicy.MAX));
        figures.forEach(
                (figure, amount) -> results.add(new ScalarResult(figure.name(), amount, "", AggregationPolicy.AVG)));
        latest = results;
    }

    @Override
    public String getDescription() {
        return "What a workload has counted";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {}

    @Override
    public List<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        return latest;
    }
}
