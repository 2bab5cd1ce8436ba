package dev.conditions.internal.condition;

import dev.conditions.internal.reason.Reason;

/** What one annotation asks for, with its attributes already validated. */
@FunctionalInterface
public interface Spec {

    Reason evaluate(Facts facts);
}
