package dev.conditions.diagnostics.internal.check;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.List;

/** Looks for one kind of mistake. Every start pays for those of the audit, so they read nothing costly before they have a suspect. */
public interface Check {

    void check(Wiring wiring, List<Diagnostic> found);
}
