package dev.conditions.internal.reason;

import dev.conditions.internal.text.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A condition whose rule is not known.
 *
 * @param condition the name of its class
 * @param words its own, if it has any
 */
public record OpaqueReason(
        String condition, Answer answer, @Nullable Phrase words, List<String> keys) implements Reason {

    public enum Answer {
        YES,
        NO,
        /** It is one of several conditions that record nothing, of which one said no. */
        PERHAPS_NO,
        /** Spring never asked it, and nobody else may. */
        NOT_ASKED
    }

    public OpaqueReason(String condition, Answer answer) {
        this(condition, answer, null, List.of());
    }

    @Override
    public boolean holds() {
        return answer == Answer.YES || answer == Answer.NOT_ASKED;
    }
}
