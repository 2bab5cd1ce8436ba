package dev.conditions.internal.property;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.PlaceholderResolutionException;
import org.springframework.util.PropertyPlaceholderHelper;

/**
 * A text with its placeholders resolved by Boot's own resolver.
 *
 * @param text the result, in which a placeholder that cannot be resolved stands as written
 * @param keys the keys that were asked for, in order
 * @param supplier the first of them that is set, which is where a user changes the value
 * @param unresolved the first key that could not be resolved
 */
record Placeholders(
        String text,
        List<String> keys,
        @Nullable String supplier,
        @Nullable String unresolved) {

    private static final PropertyPlaceholderHelper STRICT = new PropertyPlaceholderHelper("${", "}", ":", '\\', false);

    static Placeholders none(String text) {
        return new Placeholders(text, List.of(), null, null);
    }

    /** Throws {@link PlaceholderResolutionException} when a placeholder is circular. */
    static Placeholders resolve(String text, ConfigurableEnvironment environment) {
        if (!text.contains("${")) {
            return none(text);
        }
        Set<String> keys = new LinkedHashSet<>();
        List<String> set = new ArrayList<>(1);
        var resolver = new PropertySourcesPlaceholdersResolver(environment) {
            @Override
            protected @Nullable String resolvePlaceholder(String placeholder) {
                // Spring first asks for "key:default" as a whole, and the default may be a secret.
                int separator = placeholder.indexOf(':');
                keys.add(separator < 0 ? placeholder : placeholder.substring(0, separator));
                String value = super.resolvePlaceholder(placeholder);
                if (value != null && separator < 0) {
                    set.add(placeholder);
                }
                return value;
            }
        };
        String resolved = String.valueOf(resolver.resolvePlaceholders(text));

        String unresolved = resolved.contains("${") ? firstUnresolved(text, environment) : null;
        return new Placeholders(resolved, List.copyOf(keys), set.isEmpty() ? null : set.get(0), unresolved);
    }

    /** What looks like a placeholder in the result may have been escaped; only the strict resolver can tell. */
    private static @Nullable String firstUnresolved(String text, ConfigurableEnvironment environment) {
        try {
            new PropertySourcesPlaceholdersResolver(environment.getPropertySources(), STRICT).resolvePlaceholders(text);
            return null;
        } catch (PlaceholderResolutionException failure) {
            return failure.getPlaceholder();
        }
    }

    /** A part of the text, such as one element of a comma-separated list. */
    Placeholders part(String part) {
        return new Placeholders(part, keys, supplier, part.contains("${") ? unresolved : null);
    }
}
