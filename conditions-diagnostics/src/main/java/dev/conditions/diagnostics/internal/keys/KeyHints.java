package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.secrets.JvmProperties;
import dev.conditions.diagnostics.internal.settings.ConfigFiles;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.PropertySource;
import org.springframework.util.StringUtils;

/** Finds the configuration that was meant to set a property, and did not arrive. */
public final class KeyHints {

    private static final int MOST_NEAR_MISSES = 3;

    private final Wiring wiring;
    private final ContextSettings configuration;
    private final ProfileHints profiles;
    private final List<BooleanKey> booleanKeys;
    private final List<LostOption> lostOptions;
    private final Map<String, List<Fix>> known = new HashMap<>();
    private @Nullable NearMisses ofConditions;

    public static KeyHints in(Wiring wiring) {
        return wiring.derived().get(KeyHints.class, () -> new KeyHints(wiring));
    }

    private KeyHints(Wiring wiring) {
        this.wiring = wiring;
        this.configuration = wiring.configuration();
        this.profiles = ProfileHints.in(wiring);
        this.booleanKeys = BooleanKey.in(wiring);
        this.lostOptions = LostOption.in(wiring);
    }

    /** The keys under which a reason's properties could be set: of a name with a wildcard, its parent and its entries. */
    public static List<String> settableKeys(Reason reason) {
        return reason.keys().stream()
                .map(key -> key.replaceFirst("[.\\[]\\*.*", ""))
                .distinct()
                .toList();
    }

    /** No hint shows a value: whether a verdict would hang on it is not known. */
    public List<Fix> of(String key) {
        return known.computeIfAbsent(key, this::find);
    }

    private List<Fix> find(String key) {
        return Stream.of(replaced(key), lost(key), misspelt(key), overridden(key), dormant(key), notImported(key))
                .flatMap(hints -> hints)
                .toList();
    }

    private Stream<Fix> lost(String key) {
        return Stream.concat(
                booleanKeys.stream()
                        .filter(changed -> Spelling.squash(changed.written()).equals(Spelling.squash(key)))
                        .map(changed -> changed.quote(PropertyUsage.of(wiring).valueOf(changed.setting()))),
                lostOptions.stream()
                        .filter(option -> option.key().equals(key))
                        .map(option -> option.fix(PropertyOverride.set(key, option.value()))));
    }

    private Stream<Fix> misspelt(String key) {
        if (ofConditions == null) {
            ofConditions = new NearMisses(
                    PropertyUsage.of(wiring).readers().conditions().keySet(), wiring);
        }
        boolean decides = PropertyUsage.of(wiring).readers().conditions().containsKey(key);
        NearMisses misses = decides ? ofConditions : new NearMisses(List.of(key), wiring);
        return misses.of(key).stream()
                .filter(miss -> !PropertyUsage.of(wiring).isRead(miss.setting()))
                .limit(MOST_NEAR_MISSES)
                .map(NearMiss::rename);
    }

    /** What a profile's file overrides is the default of other environments, to which nobody is sent back. */
    private Stream<Fix> overridden(String key) {
        ResolvedProperty winner = configuration.value(key);
        String words =
                "remove the " + key + " that overrides yours" + winner.origin().inParentheses();
        return configuration.overridden(key).stream()
                .filter(lower -> !ProfileUsage.isOfAProfile(winner.propertySource(), configuration))
                .filter(lower ->
                        lower.propertySource() == null || !JvmProperties.isOwn(lower.propertySource(), lower.name()))
                .limit(1)
                .map(lower -> Fix.of(Fix.Effort.REVERSAL, PropertyOverride.set(key, lower.untrimmed()), words)
                        .since(
                                Phrase.of("That overrides another value"
                                        + lower.origin().inParentheses()),
                                false));
    }

    private Stream<Fix> replaced(String key) {
        List<String> settings = Stream.of(ConfigFiles.LOCATION, ConfigFiles.NAME)
                .filter(setting -> !configuration.value(setting).isAbsent())
                .toList();
        String fact = settings.stream()
                .map(setting -> setting + configuration.value(setting).origin().inParentheses())
                .collect(Collectors.joining(" with "));
        String words = settings.stream()
                .map(setting -> setting.equals(ConfigFiles.NAME)
                        ? "list application first in " + setting
                        : "use spring.config.additional-location in place of " + setting)
                .collect(Collectors.joining(", and "));
        return wiring.configFiles().replaced().stream()
                .map(document -> document.value(key))
                .filter(value -> !value.isAbsent() && configuration.value(key).isAbsent())
                .limit(1)
                .map(value -> Fix.correction(PropertyOverride.set(key, value.untrimmed()), words)
                        .since(key, " is set", value.origin().inParentheses(), ", but ", fact, " replaces that file"));
    }

    private Stream<Fix> dormant(String key) {
        // A profile's file overrides other files, but no variable or argument.
        PropertySource<?> setIn = configuration.value(key).propertySource();

        List<ConfigFiles.Document> documents = wiring.configFiles().dormant().stream()
                .filter(document -> !document.value(key).isAbsent())
                .toList();
        if (documents.isEmpty()
                || replaced(key).findAny().isPresent()
                || (setIn != null && ContextSettings.fileOf(setIn) == null)) {
            return Stream.empty();
        }
        String lead =
                key + (setIn != null ? " has another value for the profile " : " is set, but only for the profile ");
        String fact = documents.stream()
                .limit(3)
                .map(document -> document.profiles().stream().map(Texts::quote).collect(Collectors.joining(" or "))
                        + document.value(key).origin().inParentheses())
                .collect(Collectors.joining(" and ", lead, documents.size() > 3 ? " and others" : ""));
        String set = (setIn != null ? "change " : "set ") + key;
        // Which environment this is, only its owner knows.
        boolean open = !profiles.areChosen()
                && configuration.value(ConfigFiles.LOCATION).isAbsent();
        Stream<Fix> loaded = documents.stream().flatMap(document -> {
            PropertyOverride change =
                    PropertyOverride.set(key, document.value(key).untrimmed());
            Optional<Fix> corrected = profiles.correction(document.profiles())
                    .map(typo -> Fix.of(typo.effort(), change.and(typo.change()), typo.words())
                            .since(fact, ". ", Objects.requireNonNull(typo.evidence())));
            Optional<Fix> added =
                    corrected.isEmpty() && open ? profiles.addition(document.profiles()) : Optional.empty();
            return Stream.concat(corrected.stream(), added.stream().map(profile -> {
                Object activate = documents.size() > 1 ? "activate the profile of this deployment" : profile.words();
                return Fix.of(Fix.Effort.REVERSAL, change.and(profile.change()), set, ", or ", activate)
                        .since(fact);
            }));
        });
        List<Fix> hints = loaded.toList();
        Stream<Phrase> signs = profiles.ofKeys().stream().map(Fix::evidence).filter(Objects::nonNull);
        return hints.isEmpty() ? Stream.concat(Stream.of(fact), signs).map(Fix.of(set)::since) : hints.stream();
    }

    private Stream<Fix> notImported(String key) {
        return wiring.configFiles().missingImports().stream().flatMap(missing -> {
            Phrase fact = disclosure -> "The optional import "
                    + (missing.setting().secrecy().isHidden(disclosure)
                            ? Secrets.MASK
                            : Texts.quote(missing.location()))
                    + missing.setting().origin().inParentheses() + " was not found";
            ConfigFiles.Document nearest = missing.nearest();
            ResolvedProperty value = nearest != null ? nearest.value(key) : ResolvedProperty.absent(key);
            if (nearest != null && !value.isAbsent() && isMeantAs(missing.location(), nearest.file())) {
                PropertyOverride change = PropertyOverride.set(key, value.untrimmed());
                return Stream.of(Fix.correction(change, "import ", nearest.file(), " in its place")
                        .since(fact, "; ", nearest.file(), " sets ", key));
            }
            return configuration.value(key).isAbsent()
                    ? Stream.of(Fix.of("provide that file").since(fact))
                    : Stream.<Fix>empty();
        });
    }

    /** The file of another region or shard has almost the same name too. */
    private static boolean isMeantAs(String location, String file) {
        String typed = StringUtils.stripFilenameExtension(location.replaceFirst(".*[:/]", ""));
        String name = StringUtils.stripFilenameExtension(file);
        return typed.equals(name) || Typos.isMeantAs(typed, name);
    }
}
