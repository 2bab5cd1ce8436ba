package dev.conditions.diagnostics.internal.check.audit;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.read.Faults;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.core.NativeDetector;

/** The rules of the audit. */
public final class Audit {

    private static final String STARTER = "dev.conditions.autoconfigure.";

    private Audit() {}

    public static boolean isExcluded(Wiring wiring) {
        return wiring.startup().exclusions().contains(STARTER + "ConditionAuditAutoConfiguration");
    }

    /** The application's own audit, which takes the place of these rules. */
    public static Optional<Candidate> replacement(Wiring wiring) {
        return wiring.beans().ofType(STARTER + "diagnostics.ConditionAudit").stream()
                .filter(bean -> bean.owner() != Owner.STARTER)
                .findFirst();
    }

    /** For a start, which a rule's fault must not stop. */
    public static List<Diagnostic> of(Wiring wiring, Ignored ignored) {
        List<Diagnostic> findings = new ArrayList<>();
        for (Check rule : rulesFor(wiring)) {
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

    public static List<Check> rulesFor(Wiring wiring) {
        List<Check> rules = new ArrayList<>(List.of(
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
        // A native image has neither the code nor the metadata to tell who reads a setting.
        if (!NativeDetector.inNativeImage()) {
            rules.addAll(List.of(
                    new UnresolvedPlaceholderRule(),
                    new ChangedValueRule(),
                    new ReplacedListRule(),
                    new RetiredSettingRule(),
                    new UnreadSettingRule()));
        }
        return rules;
    }

    private static List<Check> verdictRules() {
        return List.of(
                new MisspeltKeyRule(),
                new MisspeltValueRule(),
                new LatePropertyRule(),
                new UnsafeExpressionRule(),
                new BeanOrderRule(),
                new ConnectionDetailsRule());
    }
}
