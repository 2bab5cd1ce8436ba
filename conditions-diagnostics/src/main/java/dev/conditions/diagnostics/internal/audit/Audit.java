package dev.conditions.diagnostics.internal.audit;

import dev.conditions.diagnostics.internal.audit.bean.BeanOrderRule;
import dev.conditions.diagnostics.internal.audit.bean.FrozenVerdictRule;
import dev.conditions.diagnostics.internal.audit.bean.IdleConditionRule;
import dev.conditions.diagnostics.internal.audit.bean.IdleExclusionRule;
import dev.conditions.diagnostics.internal.audit.bean.IgnoredOrderRule;
import dev.conditions.diagnostics.internal.audit.bean.NegatedProfilesRule;
import dev.conditions.diagnostics.internal.audit.bean.UnsafeExpressionRule;
import dev.conditions.diagnostics.internal.audit.setting.ChangedKeyRule;
import dev.conditions.diagnostics.internal.audit.setting.ChangedValueRule;
import dev.conditions.diagnostics.internal.audit.setting.DamagedValueRule;
import dev.conditions.diagnostics.internal.audit.setting.LatePropertyRule;
import dev.conditions.diagnostics.internal.audit.setting.LostSettingRule;
import dev.conditions.diagnostics.internal.audit.setting.MisspeltKeyRule;
import dev.conditions.diagnostics.internal.audit.setting.MisspeltProfileRule;
import dev.conditions.diagnostics.internal.audit.setting.MisspeltSettingRule;
import dev.conditions.diagnostics.internal.audit.setting.MisspeltValueRule;
import dev.conditions.diagnostics.internal.audit.setting.ReplacedListRule;
import dev.conditions.diagnostics.internal.audit.setting.RetiredSettingRule;
import dev.conditions.diagnostics.internal.audit.setting.ShadowedSettingRule;
import dev.conditions.diagnostics.internal.audit.setting.UnreadSettingRule;
import dev.conditions.diagnostics.internal.audit.setting.UnresolvedConditionRule;
import dev.conditions.diagnostics.internal.audit.setting.UnresolvedPlaceholderRule;
import dev.conditions.diagnostics.internal.audit.setting.UnseenSpellingRule;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NativeDetector;

/** The rules of the audit. Each group is loaded only where it could find something, since that is most of what a small application pays. */
public final class Audit {

    /**
     * Kept in a context's state if its application does without these rules.
     *
     * @param replacement the name of its own audit's bean; null if it has none
     */
    public record Disabled(@Nullable String replacement) {}

    private Audit() {}

    /** A rule that knows more of a setting comes before one that knows less, which then leaves it out. */
    public static List<Check> rulesFor(Wiring wiring) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        // A native image has neither the code nor the metadata to tell who reads a setting.
        boolean configured = !NativeDetector.inNativeImage() && keys.hasSettingsOfItsOwn();
        List<Check> rules = new ArrayList<>();
        if (configured) {
            rules.add(new ChangedKeyRule());
        }
        boolean decided = !wiring.configurable().isEmpty()
                || !wiring.startup().lateSources().isEmpty();
        if (decided) {
            rules.add(new UnseenSpellingRule());
        }
        if (decided || configured) {
            rules.add(new MisspeltKeyRule());
        }
        if (decided) {
            Collections.addAll(rules, new MisspeltValueRule(), new UnresolvedConditionRule(), new LatePropertyRule());
            rules.add(new UnsafeExpressionRule());
        }
        if (decided || !wiring.refusedForBeans().isEmpty()) {
            rules.add(new BeanOrderRule());
        }

        if (configured
                || keys.mentions("profiles")
                || !wiring.configuration().profilesInForce().isEmpty()) {
            Collections.addAll(rules, new MisspeltProfileRule(), new NegatedProfilesRule());
        }
        if (configured || keys.mentions("conditions")) {
            rules.add(new MisspeltSettingRule());
        }
        Collections.addAll(rules, new IdleConditionRule(), new IgnoredOrderRule());
        if (!wiring.startup().exclusions().isEmpty()) {
            rules.add(new IdleExclusionRule());
        }
        if (!wiring.frozen().isEmpty()) {
            rules.add(new FrozenVerdictRule());
        }
        if (configured) {
            Collections.addAll(rules, new UnresolvedPlaceholderRule(), new ChangedValueRule(), new DamagedValueRule());
            Collections.addAll(rules, new ShadowedSettingRule(), new ReplacedListRule(), new RetiredSettingRule());
            Collections.addAll(rules, new LostSettingRule(), new UnreadSettingRule());
        }
        return rules;
    }
}
