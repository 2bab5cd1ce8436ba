package dev.conditions.diagnostics.internal.audit;

import dev.conditions.internal.text.Phrase;
import java.util.List;

/**
 * What a rule has found.
 *
 * @param rule its id; empty for a finding of the application's own audit
 * @param element a class, {@code class#method} or a property
 * @param cause sentences, each of which may stand on a line of its own
 * @param affected the other elements that it bears on
 */
public record AuditFinding(String rule, String element, List<Phrase> cause, Phrase fix, List<String> affected) {

    public static AuditFinding of(String rule, String element, Phrase cause, Object... fix) {
        return new AuditFinding(rule, element, List.of(cause), Phrase.of(fix), List.of());
    }

    public boolean bearsOn(String source) {
        return element.equals(source) || affected.contains(source);
    }
}
