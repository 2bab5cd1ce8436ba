package dev.conditions.internal.catalog;

import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.element.StandaloneContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.core.ResolvableType;

/** A context's beans and skipped candidates. Creating one reads class files, so do it only to explain something. */
public final class Catalog {

    private final StandaloneContext context;

    private final List<Candidate> candidates;

    private final Reasons reasons;

    private final CandidateTypes types;

    private final Map<String, List<Candidate>> byName = new HashMap<>();

    private final Map<Candidate, List<String>> typeNames = new HashMap<>();

    private @Nullable Map<String, List<Candidate>> byType;

    /** {@code sources} are the classes that the application was started with, as far as they are known. */
    public Catalog(StandaloneContext context, ConditionEvaluationReport report, Collection<String> sources) {
        Set<String> classes = new LinkedHashSet<>(sources);
        report.getConditionAndOutcomesBySource().keySet().forEach(source -> classes.add(ClassFiles.classOf(source)));
        classes.addAll(report.getExclusions());
        classes.addAll(new TreeSet<>(report.getUnconditionalClasses()));
        var classFiles = new ClassFiles(context.getClassLoader());
        this.context = context;
        this.candidates = new Discovery(context, classFiles).find(classes);
        this.reasons = new Reasons(context, report);
        this.types = new CandidateTypes(context.beanFactory(), classFiles);
        for (Candidate candidate : candidates) {
            candidate.names().stream()
                    .distinct()
                    .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(candidate));
        }
    }

    public StandaloneContext context() {
        return context;
    }

    public List<Candidate> all() {
        return candidates;
    }

    public List<Candidate> named(String name) {
        return byName.getOrDefault(name, List.of());
    }

    public List<Candidate> ofType(String className) {
        return byType().getOrDefault(className, List.of());
    }

    public List<Candidate> ofType(ResolvableType type) {
        return ofType(type.toClass().getName()).stream()
                .filter(candidate -> types.fitsGenerics(candidate, type))
                .toList();
    }

    /** The candidates with this name or {@code class#method}, or of a type with this simple or full name. */
    public List<Candidate> select(String nameOrType) {
        Set<Candidate> selected = new LinkedHashSet<>(named(nameOrType));
        String dotted = "." + nameOrType.replace('$', '.');
        byType().forEach((type, ofType) -> {
            if (("." + type.replace('$', '.')).endsWith(dotted)) {
                selected.addAll(ofType);
            }
        });
        if (nameOrType.contains("#")) {
            candidates.stream()
                    .filter(candidate -> ("." + candidate.source().replace('$', '.')).endsWith(dotted))
                    .forEach(selected::add);
        }
        return List.copyOf(selected);
    }

    /** The candidates that carry an annotation, as {@code @ConditionalOnBean} may ask for them. */
    public List<Candidate> annotatedWith(String annotation) {
        return candidates.stream()
                .filter(candidate ->
                        candidate.element() != null && candidate.element().isAnnotated(annotation))
                .toList();
    }

    /** The names of the candidate's class and of all its supertypes, nearest first. */
    public List<String> typeNames(Candidate candidate) {
        return typeNames.computeIfAbsent(candidate, types::names);
    }

    /** For a bean, all that matched; for a skipped candidate, what did not. */
    public List<Verdict> reasons(Candidate candidate) {
        return reasons.of(candidate);
    }

    private Map<String, List<Candidate>> byType() {
        if (byType == null) {
            Map<String, List<Candidate>> index = new LinkedHashMap<>();
            candidates.forEach(candidate -> typeNames(candidate)
                    .forEach(type -> index.computeIfAbsent(type, key -> new ArrayList<>())
                            .add(candidate)));
            byType = index;
        }
        return byType;
    }
}
