package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;
import java.lang.annotation.Annotation;

/** Decides {@link ConditionalOnPropertyRange}. */
final class OnPropertyRangeCondition extends AnnotationCondition {

    @Override
    protected Class<? extends Annotation> annotationType() {
        return ConditionalOnPropertyRange.class;
    }

    @Override
    protected Spec parse(Attributes attributes) {
        return RangeSpec.of(attributes);
    }
}
