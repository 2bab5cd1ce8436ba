package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Need;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.remedy.Remedy;
import dev.conditions.diagnostics.internal.result.Fix;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The candidates that would have fitted, had they not been skipped. */
final class SkippedCandidates implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Causes causes) {
        Wiring wiring = causes.wiring();
        Map<Boolean, List<Candidate>> byOwner = need.among(wiring.candidates()).stream()
                .filter(candidate -> !candidate.registered()
                        && need.isQualifiedBy(candidate)
                        && need.hasTypeArgumentsOf(candidate, wiring))
                .collect(Collectors.partitioningBy(candidate -> candidate.owner() == Owner.APPLICATION));
        // A library has a variant for everything, of which only the nearest is of interest.
        Optional<Candidate> library = NotEnabled.explains(need, wiring)
                ? Optional.empty()
                : causes.remedies().easiest(byOwner.getOrDefault(false, List.of()));
        return Stream.concat(byOwner.getOrDefault(true, List.of()).stream(), library.stream())
                .map(candidate -> of(candidate, need, causes));
    }

    private static Cause of(Candidate candidate, Need need, Causes causes) {

        Remedy remedy = causes.remedies().of(candidate).orElse(null);
        boolean remote = remedy == null || remedy.has(Fix.Effort.LIBRARY);
        // Whoever asks for a bean by its qualifier means that very one.
        return new Cause(
                remedy != null && !remote && (remedy.isCorrection() || need.isQualified())
                        ? Cause.Likelihood.EVIDENT
                        : remote ? Cause.Likelihood.POSSIBLE : Cause.Likelihood.SKIPPED,
                remedy != null ? remedy.cost() : Integer.MAX_VALUE,
                causes.about(candidate, remedy));
    }
}
