package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.KeyGuesser;
import dev.conditions.diagnostics.internal.keys.KeyNode;
import dev.conditions.diagnostics.internal.keys.KeyPath;
import dev.conditions.diagnostics.internal.keys.KeyPlace;
import dev.conditions.diagnostics.internal.keys.KeyReaders;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A setting that nothing reads, where it is evident what was meant. */
public final class UnreadSettingRule implements Check {

    private static final String ID = "unread-setting";
    private static final int MOST_GUESSES = 3;
    private static final int MOST_NAMES = 5;

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        // Other rules know more of a setting: what it cost, or what replaced it.
        Set<String> reported = new HashSet<>();
        for (Diagnostic finding : findings) {
            reported.add(finding.key());
            reported.addAll(finding.related());
        }
        Map<KeyPlace, List<Setting>> unknown = new LinkedHashMap<>();
        Map<Setting, List<KeyGuesser.Guess>> suspects = new LinkedHashMap<>();
        Set<String> foreignRoots = new HashSet<>();
        for (Setting setting : keys.leftOver()) {
            if (reported.contains(setting.key()) || keys.retirement(setting).isPresent()) {
                continue;
            }
            var search = new KeyGuesser(setting, keys.withMetadata());
            // What looks misplaced in one child context may be just what its sibling reads.
            List<KeyGuesser.Guess> found = wiring.isChild() ? search.findInPlace() : search.find();
            List<KeyGuesser.Guess> guesses = found.stream()
                    .filter(guess -> !hasItsOwnRule(guess.key()) && SettingAdvice.isInUse(guess.place(), wiring))
                    .toList();
            if (!guesses.isEmpty()) {
                suspects.put(setting, guesses);
            } else if (search.hasUnknownRoot()) {
                foreignRoots.add(setting.path().root());
            } else if (setting.isForThisApplicationAlone()) {
                search.parent()
                        .ifPresent(parent -> unknown.computeIfAbsent(parent, place -> new ArrayList<>())
                                .add(setting));
            }
        }
        // Were the name of a block mistyped, all of its keys would fit.
        suspects.forEach((setting, guesses) -> {
            if (!foreignRoots.contains(setting.path().root())
                    && guesses.stream().noneMatch(guess -> keys.isSetOver(guess.key(), guess.isRelaxed(), setting))) {
                checkGuesses(wiring, setting, guesses, findings);
            }
        });
        unknown.forEach((parent, settings) -> checkUnknownProperties(wiring, parent, settings, findings));
    }

    private static boolean hasItsOwnRule(String key) {
        return key.startsWith("conditions.") || key.equals(ContextSettings.ACTIVE_PROFILES);
    }

    private static void checkGuesses(
            Wiring wiring, Setting setting, List<KeyGuesser.Guess> guesses, List<Diagnostic> findings) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        List<KeyGuesser.Guess> likely = guesses.stream()
                .filter(guess -> !keys.isSwitchedOff(guess.place().name())
                        && !(guess.weak()
                                && (!wiring.property(guess.key()).isAbsent() || keys.endsAsAText(setting, 1))))
                .toList();
        if (!likely.isEmpty() && likely.size() <= MOST_GUESSES && !keys.isReadElsewhere(setting)) {
            ResolvedProperty value = keys.valueOf(setting);
            findings.add(SettingAdvice.finding(ID, value, "Nothing reads it")
                    .fix(likely.stream()
                            .map(guess -> setting.rename(
                                    "it", guess.key(), PropertyOverride.set(guess.key(), value.untrimmed())))
                            .toList())
                    .relatedTo(likely.stream().map(KeyGuesser.Guess::key).toList()));
        }
    }

    /**
     * Boot's metadata tells all that Boot reads beside its classes, which no other library's need. Below the
     * application's own prefix, several unknown keys, or one where every property is set, are taken for somebody else's.
     */
    private static void checkUnknownProperties(
            Wiring wiring, KeyPlace parent, List<Setting> unknown, List<Diagnostic> findings) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        KeyReaders.PropertiesBean bean = Objects.requireNonNull(parent.node().bean());
        Class<?> type = Objects.requireNonNull(parent.node().type());
        boolean boots = type.getName().startsWith("org.springframework.boot.")
                && parent.name().contains(".");
        boolean certain = bean.isOwn() && unknown.size() == 1 && !isShared(parent);
        List<String> unset = parent.node().children().values().stream()
                .map(KeyNode::name)
                .filter(name -> certain
                        && wiring.property(KeyPath.join(parent.name(), name)).isAbsent())
                .sorted()
                .toList();
        for (Setting setting : bean.exact() && (boots || !unset.isEmpty()) ? unknown : List.<Setting>of()) {
            if (!keys.isSwitchedOff(setting.key())
                    && !keys.endsAsAText(setting, 1)
                    && !keys.isReadElsewhere(setting)
                    && new KeyGuesser(setting, keys.readers().conditionKeys())
                            .find()
                            .isEmpty()) {
                String words = ": " + Texts.shortName(type.getName()) + " has no such property";
                findings.add(SettingAdvice.finding(ID, keys.valueOf(setting), "Nothing reads it", words)
                        .fix(
                                "remove it, or rename it to one that the class has",
                                unset.isEmpty() || unset.size() > MOST_NAMES ? "" : ": " + String.join(", ", unset),
                                parent.node().children().containsKey("properties")
                                        ? "; the library's own keys go below " + parent.name() + ".properties"
                                        : ""));
            }
        }
    }

    private static boolean isShared(KeyPlace parent) {
        return List.of("app", "application").contains(parent.name())
                || parent.node().children().values().stream().anyMatch(child -> child.bean() == null);
    }
}
