package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.internal.element.Views;
import dev.conditions.internal.reason.BeanQuery;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Candidates by name and by type. Each index is built when it is first asked. */
public final class CandidateIndex {

    private final List<Candidate> all;
    private final Wiring wiring;
    private @Nullable Map<String, List<Candidate>> byName;
    private @Nullable Map<String, List<Candidate>> byType;
    private @Nullable Map<String, List<Candidate>> byAnnotation;

    public CandidateIndex(List<Candidate> all, Wiring wiring) {
        this.all = all;
        this.wiring = wiring;
    }

    public List<Candidate> all() {
        return all;
    }

    public List<Candidate> named(String name) {
        if (byName == null) {
            byName = index(Candidate::names);
        }
        return byName.getOrDefault(name, List.of());
    }

    /** The candidate behind a name in the bean factory, which may be that of a factory or of a scoped proxy's target. */
    public Optional<Candidate> defining(String beanName) {
        return named(Views.beanName(beanName)).stream().findFirst();
    }

    /** The same, if it is the application's. */
    public Optional<Candidate> own(String beanName) {
        return defining(beanName).filter(Candidate::isOwn);
    }

    /** The class or method behind a name in the bean factory, or else that name. */
    public String sourceOf(String beanName) {
        return defining(beanName).map(Candidate::source).orElse(beanName);
    }

    public String labelOf(String beanName) {
        return defining(beanName).map(Candidate::label).orElse(beanName);
    }

    public List<Candidate> ofType(String className) {
        return byType().getOrDefault(className, List.of());
    }

    public List<Candidate> find(BeanQuery query) {
        return switch (query.by()) {
            case NAME -> named(query.subject());
            case TYPE -> ofType(query.subject());
            case ANNOTATION -> annotatedWith(query.subject());
        };
    }

    /** The candidates with this name or {@code class#method}, or of a type with this simple or full name; else those of a method of this name. */
    public List<Candidate> select(String nameOrType) {
        Set<Candidate> selected = new LinkedHashSet<>(named(nameOrType));
        byType().forEach((type, ofType) -> {
            if (isNamed(type, nameOrType)) {
                selected.addAll(ofType);
            }
        });
        if (nameOrType.contains("#")) {
            all.stream()
                    .filter(candidate -> isNamed(candidate.source(), nameOrType))
                    .forEach(selected::add);
        } else if (selected.isEmpty()) {
            all.stream()
                    .filter(candidate -> candidate.source().endsWith("#" + nameOrType))
                    .forEach(selected::add);
        }
        return List.copyOf(selected);
    }

    /** Whether a class or {@code class#method} has this simple or full name. */
    public static boolean isNamed(String source, String name) {
        return ("." + source.replace('$', '.')).endsWith("." + name.replace('$', '.'));
    }

    public List<Candidate> annotatedWith(String annotation) {
        if (byAnnotation == null) {
            byAnnotation = index(candidate -> candidate.element() == null
                    ? List.of()
                    : candidate.element().getAnnotations().stream()
                            .map(found -> found.getType().getName())
                            .toList());
        }
        return byAnnotation.getOrDefault(annotation, List.of());
    }

    private Map<String, List<Candidate>> byType() {
        if (byType == null) {
            byType = index(candidate -> wiring.types(candidate).all());
        }
        return byType;
    }

    private Map<String, List<Candidate>> index(Function<Candidate, Collection<String>> keys) {
        Map<String, List<Candidate>> index = new LinkedHashMap<>();
        for (Candidate candidate : all) {
            for (String key : new LinkedHashSet<>(keys.apply(candidate))) {
                index.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(candidate);
            }
        }
        return index;
    }
}
