package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;
import java.lang.annotation.Annotation;

/** Decides {@link ConditionalOnPropertyValue}. */
final class OnPropertyValueCondition extends AnnotationCondition {

    @Override
    protected Class<? extends Annotation> annotationType() {
        return ConditionalOnPropertyValue.class;
    }

    @Override
    protected Spec parse(Attributes attributes) {
        return ValueSpec.of(attributes);
    }
}
