package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.fix.FixPlan;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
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
        /** It would take the deployment off the way that it has chosen. */
        DETOUR,
        POSSIBLE,
        /** It is said only if nothing else is known. */
        LAST_RESORT
    }

    /** {@code target} is the class, method or type that the fix changes. */
    static Cause of(Likelihood likelihood, String target, String words, String fix) {
        List<Fix> fixes = List.of(Fix.of(fix).on(target));
        return new Cause(
                likelihood, 1, Diagnostic.note().because(words).fix(fixes).relatedTo(target));
    }

    static Cause unregistered(String target, String words, String fix) {
        return of(Likelihood.UNREGISTERED, target, words, fix);
    }

    /** For code that was never a candidate. The fix's notes stand below the words. */
    static Cause of(String words, FixPlan fix) {
        List<Line> notes = fix.notes().stream().map(Line::indented).toList();
        return new Cause(
                Likelihood.UNREGISTERED,
                fix.cost(),
                Diagnostic.note().because(words).because(notes).fix(fix.asFix("")));
    }

    /** With a line below those that it has. */
    Cause because(Line more) {
        return new Cause(likelihood, cost, diagnostic.because(List.of(more.indented())));
    }
}
