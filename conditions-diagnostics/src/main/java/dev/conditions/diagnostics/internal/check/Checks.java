package dev.conditions.diagnostics.internal.check;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Runs checks, none of which can stop the others. */
public final class Checks {

    private Checks() {}

    /** For a start, in which a check's fault is only logged. */
    public static List<Diagnostic> inAStart(List<Check> checks, Wiring wiring, Ignored ignored) {
        return run(checks, wiring, ignored, Checks::log);
    }

    private static List<Diagnostic> log(String check, Throwable fault) {
        Faults.report("run the audit's " + check, fault);
        return List.of();
    }

    /** {@code onFault} gets the name of a check that throws, and returns what to say of that. */
    public static List<Diagnostic> run(
            List<Check> checks,
            Wiring wiring,
            Ignored ignored,
            BiFunction<String, Throwable, List<Diagnostic>> onFault) {
        List<Diagnostic> found = new ArrayList<>();
        for (Check check : checks) {
            try {
                check.check(wiring, found);
            } catch (Throwable fault) {
                found.addAll(onFault.apply(check.getClass().getSimpleName(), fault));
            }
        }
        if (found.isEmpty()) {
            return found;
        }
        found.removeIf(ignored::covers);
        return SameCause.merge(found);
    }
}
