package dev.conditions.internal.condition;

/** What one annotation asks for, with its attributes already validated. */
@FunctionalInterface
public interface Spec {

    Verdict evaluate(Facts facts);
}
