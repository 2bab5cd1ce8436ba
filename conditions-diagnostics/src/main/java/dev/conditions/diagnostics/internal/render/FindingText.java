package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.audit.AuditFinding;
import dev.conditions.diagnostics.internal.audit.ConnectionDetailsRule;
import dev.conditions.diagnostics.internal.audit.FrozenVerdictRule;
import dev.conditions.diagnostics.internal.audit.LatePropertyRule;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.Set;

/** A finding as a log shows it. */
public final class FindingText {

    /** The other rules find what an explanation says by itself, or what does not make a bean go missing. */
    private static final Set<String> BEYOND_CAUSES =
            Set.of(LatePropertyRule.ID, FrozenVerdictRule.ID, ConnectionDetailsRule.ID);

    private FindingText() {}

    public static boolean addsToCauses(AuditFinding finding) {
        return BEYOND_CAUSES.contains(finding.rule());
    }

    public static String of(AuditFinding finding) {
        String id = finding.rule().isEmpty() ? "" : " [" + finding.rule() + "]";
        String next = id.isEmpty() ? " " : System.lineSeparator() + "    ";
        return Texts.escape(finding.element()) + ": "
                + Phrase.join(next, finding.cause()).text() + next
                + finding.fix().text() + id;
    }
}
