package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;
import java.lang.annotation.Annotation;

/** Decides {@link ConditionalOnFeature}. */
final class OnFeatureCondition extends AnnotationCondition {

    @Override
    protected Class<? extends Annotation> annotationType() {
        return ConditionalOnFeature.class;
    }

    @Override
    protected Spec parse(Attributes attributes) {
        return FeatureSpec.of(attributes);
    }
}
