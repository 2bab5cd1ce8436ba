package dev.conditions.diagnostics.internal.check;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.ArrayList;
import java.util.List;
import org.springframework.core.NestedExceptionUtils;

/** Runs checks, none of which can stop the others. */
public final class Checks {

    public static final String FAILED = "check-failed";

    private Checks() {}

    /** For a start, in which a check's fault is only logged. */
    public static List<Diagnostic> inAStart(List<Check> checks, Wiring wiring, Ignored ignored) {
        return run(checks, wiring, ignored, false);
    }

    /** For a run that was asked to check, and must not pass if it could not. */
    public static List<Diagnostic> run(List<Check> checks, Wiring wiring, Ignored ignored) {
        return run(checks, wiring, ignored, true);
    }

    private static List<Diagnostic> run(List<Check> checks, Wiring wiring, Ignored ignored, boolean asked) {
        List<Diagnostic> found = new ArrayList<>();
        for (Check check : checks) {
            try {
                check.check(wiring, found);
            } catch (Throwable fault) {
                String name = check.getClass().getSimpleName();
                if (asked) {
                    found.add(failed("What " + name + " looks for", fault, wiring)
                            .as(Diagnostic.Severity.PROBLEM, FAILED, name));
                } else {
                    Faults.report("run the audit's " + name, fault);
                }
            }
        }
        return found.isEmpty()
                ? found
                : SameCause.merge(
                        found.stream().filter(each -> !ignored.covers(each)).toList());
    }

    public static Diagnostic failed(String subject, Throwable fault, Wiring wiring) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(fault);
        String message = wiring.redactor().apply(String.valueOf(root.getMessage()));
        String first = message.lines().findFirst().orElse("");
        return Diagnostic.note(subject, " could not be checked")
                .because(root.getClass().getName() + ": " + first);
    }
}
