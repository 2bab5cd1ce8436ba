package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;
import java.lang.annotation.Annotation;

/** Decides {@link ConditionalOnMissingProperty}. */
final class OnMissingPropertyCondition extends AnnotationCondition {

    @Override
    protected Class<? extends Annotation> annotationType() {
        return ConditionalOnMissingProperty.class;
    }

    @Override
    protected Spec parse(Attributes attributes) {
        return ExistenceSpec.of(attributes, false);
    }
}
