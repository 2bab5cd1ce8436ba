package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.deployment.internal.problem.FailureReader;
import dev.conditions.deployment.internal.problem.ProblemGroups;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.cause.RefusedValue;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.secrets.Damage;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Dependency;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.beans.factory.BeanNotOfRequiredTypeException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.UnsatisfiedDependencyException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.PlaceholderResolutionException;
import org.springframework.util.StringUtils;

/** Words each failure once, at its root, and names the beans that only a server would tell about. */
record CreationCheck(FailureAttribution outcome, KeysRead keys, Ignored ignored) implements Check {
    private static final String ID = "creation";
    private static final int MOST_KEYS = 4;

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        var problems = new ProblemGroups();
        Map<String, ServerAddress> missed = outcome.missedServers();
        for (FailureAttribution.Entry entry : outcome.entries()) {
            Attempt attempt = entry.attempt();
            String label = label(attempt, wiring);
            String element = wiring.beans().sourceOf(attempt.bean);
            Diagnostic unchecked = Diagnostic.of(Diagnostic.Severity.UNCHECKED, ID, element, label);
            switch (entry.blame()) {
                case PROBLEM -> {
                    if (!ProblemGroups.isIgnored(attempt.bean, ignored, wiring)) {
                        problems.add(topicOf(attempt, wiring), label, element, () -> problem(attempt, wiring));
                    }
                }
                case MISSES_SERVER -> found.add(unchecked.headed(label, tried(attempt, missed, wiring)));
                case FOLLOWS_SERVER ->
                    found.add(unchecked.headed(label, misfit(attempt)).relatedTo(entry.cause()));
                case REFUSED_HERE ->
                    found.add(unchecked.because(wiring.redactor().apply(String.valueOf(attempt.excuse()))));
                case FOLLOWS_PROBLEM -> {
                    if (ProblemGroups.isIgnored(entry.cause(), ignored, wiring)) {
                        found.add(unchecked.because("it needs ", entry.cause(), ", whose problem is ignored"));
                    }
                }
            }
        }
        problems.addTo(found);
    }

    private static String tried(Attempt attempt, Map<String, ServerAddress> missed, Wiring wiring) {
        if (missed.containsKey(attempt.bean)) {
            return " (tried " + missed.get(attempt.bean).shown(wiring) + ")";
        }
        return attempt.failure != null && DatabaseFallbacks.isFromDatabase(attempt.failure) ? " (database)" : "";
    }

    private static String misfit(Attempt attempt) {
        return attempt.rootCause() instanceof BeanNotOfRequiredTypeException misfit
                ? " (nothing can stand in for a " + misfit.getRequiredType().getSimpleName() + ")"
                : "";
    }

    /**
     * Beans that lack the same bean or key, or refuse the same value, have one problem together. So have a library's
     * beans that say the same.
     */
    private static Object topicOf(Attempt attempt, Wiring wiring) {
        Throwable failure = Objects.requireNonNull(attempt.failure);
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        if (root instanceof NoSuchBeanDefinitionException missing) {
            return Failures.needOf(failure, missing).identity();
        }
        if (root instanceof PlaceholderResolutionException unresolved) {
            return unresolved.getPlaceholder();
        }
        Optional<String> refused = RefusedValue.refusalIn(failure)
                .map(UnsatisfiedDependencyException::getInjectionPoint)
                .map(Dependency::valueText);
        if (refused.isPresent()) {
            return List.of(refused.get(), root.getClass());
        }
        return wiring.beans().own(attempt.bean).isPresent() || root.getMessage() == null ? attempt : root.toString();
    }

    private Diagnostic problem(Attempt first, Wiring wiring) {
        Throwable failure = Objects.requireNonNull(first.failure);
        Diagnostic reading = read(first, failure, wiring);
        Diagnostic problem = reading.as(
                        Diagnostic.Severity.PROBLEM, ID, wiring.beans().sourceOf(first.bean))
                .headed(
                        first.bean.startsWith("the ") ? StringUtils.capitalize(first.bean) : label(first, wiring),
                        first.starting ? " could not be started: " : " could not be created: ",
                        reading.headline());

        List<ResolvedProperty> read =
                reading.key() != null || first.rootCause() instanceof NoSuchBeanDefinitionException
                        ? List.of()
                        : keys.of(first.bean, failure);
        if (read.isEmpty()) {
            return problem;
        }
        List<String> shown = read.stream()
                .map(value -> value.name()
                        + (value.isMissing()
                                ? ", which is " + value.words().presence()
                                : value.origin().inParentheses() + Damage.flawOf(value)))
                .toList();
        // The bean may have failed on a value that only stands in for an unknown one.
        Optional<ResolvedProperty> blamed = read.stream()
                .filter(value -> read.size() == 1
                        || value.isUnresolved()
                        || (value.origin().place() instanceof DeclaredOrigin declared && declared.unknown()))
                .findFirst();
        return blamed.map(problem::at).orElse(problem).because("It reads ", Texts.firstOf(shown, MOST_KEYS));
    }

    private static Diagnostic read(Attempt attempt, Throwable failure, Wiring wiring) {
        if (failure instanceof Watchdog.Hang) {
            return Diagnostic.note("it waits for good, with no sign of a server, and so would hang a start");
        }
        if (attempt.rootCause() instanceof ExitGuard.Exit) {
            return Diagnostic.note("it calls System.exit");
        }
        return attempt.hasAskedForAnImpossibleHost()
                ? Diagnostic.note(
                        "it looks up a host name with a slash, an @, a space or a quote in it, which no server can have")
                : new FailureReader(wiring).read(failure);
    }

    /** A library's bean goes by its name, which says more than the class that configures it. */
    private static String label(Attempt attempt, Wiring wiring) {
        return wiring.beans()
                .own(attempt.bean)
                .map(Candidate::label)
                .orElse(attempt.bean.substring(attempt.bean.lastIndexOf('.') + 1));
    }
}
