package dev.conditions.autoconfigure.internal;

import dev.conditions.InvalidConditionException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Shows a condition that cannot be decided as a short message, in place of a stack trace. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class InvalidConditionFailureAnalyzer extends AbstractFailureAnalyzer<InvalidConditionException> {

    @Override
    protected FailureAnalysis analyze(Throwable failure, InvalidConditionException cause) {
        return new FailureAnalysis(cause.description(), cause.action(), cause);
    }
}
