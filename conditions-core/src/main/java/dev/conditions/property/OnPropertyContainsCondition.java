package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;

/** Decides {@link ConditionalOnPropertyContains}. */
final class OnPropertyContainsCondition extends AnnotationCondition {

    OnPropertyContainsCondition() {
        super(ConditionalOnPropertyContains.class);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        return ContainsSpec.of(attributes);
    }
}
