package dev.conditions.diagnostics.internal.check.audit;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.model.KeyPath;
import dev.conditions.diagnostics.internal.model.KeyPlace;
import dev.conditions.diagnostics.internal.model.KnownKeys;
import dev.conditions.diagnostics.internal.model.Readers;
import dev.conditions.diagnostics.internal.model.Setting;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A key that the metadata says is no longer read, and that nothing else reads. */
final class RetiredSettingRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        for (Setting setting : wiring.knownKeys().leftOver()) {
            wiring.knownKeys().retirement(setting).ifPresent(place -> check(wiring, setting, place, findings));
        }
    }

    private static void check(Wiring wiring, Setting setting, KeyPlace place, List<Diagnostic> findings) {
        KnownKeys keys = wiring.knownKeys();
        Readers.Described retired = Objects.requireNonNull(place.node().described());
        String replacement = replacementOf(place, keys);
        if (replacement == null) {
            replacement = movedTo(setting, keys);
        }
        boolean matters = replacement == null
                ? !keys.isSwitchedOff(place.name())
                // A file that has both keys serves both versions.
                : !keys.isSetOver(replacement, true, setting)
                        && !keys.isSwitchedOff(replacement)
                        && KeyPlace.rootOf(keys.withMetadata()).ends(new KeyPath(replacement, false)).stream()
                                .anyMatch(end -> SettingAdvice.isInUse(end, wiring));
        if (matters && !keys.isReadElsewhere(setting)) {
            Value value = keys.valueOf(setting);
            Diagnostic finding = SettingAdvice.finding("retired-setting", value, "It is no longer read");
            findings.add(
                    replacement != null
                            ? finding.fix(List.of(SettingAdvice.rename(setting, value, replacement)))
                                    .relatedTo(List.of(replacement))
                            : finding.because(Stream.ofNullable(retired.reason())
                                            .map(Texts::escape)
                                            .map(Line::of)
                                            .toList())
                                    .fix("remove it, and see the release notes for what took its place"));
        }
    }

    /** The metadata does not name every replacement, as for the pool's keys below {@code spring.redis}. */
    private static @Nullable String movedTo(Setting setting, KnownKeys keys) {
        List<KeyGuesses.Guess> guesses = new KeyGuesses(setting, keys.withMetadata()).find();
        return guesses.size() == 1
                        && !guesses.get(0).weak()
                        && Spelling.squash(guesses.get(0).key()).length()
                                > Spelling.squash(setting.key()).length() + 2
                ? guesses.get(0).key()
                : null;
    }

    /** A replacement may have been retired in its turn. An entry of a map or a list moves with it. */
    private static @Nullable String replacementOf(KeyPlace place, KnownKeys keys) {
        Set<String> seen = new HashSet<>();
        String name = place.name();
        for (KeyPlace at = place;
                at != null && seen.add(name);
                at = keys.retirement(name).orElse(null)) {
            Readers.Described retired = Objects.requireNonNull(at.node().described());
            if (retired.replacement() == null) {
                return null;
            }
            name = retired.replacement()
                    + (at.free() ? at.name().substring(retired.name().length()) : "");
        }
        return name;
    }
}
