package dev.conditions.autoconfigure.internal.failure;

import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.audit.AuditFailedException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.StringJoiner;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Shows the findings that stopped start-up. */
final class AuditFailureAnalyzer extends AbstractFailureAnalyzer<AuditFailedException> {

    @Override
    protected FailureAnalysis analyze(Throwable failure, AuditFailedException cause) {
        var description = new StringJoiner(System.lineSeparator()).add("The audit of conditions found:");
        Set<String> fixes = new LinkedHashSet<>();
        for (Finding finding : cause.findings()) {
            description.add("  " + finding.element() + ": " + finding.cause());
            fixes.add(finding.fix());
        }
        fixes.add("To start all the same, set conditions.audit.mode=warn.");
        return new FailureAnalysis(description.toString(), String.join(System.lineSeparator(), fixes), cause);
    }
}
