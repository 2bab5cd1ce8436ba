package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.internal.text.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why one candidate is a bean or not.
 *
 * @param reasons for a bean, all that matched; for a skipped candidate, what did not
 * @param clues signs that something else was meant
 * @param fix a sentence that says how to get a skipped candidate, where that is known
 */
public record Assessment(
        Candidate candidate,
        List<Phrase> reasons,
        List<Line> clues,
        @Nullable Phrase fix) {

    /** The reasons in one sentence. */
    public Phrase reason() {
        if (reasons.isEmpty()) {
            return Phrase.of(candidate.element() != null ? "it has no condition" : "no condition on it is known");
        }
        return Phrase.join("; and ", reasons);
    }
}
