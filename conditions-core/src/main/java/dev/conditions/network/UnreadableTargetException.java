package dev.conditions.network;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.property.ResolvedProperty;

/** A target's text gives no endpoint. The words never quote it, as any part of it may be a password. */
final class UnreadableTargetException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String action;

    /** The problem completes "…, which". */
    UnreadableTargetException(String problem, String action) {
        super(problem);
        this.action = action;
    }

    static UnreadableTargetException noHost() {
        return new UnreadableTargetException(
                "has no host", "Name a server, as in cache:6379 or jdbc:postgresql://db/shop.");
    }

    InvalidConditionException about(ResolvedProperty target) {
        return new InvalidConditionException(
                target.name() + " is " + target.words().describe() + ", which " + getMessage(), action);
    }
}
