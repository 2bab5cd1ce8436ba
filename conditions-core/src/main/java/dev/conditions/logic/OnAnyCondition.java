package dev.conditions.logic;

/** Decides {@link ConditionalOnAny}. */
final class OnAnyCondition extends CompositeCondition {

    OnAnyCondition() {
        super(ConditionalOnAny.class);
    }
}
