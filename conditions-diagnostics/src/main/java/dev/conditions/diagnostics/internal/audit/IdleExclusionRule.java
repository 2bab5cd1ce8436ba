package dev.conditions.diagnostics.internal.audit;

import dev.conditions.diagnostics.internal.model.AutoConfigured;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.List;
import org.springframework.util.ClassUtils;

/** An exclusion that names an absent class, while an auto-configuration of that simple name is active. */
final class IdleExclusionRule implements Rule {

    @Override
    public void check(Wiring wiring, List<AuditFinding> findings) {
        for (String excluded : wiring.startup().exclusions()) {
            if (wiring.classPath().isPresent(excluded)) {
                continue;
            }
            wiring.beans().all().stream()
                    .filter(bean -> bean.source().endsWith("." + ClassUtils.getShortName(excluded))
                            && AutoConfigured.is(bean, wiring))
                    .findFirst()
                    .ifPresent(active -> findings.add(new AuditFinding(
                            "idle-exclusion",
                            active.source(),
                            List.of(Phrase.of(
                                    "It is active, since the exclusion names ",
                                    Texts.escape(excluded),
                                    ", a class that is not there.")),
                            Phrase.of("Exclude ", active.source(), " in its place."),
                            List.of(excluded))));
        }
    }
}
