package dev.conditions.logic;

import java.lang.annotation.Annotation;

/** Decides {@link ConditionalOnAny}. */
final class OnAnyCondition extends CompositeCondition {

    @Override
    protected Class<? extends Annotation> annotationType() {
        return ConditionalOnAny.class;
    }
}
