package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Profiles;
import org.springframework.util.StringUtils;

/** Finds why a profile that somebody meant to be active is not. */
public final class ProfileHints {

    /** The words for where an application runs. A profile with one of them is no addition to another. */
    private static final Pattern ENVIRONMENT = Pattern.compile(
            "(?i)(?<![a-z])(?:default|dev|develop|development|local|localhost|test|tests|testing|[ie]test|e2e|ci"
                    + "|qa|uat|sit|stage|staging|stg|preprod|prod|prd|production|live|demo|sandbox|mock|mocks|fake|stub)(?![a-z])");

    private final Wiring wiring;
    private final ContextSettings configuration;
    private final List<String> active;
    private @Nullable List<Fix> ofKeys;

    public static ProfileHints in(Wiring wiring) {
        return wiring.derived().get(ProfileHints.class, () -> new ProfileHints(wiring));
    }

    private ProfileHints(Wiring wiring) {
        this.wiring = wiring;
        this.configuration = wiring.configuration();
        this.active = configuration.profilesInForce();
    }

    /** The correction of a profile, of a key for profiles, or of both, after which one of the expressions holds. */
    public Optional<Fix> correction(List<String> expressions) {
        List<String> named = ProfileUsage.namesIn(expressions);
        Stream<Fix> ofBoth = ofKeys().stream()
                .flatMap(key -> ofNames(profilesOf(key), named)
                        .map(name -> Fix.correction(name.change(), key.words(), ", and ", name.words())
                                .since(Objects.requireNonNull(key.evidence()))));
        return Stream.of(ofNames(active, named), ofKeys().stream(), ofBoth)
                .flatMap(some -> some)
                .filter(hint -> !active.containsAll(profilesOf(hint)) && hold(expressions, profilesOf(hint)))
                .findFirst();
    }

    /** The corrections of the keys that were meant to activate profiles. */
    List<Fix> ofKeys() {
        if (ofKeys == null) {
            // Boot reads any group, but one that is almost an active profile was meant for that.
            Stream<Fix> misspelt = misspeltKeys(wiring).stream()
                    .filter(miss -> miss.key().startsWith(ContextSettings.PROFILE_GROUPS + ".")
                            || !PropertyUsage.of(wiring).isRead(miss.setting()))
                    .map(this::of);
            Stream<Fix> lost = LostOption.in(wiring).stream()
                    .filter(option -> option.key().equals(ContextSettings.ACTIVE_PROFILES))
                    .map(option -> option.fix(PropertyOverride.activate(names(option.value()))));
            ofKeys = Stream.concat(misspelt, lost).toList();
        }
        return ofKeys;
    }

    private Stream<Fix> ofNames(List<String> given, List<String> wanted) {
        return given.stream()
                .flatMap(typed -> wanted.stream()
                        .filter(name -> !given.contains(name)
                                && (Typos.isMeantAs(typed, name) || isShortFor(typed, name) || isShortFor(name, typed))
                                && !ProfileUsage.of(wiring).used().contains(typed))
                        .map(name -> misspelt(given, typed, name)));
    }

    private static boolean isShortFor(String start, String name) {
        return name.startsWith(start) && Stream.of(start, name).allMatch(ENVIRONMENT.asMatchPredicate());
    }

    public Fix misspelt(String typed, String meant) {
        return misspelt(active, typed, meant);
    }

    private static Fix misspelt(List<String> given, String typed, String meant) {
        Stream<String> corrected = given.stream().map(name -> name.equals(typed) ? meant : name);
        String from = Texts.quote(typed);
        String to = Texts.quote(meant);
        return Fix.correction(PropertyOverride.activate(corrected), "change the profile ", from, " to ", to)
                .since("The active profile ", from, " is used nowhere, and is almost ", to);
    }

    /** The near misses of the keys that activate profiles. */
    public static List<NearMiss> misspeltKeys(Wiring wiring) {

        List<String> keys = new ArrayList<>(List.of(ContextSettings.ACTIVE_PROFILES, "spring.profiles.include"));
        for (String profile : wiring.configuration().activeProfiles()) {
            keys.add(ContextSettings.PROFILE_GROUPS + "." + profile);
        }
        return new NearMisses(keys, wiring).all();
    }

    public Fix of(NearMiss miss) {
        Stream<String> kept = miss.meant().equals(ContextSettings.ACTIVE_PROFILES)
                ? Stream.empty()
                : configuration.activeProfiles().stream();
        Stream<String> added = miss.correction().properties().values().stream().flatMap(ProfileHints::names);
        PropertyOverride change =
                PropertyOverride.activate(Stream.concat(kept, added).distinct());
        return Fix.correction(change, miss.rename().words()).since(miss.youSet());
    }

    /** A name that is no valid profile cannot be tried as an active one. */
    private static Stream<String> names(String listed) {
        return Arrays.stream(StringUtils.tokenizeToStringArray(listed, ",")).filter(name -> !name.startsWith("!"));
    }

    /** Whether somebody has said which profiles this deployment has, if only under a misspelt key. */
    boolean areChosen() {
        return !active.isEmpty() || !ofKeys().isEmpty();
    }

    /** The fewest further profiles with which one of the expressions holds. None is ever taken away. */
    public Optional<Fix> addition(List<String> expressions) {
        List<String> lacking = ProfileUsage.namesIn(expressions).stream()
                .filter(name -> !active.contains(name)
                        && !(areChosen() && ENVIRONMENT.matcher(name).find()))
                .toList();
        Stream<List<String>> allButOne = lacking.stream()
                .map(left -> lacking.stream().filter(name -> !name.equals(left)).toList());
        return Stream.of(lacking.stream().map(List::of), allButOne, Stream.of(lacking))
                .flatMap(some -> some)
                .filter(added -> !added.isEmpty())
                .map(added -> Fix.of(
                        areChosen() ? Fix.Effort.DETOUR : Fix.Effort.PROFILE,
                        PropertyOverride.activate(Stream.concat(active.stream(), added.stream())),
                        (added.size() > 1 ? "activate the profiles " : "activate the profile ") + quoted(added),
                        active.isEmpty() ? "" : " beside " + quoted(active)))
                .filter(hint -> hold(expressions, profilesOf(hint)))
                .findFirst();
    }

    public static boolean hold(List<String> expressions, List<String> profiles) {
        return Profiles.of(expressions.toArray(String[]::new))
                .matches(name -> profiles.isEmpty() ? name.equals("default") : profiles.contains(name));
    }

    private static List<String> profilesOf(Fix hint) {
        return Objects.requireNonNull(hint.change().profiles());
    }

    private static String quoted(List<String> names) {
        return names.stream().map(Texts::quote).collect(Collectors.joining(" and "));
    }
}
