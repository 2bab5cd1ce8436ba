package dev.conditions.internal.condition;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.reason.Reason;
import java.util.List;

/** What one annotation asks for, with its attributes already validated. */
@FunctionalInterface
public interface Spec {

    Reason evaluate(Facts facts);

    /** The faults of the annotations nested in this one, which are parsed only when they are reached. */
    default List<InvalidConditionException> nestedFaults() {
        return List.of();
    }
}
