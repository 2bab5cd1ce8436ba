package dev.conditions.diagnostics.internal.audit.bean;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.AutoConfigured;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.List;
import org.springframework.util.ClassUtils;

/** An exclusion that names an absent class, while an auto-configuration of that simple name is active. */
public final class IdleExclusionRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        for (String excluded : wiring.startup().exclusions()) {
            if (wiring.classPath().isPresent(excluded)) {
                continue;
            }
            String words = "It is active, since the exclusion names " + excluded + ", a class that is not there";
            wiring.beans().all().stream()
                    .filter(bean -> bean.source().endsWith("." + ClassUtils.getShortName(excluded))
                            && AutoConfigured.is(bean, wiring))
                    .findFirst()
                    .ifPresent(active -> findings.add(Diagnostic.finding("idle-exclusion", active.source(), words)
                            .fix("Exclude ", active.source(), " in its place.")
                            .relatedTo(excluded)));
        }
    }
}
