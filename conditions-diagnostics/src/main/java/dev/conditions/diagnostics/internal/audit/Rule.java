package dev.conditions.diagnostics.internal.audit;

import dev.conditions.diagnostics.internal.model.Wiring;
import java.util.List;

/** Looks for one kind of mistake. Every start pays for it, so it reads nothing costly before it has a suspect. */
interface Rule {

    void check(Wiring wiring, List<AuditFinding> findings);
}
