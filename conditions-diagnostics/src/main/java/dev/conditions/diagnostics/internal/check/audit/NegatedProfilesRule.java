package dev.conditions.diagnostics.internal.check.audit;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.KnownProfiles;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.text.Texts;
import java.util.List;
import org.springframework.context.annotation.Profile;

/** A list of negated profiles, which means OR, that has let a bean in although one of them is active. */
final class NegatedProfilesRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        List<String> active = wiring.configuration().activeProfiles();
        for (Candidate bean :
                active.isEmpty() ? List.<Candidate>of() : wiring.beans().all()) {
            if (bean.element() != null && bean.owner() == Owner.APPLICATION) {
                check(bean, AnnotatedElements.strings(bean.element(), Profile.class, "value"), active, findings);
            }
        }
    }

    private static void check(
            Candidate bean, List<String> expressions, List<String> active, List<Diagnostic> findings) {
        if (expressions.size() > 1
                && expressions.stream().allMatch(expression -> expression.matches("\\s*![^!&|()]+"))) {
            KnownProfiles.namesIn(expressions).stream()
                    .filter(active::contains)
                    .findFirst()
                    .ifPresent(profile -> findings.add(Diagnostic.finding(
                                    "negated-profiles",
                                    bean.source(),
                                    "It is registered although the profile ",
                                    Texts.quote(profile),
                                    " is active: a list in @Profile means OR")
                            .fix("Write @Profile(\"", Texts.escape(String.join(" & ", expressions)), "\").")));
        }
    }
}
