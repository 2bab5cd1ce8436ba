package dev.conditions.logic;

/** Decides {@link ConditionalOnNone}. */
final class OnNoneCondition extends CompositeCondition {

    OnNoneCondition() {
        super(ConditionalOnNone.class);
    }
}
