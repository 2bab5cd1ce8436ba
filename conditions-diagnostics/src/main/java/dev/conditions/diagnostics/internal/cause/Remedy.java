package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Supposition;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The changes that together would bring a skipped candidate.
 *
 * @param notes what the changes rest on, to be said below the reason
 * @param doubts the conditions that were never asked, and must agree too
 * @param involved the candidates that would come with it
 */
record Remedy(List<Step> steps, List<Line> notes, Set<String> doubts, Set<Candidate> involved) {

    static final Remedy NOTHING = new Remedy(List.of(), List.of(), Set.of(), Set.of());

    /** From the least effort to the greatest. */
    enum Effort {
        /** Correcting what was evidently meant. */
        CORRECTION(1),
        /** Undoing an override, which may well have been meant too. */
        REVERSAL(2),
        SETTING(3),
        PROFILE(4),
        CODE(8),
        /** Somebody else's condition must change its mind, and nobody knows how. */
        UNKNOWN(12),
        LIBRARY(100);

        private final int cost;

        Effort(int cost) {
            this.cost = cost;
        }
    }

    /**
     * @param words completes "To get the bean, …"
     * @param settles the reason that it is taken to satisfy, where its change cannot be supposed
     */
    record Step(
            Effort effort,
            Phrase words,
            Supposition change,
            @Nullable Reason settles) {}

    static Remedy of(Effort effort, @Nullable Reason settles, Object... words) {
        return of(new Step(effort, Phrase.of(words), Supposition.NOTHING, settles));
    }

    static Remedy of(Step step) {
        return new Remedy(List.of(step), List.of(), Set.of(), Set.of());
    }

    Remedy noting(List<Line> more) {
        return and(new Remedy(List.of(), more, Set.of(), Set.of()));
    }

    Remedy and(Remedy other) {
        Map<String, Step> distinct = new LinkedHashMap<>();
        Stream.concat(steps.stream(), other.steps.stream())
                .forEach(step -> distinct.putIfAbsent(step.words().text(), step));
        return new Remedy(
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

    int cost() {
        return steps.stream().mapToInt(step -> step.effort().cost).sum() + doubts.size();
    }

    boolean has(Effort effort) {
        return steps.stream().anyMatch(step -> step.effort() == effort);
    }

    boolean isCorrection() {
        return (has(Effort.CORRECTION) || has(Effort.REVERSAL)) && !has(Effort.LIBRARY);
    }

    Supposition change() {
        return steps.stream().map(Step::change).reduce(Supposition.NOTHING, Supposition::and);
    }

    /** Null if there is nothing to do. */
    @Nullable
    Phrase sentence(Candidate wanted) {
        if (steps.isEmpty()) {
            return null;
        }
        Phrase all = Phrase.join(", and ", steps.stream().map(Step::words).toList());
        return Phrase.of(
                steps.size() == 1 && isCorrection()
                        ? Explanation.sentence(all)
                        : Phrase.of(
                                "To get ",
                                wanted.owner() == Owner.APPLICATION
                                        ? wanted.label()
                                        : Texts.escape(Texts.shortName(wanted.name())),
                                ", ",
                                all,
                                "."),
                doubts.isEmpty() ? "" : " " + String.join(" and ", doubts) + " must then agree too.");
    }
}
