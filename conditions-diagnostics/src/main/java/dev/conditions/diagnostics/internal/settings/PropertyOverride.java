package dev.conditions.diagnostics.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.PropertySource;

/**
 * Another configuration, for asking what the conditions would say then.
 *
 * @param properties these override all others
 * @param profiles the active ones; null for those of today
 * @param sources null for those of today
 */
public record PropertyOverride(
        Map<String, String> properties,
        @Nullable List<String> profiles,
        @Nullable List<PropertySource<?>> sources) {

    public static final PropertyOverride NOTHING = new PropertyOverride(Map.of(), null, null);

    public static PropertyOverride set(String key, String value) {
        return new PropertyOverride(Map.of(key, value), null, null);
    }

    public static PropertyOverride activate(Stream<String> profiles) {
        return new PropertyOverride(Map.of(), profiles.toList(), null);
    }

    public static PropertyOverride only(List<PropertySource<?>> sources) {
        return new PropertyOverride(Map.of(), null, sources);
    }

    /** Where the two disagree, the other wins. */
    public PropertyOverride and(PropertyOverride other) {
        Map<String, String> both = new LinkedHashMap<>(properties);
        both.putAll(other.properties);
        return new PropertyOverride(
                both,
                other.profiles != null ? other.profiles : profiles,
                other.sources != null ? other.sources : sources);
    }
}
