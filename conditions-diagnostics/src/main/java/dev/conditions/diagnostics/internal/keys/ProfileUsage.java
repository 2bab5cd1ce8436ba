package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.reason.ProfileReason;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** The profiles that a candidate, a file or a group uses. It reads much, so ask it only about a suspect. */
public final class ProfileUsage {

    private static final Pattern LOGGED_PROFILE =
            Pattern.compile("(?i)<springProfile\\s++name\\s*+=\\s*+[\"']([^\"']++)");

    private final Set<String> used = new TreeSet<>();
    private final MultiValueMap<String, Candidate> users = new LinkedMultiValueMap<>();

    public static ProfileUsage of(Wiring wiring) {
        return wiring.derived().get(ProfileUsage.class, () -> new ProfileUsage(wiring));
    }

    private ProfileUsage(Wiring wiring) {
        for (Candidate candidate : wiring.candidates().all()) {
            if (candidate.owner() != Owner.SPRING && candidate.hasConditions()) {
                wiring.reasons(candidate, ProfileReason.class)
                        .flatMap(profile -> profile.named().stream())
                        .forEach(name -> users.add(name, candidate));
            }
        }
        used.addAll(users.keySet());
        used.addAll(inConfiguration(wiring.configuration()));
        wiring.configFiles().dormant().forEach(document -> used.addAll(namesIn(document.profiles())));
        for (String logging : wiring.classPath().loggingConfigurations()) {
            for (Matcher name = LOGGED_PROFILE.matcher(logging); name.find(); ) {
                used.addAll(namesIn(List.of(name.group(1).replace("&amp;", "&").replace(',', '|'))));
            }
        }
        // Boot makes no source of a file that sets nothing.
        for (String name : wiring.configuration().profilesInForce()) {
            Stream<String> files = Stream.of(".properties", ".yml", ".yaml").map(("application-" + name)::concat);
            if (files.anyMatch(file -> !wiring.classPath().read(file).isEmpty())) {
                used.add(name);
            }
        }
    }

    /** The profiles of the files and documents that are loaded, and the names of the groups. */
    public static Set<String> inConfiguration(ContextSettings configuration) {
        Set<String> names = new HashSet<>();
        configuration.sources().forEach(source -> names.addAll(profilesOf(source, configuration)));
        PropertyName groups = PropertyName.of(ContextSettings.PROFILE_GROUPS);
        names.addAll(configuration.properties().elements(groups).texts());
        return names;
    }

    /** Whether the source is a file or a document that is loaded for a profile. */
    public static boolean isOfAProfile(@Nullable PropertySource<?> source, ContextSettings configuration) {
        return source != null
                && ContextSettings.fileOf(source) != null
                && !profilesOf(source, configuration).isEmpty();
    }

    /** The profiles in a source's name, and those on which it is activated. */
    private static List<String> profilesOf(PropertySource<?> source, ContextSettings configuration) {
        List<String> names = new ArrayList<>(configuration.profilesInForce());
        names.removeIf(name -> !source.getName().contains("-" + name + "."));
        if (source instanceof MapPropertySource file && ContextSettings.fileOf(file) != null) {
            for (String key : file.getPropertyNames()) {
                if (key.startsWith("spring.config.activate.on-profile")) {
                    names.addAll(namesIn(
                            List.of(String.valueOf(file.getProperty(key)).replace(',', '|'))));
                }
            }
        }
        return names;
    }

    public static List<String> namesIn(List<String> expressions) {
        return new ProfileReason(true, expressions, List.of()).named();
    }

    public Set<String> used() {
        return used;
    }

    public List<Candidate> usersOf(String profile) {
        return users.getOrDefault(profile, List.of());
    }
}
