package dev.conditions.diagnostics.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.PropertySource;

/**
 * Another configuration, for asking what the conditions would say then.
 *
 * @param properties these override all others
 * @param profiles the active ones; null for those of today
 * @param sources null for those of today
 */
public record Supposition(
        Map<String, String> properties,
        @Nullable List<String> profiles,
        @Nullable List<PropertySource<?>> sources) {

    public static final Supposition NOTHING = new Supposition(Map.of(), null, null);

    public static Supposition set(String key, String value) {
        return new Supposition(Map.of(key, value), null, null);
    }

    public static Supposition activate(List<String> profiles) {
        return new Supposition(Map.of(), profiles, null);
    }

    public static Supposition only(List<PropertySource<?>> sources) {
        return new Supposition(Map.of(), null, sources);
    }

    /** Where the two disagree, the other wins. */
    public Supposition and(Supposition other) {
        Map<String, String> both = new LinkedHashMap<>(properties);
        both.putAll(other.properties);
        return new Supposition(
                both,
                other.profiles != null ? other.profiles : profiles,
                other.sources != null ? other.sources : sources);
    }
}
