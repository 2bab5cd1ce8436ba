package dev.conditions.internal.reason;

import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * A member of a composite that somebody else's condition has decided. The diagnostics replace it with a reason that says more.
 *
 * @param element the annotated element as that condition saw it
 */
public record MemberReason(Class<?> condition, AnnotatedTypeMetadata element, ConditionOutcome outcome)
        implements Reason {

    @Override
    public boolean holds() {
        return outcome.isMatch();
    }
}
