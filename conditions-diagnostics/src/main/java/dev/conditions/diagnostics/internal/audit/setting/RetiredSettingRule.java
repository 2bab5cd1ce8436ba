package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.KeyGuesser;
import dev.conditions.diagnostics.internal.keys.KeyPlace;
import dev.conditions.diagnostics.internal.keys.KeyReaders;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A key that the metadata says is no longer read, and that nothing else reads. */
public final class RetiredSettingRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        for (Setting setting : PropertyUsage.of(wiring).leftOver()) {
            PropertyUsage.of(wiring).retirement(setting).ifPresent(place -> check(wiring, setting, place, findings));
        }
    }

    private static void check(Wiring wiring, Setting setting, KeyPlace place, List<Diagnostic> findings) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        KeyReaders.Described retired = Objects.requireNonNull(place.node().described());
        String replacement = replacementOf(place, keys);
        if (replacement == null) {
            replacement = movedTo(setting, keys);
        }
        boolean matters = replacement == null
                ? !keys.isSwitchedOff(place.name())
                // A file that has both keys serves both versions.
                : !keys.isSetOver(replacement, true, setting)
                        && !keys.isSwitchedOff(replacement)
                        && keys.withMetadata().ends(replacement).stream()
                                .anyMatch(end -> SettingAdvice.isInUse(end, wiring));
        if (matters && !keys.isReadElsewhere(setting)) {
            ResolvedProperty value = keys.valueOf(setting);
            Diagnostic finding = SettingAdvice.finding("retired-setting", value, "It is no longer read");
            if (replacement != null) {
                findings.add(finding.fix(adviceFor(setting, place, replacement, keys))
                        .relatedTo(replacement));
            } else {
                String fix = "remove it, and see the release notes for what took its place";
                findings.add((retired.reason() != null ? finding.because(retired.reason()) : finding).fix(fix));
            }
        }
    }

    /** A value of the old type may stop the start under the new key. */
    private static Fix adviceFor(Setting setting, KeyPlace retired, String replacement, PropertyUsage keys) {
        String before = Objects.requireNonNull(retired.node().described()).type();
        String now = keys.withMetadata().ends(replacement).stream()
                .map(end -> end.node().described())
                .filter(Objects::nonNull)
                .map(KeyReaders.Described::type)
                .findFirst()
                .orElse("");
        if (retired.free()
                || before.isEmpty()
                || now.isEmpty()
                || Texts.shortName(before).equalsIgnoreCase(Texts.shortName(now))) {
            return setting.rename(
                    "it",
                    replacement,
                    PropertyOverride.set(replacement, keys.valueOf(setting).untrimmed()));
        }
        String type = now.replaceAll("\\b(?:[a-z]\\w*+\\.)++|\\w++\\$", "");
        return Fix.of("use ", replacement, " in its place, and adapt the value: that takes a ", type);
    }

    /** The metadata does not name every replacement, as for the pool's keys below {@code spring.redis}. */
    private static @Nullable String movedTo(Setting setting, PropertyUsage keys) {
        List<KeyGuesser.Guess> guesses = new KeyGuesser(setting, keys.withMetadata()).find();
        String key =
                guesses.size() == 1 && !guesses.get(0).weak() ? guesses.get(0).key() : "";
        return Spelling.squash(key).length() > Spelling.squash(setting.key()).length() + 2 ? key : null;
    }

    /** A replacement may have been retired in its turn. An entry of a map or a list moves with it. */
    private static @Nullable String replacementOf(KeyPlace place, PropertyUsage keys) {
        Set<String> seen = new HashSet<>();
        String name = place.name();
        for (KeyPlace at = place;
                at != null && seen.add(name);
                at = keys.retirement(name).orElse(null)) {
            KeyReaders.Described retired = Objects.requireNonNull(at.node().described());
            if (retired.replacement() == null) {
                return null;
            }
            name = retired.replacement()
                    + (at.free() ? at.name().substring(retired.name().length()) : "");
        }
        return name;
    }
}
