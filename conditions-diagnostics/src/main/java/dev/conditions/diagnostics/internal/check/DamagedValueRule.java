package dev.conditions.diagnostics.internal.check;

import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.Damage;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Secrets;
import java.util.ArrayList;
import java.util.List;

/** A value that a bean takes as a text, and that bears a mark of its way there. */
final class DamagedValueRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        for (Setting setting : keys.settings()) {
            Damage damage = Damage.in(setting.text());
            if (damage == null || !mayHaveComeThatWay(damage, setting)) {
                continue;
            }
            // The key that a bean knows says more than the variable behind its placeholder.
            List<Setting> users = new ArrayList<>(keys.referrersOf(setting));
            users.removeIf(user -> !keys.valueOf(user).untrimmed().contains(setting.text()));
            users.add(setting);
            users.stream()
                    .filter(user -> isTakenAsText(user, wiring))
                    .findFirst()
                    .ifPresent(user -> {
                        Value value = keys.valueOf(user);
                        String flaw = damage.describe(keys.valueOf(setting).maskedIf(value.isSecret()));
                        findings.add(SettingAdvice.finding("damaged-value", value, "Its value", " ", flaw)
                                .fix(damage.advice)
                                .relatedTo(setting.key()));
                    });
        }
    }

    /** A block in YAML ends in a line break as a matter of course, and no build filters a variable. */
    private static boolean mayHaveComeThatWay(Damage damage, Setting setting) {
        return switch (damage) {
            case LINE_BREAK -> setting.isAmbient() || Secrets.isSecretKey(setting.key());
            case BUILD_MARKER -> !setting.isAmbient();
            case QUOTES, REFERENCE, EXPONENT -> true;
        };
    }

    private static boolean isTakenAsText(Setting setting, Wiring wiring) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        boolean bound = keys.property(setting)
                        .map(place -> place.node().isList() ? place.node().entry() : place.node())
                        .filter(node -> node.type() == String.class)
                        .isPresent()
                && SettingAdvice.isTaken(setting, wiring);
        return (bound || SettingAdvice.isInjectedAsText(setting, wiring))
                && !keys.isSwitchedOff(SettingAdvice.keyOf(setting, keys));
    }
}
