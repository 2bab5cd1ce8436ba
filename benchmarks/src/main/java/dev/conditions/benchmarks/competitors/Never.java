package dev.conditions.benchmarks.competitors;

import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Only says no, and so shows what Spring spends on any conditional method. */
public final class Never implements Condition {

    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata element) {
        return false;
    }
}
