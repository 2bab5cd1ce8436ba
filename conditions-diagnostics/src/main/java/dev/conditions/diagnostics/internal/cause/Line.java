package dev.conditions.diagnostics.internal.cause;

import dev.conditions.internal.text.Phrase;
import java.util.List;

/**
 * One statement of an explanation, without its full stop.
 *
 * @param facts they continue the statement, unless an earlier line has said them
 */
public record Line(int depth, Phrase statement, List<Fact> facts) {

    /** Two facts are the same if they have the same subject and the same words. */
    public record Fact(String subject, String lead, Phrase words) {}

    public static Line of(Object... parts) {
        return new Line(0, Phrase.of(parts), List.of());
    }

    public Line indented() {
        return new Line(depth + 1, statement, facts);
    }
}
