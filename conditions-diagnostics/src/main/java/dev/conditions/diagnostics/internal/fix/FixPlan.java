package dev.conditions.diagnostics.internal.fix;

import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The changes that together would bring a skipped candidate.
 *
 * @param notes what the changes rest on, to be said below the reason
 * @param doubts the conditions that were never asked, and must agree too
 * @param involved the candidates that would come with it
 */
public record FixPlan(List<Fix> steps, List<Line> notes, Set<String> doubts, Set<Candidate> involved) {

    public static final FixPlan NOTHING = new FixPlan(List.of(), List.of(), Set.of(), Set.of());

    /** For a change that cannot be tried out. It is assumed to satisfy the conditions on its targets. */
    public static FixPlan of(Fix.Effort effort, List<String> targets, Object... words) {
        return of(new Fix(effort, Phrase.of(words), PropertyOverride.NOTHING, targets, null, false));
    }

    static FixPlan correcting(String target, Object... words) {
        return of(Fix.Effort.CORRECTION, List.of(target), words);
    }

    public static FixPlan of(Fix step) {
        return new FixPlan(List.of(step), Fix.evidenceOf(Stream.of(step)), Set.of(), Set.of());
    }

    public FixPlan doubting(String condition) {
        return and(new FixPlan(List.of(), List.of(), Set.of(condition), Set.of()));
    }

    FixPlan noting(Object... words) {
        return noting(List.of(Line.of(words)));
    }

    /** With these in place of its own. */
    FixPlan withNotes(List<Line> others) {
        return new FixPlan(steps, others, doubts, involved);
    }

    FixPlan noting(List<Line> more) {
        return and(new FixPlan(List.of(), more, Set.of(), Set.of()));
    }

    public FixPlan and(FixPlan other) {
        Map<List<Object>, Fix> distinct = new LinkedHashMap<>();
        Stream.concat(steps.stream(), other.steps.stream())
                .forEach(step -> distinct.putIfAbsent(List.of(step.effort(), step.change(), step.targets()), step));
        return new FixPlan(
                List.copyOf(distinct.values()),
                Stream.concat(notes.stream(), other.notes.stream()).toList(),
                union(doubts, other.doubts),
                union(involved, other.involved));
    }

    private static <T> Set<T> union(Set<T> first, Set<T> second) {
        Set<T> both = new LinkedHashSet<>(first);
        both.addAll(second);
        return both;
    }

    public int cost() {
        return steps.stream().mapToInt(step -> step.effort().cost).sum() + doubts.size();
    }

    public boolean has(Fix.Effort effort) {
        return steps.stream().anyMatch(step -> step.effort() == effort);
    }

    public boolean isCorrection() {
        return has(Fix.Effort.CORRECTION) && !has(Fix.Effort.DETOUR) && !has(Fix.Effort.LIBRARY);
    }

    public PropertyOverride change() {
        return steps.stream().map(Fix::change).reduce(PropertyOverride.NOTHING, PropertyOverride::and);
    }

    private Phrase words() {
        return Phrase.join(", and ", steps.stream().map(Fix::words).toList());
    }

    /** All steps as one fix; none if there is nothing to do. */
    public List<Fix> toGet(Candidate wanted) {
        String name = wanted.isOwn() ? wanted.label() : Texts.shortName(wanted.name());
        return asFix(steps.size() == 1 && isCorrection() ? "" : "To get " + name + ", ");
    }

    public List<Fix> asFix(String lead) {
        String proviso = doubts.isEmpty() ? "" : ". " + String.join(" and ", doubts) + " must then agree too";
        List<String> targets =
                steps.stream().flatMap(step -> step.targets().stream()).toList();
        return steps.stream().map(Fix::effort).max(Comparator.naturalOrder()).stream()
                .map(effort -> new Fix(effort, Phrase.of(lead, words(), proviso), change(), targets, null, false))
                .toList();
    }
}
