package dev.conditions.diagnostics.internal.slip;

import dev.conditions.diagnostics.internal.model.Configuration;
import dev.conditions.diagnostics.internal.model.KnownProfiles;
import dev.conditions.diagnostics.internal.model.NearMiss;
import dev.conditions.diagnostics.internal.model.Supposition;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Profiles;
import org.springframework.util.StringUtils;

/** Finds why a profile that somebody meant to be active is not. */
public final class ProfileClues {

    private final Wiring wiring;
    private final Configuration configuration;
    private final List<String> active;
    private @Nullable List<Fix> ofKeys;

    public ProfileClues(Wiring wiring) {
        this.wiring = wiring;
        this.configuration = wiring.configuration();
        this.active = configuration.activeProfiles();
    }

    /** The clues after whose fix one of the profiles would be active. */
    public List<Fix> toward(List<String> wanted) {
        if (ofKeys == null) {
            ofKeys = Stream.concat(
                            misspeltKeys(configuration).stream()
                                    // Boot reads any group, but one that is almost an active profile was meant for
                                    // that.
                                    .filter(miss -> miss.key().startsWith(KnownProfiles.GROUPS + ".")
                                            || !wiring.knownKeys().isRead(miss))
                                    .map(this::of),
                            overridden())
                    .toList();
        }
        List<String> lacking =
                wanted.stream().filter(name -> !active.contains(name)).toList();
        Stream<Fix> misspelt = configuration.profilesInForce().stream()
                .flatMap(typed -> lacking.stream()
                        .filter(name -> Slips.isMeantAs(typed, name)
                                && !wiring.knownProfiles().used().contains(typed))
                        .map(name -> misspelt(typed, name)));
        return Stream.concat(
                        misspelt,
                        ofKeys.stream()
                                .filter(clue -> !Collections.disjoint(
                                        Objects.requireNonNull(clue.change().profiles()), lacking)))
                .toList();
    }

    public Fix misspelt(String typed, String meant) {
        List<String> corrected = configuration.profilesInForce().stream()
                .map(name -> name.equals(typed) ? meant : name)
                .toList();
        return Fix.of(
                        Fix.Effort.CORRECTION,
                        Supposition.activate(corrected),
                        "change the profile ",
                        Texts.quote(typed),
                        " to ",
                        Texts.quote(meant))
                .since(
                        Phrase.of(
                                "The active profile ",
                                Texts.quote(typed),
                                " is used nowhere, and is almost ",
                                Texts.quote(meant)),
                        true);
    }

    /** The near misses of the keys that activate profiles. */
    public static List<NearMiss> misspeltKeys(Configuration configuration) {
        List<NearMiss> misses = new ArrayList<>(configuration.nearMisses(Configuration.ACTIVE_PROFILES));
        misses.addAll(configuration.nearMisses("spring.profiles.include"));
        for (String profile : configuration.activeProfiles()) {
            misses.addAll(configuration.nearMisses(KnownProfiles.GROUPS + "." + profile));
        }
        return misses;
    }

    public Fix of(NearMiss miss) {
        Stream<String> kept = miss.meant().equals(Configuration.ACTIVE_PROFILES) ? Stream.empty() : active.stream();
        Stream<String> added = miss.correction().properties().values().stream().flatMap(ProfileClues::names);
        return Fix.of(
                        Fix.Effort.CORRECTION,
                        Supposition.activate(
                                Stream.concat(kept, added).distinct().toList()),
                        KeyClues.rename(miss).words())
                .since(KeyClues.youSet(miss), false);
    }

    private Stream<Fix> overridden() {
        Value winner = configuration.value(Configuration.ACTIVE_PROFILES);
        return configuration.overridden(Configuration.ACTIVE_PROFILES).stream()
                .map(lower -> Fix.of(
                                Fix.Effort.REVERSAL,
                                Supposition.activate(names(lower.text()).toList()),
                                "remove the ",
                                Configuration.ACTIVE_PROFILES,
                                " that overrides it",
                                winner.origin())
                        .since(disclosure -> "The active profiles override " + lower.describe(disclosure), false));
    }

    /** A name that is no valid profile could not be supposed active. */
    private static Stream<String> names(String listed) {
        return Arrays.stream(StringUtils.tokenizeToStringArray(listed, ",")).filter(name -> !name.startsWith("!"));
    }

    /** The least change of the active profiles after which one of the expressions holds. */
    public Optional<Fix> plainChange(List<String> expressions) {
        List<String> named = KnownProfiles.namesIn(expressions);
        List<String> lacking =
                named.stream().filter(name -> !active.contains(name)).toList();
        List<String> present = named.stream().filter(active::contains).toList();
        List<List<String>> additions = Stream.of(
                        Stream.of(List.<String>of()), lacking.stream().map(List::of), Stream.of(lacking))
                .flatMap(some -> some)
                .toList();
        return Stream.of(Stream.of(List.<String>of()), present.stream().map(List::of), Stream.of(present))
                .flatMap(some -> some)
                .flatMap(removed -> additions.stream().map(added -> change(added, removed)))
                .filter(clue -> satisfies(clue, expressions))
                .findFirst();
    }

    public static boolean satisfies(Fix clue, List<String> expressions) {
        List<String> profiles = Objects.requireNonNull(clue.change().profiles());
        return Profiles.of(expressions.toArray(String[]::new))
                .matches(name -> profiles.isEmpty() ? name.equals("default") : profiles.contains(name));
    }

    private Fix change(List<String> added, List<String> removed) {
        var words = new StringJoiner(" and ");
        removed.forEach(name -> words.add("deactivate the profile " + Texts.quote(name)));
        added.forEach(name -> words.add("activate the profile " + Texts.quote(name)));
        List<String> profiles = Stream.concat(active.stream().filter(name -> !removed.contains(name)), added.stream())
                .toList();
        return Fix.of(Fix.Effort.PROFILE, Supposition.activate(profiles), words.toString());
    }
}
