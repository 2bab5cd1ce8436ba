package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.expression.PropertyExpression;

/** Decides {@link ConditionalOnPropertyExpression}. */
final class OnPropertyExpressionCondition extends AnnotationCondition {

    OnPropertyExpressionCondition() {
        super(ConditionalOnPropertyExpression.class);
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
