package dev.conditions.internal.expression;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.reason.Reason;

/** An expression in which a placeholder is a value. */
public final class PropertyExpression implements Spec {

    private final Term term;

    /** Throws {@link InvalidConditionException} if the text is no SpEL, or more than a test of properties. */
    public PropertyExpression(String text, ContextState state) {
        this.term = TreeReader.read(text, state);
    }

    @Override
    public Reason evaluate(Facts facts) {
        return term.test(true, new Meaning(facts.annotation(), facts.properties()));
    }
}
