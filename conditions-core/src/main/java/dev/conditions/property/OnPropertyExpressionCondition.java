package dev.conditions.property;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.expression.Meaning;
import dev.conditions.internal.expression.Term;
import dev.conditions.internal.expression.TreeReader;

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
        Term term = TreeReader.read(text, attributes.facts().state());
        return facts -> term.test(true, new Meaning(facts.annotation(), facts.properties()));
    }
}
