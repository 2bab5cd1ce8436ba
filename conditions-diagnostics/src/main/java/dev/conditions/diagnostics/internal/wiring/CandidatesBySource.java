package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.classpath.Application;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each class or method its candidates: the beans that it defines, or else the one that it would have defined. */
final class CandidatesBySource {

    private final ClassPath files;
    private final Application application;
    private final Map<String, List<Candidate>> bySource = new HashMap<>();

    CandidatesBySource(List<Candidate> beans, ClassPath files, Application application) {
        this.files = files;
        this.application = application;
        for (Candidate bean : beans) {
            if (bean.definition() != null) {
                bySource.computeIfAbsent(bean.source(), source -> new ArrayList<>(1))
                        .add(bean);
            }
        }
    }

    boolean isRegistered(String source) {
        return bySource.getOrDefault(source, List.of()).stream().anyMatch(Candidate::registered);
    }

    /** Several for a class with several beans and for overloads; none if there is no class file. */
    List<Candidate> of(String source) {
        return bySource.computeIfAbsent(
                source,
                key -> Faults.orElse(
                        List.of(),
                        () -> files.elements(key).stream()
                                .map(element -> Candidate.skipped(element, application))
                                .toList()));
    }
}
