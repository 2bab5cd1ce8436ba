package dev.conditions.internal;

import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;

/**
 * An annotation is contradictory, or a value that it needs cannot be read. It never has a cause, because the messages
 * of parsers quote their input, which may be secret.
 */
public final class InvalidConditionException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String action;
    private final @Nullable String place;

    /** The problem says what was found and where; the action is a sentence that says what would be accepted. */
    public InvalidConditionException(String problem, String action) {
        this(null, problem, action);
    }

    private InvalidConditionException(@Nullable String place, String problem, String action) {
        this.place = place;
        this.problem = problem;
        this.action = action;
    }

    /** Names the annotation and its element, unless an annotation nested in it has been named already. */
    public InvalidConditionException at(Class<? extends Annotation> annotation, String element) {
        if (place != null) {
            return this;
        }
        var placed =
                new InvalidConditionException("@" + annotation.getSimpleName() + " on " + element, problem, action);
        placed.setStackTrace(getStackTrace());
        return placed;
    }

    public String description() {
        return (place != null ? place + " cannot be decided: " : "") + problem + ".";
    }

    public String action() {
        return action;
    }

    @Override
    public String getMessage() {
        return description() + " " + action;
    }
}
