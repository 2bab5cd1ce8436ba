package dev.conditions.benchmarks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Runs another workload in each iteration: round after round, each in a new order. The workloads of one round meet the
 * same machine, so their ratios hold where their times drift.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Alternation {

    static final int ALL = -1;

    @Param("warm")
    public String selection = "";

    /** The index of the one workload to run, in a fresh JVM. */
    @Param("" + ALL)
    public int only;

    private final Random random = new Random(0);

    private final Deque<Workload> round = new ArrayDeque<>();

    private List<Workload> workloads = List.of();

    private boolean collecting;

    private Workload.@Nullable Run run;

    @Setup(Level.Trial)
    public void select() {
        Selection selected = Selection.parse(selection);
        workloads = selected.workloads();
        collecting = selected.row().collectsBeforeEachRun();
    }

    @Setup(Level.Iteration)
    public void prepare() throws Exception {
        if (round.isEmpty()) {
            List<Workload> order = new ArrayList<>(only == ALL ? workloads : List.of(workloads.get(only)));
            Collections.shuffle(order, random);
            round.addAll(order);
        }
        run = round.element().prepare();
        if (collecting) {
            System.gc();
        }
    }

    @Benchmark
    public void execute() throws Exception {
        Objects.requireNonNull(run).execute();
    }

    @TearDown(Level.Iteration)
    public void finish() throws Exception {
        Counters.report(
                workloads.indexOf(round.remove()), Objects.requireNonNull(run).finish());
        run = null;
    }
}
