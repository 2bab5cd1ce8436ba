package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;

/** Decides {@link ConditionalOnPropertyRange}. */
final class OnPropertyRangeCondition extends AnnotationCondition {

    OnPropertyRangeCondition() {
        super(ConditionalOnPropertyRange.class);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        return RangeSpec.of(attributes);
    }
}
