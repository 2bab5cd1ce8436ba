package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.keys.KeyNode;
import dev.conditions.diagnostics.internal.keys.KeyPlace;
import dev.conditions.diagnostics.internal.keys.KeyReaders;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Phrase;
import java.util.Optional;

/** What the rules on settings share. */
public final class SettingAdvice {

    private SettingAdvice() {}

    /** The setting's origin stands between the two parts of the headline. */
    public static Diagnostic finding(String rule, ResolvedProperty setting, String opening, Object... rest) {
        return Diagnostic.finding(
                        rule, setting.name(), opening, setting.origin().besideItsName(), Phrase.of(rest))
                .at(setting);
    }

    /**
     * Whether setting the key would do anything. The metadata also describes the classes of features that are not
     * there, of whose keys only a switch counts.
     */
    static boolean isInUse(KeyPlace place, Wiring wiring) {
        KeyReaders readers = PropertyUsage.of(wiring).readers();
        KeyNode node = place.node();
        KeyReaders.Described described = node.described();
        return described == null
                || described.declaredBy() == null
                || node.bean() != null
                || !node.spellings().isEmpty()
                || !readers.conditionKeys().ends(place.name()).isEmpty();
    }

    /** Whether a bean has the setting's value, or would get it when it is created. */
    static boolean isTaken(Setting setting, Wiring wiring) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        // A list comes whole from the highest source that has any of it.
        Optional<String> whole =
                keys.property(setting).map(place -> place.name().replaceFirst("\\[\\d+].*", ""));
        return keys.isBound(setting) || (whole.isPresent() && setting.gives(wiring.property(whole.get())));
    }

    /** Whether it is in force, and a {@code @Value} of the application takes it as a {@code String}. */
    static boolean isInjectedAsText(Setting setting, Wiring wiring) {
        return isInForceFor(PropertyUsage.of(wiring).readers().injectedAsText(), setting, wiring);
    }

    /** Whether it is the one that gives a key of the tree its value. */
    static boolean isInForceFor(KeyNode tree, Setting setting, Wiring wiring) {
        return tree.ends(setting.path()).stream().anyMatch(place -> setting.gives(wiring.property(place.name())))
                && PropertyUsage.of(wiring).reads(tree, setting);
    }

    /** The key that a setting sets. */
    static String keyOf(Setting setting, PropertyUsage keys) {
        return keys.property(setting).map(KeyPlace::name).orElse(setting.key());
    }
}
