package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;

/** Decides {@link ConditionalOnPropertyExist}. */
final class OnPropertyExistCondition extends AnnotationCondition {

    OnPropertyExistCondition() {
        super(ConditionalOnPropertyExist.class);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        return ExistenceSpec.of(attributes, attributes.raw().getBoolean("exist"));
    }
}
