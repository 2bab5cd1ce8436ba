package dev.conditions.diagnostics.internal.check;

import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NativeDetector;

/** The rules of the audit. */
public final class Audit {

    /**
     * Kept in a context's state if its application does without these rules.
     *
     * @param replacement the name of its own audit's bean; null if it has none
     */
    public record Disabled(@Nullable String replacement) {}

    private Audit() {}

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
