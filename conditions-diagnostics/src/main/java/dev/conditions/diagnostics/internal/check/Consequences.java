package dev.conditions.diagnostics.internal.check;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The beans that a mistake has changed.
 *
 * @param cost those that would be there without it
 * @param letIn those that would not
 */
public record Consequences(List<Candidate> cost, List<Candidate> letIn) {

    /** A candidate counts only if its conditions, asked today, give the verdict that it has. */
    public static Consequences of(Wiring wiring, Collection<Candidate> candidates, PropertyOverride correction) {
        List<Candidate> steady = candidates.stream()
                .distinct()
                .filter(each -> !wouldChangeVerdict(wiring, each, PropertyOverride.NOTHING))
                .toList();
        Map<Boolean, List<Candidate>> turned = steady.stream()
                .filter(each -> wouldChangeVerdict(wiring, each, correction))
                .collect(Collectors.partitioningBy(Candidate::registered));
        return new Consequences(turned.getOrDefault(false, List.of()), turned.getOrDefault(true, List.of()));
    }

    /** Whether its verdict would certainly change. */
    public static boolean wouldChangeVerdict(Wiring wiring, Candidate candidate, PropertyOverride override) {
        List<Reason> reasons = wiring.reasonsWith(candidate, override);
        if (candidate.registered()) {
            return reasons.stream().anyMatch(reason -> !reason.holds());
        }
        return wiring.lineage(candidate).stream()
                        .allMatch(member -> wiring.status(member).state().isByConditions()
                                || wiring.frozen().contains(candidate))
                && reasons.stream().allMatch(Consequences::certainlyHolds);
    }

    public static boolean certainlyHolds(Reason reason) {
        return reason.holds()
                && reason.leaves()
                        .noneMatch(leaf -> leaf instanceof OpaqueReason opaque
                                && opaque.answer() == OpaqueReason.Answer.NOT_ASKED);
    }

    /** Whether the recorded conditions would decide otherwise, which is told without repeating a scan. */
    public static boolean mayChangeVerdict(Wiring wiring, Candidate candidate, PropertyOverride override) {
        return allHold(wiring.reconsider(candidate, override)) != allHold(wiring.recorded(candidate));
    }

    private static boolean allHold(List<Reason> reasons) {
        return reasons.stream().allMatch(Reason::holds);
    }

    public boolean isEmpty() {
        return cost.isEmpty() && letIn.isEmpty();
    }

    /** The finding's element is the first of the beans, or else {@code subject}. */
    public Diagnostic finding(String rule, String subject, Phrase cause, Fix fix) {
        List<String> sources = Stream.concat(cost.stream(), letIn.stream())
                .map(Candidate::source)
                .toList();
        var words = new StringJoiner(", and ", "As a result, ", "");
        if (!cost.isEmpty()) {
            words.add(labels(cost) + (cost.size() > 1 ? " were" : " was") + " skipped");
        }
        if (!letIn.isEmpty()) {
            words.add(labels(letIn) + (letIn.size() > 1 ? " were" : " was") + " registered");
        }
        return Diagnostic.finding(rule, isEmpty() ? subject : sources.get(0), cause)
                .because(isEmpty() ? List.of() : List.of(Line.of(words.toString())))
                .fix(fix)
                .relatedTo(sources)
                .relatedTo(subject);
    }

    private static String labels(List<Candidate> candidates) {
        return Texts.firstOf(candidates.stream().map(Candidate::label).toList(), 3);
    }
}
