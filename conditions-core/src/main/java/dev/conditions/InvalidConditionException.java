package dev.conditions;

import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;

/**
 * Stops a start because an annotation is contradictory, a value that it needs cannot be read, or its verdict rested on a
 * guess that proved wrong. It never has a cause, because the messages of parsers quote their input, which may be secret.
 */
public final class InvalidConditionException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String action;
    private final @Nullable String place;

    /**
     * Creates the exception.
     *
     * @param problem what was found and where, without a full stop
     * @param action a sentence that says what to change
     */
    public InvalidConditionException(String problem, String action) {
        this(null, problem, action);
    }

    private InvalidConditionException(@Nullable String place, String problem, String action) {
        this.place = place;
        this.problem = problem;
        this.action = action;
    }

    /**
     * Names the annotation and its element, unless an annotation nested in it has been named already.
     *
     * @param annotation the annotation that cannot be decided
     * @param element the class, or {@code class#method}
     * @return an exception that names both
     */
    public InvalidConditionException at(Class<? extends Annotation> annotation, String element) {
        if (place != null) {
            return this;
        }
        var placed =
                new InvalidConditionException("@" + annotation.getSimpleName() + " on " + element, problem, action);
        placed.setStackTrace(getStackTrace());
        return placed;
    }

    /**
     * Says what is wrong.
     *
     * @return a sentence
     */
    public String description() {
        return (place != null ? place + " cannot be decided: " : "") + problem + ".";
    }

    /**
     * Says what to change.
     *
     * @return one sentence or more
     */
    public String action() {
        return action;
    }

    @Override
    public String getMessage() {
        return description() + " " + action;
    }
}
