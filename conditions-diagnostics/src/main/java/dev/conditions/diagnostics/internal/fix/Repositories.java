package dev.conditions.diagnostics.internal.fix;

import dev.conditions.diagnostics.internal.classpath.Application;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/** Finds why Spring Data has not registered a repository: its scan is elsewhere, or its auto-configuration is off. */
public record Repositories(Wiring wiring) {

    public static boolean isOne(Candidate candidate, Wiring wiring) {
        return candidate.element() instanceof AnnotationMetadata type && isOne(type, wiring);
    }

    public static boolean isOne(AnnotationMetadata type, Wiring wiring) {
        return type.isInterface()
                && wiring.classPath()
                        .hierarchy(type.getClassName())
                        .contains("org.springframework.data.repository.Repository");
    }

    /** {@code unexplained} tells that no condition of its own has refused it. */
    Optional<FixPlan> fix(Candidate repository, boolean unexplained) {
        return fix((AnnotationMetadata) Objects.requireNonNull(repository.element()))
                .or(() -> unexplained ? Optional.empty() : Optional.of(FixPlan.NOTHING));
    }

    /** Empty if Spring Data would find it. */
    public Optional<FixPlan> fix(AnnotationMetadata repository) {
        String name = repository.getClassName();
        List<String> scanned = new ArrayList<>();
        String enabling = null;
        for (Candidate bean : wiring.ownBeans()) {
            for (MergedAnnotation<?> scan : bean.element() instanceof AnnotationMetadata type
                    ? type.getAnnotations()
                    : MergedAnnotations.from()) {
                if (scan.getType().getSimpleName().matches("Enable\\w+Repositories")) {
                    enabling = "@" + scan.getType().getSimpleName() + " on " + bean.label();
                    scanned.addAll(bean.packagesIn(scan.getType().getName()));
                }
            }
        }
        if (enabling == null) {
            List<Candidate> configurations = wiring.candidates().all().stream()
                    .filter(other -> other.source().endsWith("RepositoriesAutoConfiguration"))
                    .toList();
            if (configurations.stream().noneMatch(Candidate::registered)) {
                String words = wiring.startup().testSlice()
                        ? "add a @MockitoBean in its place"
                        : "add the Spring Data starter for its store";
                return FixPlanner.in(wiring)
                        .easiest(configurations)
                        .flatMap(this::through)
                        .or(() -> UnreachedBeanFixes.toAutoConfigure(wiring))
                        .or(() -> Optional.of(FixPlan.of(Fix.Effort.LIBRARY, List.of(name), words)));
            }
            wiring.beans()
                    .annotatedWith(EnableAutoConfiguration.class.getName())
                    .forEach(bean -> scanned.add(ClassUtils.getPackageName(bean.source())));
        }
        String own = ClassUtils.getPackageName(name);
        if (!Application.isIn(name, scanned)) {
            String annotation = enabling != null ? enabling : "an @Enable...Repositories annotation";
            return Optional.of(FixPlan.correcting(name, "add the package ", own, " to ", annotation)
                    .noting("Spring Data scans ", String.join(", ", scanned), ", and it is in ", own));
        }
        FixPlan unnest = FixPlan.correcting(name, "make ", Texts.shortName(name), " a top-level interface");
        return repository.hasEnclosingClass() ? Optional.of(unnest) : Optional.empty();
    }

    private Optional<FixPlan> through(Candidate configuration) {
        return FixPlanner.in(wiring).of(configuration).map(fix -> fix.withNotes(List.of(Line.about(configuration))));
    }
}
