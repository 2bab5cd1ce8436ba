package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.internal.text.Phrase;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One possible reason why a bean is missing.
 *
 * @param cost among causes of one likelihood, the one with the smaller change comes first
 * @param fix a sentence; null if nothing would work
 */
record Cause(
        Likelihood likelihood,
        int cost,
        List<Line> lines,
        @Nullable Phrase fix,
        Set<Candidate> involved) {

    enum Likelihood {
        /** There is a sign that somebody meant the bean to be there. */
        EVIDENT,
        /** The bean is there, and does not fit. */
        UNFITTING,
        /** The code for it is there, and was never a candidate. */
        UNREGISTERED,
        SKIPPED,
        POSSIBLE,
        /** It is said only if nothing else is known. */
        LAST_RESORT
    }

    static Cause of(Likelihood likelihood, Line line, Object... fix) {
        return new Cause(likelihood, 1, List.of(line), Phrase.of(fix), Set.of());
    }
}
