package dev.conditions.logic;

import java.lang.annotation.Annotation;

/** Decides {@link ConditionalOnNone}. */
final class OnNoneCondition extends CompositeCondition {

    @Override
    protected Class<? extends Annotation> annotationType() {
        return ConditionalOnNone.class;
    }
}
