package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.internal.text.Phrase;
import java.util.List;
import java.util.Set;
import org.springframework.util.StringUtils;

/**
 * Why something went wrong, the likeliest cause first.
 *
 * @param fixes each is a sentence, and would do alone
 * @param involved the candidates that it speaks of
 */
public record Explanation(Phrase headline, List<Line> lines, List<Phrase> fixes, Set<Candidate> involved) {

    public Explanation under(Phrase other) {
        return new Explanation(other, lines, fixes, involved);
    }

    /** Makes a sentence of what completes "To get the bean, …". */
    public static Phrase sentence(Phrase fix) {
        return disclosure -> StringUtils.capitalize(fix.text(disclosure)) + ".";
    }
}
