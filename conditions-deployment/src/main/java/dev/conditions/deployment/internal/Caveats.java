package dev.conditions.deployment.internal;

import dev.conditions.deployment.internal.problem.Observations;
import dev.conditions.diagnostics.internal.audit.Audit;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.network.ConditionalOnPortAvailable;
import dev.conditions.network.ConditionalOnReachable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;

/** Says what a result leaves out, and what holds for this machine or this build only. */
record Caveats(Audit.@Nullable Disabled audit) implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        if (audit != null && audit.replacement() != null) {
            String bean = audit.replacement();
            String doubt = wiring.beans().labelOf(bean)
                    + " is the application's own audit, which gives its findings only as a bean";
            found.add(Diagnostic.of(
                    Diagnostic.Severity.UNCERTAIN, "audit", wiring.beans().sourceOf(bean), doubt));
        }
        if (Observations.hasAny(ConditionalOnReachable.class, wiring)
                || Observations.hasAny(ConditionalOnPortAvailable.class, wiring)) {
            found.add(
                    Diagnostic.note(
                            "Network conditions were probed from this machine, and may be answered otherwise where the application is deployed"));
        }
        if (AotDetector.useGeneratedArtifacts()) {
            found.add(Diagnostic.note("This is the wiring that AOT processing froze"));
        }
    }
}
