package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.diagnostics.internal.audit.setting.SettingAdvice;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.KeyNode;
import dev.conditions.diagnostics.internal.keys.KeyPath;
import dev.conditions.diagnostics.internal.keys.KeyPlace;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A deployment's setting that nothing reads. Below the prefix of a properties class it is a finding, and else only mentioned. */
record UnreadVariableRule(Report earlier) implements Check {

    /** The modules and libraries whose keys lie below the prefix of another's properties class. */
    private static final Pattern MODULES = Pattern.compile(
            "tomcat|jetty|netty|undertow|servlet|reactive|hikari|dbcp2|oracleucp|druid|dynamic|hibernate|jdbc|redis|mongo(?:db)?"
                    + "|hazelcast|repositories|streams?|oauth2|saml2|data|graphql|export|brave|zipkin|opentelemetry");

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        List<String> others = new ArrayList<>();
        for (Setting setting : unread(wiring)) {
            if (Stream.concat(earlier.diagnostics().stream(), found.stream())
                    .anyMatch(each -> setting.key().equals(each.key()) || each.bearsOn(setting.key()))) {
                continue;
            }
            KeyPlace prefix = DeploymentOrigins.audienceOf(setting) == DeploymentSetting.Audience.APPLICATION
                    ? prefixOf(setting, PropertyUsage.of(wiring))
                    : null;
            if (prefix == null) {
                others.add(setting.key());
                continue;
            }
            ResolvedProperty value = PropertyUsage.of(wiring).valueOf(setting);
            String words = ": there is no such property below " + prefix.name();
            found.add(SettingAdvice.finding("unread-setting", value, "Nothing reads it", words)
                    .fix("Remove it, or rename it to one of ", Texts.firstOf(nearestFirst(prefix, setting.path()), 5)));
        }
        if (!others.isEmpty()) {
            found.add(Diagnostic.note(
                    "The application's settings do not read ",
                    Texts.firstOf(others.stream().sorted().distinct().toList(), 20)));
        }
    }

    /** What the manifests and the env files give, and the application does not read. */
    static List<Setting> unread(Wiring wiring) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        return keys.settings().stream()
                .filter(setting -> DeploymentOrigins.audienceOf(setting) != DeploymentSetting.Audience.OTHER
                        && !keys.isBootsOwn(setting)
                        && !keys.isRead(setting)
                        && !keys.readers().isText(setting.key()))
                .toList();
    }

    private static @Nullable KeyPlace prefixOf(Setting setting, PropertyUsage keys) {
        KeyPlace deepest = keys.withMetadata().follow(setting.path()).stream()
                .max(Comparator.comparing(KeyPlace::position))
                .orElseThrow();
        boolean bound = deepest.node().bean() != null
                && deepest.position() > 0
                && deepest.position() < setting.path().size()
                && !deepest.node().children().isEmpty()
                && (deepest.node().bean().isOwn() || !isOfAnotherModule(deepest, setting.path()));
        return bound && !keys.isSwitchedOff(deepest.name() + ".") && !keys.endsAsAText(setting, 1) ? deepest : null;
    }

    /** A prefix that several of Boot's modules share also has the keys of those that are absent. */
    private static boolean isOfAnotherModule(KeyPlace prefix, KeyPath key) {
        return List.of("spring", "management").contains(prefix.name())
                || MODULES.matcher(key.letters(prefix.position(), prefix.position() + 1))
                        .matches();
    }

    private static List<String> nearestFirst(KeyPlace prefix, KeyPath key) {
        String typed = key.letters(prefix.position(), key.size());
        return prefix.node().children().values().stream()
                .map(KeyNode::name)
                .sorted(Comparator.comparing((String name) -> Spelling.distance(typed, Spelling.squash(name)))
                        .thenComparing(name -> name))
                .toList();
    }
}
