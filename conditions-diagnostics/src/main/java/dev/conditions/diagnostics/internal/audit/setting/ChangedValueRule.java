package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.KeyPlace;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.keys.YamlText;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.Flags;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Secrets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** YAML made a number or a boolean of what a bean takes as a text, and so another text. */
public final class ChangedValueRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        for (Setting setting : keys.settings()) {
            if (!(setting.held() instanceof Number || setting.held() instanceof Boolean)) {
                continue;
            }
            String written = YamlText.in(wiring).asWritten(setting);
            // Whoever writes 10_000 or TRUE has asked for the conversion.
            if (written != null
                    && !written.replace("_", "").equalsIgnoreCase(String.valueOf(setting.held()))
                    && isTakenAsText(setting, wiring)
                    && !keys.isSwitchedOff(setting.key())) {
                ResolvedProperty value = keys.valueOf(setting);
                String kind = setting.held() instanceof Number ? "number" : "boolean";
                Phrase change = Phrase.of(
                        " as a ", kind, ", so another text arrives than was written", arrival(value, written));
                findings.add(SettingAdvice.finding("changed-value", value, "YAML reads its value", change)
                        .fix(Fix.correction(PropertyOverride.set(setting.key(), written), "put the value in quotes")));
            }
        }
    }

    /** Digits may be an account's, whatever the key is called, so only a boolean is shown. */
    private static Phrase arrival(ResolvedProperty value, String written) {
        return disclosure -> Flags.parse(written) == null || value.secrecy().isHidden(disclosure)
                ? ""
                : ": " + value.words().shown(disclosure);
    }

    private static boolean isTakenAsText(Setting setting, Wiring wiring) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        if (isTextProperty(setting, setting.held(), wiring)) {
            return true;
        }
        if (!setting.gives(wiring.property(setting.key()))) {
            return false;
        }

        return (SettingAdvice.isInjectedAsText(setting, wiring)
                        && !keys.reads(keys.readers().conditionKeys(), setting))
                || keys.referrersOf(setting).stream().anyMatch(user -> isTextProperty(user, setting.held(), wiring));
    }

    /** A library parses the texts of its switches and of its free maps again, and wants {@code true} for {@code yes}. */
    private static boolean isTextProperty(Setting setting, @Nullable Object held, Wiring wiring) {
        KeyPlace place = PropertyUsage.of(wiring).property(setting).orElse(null);
        if (place == null || place.node().type() != String.class || !SettingAdvice.isTaken(setting, wiring)) {
            return false;
        }
        return Objects.requireNonNull(place.node().bean()).isOwn()
                || Secrets.isSecretKey(setting.key())
                || (held instanceof Number
                        && !(held instanceof Double && place.node().isFree()));
    }
}
