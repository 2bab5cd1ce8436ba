package dev.conditions.diagnostics.internal.check.dryrun;

import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.internal.element.Views;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Collects a dry run's problems. Beans that lack the same thing have one problem together. */
final class Problems {

    private record Group(
            String rule, String element, List<String> subjects, Function<String, Diagnostic> explanation) {}

    private final Wiring wiring;
    private final Ignored ignored;
    private final Map<String, Group> problems = new LinkedHashMap<>();
    private final Set<String> uncertain = new LinkedHashSet<>();

    Problems(Wiring wiring, Ignored ignored) {
        this.wiring = wiring;
        this.ignored = ignored;
    }

    /** {@code explanation} is given the words for the first bean that has the problem. */
    void add(String rule, String about, String beanName, String place, Function<String, Diagnostic> explanation) {
        if (!isIgnored(rule, beanName)) {
            problems.computeIfAbsent(
                            rule + about,
                            key -> new Group(
                                    rule,
                                    candidate(beanName).map(Candidate::source).orElse(beanName),
                                    new ArrayList<>(),
                                    explanation))
                    .subjects()
                    .add(subject(beanName, place));
        }
    }

    /** For a problem that needs no explaining; {@code words} follow the subject. */
    void add(String rule, String about, String beanName, String place, String words, String fix) {
        add(
                rule,
                about,
                beanName,
                place,
                subject -> Diagnostic.note(subject, words).fix(fix));
    }

    void addUncertain(String beanName, String place, String words) {
        if (!isIgnored("", beanName)) {
            uncertain.add(subject(beanName, place) + words);
        }
    }

    boolean isIgnored(String rule, String beanName) {
        return ignored.covers(rule, candidate(beanName).map(Candidate::source).orElse(beanName));
    }

    private String subject(String beanName, String place) {
        return label(beanName) + (place.isEmpty() ? "" : " (" + place + ")");
    }

    String label(String beanName) {
        return candidate(beanName).map(Candidate::label).orElse(Texts.escape(beanName));
    }

    Optional<Candidate> candidate(String beanName) {
        return wiring.beans().named(Views.beanName(beanName)).stream().findFirst();
    }

    void addTo(List<Diagnostic> found) {
        for (Group group : problems.values()) {
            List<String> others = group.subjects().stream().distinct().skip(1).toList();
            found.add(group.explanation()
                    .apply(group.subjects().get(0))
                    .as(Diagnostic.Severity.PROBLEM, group.rule(), group.element())
                    .relatedTo(others)
                    .after(
                            others.isEmpty()
                                    ? List.of()
                                    : List.of(Line.of("The same goes for ", String.join(", ", others)))));
        }
        uncertain.forEach(words -> found.add(Diagnostic.of(Diagnostic.Severity.UNCERTAIN, "", words, words)));
    }
}
