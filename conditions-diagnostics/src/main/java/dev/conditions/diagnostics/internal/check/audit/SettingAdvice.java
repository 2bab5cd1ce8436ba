package dev.conditions.diagnostics.internal.check.audit;

import dev.conditions.diagnostics.internal.model.KeyNode;
import dev.conditions.diagnostics.internal.model.KeyPath;
import dev.conditions.diagnostics.internal.model.KeyPlace;
import dev.conditions.diagnostics.internal.model.KnownKeys;
import dev.conditions.diagnostics.internal.model.Readers;
import dev.conditions.diagnostics.internal.model.Setting;
import dev.conditions.diagnostics.internal.model.Supposition;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** What the rules on settings share. */
final class SettingAdvice {

    private SettingAdvice() {}

    /** The setting's origin stands between the two parts of the headline. */
    static Diagnostic finding(String rule, Value setting, String opening, Object... rest) {
        String origin = setting.propertySource() instanceof SystemEnvironmentPropertySource
                ? " (environment variable)"
                : setting.origin();
        return Diagnostic.finding(rule, setting.name(), opening, origin, Phrase.of(rest))
                .at(setting);
    }

    /** A variable is given the spelling that arrives, which for a placeholder with capitals is not the usual one. */
    static Fix rename(Setting setting, Value value, String key) {
        String spelt = !setting.isVariable()
                ? key
                : KeyPath.asVariable(ConfigurationPropertyName.isValid(key) ? key : key.replace('-', '_'));
        return Fix.of(
                Fix.Effort.CORRECTION,
                Supposition.set(key, value.untrimmed()),
                "rename it to ",
                Texts.escape(spelt),
                spelt.equals(key) ? "" : ", which sets " + Texts.escape(key));
    }

    /**
     * Whether setting the key would do anything. The metadata also describes the classes of features that are not
     * there, of whose keys only a switch counts.
     */
    static boolean isInUse(KeyPlace place, Wiring wiring) {
        KeyNode node = place.node();
        Readers.Described described = node.described();
        return described == null
                || described.declaredBy() == null
                || node.bean() != null
                || !node.spellings().isEmpty()
                || !KeyPlace.rootOf(wiring.knownKeys().readers().switches())
                        .ends(new KeyPath(place.name(), false))
                        .isEmpty();
    }

    /** Whether a bean has the setting's value, or would get it when it is created. */
    static boolean isTaken(Setting setting, Wiring wiring) {
        KnownKeys keys = wiring.knownKeys();
        return keys.isBound(setting)
                || keys.property(setting)
                        // A list comes whole from the highest source that has any of it.
                        .filter(place -> setting.source()
                                .equals(wiring.configuration()
                                        .value(place.name().replaceFirst("\\[\\d+].*", ""))
                                        .propertySource()))
                        .isPresent();
    }

    /** The key that a setting sets. */
    static String keyOf(Setting setting, KnownKeys keys) {
        return keys.property(setting).map(KeyPlace::name).orElse(setting.key());
    }
}
