package dev.conditions.autoconfigure.internal.explain;

import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.catalog.Candidate;
import dev.conditions.internal.catalog.Catalog;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.property.ConditionalOnMissingProperty;
import dev.conditions.property.ConditionalOnPropertyExist;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Explains a context's candidates. Creating one reads class files, so make one for each question and drop it. */
public final class Explanations {

    /** Their reasons never show a value, and so neither do their near misses. */
    private static final List<String> EXISTENCE = List.of(
            "@" + ConditionalOnPropertyExist.class.getSimpleName(),
            "@" + ConditionalOnMissingProperty.class.getSimpleName());

    private final Catalog catalog;

    private final NearMisses nearMisses;

    private final List<Finding> findings;

    private final Map<String, List<Finding>> findingsByElement;

    private final Map<Candidate, List<Verdict>> verdicts = new HashMap<>();

    public Explanations(Wiring wiring, List<Finding> findings) {
        this.catalog = wiring.readCatalog();
        this.findings = findings;
        this.findingsByElement = findings.stream().collect(Collectors.groupingBy(Finding::element));
        this.nearMisses = new NearMisses(
                new PropertyReader(wiring.environment(), ContextState.of(wiring.beanFactory())), this::askedFor);
    }

    public Catalog catalog() {
        return catalog;
    }

    public List<Finding> findings() {
        return findings;
    }

    public Explanation of(Candidate candidate) {
        List<Verdict> deciding = verdicts(candidate);
        List<String> reasons = deciding.stream().map(Verdict::getMessage).toList();
        List<Finding> found = Stream.iterate(candidate, Objects::nonNull, Candidate::enclosing)
                .flatMap(element -> findingsByElement.getOrDefault(element.source(), List.of()).stream())
                .toList();
        // A bean that is on by default may be there because its switch is misspelt; Boot has hundreds of those.
        List<String> misses = candidate.registered() && Wiring.isFramework(candidate.source())
                ? List.of()
                : deciding.stream().flatMap(this::nearMisses).distinct().toList();
        if (candidate.registered()) {
            return new Explanation(candidate, reasons, misses, found, null);
        }
        return new Explanation(
                candidate,
                reasons,
                misses,
                found,
                found.isEmpty() ? fix(candidate, deciding) : found.get(0).fix());
    }

    /** The skipped candidates for want of which this one was skipped. */
    List<Candidate> blockers(Candidate candidate) {
        if (candidate.registered()) {
            return List.of();
        }
        return verdicts(candidate).stream()
                .flatMap(verdict -> verdict.leads().beans().stream())
                .map(bean -> providers(bean))
                .filter(others -> others.stream().noneMatch(Candidate::registered))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private List<Candidate> providers(String nameOrType) {
        List<Candidate> providers = Stream.concat(
                        catalog.named(nameOrType).stream(), catalog.ofType(nameOrType).stream())
                .toList();
        return providers.isEmpty() && nameOrType.contains(".") ? catalog.annotatedWith(nameOrType) : providers;
    }

    private List<Verdict> verdicts(Candidate candidate) {
        return verdicts.computeIfAbsent(candidate, catalog::reasons);
    }

    private Stream<String> askedFor() {
        return catalog.all().stream()
                .filter(candidate -> !Wiring.isFramework(candidate.source()))
                .flatMap(candidate -> verdicts(candidate).stream())
                .flatMap(verdict -> verdict.leads().properties().stream());
    }

    private Stream<String> nearMisses(Verdict verdict) {
        boolean withValues = EXISTENCE.stream().noneMatch(verdict.getMessage()::contains);
        return verdict.leads().properties().stream()
                .distinct()
                .flatMap(name -> nearMisses.of(name, withValues).stream());
    }

    private static @Nullable String fix(Candidate candidate, List<Verdict> deciding) {
        String fix = deciding.stream()
                .map(Verdict::fix)
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining(" and "));
        if (fix.isEmpty()) {
            return null;
        }
        return "To get " + candidate.label() + ", " + fix + ".";
    }
}
