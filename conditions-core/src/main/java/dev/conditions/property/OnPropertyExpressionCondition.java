package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.expression.PropertyExpression;
import java.lang.annotation.Annotation;

/** Decides {@link ConditionalOnPropertyExpression}. */
final class OnPropertyExpressionCondition extends AnnotationCondition {

    @Override
    protected Class<? extends Annotation> annotationType() {
        return ConditionalOnPropertyExpression.class;
    }

    @Override
    protected Spec parse(Attributes attributes) {
        String text = attributes.raw().getString("value");
        if (text.isBlank()) {
            throw attributes.notGiven("value");
        }
        return new PropertyExpression(text, attributes.facts().state());
    }
}
