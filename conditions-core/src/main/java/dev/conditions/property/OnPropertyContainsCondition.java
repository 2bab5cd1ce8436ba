package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;
import java.lang.annotation.Annotation;

/** Decides {@link ConditionalOnPropertyContains}. */
final class OnPropertyContainsCondition extends AnnotationCondition {

    @Override
    protected Class<? extends Annotation> annotationType() {
        return ConditionalOnPropertyContains.class;
    }

    @Override
    protected Spec parse(Attributes attributes) {
        return ContainsSpec.of(attributes);
    }
}
