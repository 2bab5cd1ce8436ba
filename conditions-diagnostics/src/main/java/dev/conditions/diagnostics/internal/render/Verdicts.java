package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.fix.Repositories;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.CandidateStatus;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.Sentences;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Words why one candidate is a bean or not. */
public final class Verdicts {

    private Verdicts() {}

    /** For a bean, all that matched; for a skipped candidate, what did not. */
    public static List<Phrase> of(Candidate candidate, Wiring wiring) {
        List<Phrase> reasons = new ArrayList<>();
        for (Candidate holder : wiring.lineage(candidate)) {
            CandidateStatus status = wiring.status(holder);
            String lead = holder.equals(candidate)
                    ? ""
                    : Texts.shortName(holder.source()) + (candidate.registered() ? " matched: " : " was skipped: ");
            List<Phrase> own = Stream.concat(
                            stateOf(holder, wiring).stream().map(words -> Phrase.of("it ", words)),
                            (candidate.registered() ? status.reasons() : status.refusals())
                                    .stream().map(Sentences::of))
                    .toList();
            if (!own.isEmpty() && !candidate.registered() && !candidate.isOwn()) {
                // Of a library's candidate, only what Spring met first is of interest.
                reasons.clear();
            }
            reasons.addAll(
                    candidate.registered() ? reasons.size() : 0,
                    lead.isEmpty() || own.isEmpty() ? own : List.of(Phrase.of(lead, Phrase.join("; and ", own))));
        }
        return reasons;
    }

    public static Phrase inOneSentence(Candidate candidate, Wiring wiring) {
        List<Phrase> reasons = of(candidate, wiring);
        return reasons.isEmpty()
                ? Phrase.of(candidate.element() != null ? "it has no condition" : "no condition on it is known")
                : Phrase.join("; and ", reasons);
    }

    /** Completes a sentence about a candidate that was skipped, and not for a condition. */
    static Optional<String> stateOf(Candidate candidate, Wiring wiring) {
        return Optional.ofNullable(
                switch (wiring.status(candidate).state()) {
                    case REGISTERED, REFUSED, ENCLOSED -> null;
                    case EXCLUDED -> "is excluded";
                    case TWIN_REFUSED -> "shares the verdict of another @Bean method of that name, which was skipped";
                    case REPLACED ->
                        "was replaced by "
                                + wiring.beans().named(candidate.name()).get(0).label() + ", which has the same name";
                    case UNREACHED ->
                        Repositories.isOne(candidate, wiring)
                                ? "is a repository that Spring Data has not registered"
                                : wiring.startup().testSlice()
                                        ? "is left out by this test slice"
                                        : "was filtered out, removed or never reached; no condition said no";
                });
    }
}
