package dev.conditions.diagnostics.internal.audit.bean;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Consequences;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.reason.Sentences;
import dev.conditions.internal.text.Phrase;
import java.util.List;

/** A verdict of AOT processing that the deployed configuration or machine contradicts. */
public final class FrozenVerdictRule implements Check {

    public static final String ID = "frozen-verdict";

    /** The candidates whose verdict at build time depends on the configuration or the machine. */
    public static List<Candidate> worthWatching(Wiring wiring) {
        return wiring.decided()
                .filter(candidate -> wiring.deciding(candidate)
                        .flatMap(Reason::leaves)
                        .anyMatch(leaf -> leaf instanceof Observation || isWatchedProperty(leaf, candidate)))
                .toList();
    }

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        for (Candidate candidate : wiring.frozen()) {
            if (Consequences.wouldChangeVerdict(wiring, candidate, PropertyOverride.NOTHING)) {
                List<Phrase> here = wiring.reasonsWith(candidate, PropertyOverride.NOTHING).stream()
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

    private static boolean isWatchedProperty(Reason leaf, Candidate candidate) {
        return leaf instanceof PropertyReason property
                && (candidate.isOwn() || !property.annotation().getName().startsWith("org.springframework."));
    }
}
