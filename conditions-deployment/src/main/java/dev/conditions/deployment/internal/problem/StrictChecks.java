package dev.conditions.deployment.internal.problem;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Checks;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.List;
import org.springframework.core.NestedExceptionUtils;

/** Runs checks for a run that was asked to check, and must not pass if it could not. */
public final class StrictChecks {

    public static final String FAILED = "check-failed";

    private StrictChecks() {}

    public static List<Diagnostic> run(List<Check> checks, Wiring wiring, Ignored ignored) {
        return Checks.run(checks, wiring, ignored, (name, fault) -> {
            Diagnostic words = failed("What " + name + " looks for", fault, wiring);
            return List.of(words.as(Diagnostic.Severity.PROBLEM, FAILED, name));
        });
    }

    public static Diagnostic failed(String subject, Throwable fault, Wiring wiring) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(fault);
        String message = wiring.redactor().apply(String.valueOf(root.getMessage()));
        String first = message.lines().findFirst().orElse("");
        return Diagnostic.note(subject, " could not be checked")
                .because(root.getClass().getName() + ": " + first);
    }
}
