package dev.conditions.diagnostics.internal.model;

import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.reason.ProfileReason;
import dev.conditions.internal.reason.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.core.env.PropertySource;

/** The profiles that a candidate, a file or a group uses. It reads much, so ask it only about a suspect. */
public final class KnownProfiles {

    public static final String GROUPS = "spring.profiles.group";

    private static final Pattern LOGGED_PROFILE =
            Pattern.compile("(?i)<springProfile\\s++name\\s*+=\\s*+[\"']([^\"']++)");

    private final Set<String> used = new TreeSet<>();
    private final Map<String, List<Candidate>> users = new HashMap<>();

    public KnownProfiles(Wiring wiring) {
        for (Candidate candidate : wiring.candidates().all()) {
            if (candidate.owner() != Owner.SPRING && candidate.hasConditions()) {
                wiring.decision(candidate).reasons().stream()
                        .flatMap(Reason::leaves)
                        .forEach(leaf -> {
                            if (leaf instanceof ProfileReason profile) {
                                profile.named()
                                        .forEach(name -> users.computeIfAbsent(name, key -> new ArrayList<>())
                                                .add(candidate));
                            }
                        });
            }
        }
        used.addAll(users.keySet());
        used.addAll(inConfiguration(wiring.configuration()));
        wiring.configFiles().dormant().forEach(document -> used.addAll(namesIn(document.profiles())));
        for (String logging : wiring.classPath().loggingConfigurations()) {
            LOGGED_PROFILE
                    .matcher(logging)
                    .results()
                    .forEach(name -> used.addAll(
                            namesIn(List.of(name.group(1).replace("&amp;", "&").replace(',', '|')))));
        }
        // Boot makes no source of a file that sets nothing.
        wiring.configuration().profilesInForce().stream()
                .filter(name -> Stream.of(".properties", ".yml", ".yaml")
                        .anyMatch(ending -> !wiring.classPath()
                                .read("application-" + name + ending)
                                .isEmpty()))
                .forEach(used::add);
    }

    /** The profiles of the files and documents that are loaded, and the names of the groups. */
    public static Set<String> inConfiguration(Configuration configuration) {
        Set<String> names = new HashSet<>();
        for (PropertySource<?> source : configuration.sources()) {
            configuration.profilesInForce().stream()
                    .filter(name -> source.getName().contains("-" + name + "."))
                    .forEach(names::add);
            if (source instanceof OriginTrackedMapPropertySource file) {
                for (String key : file.getPropertyNames()) {
                    if (key.startsWith("spring.config.activate.on-profile")
                            && file.getProperty(key) instanceof String expression) {
                        names.addAll(namesIn(List.of(expression.replace(',', '|'))));
                    }
                }
            }
        }
        configuration.properties().elements(PropertyName.of(GROUPS)).values().forEach(group -> names.add(group.text()));
        return names;
    }

    /** Whether the source is a file or a document that is loaded for a profile. */
    public static boolean isOfAProfile(@Nullable PropertySource<?> source, Configuration configuration) {
        return source instanceof OriginTrackedMapPropertySource file
                && (configuration.profilesInForce().stream()
                                .anyMatch(name -> file.getName().contains("-" + name + "."))
                        || Stream.of(file.getPropertyNames())
                                .anyMatch(key -> key.startsWith("spring.config.activate.on-profile")));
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
