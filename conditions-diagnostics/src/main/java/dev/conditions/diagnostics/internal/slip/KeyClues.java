package dev.conditions.diagnostics.internal.slip;

import dev.conditions.diagnostics.internal.model.ConfigFiles;
import dev.conditions.diagnostics.internal.model.Configuration;
import dev.conditions.diagnostics.internal.model.KnownProfiles;
import dev.conditions.diagnostics.internal.model.NearMiss;
import dev.conditions.diagnostics.internal.model.Supposition;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.internal.property.JvmProperties;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.reason.ProfileReason;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.core.env.PropertySource;

/** Finds the configuration that was meant to set a property, and did not arrive. */
public final class KeyClues {

    private static final int MOST_NEAR_MISSES = 3;

    private final Wiring wiring;
    private final Configuration configuration;
    private final ProfileClues profiles;
    private final Map<String, List<Fix>> known = new HashMap<>();

    public KeyClues(Wiring wiring, ProfileClues profiles) {
        this.wiring = wiring;
        this.configuration = wiring.configuration();
        this.profiles = profiles;
    }

    /** The keys under which a reason's properties could be set: of a name with a wildcard, its parent and its entries. */
    public static List<String> settableKeys(Reason reason) {
        return reason.keys().stream()
                .map(key -> key.replaceFirst("[.\\[]\\*.*", ""))
                .distinct()
                .toList();
    }

    /** No clue shows a value: whether a verdict would hang on it is not known. */
    public List<Fix> of(String key) {
        return known.computeIfAbsent(
                key,
                name -> Stream.of(misspelt(name), overridden(name), dormant(name), notImported(name))
                        .flatMap(clues -> clues)
                        .toList());
    }

    private Stream<Fix> misspelt(String key) {
        return configuration.nearMisses(key).stream()
                .filter(miss -> !wiring.knownKeys().isRead(miss))
                .limit(MOST_NEAR_MISSES)
                .map(KeyClues::rename);
    }

    public static Phrase youSet(NearMiss miss) {
        return Phrase.of(
                "You set ",
                Texts.escape(miss.key()),
                miss.isVariable() ? " in the environment" : miss.value().origin());
    }

    public static Fix rename(NearMiss miss) {
        String meant = miss.isVariable()
                ? miss.meant()
                        .replace("-", "")
                        .replaceAll("[.\\[]", "_")
                        .replace("]", "")
                        .toUpperCase(Locale.ROOT)
                : miss.meant();
        return Fix.of(
                        Fix.Effort.CORRECTION,
                        miss.correction(),
                        "rename ",
                        Texts.escape(miss.key()),
                        " to ",
                        Texts.escape(meant),
                        miss.isVariable() ? ", which sets " + Texts.escape(miss.meant()) : "")
                .since(youSet(miss), miss.kind() != NearMiss.Kind.SAME_ENDING);
    }

    private Stream<Fix> overridden(String key) {
        return configuration.overridden(key).stream()
                .filter(lower ->
                        lower.propertySource() == null || !JvmProperties.isOwn(lower.propertySource(), lower.name()))
                .limit(1)
                .map(lower -> Fix.of(
                                Fix.Effort.REVERSAL,
                                Supposition.set(key, lower.untrimmed()),
                                "remove the ",
                                Texts.escape(key),
                                " that overrides yours",
                                configuration.value(key).origin())
                        .since(Phrase.of("That overrides another value", lower.origin()), false));
    }

    private Stream<Fix> dormant(String key) {
        // A profile's file overrides other files, but no variable or argument.
        PropertySource<?> setIn = configuration.value(key).propertySource();
        if (setIn != null && !(setIn instanceof OriginTrackedMapPropertySource)) {
            return Stream.empty();
        }
        return wiring.configFiles().dormant().stream().flatMap(document -> {
            Value value = Configuration.valueIn(document.properties(), key);
            if (value.isAbsent()) {
                return Stream.empty();
            }
            String expressions = document.profiles().stream().map(Texts::quote).collect(Collectors.joining(" or "));
            Phrase fact =
                    Phrase.of(Texts.escape(key), " is set", value.origin(), ", but only for the profile ", expressions);
            Optional<Fix> slip = profiles.toward(KnownProfiles.namesIn(document.profiles())).stream()
                    .filter(clue -> ProfileClues.satisfies(clue, document.profiles()))
                    .findFirst();
            Supposition change = Supposition.set(key, value.untrimmed());
            // Where the profiles were chosen, the setting is what is lacking.
            return Stream.of(slip.map(clue -> Fix.of(Fix.Effort.CORRECTION, change.and(clue.change()), clue.words())
                            .since(Phrase.of(fact, ". ", Objects.requireNonNull(clue.evidence())), false))
                    .orElseGet(() -> Fix.of(
                                    Fix.Effort.CORRECTION,
                                    change,
                                    "set ",
                                    Texts.escape(key),
                                    " for the active profiles too",
                                    wouldShutOut(document) ? "" : ", or activate the profile " + expressions)
                            .since(fact, false)));
        });
    }

    /** Whether a candidate that is skipped as it is would be refused under the document's profile too. */
    private boolean wouldShutOut(ConfigFiles.Document document) {
        return KnownProfiles.namesIn(document.profiles()).stream()
                .anyMatch(name -> wiring.knownProfiles().usersOf(name).stream()
                        .filter(user -> !user.registered())
                        .flatMap(user -> wiring.decision(user).reasons().stream())
                        .anyMatch(reason -> reason instanceof ProfileReason profile
                                && profile.holds()
                                && profile.named().contains(name)));
    }

    private Stream<Fix> notImported(String key) {
        return wiring.configFiles().missingImports().stream().flatMap(missing -> {
            Phrase fact = disclosure -> "The optional import "
                    + (missing.setting().isHidden(disclosure) ? Secrets.MASK : Texts.quote(missing.location()))
                    + missing.setting().origin() + " was not found";
            ConfigFiles.Document nearest = missing.nearest();
            Value value = nearest != null ? Configuration.valueIn(nearest.properties(), key) : Value.absent(key);
            if (nearest != null && !value.isAbsent()) {
                return Stream.of(Fix.of(
                                Fix.Effort.CORRECTION,
                                Supposition.set(key, value.untrimmed()),
                                "import ",
                                Texts.escape(nearest.file()),
                                " in its place")
                        .since(
                                Phrase.of(fact, "; ", Texts.escape(nearest.file()), " sets ", Texts.escape(key)),
                                false));
            }
            return configuration.value(key).isAbsent()
                    ? Stream.of(Fix.of("provide that file").since(fact, true))
                    : Stream.<Fix>empty();
        });
    }
}
