package dev.conditions.diagnostics.internal.audit;

import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.read.Faults;
import java.util.ArrayList;
import java.util.List;

/** Runs the rules. */
public final class Audit {

    private Audit() {}

    public static List<AuditFinding> of(Wiring wiring, Ignored ignored) {
        List<Rule> rules = new ArrayList<>(List.of(
                new MisspeltProfileRule(),
                new MisspeltSettingRule(),
                new IdleConditionRule(),
                new NegatedProfilesRule(),
                new IgnoredOrderRule()));
        // The other rules would end at once, but loading them is most of what a small application pays.
        if (!wiring.decided(Owner.APPLICATION).isEmpty()
                || !wiring.startup().lateSources().isEmpty()) {
            rules.addAll(0, verdictRules());
        }
        if (!wiring.startup().exclusions().isEmpty()) {
            rules.add(new IdleExclusionRule());
        }
        if (!wiring.frozen().isEmpty()) {
            rules.addAll(List.of(new FrozenVerdictRule(), new ConnectionDetailsRule()));
        }
        List<AuditFinding> findings = new ArrayList<>();
        for (Rule rule : rules) {
            try {
                rule.check(wiring, findings);
            } catch (RuntimeException | LinkageError fault) {
                Faults.report("run the audit's " + rule.getClass().getSimpleName(), fault);
            }
        }
        return findings.isEmpty()
                ? findings
                : findings.stream().filter(finding -> !ignored.covers(finding)).toList();
    }

    private static List<Rule> verdictRules() {
        return List.of(
                new MisspeltKeyRule(),
                new MisspeltValueRule(),
                new LatePropertyRule(),
                new BeanOrderRule(),
                new ConnectionDetailsRule());
    }
}
