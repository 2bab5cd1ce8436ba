package dev.conditions.diagnostics.internal.audit;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.KnownProfiles;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.List;
import org.springframework.context.annotation.Profile;

/** A list of negated profiles, which means OR, that has let a bean in although one of them is active. */
final class NegatedProfilesRule implements Rule {

    @Override
    public void check(Wiring wiring, List<AuditFinding> findings) {
        List<String> active = wiring.configuration().activeProfiles();
        for (Candidate bean :
                active.isEmpty() ? List.<Candidate>of() : wiring.beans().all()) {
            if (bean.element() != null && bean.owner() == Owner.APPLICATION) {
                check(bean, AnnotatedElements.strings(bean.element(), Profile.class, "value"), active, findings);
            }
        }
    }

    private static void check(
            Candidate bean, List<String> expressions, List<String> active, List<AuditFinding> findings) {
        if (expressions.size() > 1
                && expressions.stream().allMatch(expression -> expression.matches("\\s*![^!&|()]+"))) {
            KnownProfiles.namesIn(expressions).stream()
                    .filter(active::contains)
                    .findFirst()
                    .ifPresent(profile -> findings.add(AuditFinding.of(
                            "negated-profiles",
                            bean.source(),
                            Phrase.of(
                                    "It is registered although the profile ",
                                    Texts.quote(profile),
                                    " is active: a list in @Profile means OR."),
                            "Write @Profile(\"",
                            Texts.escape(String.join(" & ", expressions)),
                            "\").")));
        }
    }
}
