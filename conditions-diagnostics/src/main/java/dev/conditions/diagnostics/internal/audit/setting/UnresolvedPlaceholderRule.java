package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.NearMiss;
import dev.conditions.diagnostics.internal.keys.NearMisses;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Spelling;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.util.ClassUtils;
import org.springframework.util.unit.DataSize;

/** A bean got a placeholder's own text, since the binder leaves one that it cannot resolve. */
public final class UnresolvedPlaceholderRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        Map<ResolvedProperty, String> unresolved = new LinkedHashMap<>();
        for (Setting setting : keys.settings()) {
            if (!setting.text().contains("${")) {
                continue;
            }
            ResolvedProperty value = keys.valueOf(setting);
            // Such a name is no piece of a secret that only seems to hold a placeholder.
            String missing = value.placeholderKeys().stream()
                    .filter(key -> value.isUnresolved()
                            && key.matches("[A-Z]++(?:_[A-Z\\d]++)++")
                            && value.text().contains("${" + key + "}"))
                    .findFirst()
                    .orElseGet(value.words()::unresolvedKey);
            if (missing != null
                    && isMeantToResolve(value, missing)
                    && takesAnyText(setting, keys)
                    && SettingAdvice.isTaken(setting, wiring)
                    && !keys.isSwitchedOff(SettingAdvice.keyOf(setting, keys))
                    && !keys.readers().isConfigurersOwn(missing)
                    && ContextSettings.valueIn(wiring.fetchingProperties(), missing)
                            .isMissing()
                    && findings.stream().noneMatch(earlier -> value.name().equals(earlier.key()))) {
                unresolved.put(value, missing);
            }
        }
        if (!unresolved.isEmpty()) {
            var misses = new NearMisses(unresolved.values(), wiring);
            unresolved.forEach((value, missing) -> findings.add(finding(value, missing, misses.of(missing), wiring)));
        }
    }

    /** A template has placeholders of its own, and the web server sets the {@code local} ports later. */
    private static boolean isMeantToResolve(ResolvedProperty value, String missing) {
        boolean whole = value.text().equals("${" + missing + "}");
        boolean variable = missing.matches("[A-Z][A-Z\\d_]++")
                && (missing.contains("_") || !value.text().contains(" "));
        boolean template =
                Spelling.squash(value.name()).matches(".*(?:template|pattern|format|layout|expression|replacement).*")
                        || value.text().matches(".*%(?:d|m|msg|n)\\b.*");
        return !missing.startsWith("local.") && (template ? whole && variable : whole || variable);
    }

    /** With another type the binding fails, which is reported as that. */
    private static boolean takesAnyText(Setting setting, PropertyUsage keys) {
        Class<?> type = keys.elementType(setting);
        return type == null
                || !(ClassUtils.isPrimitiveOrWrapper(type)
                        || type.isEnum()
                        || type == URI.class
                        || type == DataSize.class
                        || type.getName().startsWith("java.time."));
    }

    private static Diagnostic finding(ResolvedProperty value, String missing, List<NearMiss> near, Wiring wiring) {

        Optional<NearMiss> meant = near.stream()
                .filter(miss -> !miss.key().equals(value.name()) && MisspeltKeyRule.isLikelyTypo(miss))
                .filter(miss -> !PropertyUsage.of(wiring).isRead(miss.setting()))
                .findFirst();
        String words = " arrives with the text ${" + missing + "} in it, since that is not set";
        Diagnostic finding = SettingAdvice.finding("unresolved-placeholder", value, "Its value", words)
                .relatedTo(missing);
        return meant.map(miss ->
                        finding.because(miss.youSet()).fix(miss.rename()).relatedTo(miss.key()))
                .orElse(finding.fix("set ", missing));
    }
}
