package dev.conditions.autoconfigure.internal;

import java.util.List;

/** The audit has findings, and {@code conditions.audit.mode} is {@code fail}. */
final class AuditFailedException extends RuntimeException {

    private static final long serialVersionUID = 1L;
    private static final String HEADLINE = "conditions.audit.mode is fail, and the audit found:";

    /** Declared as its supertype, so that a start which throws none does not load this class. */
    static RuntimeException of(List<String> findings) {
        return new AuditFailedException(findings);
    }

    private AuditFailedException(List<String> findings) {
        super(String.join(
                System.lineSeparator() + "  ", HEADLINE, String.join(System.lineSeparator() + "  ", findings)));
    }
}
