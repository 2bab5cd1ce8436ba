package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;

/** Decides {@link ConditionalOnMissingProperty}. */
final class OnMissingPropertyCondition extends AnnotationCondition {

    OnMissingPropertyCondition() {
        super(ConditionalOnMissingProperty.class);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        return ExistenceSpec.of(attributes, false);
    }
}
