package dev.conditions.autoconfigure.internal;

import java.util.List;
import java.util.stream.Collectors;

/** The audit has findings, and {@code conditions.audit.mode} is {@code fail}. */
final class AuditFailedException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** Declared as its supertype, so that a start which throws none does not load this class. */
    static RuntimeException of(List<String> findings) {
        return new AuditFailedException(findings);
    }

    private AuditFailedException(List<String> findings) {
        super(findings.stream()
                .collect(Collectors.joining(
                        System.lineSeparator() + "  ",
                        "conditions.audit.mode is fail, and the audit found:" + System.lineSeparator() + "  ",
                        "")));
    }
}
