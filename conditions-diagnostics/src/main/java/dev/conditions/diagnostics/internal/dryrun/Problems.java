package dev.conditions.diagnostics.internal.dryrun;

import dev.conditions.diagnostics.internal.audit.Ignored;
import dev.conditions.diagnostics.internal.cause.Explanation;
import dev.conditions.diagnostics.internal.cause.Line;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.internal.element.Views;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Collects a dry run's problems. Beans that lack the same thing have one problem together. */
final class Problems {

    private record Problem(String rule, List<String> subjects, Function<String, Explanation> explanation) {}

    private final Wiring wiring;
    private final Ignored ignored;
    private final Map<String, Problem> problems = new LinkedHashMap<>();
    private final Set<String> uncertain = new LinkedHashSet<>();

    Problems(Wiring wiring, Ignored ignored) {
        this.wiring = wiring;
        this.ignored = ignored;
    }

    /** {@code explanation} is given the words for the first bean that has the problem. */
    void add(String rule, String about, String beanName, String place, Function<String, Explanation> explanation) {
        if (!isIgnored(rule, beanName)) {
            problems.computeIfAbsent(rule + about, key -> new Problem(rule, new ArrayList<>(), explanation))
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
                subject -> new Explanation(Phrase.of(subject, words), List.of(), List.of(Phrase.of(fix)), Set.of()));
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

    DryRunResult result(int points, int beans) {
        List<Explanation> explained = problems.values().stream()
                .map(problem -> {
                    Explanation first =
                            problem.explanation().apply(problem.subjects().get(0));
                    List<String> others =
                            problem.subjects().stream().distinct().skip(1).toList();
                    Stream<Line> also = others.isEmpty()
                            ? Stream.empty()
                            : Stream.of(Line.of("The same goes for ", String.join(", ", others)));
                    return new Explanation(
                            Phrase.of(first.headline(), ". [", problem.rule(), "]"),
                            Stream.concat(also, first.lines().stream()).toList(),
                            first.fixes(),
                            first.involved());
                })
                .toList();
        return new DryRunResult(explained, List.copyOf(uncertain), points, beans);
    }
}
