package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;

/** Decides {@link ConditionalOnFeature}. */
final class OnFeatureCondition extends AnnotationCondition {

    OnFeatureCondition() {
        super(ConditionalOnFeature.class);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        return FeatureSpec.of(attributes);
    }
}
