package dev.conditions.diagnostics.internal.check;

import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.settings.Supposition;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.reason.Sentences;
import dev.conditions.internal.text.Phrase;
import java.util.List;
import java.util.stream.Stream;

/** A verdict of AOT processing that the deployed configuration or machine contradicts. */
public final class FrozenVerdictRule implements Check {

    public static final String ID = "frozen-verdict";

    FrozenVerdictRule() {}

    /** The candidates whose fate, at build time, hangs on the configuration or the machine. */
    public static List<Candidate> worthWatching(Wiring wiring) {
        return Stream.of(Owner.APPLICATION, Owner.LIBRARY)
                .flatMap(owner -> wiring.decided(owner).stream())
                .filter(candidate -> wiring.recorded(candidate).stream()
                        .filter(reason -> reason.holds() == candidate.registered())
                        .flatMap(Reason::leaves)
                        .anyMatch(leaf -> leaf instanceof Observation
                                || (leaf instanceof PropertyReason property
                                        && (candidate.isOwn()
                                                || !property.annotation()
                                                        .getName()
                                                        .startsWith("org.springframework.")))))
                .toList();
    }

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        for (Candidate candidate : wiring.frozen()) {
            if (Consequences.wouldTurn(wiring, candidate, Supposition.NOTHING)) {
                List<Phrase> here = wiring.suppose(candidate, Supposition.NOTHING).stream()
                        .filter(reason -> reason.holds() != candidate.registered())
                        .map(Sentences::of)
                        .toList();
                findings.add(
                        Diagnostic.onVerdict(ID, candidate, " by AOT processing, at build time, and that still holds")
                                .because("Here: ", Phrase.join("; and ", here))
                                .fix(
                                        "Run AOT processing with the configuration that is deployed, or start without spring.aot.enabled."));
            }
        }
    }
}
