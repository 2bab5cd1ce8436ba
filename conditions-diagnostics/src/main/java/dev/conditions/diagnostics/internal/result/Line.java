package dev.conditions.diagnostics.internal.result;

import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One statement of a cause, without its full stop. What rests on conditions is worded when it is shown.
 *
 * @param about the candidate whose verdict it gives, in place of words
 * @param needs the refusals that complete the words, as what is needed
 */
public record Line(int depth, Phrase words, @Nullable Candidate about, List<Reason> needs) {

    public static Line of(Object... words) {
        return new Line(0, Phrase.of(words), null, List.of());
    }

    public static Line about(Candidate candidate) {
        return new Line(0, Phrase.of(), candidate, List.of());
    }

    public static Line needing(String subject, List<Reason> refusals) {
        return new Line(0, Phrase.of(subject), null, refusals);
    }

    public Line indented() {
        return new Line(depth + 1, words, about, needs);
    }
}
