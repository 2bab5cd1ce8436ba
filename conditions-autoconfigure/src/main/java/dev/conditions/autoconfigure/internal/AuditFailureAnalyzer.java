package dev.conditions.autoconfigure.internal;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Shows the findings that stopped start-up. */
final class AuditFailureAnalyzer extends AbstractFailureAnalyzer<AuditFailedException> {

    @Override
    protected FailureAnalysis analyze(Throwable failure, AuditFailedException cause) {
        return new FailureAnalysis(
                cause.getMessage(),
                "Correct that. To start all the same, add the rule or the element to conditions.audit.ignore, or set conditions.audit.mode=warn.",
                cause);
    }
}
