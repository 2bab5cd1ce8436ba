package dev.conditions.diagnostics.internal.check;

import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import org.springframework.core.NestedExceptionUtils;

/** Runs checks for a run that was asked to check: one that cannot be made does not pass. */
public final class Checks {

    public static final String FAILED = "check-failed";

    private Checks() {}

    public static List<Diagnostic> run(List<Check> checks, Wiring wiring, Ignored ignored) {
        List<Diagnostic> found = new ArrayList<>();
        for (Check check : checks) {
            try {
                check.check(wiring, found);
            } catch (RuntimeException | LinkageError | StackOverflowError fault) {
                String name = check.getClass().getSimpleName();
                found.add(failed("What " + name + " looks for", fault, wiring)
                        .as(Diagnostic.Severity.PROBLEM, FAILED, name));
            }
        }
        // A snapshot that was asked for decides the status, whatever is ignored in a start.
        return found.stream()
                .filter(each -> each.rule().equals("snapshot") || !ignored.covers(each))
                .toList();
    }

    public static Diagnostic failed(String subject, Throwable fault, Wiring wiring) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(fault);
        return Diagnostic.note(subject, " could not be checked")
                .because(
                        root.getClass().getName(),
                        ": ",
                        Texts.escape(wiring.redactor()
                                .apply(String.valueOf(root.getMessage()))
                                .lines()
                                .findFirst()
                                .orElse("")));
    }
}
