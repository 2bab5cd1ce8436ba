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
    private record Row(Set<String> types, String annotation, String marker, String autoConfiguration) {

        boolean isAbout(String className) {
            return className.endsWith("." + autoConfiguration);
        }
    }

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
                .filter(row -> row.isAbout(autoConfiguration.source()))
                .map(Row::annotation)
                .findFirst();
    }

    /** Then the conditions on Boot's own candidates are beside the point. */
    static boolean explains(Need need, Wiring wiring) {
        return rowOf(need, wiring).isPresent();
    }

    private static Optional<Row> rowOf(Need need, Wiring wiring) {
        return TABLE.stream()
                .filter(row -> row.types().contains(String.valueOf(need.typeName())) && !need.isQualified())
                .filter(row -> wiring.beans().ofType(row.marker()).isEmpty())
                .filter(row -> wiring.startup().exclusions().stream().noneMatch(row::isAbout))
                .filter(row ->
                        need.among(wiring.candidates()).stream().noneMatch(each -> each.registered() || each.isOwn()))
                .findFirst();
    }

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        return rowOf(need, wiring).map(Row::annotation).stream().map(annotation -> {
            String starter = Starters.of(String.valueOf(need.typeName()), wiring)
                    .map(row -> ", and " + row.fix())
                    .orElse("");
            String words = "Boot defines a " + need.shownType() + " only with " + annotation;
            return Cause.of(
                    Cause.Likelihood.EVIDENT,
                    annotation,
                    words,
                    "Add " + annotation + " to a configuration class" + starter);
        });
    }
}
