package dev.conditions.diagnostics.internal.run.rehearsal;

import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Need;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.run.FailureReader;
import dev.conditions.internal.element.Views;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.beans.factory.BeanNotOfRequiredTypeException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.PlaceholderResolutionException;
import org.springframework.util.StringUtils;

/** Words each failure once, at its root, and names the beans that only a server would tell about. */
record CreationCheck(Outcome outcome, FailureReader reader, KeysRead keys) implements Check {
    private static final String ID = "creation";
    private static final int MOST_KEYS = 4;

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        Map<Object, List<Attempt>> problems = new LinkedHashMap<>();
        for (Outcome.Entry entry : outcome.entries()) {
            Attempt attempt = entry.attempt();
            Throwable failure = attempt.failure;
            switch (entry.fate()) {
                case PROBLEM ->
                    problems.computeIfAbsent(topicOf(attempt, wiring), key -> new ArrayList<>())
                            .add(attempt);
                case MISSES_SERVER ->
                    found.add(Diagnostic.of(
                            Diagnostic.Severity.UNCHECKED,
                            ID,
                            element(attempt, wiring),
                            label(attempt, wiring),
                            failure != null && Offline.isFromDatabase(failure) ? " (database)" : ""));
                case FOLLOWS_SERVER ->
                    found.add(Diagnostic.of(
                                    Diagnostic.Severity.UNCHECKED,
                                    ID,
                                    element(attempt, wiring),
                                    label(attempt, wiring),
                                    failure != null
                                                    && NestedExceptionUtils.getMostSpecificCause(failure)
                                                            instanceof BeanNotOfRequiredTypeException misfit
                                            ? " (nothing can stand in for a "
                                                    + misfit.getRequiredType().getSimpleName() + ")"
                                            : "")
                            .relatedTo(List.of(entry.cause())));
                case FOLLOWS_PROBLEM -> {}
            }
        }
        problems.values().forEach(attempts -> found.add(problem(attempts, wiring)));
    }

    /** Beans that lack the same bean or key have one problem together, as have a library's that say the same. */
    private static Object topicOf(Attempt attempt, Wiring wiring) {
        Throwable failure = Objects.requireNonNull(attempt.failure);
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        if (root instanceof NoSuchBeanDefinitionException missing) {
            Need need = Failures.needOf(failure, missing);
            return Arrays.asList(need.type().toString(), need.name(), need.marks());
        }
        if (root instanceof PlaceholderResolutionException unresolved) {
            return unresolved.getPlaceholder();
        }
        return ownCandidate(attempt, wiring).isPresent() || root.getMessage() == null ? attempt : root.toString();
    }

    private Diagnostic problem(List<Attempt> attempts, Wiring wiring) {
        Attempt first = attempts.get(0);
        Throwable failure = Objects.requireNonNull(first.failure);
        Diagnostic reading = reader.read(failure);
        Diagnostic problem = reading.as(Diagnostic.Severity.PROBLEM, ID, element(first, wiring))
                .headed(
                        first.bean.startsWith("the ") ? StringUtils.capitalize(first.bean) : label(first, wiring),
                        " could not be created: ",
                        reading.headline());
        List<Attempt> others = attempts.subList(1, attempts.size());
        if (!others.isEmpty()) {
            problem = problem.relatedTo(
                            others.stream().map(other -> element(other, wiring)).toList())
                    .after(List.of(Line.of(
                            "The same goes for ",
                            others.stream().map(other -> label(other, wiring)).collect(Collectors.joining(", ")))));
        }
        List<Value> read = reading.key() != null
                        || NestedExceptionUtils.getMostSpecificCause(failure) instanceof NoSuchBeanDefinitionException
                ? List.of()
                : attempts.stream()
                        .map(each -> keys.of(each.bean, failure))
                        .filter(values -> !values.isEmpty())
                        .findFirst()
                        .orElse(List.of());
        if (read.isEmpty()) {
            return problem;
        }
        return (read.size() == 1 ? problem.at(read.get(0)) : problem)
                .because(List.of(Line.of(
                        "It reads ",
                        read.stream()
                                .limit(MOST_KEYS)
                                .map(value -> Texts.escape(value.name())
                                        + (value.isMissing()
                                                ? ", which is " + value.presence()
                                                : value.origin() + value.flaw()))
                                .collect(Collectors.joining(", ")),
                        read.size() > MOST_KEYS ? " and " + (read.size() - MOST_KEYS) + " more" : "")));
    }

    private static Optional<Candidate> candidate(Attempt attempt, Wiring wiring) {
        return wiring.beans().named(Views.beanName(attempt.bean)).stream().findFirst();
    }

    private static Optional<Candidate> ownCandidate(Attempt attempt, Wiring wiring) {
        return candidate(attempt, wiring).filter(candidate -> candidate.owner() == Owner.APPLICATION);
    }

    private static String element(Attempt attempt, Wiring wiring) {
        return candidate(attempt, wiring).map(Candidate::source).orElse(attempt.bean);
    }

    /** A library's bean goes by its name, which says more than the class that configures it. */
    private static String label(Attempt attempt, Wiring wiring) {
        return ownCandidate(attempt, wiring)
                .map(Candidate::label)
                .orElse(Texts.escape(attempt.bean.substring(attempt.bean.lastIndexOf('.') + 1)));
    }
}
