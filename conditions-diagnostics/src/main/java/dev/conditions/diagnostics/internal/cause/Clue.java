package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Supposition;
import dev.conditions.internal.text.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A sign that somebody meant to configure something, and it did not arrive.
 *
 * @param fact a sentence without its full stop; null where the reason has said it all
 * @param fix completes "To get the bean, …"
 */
public record Clue(@Nullable Phrase fact, Phrase fix, Supposition change, Kind kind) {

    public enum Kind {
        /** A slip that is worth saying even if correcting it alone would not help. */
        TELLING,
        /** It is said only if its change would help. */
        PLAIN,
        /** As that, for an override. */
        OVERRIDE
    }

    boolean telling() {
        return kind == Kind.TELLING;
    }
}
