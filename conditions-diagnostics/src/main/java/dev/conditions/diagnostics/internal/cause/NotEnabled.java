package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.fix.Starters;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The beans that Boot defines only for an application that has an {@code @Enable…} annotation. */
final class NotEnabled implements CauseFinder {

    /** {@code marker} is the type of the bean that the annotation brings, and that Boot looks for. */
    private record Row(Set<String> types, String annotation, String marker, String autoConfiguration) {}

    private static final List<Row> TABLE = List.of(
            new Row(
                    Set.of("org.springframework.cache.CacheManager"),
                    "@EnableCaching",
                    "org.springframework.cache.interceptor.CacheAspectSupport",
                    "CacheAutoConfiguration"),
            new Row(
                    Set.of(
                            "org.springframework.scheduling.TaskScheduler",
                            "org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler"),
                    "@EnableScheduling",
                    "org.springframework.scheduling.annotation.ScheduledAnnotationBeanPostProcessor",
                    "TaskSchedulingAutoConfiguration"));

    /** The annotation that has switched it on, if it needs one. */
    static Optional<String> annotationFor(Candidate autoConfiguration) {
        return TABLE.stream()
                .filter(row -> autoConfiguration.source().endsWith("." + row.autoConfiguration()))
                .map(Row::annotation)
                .findFirst();
    }

    /** Then the conditions on Boot's own candidates are beside the point. */
    static boolean explains(Need need, Wiring wiring) {
        return rowOf(need, wiring).isPresent();
    }

    private static Optional<Row> rowOf(Need need, Wiring wiring) {
        return TABLE.stream()
                .filter(row -> need.typeName() != null
                        && row.types().contains(need.typeName())
                        && !need.isQualified()
                        && wiring.beans().ofType(row.marker()).isEmpty()
                        && wiring.startup().exclusions().stream()
                                .noneMatch(name -> name.endsWith("." + row.autoConfiguration()))
                        && need.among(wiring.candidates()).stream()
                                .noneMatch(candidate -> candidate.registered() || candidate.isOwn()))
                .findFirst();
    }

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        return rowOf(need, wiring).stream()
                .map(row -> Cause.of(
                        Cause.Likelihood.EVIDENT,
                        row.annotation(),
                        "Boot defines a " + need.shownType() + " only with " + row.annotation(),
                        "Add " + row.annotation() + " to a configuration class"
                                + Starters.of(String.valueOf(need.typeName()), wiring)
                                        .map(starter -> ", and " + starter.fix())
                                        .orElse("")
                                + "."));
    }
}
