package dev.conditions.autoconfigure.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.autoconfigure.diagnostics.ConditionAudit;
import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.support.Starter;
import dev.conditions.fixtures.Launch;
import java.util.ArrayList;
import java.util.List;

/** Runs the audit on a started application. */
final class Audits {

    private Audits() {}

    static List<Finding> of(Launch launch) {
        List<Finding> findings = new ArrayList<>();
        List<String> warnings = launch.run(context ->
                        findings.addAll(context.getBean(ConditionAudit.class).findings()))
                .warnings();
        assertThat(warnings).hasSameSizeAs(findings);
        return findings;
    }

    static List<Finding> of(Class<?>... classes) {
        return of(Starter.with(classes));
    }

    static Finding only(List<Finding> findings) {
        assertThat(findings).hasSize(1);
        return findings.get(0);
    }
}
