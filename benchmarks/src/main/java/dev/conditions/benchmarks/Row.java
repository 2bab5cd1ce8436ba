package dev.conditions.benchmarks;

import dev.conditions.benchmarks.Launch.Ending;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** One question of docs/performance.md: what is compared with what, and how often. */
enum Row {
    WARM(3, 30, 30),
    PLAIN(3, 30, 30),
    FRESH(9, 0, 1),
    ANY(2, 20, 20),
    ANY_FRESH(9, 0, 1),
    EXPRESSION(2, 30, 30),
    SCALE(1, 6, 15),
    CHAIN(1, 8, 15),
    MEMORY(1, 2, 3),
    STARTUP(1, 2, 41),
    STARTUP_WEB(1, 1, 60),
    STARTUP_POD(1, 1, 15),
    FAILURE(1, 1, 7),
    FAILURE_JARS(1, 1, 7),

    COMMAND(1, 1, 5),
    COMMAND_SERVERS(1, 1, 3),
    COMMAND_FAILURES(1, 1, 1),
    MANIFESTS(1, 1, 3),
    DIAGNOSTICS(1, 10, 15),
    SETTINGS(1, 30, 31);

    /** Workloads that are each compared with the first. */
    record Group(List<Workload> workloads) {}

    private static final String PASSED = ": 0 problems, 0 findings";
    private static final int METHODS = 2000;
    private static final int COMPONENTS = 300;
    private static final int KEYS = 200;
    /** Beside them lie the four that only the benchmarks use, and the starter's four. */
    private static final int JARS = 208;

    private static final Set<Subject> SINGLE = EnumSet.range(Subject.FLOOR, Subject.EVENTUAL);

    private final int forks;

    private final int warmUpRounds;

    private final int rounds;

    Row(int forks, int warmUpRounds, int rounds) {
        this.forks = forks;
        this.warmUpRounds = warmUpRounds;
        this.rounds = rounds;
    }

    int forks() {
        return forks;
    }

    int warmUpRounds() {
        return warmUpRounds;
    }

    int rounds() {
        return rounds;
    }

    /** Then each run has a JVM of its own. */
    boolean isFresh() {
        return warmUpRounds == 0;
    }

    /** A long run would often be interrupted by a collection, and the median of the short ones never. */
    boolean collectsBeforeEachRun() {
        return this == SCALE || this == CHAIN || this == DIAGNOSTICS || this == SETTINGS;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    List<Group> groups() {
        return switch (this) {
            case WARM, PLAIN, FRESH, MEMORY -> List.of(against(Subject.BOOT, SINGLE));
            case ANY, ANY_FRESH -> List.of(against(Subject.ANY_NESTED, EnumSet.of(Subject.ANY, Subject.ANY_OF_OURS)));
            case EXPRESSION ->
                List.of(
                        against(Subject.EXPRESSION, EnumSet.of(Subject.OUR_EXPRESSION)),
                        against(Subject.COMPOSITE, EnumSet.of(Subject.OUR_COMPOSITE)),
                        against(Subject.UNIQUE, EnumSet.of(Subject.OUR_UNIQUE)));
            case SCALE ->
                Stream.of(
                                Subject.FLOOR,
                                Subject.BOOT,
                                Subject.EXIST,
                                Subject.VALUE,
                                Subject.CONTAINS,
                                Subject.WILDCARD,
                                Subject.DATABASE)
                        .map(subject -> tenfold(subject, METHODS))
                        .toList();
            case CHAIN -> List.of(tenfold(Subject.ORDINARY, METHODS / 2), tenfold(Subject.CHAIN, METHODS / 2));
            case STARTUP -> withAndWithout(new BeanMethods(Subject.BOOT, 0, 0), Ending.START);
            case STARTUP_WEB -> withAndWithout(new WebApplication(0), Ending.START);
            case STARTUP_POD -> withAndWithout(new Deployment.OfWebApplication(new Deployment(KEYS)), Ending.START);
            case SETTINGS ->
                List.of(
                        tenfold(Diagnostic.Part.SETTINGS, Deployment::new),
                        tenfold(Diagnostic.Part.FAMILY, size -> new Features(size, false)),
                        tenfold(Diagnostic.Part.TYPOS, size -> new Features(size, true)));
            case FAILURE_JARS -> withAndWithout(new WebApplication(JARS), Ending.FAILURE);
            case FAILURE -> {
                var boots = new BeanMethods(Subject.BOOT, METHODS, METHODS * 10);
                var ours = new BeanMethods(Subject.VALUE, METHODS, METHODS * 10);
                yield List.of(new Group(List.of(
                        new Launch("Boot's analysis of @ConditionalOnProperty", boots, false, Ending.FAILURE),
                        new Launch("Our analysis of @ConditionalOnProperty", boots, true, Ending.FAILURE),
                        new Launch("Our analysis of @ConditionalOnPropertyValue", ours, true, Ending.FAILURE))));
            }

            case COMMAND ->
                List.of(new Group(List.of(
                        new Launch("A start", new WebApplication(0), true, Ending.START),
                        new CommandRun("The command", new WebApplication(0), 0, PASSED),
                        new CommandRun("With --dry-run", new WebApplication(0), 0, PASSED, List.of("--dry-run")))));
            case COMMAND_SERVERS ->
                List.of(new Group(List.of(
                        new CommandRun("It needs no server", new ClientApplication(false), 0, PASSED),
                        new CommandRun("It misses three", new ClientApplication(true), 0, PASSED))));
            case COMMAND_FAILURES ->
                List.of(new Group(Stream.of(COMPONENTS, COMPONENTS * 10)
                        .<Workload>map(
                                size -> new CommandRun("Failing beans", new FailingBeans(size), 0, size + ". Part"))
                        .toList()));
            case MANIFESTS ->
                List.of(new Group(Stream.of(4, 2000, 20_000)
                        .<Workload>map(objects -> new CommandRun(
                                objects + " objects", new BeanMethods(Subject.BOOT, 0, 0), objects, PASSED))
                        .toList()));
            case DIAGNOSTICS ->
                Stream.of(Diagnostic.Part.AUDIT, Diagnostic.Part.REPORT, Diagnostic.Part.CHECK)
                        .map(part -> new Group(List.of(
                                new Diagnostic(part, new Components(COMPONENTS)),
                                new Diagnostic(part, new Components(COMPONENTS * 10)))))
                        .toList();
        };
    }

    private static List<Group> withAndWithout(Program program, Ending ending) {
        return List.of(new Group(List.of(
                new Launch("Without the starter", program, false, ending),
                new Launch("With the starter", program, true, ending))));
    }

    private Group against(Subject baseline, Set<Subject> subjects) {
        List<Workload> workloads = new ArrayList<>(List.of(refresh(baseline, METHODS)));
        subjects.stream()
                .filter(subject -> subject != baseline)
                .forEach(subject -> workloads.add(refresh(subject, METHODS)));
        return new Group(workloads);
    }

    private static Group tenfold(Diagnostic.Part part, IntFunction<Program> program) {
        return new Group(
                List.of(new Diagnostic(part, program.apply(KEYS)), new Diagnostic(part, program.apply(KEYS * 10))));
    }

    private Group tenfold(Subject subject, int size) {
        return new Group(List.of(refresh(subject, size), refresh(subject, size * 10)));
    }

    private Workload refresh(Subject subject, int size) {
        return new Refresh(
                new BeanMethods(subject, size, size), this == PLAIN ? Style.PLAIN : Style.APPLICATION, this == MEMORY);
    }
}
