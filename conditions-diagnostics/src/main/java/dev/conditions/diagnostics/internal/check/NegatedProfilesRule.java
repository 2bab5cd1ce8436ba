package dev.conditions.diagnostics.internal.check;

import dev.conditions.diagnostics.internal.keys.ProfileUsage;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.List;

/** A list of negated profiles, which means OR, that has let a bean in although one of them is active. */
final class NegatedProfilesRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        List<String> active = wiring.configuration().activeProfiles();
        for (Candidate bean : wiring.ownBeans()) {
            if (!active.isEmpty()) {
                check(bean, bean.profiles(), active, findings);
            }
        }
    }

    private static void check(
            Candidate bean, List<String> expressions, List<String> active, List<Diagnostic> findings) {
        if (expressions.size() > 1
                && expressions.stream().allMatch(expression -> expression.matches("\\s*![^!&|()]+"))) {
            ProfileUsage.namesIn(expressions).stream()
                    .filter(active::contains)
                    .findFirst()
                    .map(profile -> "It is registered although the profile " + Texts.quote(profile)
                            + " is active: a list in @Profile means OR")
                    .ifPresent(words -> findings.add(Diagnostic.finding("negated-profiles", bean.source(), words)
                            .fix("Write @Profile(\"", String.join(" & ", expressions), "\").")));
        }
    }
}
