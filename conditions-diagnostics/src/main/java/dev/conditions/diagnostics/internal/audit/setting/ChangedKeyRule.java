package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Consequences;
import dev.conditions.diagnostics.internal.keys.BooleanKey;
import dev.conditions.diagnostics.internal.keys.KeyPath;
import dev.conditions.diagnostics.internal.keys.KeyPlace;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a key that is changed on its way: YAML reads it as a boolean, or the binder drops characters from a map's key. */
public final class ChangedKeyRule implements Check {

    private static final String ID = "changed-key";
    private static final Pattern DROPPED = Pattern.compile("[^\\w.-]");

    /** Nobody means these to be part of the key. */
    private static final String HARMLESS_QUOTES = "(?<=\\.)\"([\\w.-]++)\"(?=\\.|$)";

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        Set<String> said = new HashSet<>();
        for (BooleanKey key : BooleanKey.in(wiring)) {
            Setting meant = new Setting(
                    key.setting().source(), key.written(), key.setting().held(), new KeyPath(key.written(), false));
            ResolvedProperty value = keys.valueOf(key.setting());
            Fix quote = key.quote(value);
            Consequences consequences = Consequences.of(
                    wiring, keys.readers().conditions().getOrDefault(key.written(), List.of()), quote.change());
            boolean read = mapOf(key.setting(), key.setting().key().replaceFirst("\\[(?:true|false)].*", ""), keys)
                            .isPresent()
                    || (keys.reads(keys.ofBeans(), meant) && !keys.reads(keys.ofBeans(), key.setting()));
            if ((read || !consequences.isEmpty())
                    && said.add(key.setting().key().replaceFirst("(?<=\\[true]|\\[false]).*", ""))) {
                findings.add(consequences
                        .finding(ID, key.written(), Objects.requireNonNull(quote.evidence()), quote)
                        .at(value));
            }
        }
        for (Setting setting : keys.settings()) {
            if (setting.isMachineWide() || !DROPPED.matcher(setting.key()).find()) {
                continue;
            }
            Matcher dropped =
                    DROPPED.matcher(setting.key().replaceAll("\\[[^]]*+]", "").replaceAll(HARMLESS_QUOTES, "$1"));
            if (dropped.find()) {
                String before = setting.key().substring(0, setting.key().indexOf(dropped.group()));
                mapOf(setting, before.substring(0, Math.max(0, before.lastIndexOf('.'))), keys)
                        .filter(map -> SettingAdvice.isTaken(setting, wiring) && said.add(map))
                        .map(map -> " arrives without its " + Texts.quote(dropped.group()) + " as a key of " + map)
                        .ifPresent(words -> findings.add(SettingAdvice.finding(ID, keys.valueOf(setting), "It", words)
                                .fix("put each such key in brackets and quotes, as in '[/orders/**]'")));
            }
        }
    }

    /** The name of the bound map that holds the setting, if that name is {@code parent} or a prefix of it. */
    private static Optional<String> mapOf(Setting setting, String parent, PropertyUsage keys) {
        int limit = new KeyPath(parent, false).size();
        return keys.ofBeans().follow(setting.path()).stream()
                .filter(place -> place.node().bean() != null
                        && Stream.ofNullable(place.node().entry())
                                .anyMatch(entry -> entry.isKeyedByText()
                                        && (place.position() == limit || (place.position() < limit && entry.isFree()))))
                .map(KeyPlace::name)
                .findFirst();
    }
}
