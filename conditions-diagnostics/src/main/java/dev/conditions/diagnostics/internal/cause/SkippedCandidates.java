package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.fix.FixPlan;
import dev.conditions.diagnostics.internal.fix.FixPlanner;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Texts;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Primary;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** The candidates that would have fitted, had they not been skipped. */
final class SkippedCandidates implements CauseFinder {

    /** Each candidate's fix is tried on every other candidate, which would take minutes for thousands. */
    private static final int MOST_PAIRS = 150 * 150;

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        Map<Boolean, List<Candidate>> byOwner =
                need.skippedIn(wiring).stream().collect(Collectors.partitioningBy(Candidate::isOwn));
        List<Candidate> own = byOwner.getOrDefault(true, List.of());
        // A library has a variant for everything, of which only the nearest is of interest.
        Optional<Candidate> library = NotEnabled.explains(need, wiring)
                ? Optional.empty()
                : FixPlanner.in(wiring).easiest(byOwner.getOrDefault(false, List.of()));
        MultiValueMap<String, Candidate> chosen = new LinkedMultiValueMap<>();
        own.forEach(candidate -> FixPlanner.metBySettings(candidate, wiring)
                .forEach(met -> met.keys().forEach(key -> chosen.add(key, candidate))));
        return Stream.concat(own.stream(), library.stream())
                .map(candidate -> withNamesakes(among(own, chosen, candidate, need, wiring), candidate, need, wiring));
    }

    /** {@code chosen} has the application's candidates by the keys that are set in their favour. */
    private static Cause among(
            List<Candidate> own, Map<String, List<Candidate>> chosen, Candidate candidate, Need need, Wiring wiring) {
        FixPlan fix = FixPlanner.in(wiring).of(candidate).orElse(null);
        if (fix == null) {
            return of(candidate, null, Cause.Likelihood.POSSIBLE, wiring);
        }
        // A correction is right whatever it brings.
        boolean typo = fix.steps().stream().allMatch(step -> step.effort() == Fix.Effort.CORRECTION);
        Optional<Candidate> rival = typo || need.takesMany() ? Optional.empty() : rivalOf(candidate, fix, own, wiring);
        if (rival.isPresent()) {
            return of(candidate, null, Cause.Likelihood.SKIPPED, wiring)
                    .because(Line.of(
                            "What brings it would bring ", rival.get().label(), " too, and only one is wanted"));
        }
        boolean undoesAChoice = keysOf(fix)
                .flatMap(key -> chosen.getOrDefault(key, List.of()).stream())
                .anyMatch(other -> !other.equals(candidate));
        Cause.Likelihood likelihood;
        if (fix.has(Fix.Effort.DETOUR) || (!typo && undoesAChoice)) {
            likelihood = Cause.Likelihood.DETOUR;
        } else if (fix.has(Fix.Effort.LIBRARY)) {
            boolean wanted = own.contains(candidate) && FixPlanner.isChosen(candidate, wiring);
            likelihood = wanted ? Cause.Likelihood.SKIPPED : Cause.Likelihood.POSSIBLE;
        } else {
            // Whoever asks for a bean by its qualifier means that very one.
            likelihood = fix.isCorrection() || need.isQualified() ? Cause.Likelihood.EVIDENT : Cause.Likelihood.SKIPPED;
        }
        return of(candidate, fix, likelihood, wiring);
    }

    static Cause of(Candidate skipped, @Nullable FixPlan fix, Cause.Likelihood likelihood, Wiring wiring) {
        Collection<Candidate> involved = fix != null ? fix.involved() : wiring.lineage(skipped);
        Diagnostic words =
                Diagnostic.note().because(List.of(Line.about(skipped))).relatedTo(Candidate.sourcesOf(involved));
        return fix != null
                ? new Cause(likelihood, fix.cost(), words.fix(fix.toGet(skipped)))
                : new Cause(likelihood, Integer.MAX_VALUE, words);
    }

    private static Stream<String> keysOf(FixPlan fix) {
        return fix.steps().stream()
                .flatMap(step -> Stream.concat(step.targets().stream(), step.change().properties().keySet().stream()));
    }

    private static Optional<Candidate> rivalOf(Candidate candidate, FixPlan fix, List<Candidate> own, Wiring wiring) {
        return own.stream()
                .limit(MOST_PAIRS / Math.max(1, own.size()))
                .filter(other -> !other.equals(candidate) && !beats(candidate, other) && comesWith(fix, other, wiring))
                .findFirst();
    }

    private static boolean comesWith(FixPlan fix, Candidate other, Wiring wiring) {
        FixPlan its = FixPlanner.in(wiring).of(other).orElse(null);
        List<Reason> then = wiring.reasonsWith(other, fix.change());
        boolean yields =
                Reason.leavesOf(then, BeanReason.class).anyMatch(bean -> bean.demand() == BeanReason.Demand.NONE);
        // An override of the profiles does not load their files.
        List<String> profiles = fix.change().profiles();
        return its != null
                && !yields
                && its.doubts().isEmpty()
                && its.steps().stream().allMatch(Fix::isPropertyOverride)
                && (then.stream().allMatch(Reason::holds)
                        || (its.steps().size() == 1
                                && profiles != null
                                && profiles.equals(its.change().profiles())));
    }

    private static boolean beats(Candidate one, Candidate other) {
        return (one.has(Primary.class) && !other.has(Primary.class))
                || (other.has(Fallback.class) && !one.has(Fallback.class));
    }

    /** Whoever asks for a bean by its name may have meant the one that is there in its place. */
    private static Cause withNamesakes(Cause cause, Candidate skipped, Need need, Wiring wiring) {
        String type =
                skipped.element() instanceof MethodMetadata method ? method.getReturnTypeName() : skipped.className();
        List<String> names = need.typeName() != null || type.startsWith("java.lang.")
                ? List.of()
                : wiring.beans().ofType(type).stream()
                        .map(bean -> Texts.quote(bean.name()))
                        .toList();
        return names.isEmpty()
                ? cause
                : cause.because(Line.of(
                        "A ", Texts.shortName(type), " is registered under another name: ", Texts.firstOf(names, 3)));
    }
}
