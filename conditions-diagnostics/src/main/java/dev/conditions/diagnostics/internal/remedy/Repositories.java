package dev.conditions.diagnostics.internal.remedy;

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
import java.util.regex.Pattern;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/** Finds why Spring Data has not registered a repository: its scan is elsewhere, or its auto-configuration is off. */
public record Repositories(Wiring wiring) {

    private static final Pattern ENABLING = Pattern.compile("Enable\\w+Repositories");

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
    Optional<Remedy> remedy(Candidate repository, boolean unexplained) {
        return remedy((AnnotationMetadata) Objects.requireNonNull(repository.element()))
                .or(() -> unexplained ? Optional.empty() : Optional.of(Remedy.NOTHING));
    }

    /** Empty if Spring Data would find it. */
    public Optional<Remedy> remedy(AnnotationMetadata repository) {
        List<String> scanned = new ArrayList<>();
        String enabling = null;
        for (Candidate bean : wiring.ownBeans()) {
            if (bean.element() instanceof AnnotationMetadata type) {
                for (MergedAnnotation<?> scan : type.getAnnotations().stream()
                        .filter(found -> ENABLING.matcher(found.getType().getSimpleName())
                                .matches())
                        .toList()) {
                    enabling = "@" + scan.getType().getSimpleName() + " on " + bean.label();
                    scanned.addAll(wiring.application().packagesOf(scan, type));
                }
            }
        }
        if (enabling == null) {
            List<Candidate> configurations = wiring.candidates().all().stream()
                    .filter(other -> other.source().endsWith("RepositoriesAutoConfiguration"))
                    .toList();
            if (configurations.stream().noneMatch(Candidate::registered)) {
                return Optional.of(Remedies.in(wiring)
                        .easiest(configurations)
                        .flatMap(this::through)
                        .or(() -> FateRemedies.toAutoConfigure(wiring))
                        .orElseGet(() -> Remedy.of(
                                Fix.Effort.LIBRARY,
                                List.of(repository.getClassName()),
                                wiring.startup().testSlice()
                                        ? "add a @MockitoBean in its place"
                                        : "add the Spring Data starter for its store")));
            }
            wiring.beans()
                    .annotatedWith(EnableAutoConfiguration.class.getName())
                    .forEach(bean -> scanned.add(ClassUtils.getPackageName(bean.source())));
        }
        String own = ClassUtils.getPackageName(repository.getClassName());
        if (!Application.isIn(repository.getClassName(), scanned)) {
            return Optional.of(Remedy.correcting(
                            repository.getClassName(),
                            "add the package ",
                            own,
                            " to ",
                            enabling != null ? enabling : "an @Enable...Repositories annotation")
                    .noting("Spring Data scans ", String.join(", ", scanned), ", and it is in ", own));
        }
        return repository.hasEnclosingClass()
                ? Optional.of(Remedy.correcting(
                        repository.getClassName(),
                        "make ",
                        Texts.shortName(repository.getClassName()),
                        " a top-level interface"))
                : Optional.empty();
    }

    private Optional<Remedy> through(Candidate configuration) {
        return Remedies.in(wiring)
                .of(configuration)
                .map(remedy -> remedy.withNotes(List.of(Line.about(configuration))));
    }
}
