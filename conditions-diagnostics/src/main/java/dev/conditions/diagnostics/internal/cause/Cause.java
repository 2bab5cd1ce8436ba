package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import java.util.List;

/**
 * One possible reason why a bean is missing.
 *
 * @param cost among causes of one likelihood, the one with the smaller change comes first
 * @param diagnostic it has no fix if nothing would work
 */
record Cause(Likelihood likelihood, int cost, Diagnostic diagnostic) {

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
        return new Cause(likelihood, 1, Diagnostic.note().because(List.of(line)).fix(fix));
    }
}
