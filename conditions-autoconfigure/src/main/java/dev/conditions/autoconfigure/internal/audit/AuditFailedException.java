package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.autoconfigure.diagnostics.Finding;
import java.util.List;
import java.util.stream.Collectors;

/** The audit has findings, and {@code conditions.audit.mode} is {@code fail}. */
public final class AuditFailedException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient List<Finding> findings;

    public AuditFailedException(List<Finding> findings) {
        super(findings.stream()
                .map(Finding::toString)
                .collect(Collectors.joining(
                        System.lineSeparator(), "conditions.audit.mode is fail, and the audit found: ", "")));
        this.findings = findings;
    }

    public List<Finding> findings() {
        return findings;
    }
}
