package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;

/** Decides {@link ConditionalOnPropertyValue}. */
final class OnPropertyValueCondition extends AnnotationCondition {

    OnPropertyValueCondition() {
        super(ConditionalOnPropertyValue.class);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        return ValueSpec.of(attributes);
    }
}
