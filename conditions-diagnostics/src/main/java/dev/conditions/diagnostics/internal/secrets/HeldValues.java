package dev.conditions.diagnostics.internal.secrets;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.internal.property.StandInSource;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.ConfigTreePropertySource;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.origin.OriginTrackedValue;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.ClassUtils;

/**
 * Decides which values the diagnostics may read: those that a source is known to hold in memory. Asking any other
 * source may fetch from a secret store what the application never reads.
 */
public final class HeldValues {

    /** Stands for a value that is set, and was not fetched. */
    public static final String NOT_FETCHED = "*not fetched*";

    private static final int LARGEST_FILE = 64 << 10;

    /** It has the original's keys and origins. */
    private static final class Unfetched extends MapPropertySource implements OriginLookup<String>, StandInSource {

        private final PropertySource<?> original;

        Unfetched(PropertySource<?> original, Map<String, Object> values) {
            super(original.getName(), values);
            this.original = original;
        }

        @Override
        public @Nullable Origin getOrigin(String key) {
            return OriginLookup.getOrigin(original, key);
        }

        @Override
        public PropertySource<?> original() {
            return original;
        }
    }

    private HeldValues() {}

    /** The environment itself if all of its values are held. A source that cannot list its keys is left out. */
    public static ConfigurableEnvironment of(ConfigurableEnvironment real) {
        if (areAll(real)) {
            return real;
        }
        var sources = new MutablePropertySources();
        for (PropertySource<?> source : real.getPropertySources()) {
            if (holdsAll(source)) {
                sources.addLast(source);
            } else {
                Map<String, Object> values = new LinkedHashMap<>();
                collect(source, values);
                sources.addLast(new Unfetched(source, values));
            }
        }

        var held = new AbstractEnvironment(sources) {};
        // Boot's adapter for relaxed names would still ask the real sources.
        ConfigurationPropertySources.attach(held);
        return held;
    }

    static boolean areAll(ConfigurableEnvironment environment) {
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (!holdsAll(source)) {
                return false;
            }
        }
        return true;
    }

    private static boolean holdsAll(PropertySource<?> source) {
        if (source instanceof CompositePropertySource composite) {
            return composite.getPropertySources().stream().allMatch(HeldValues::holdsAll);
        }
        if (source instanceof ConfigTreePropertySource tree) {
            return Stream.of(tree.getPropertyNames()).allMatch(key -> isSmall(tree, key));
        }

        Method getter = source instanceof MapPropertySource
                ? ClassUtils.getMethod(source.getClass(), "getProperty", String.class)
                : null;
        return source instanceof SystemEnvironmentPropertySource
                || source.getClass().getName().matches("org\\.springframework\\.(?:core|boot|web|mock)\\..*")
                || (getter != null && getter.getDeclaringClass() == MapPropertySource.class);
    }

    private static void collect(PropertySource<?> source, Map<String, Object> values) {
        if (source instanceof CompositePropertySource composite) {
            composite.getPropertySources().forEach(member -> collect(member, values));
        } else if (source instanceof EnumerablePropertySource<?> listed) {
            boolean held = holdsAll(source);
            // A wrapper, such as Jasypt's or Spring Cloud's, gives away the map that it wraps.
            Map<?, ?> wrapped = source.getSource() instanceof Map<?, ?> map
                            && map.getClass().getName().startsWith("java.")
                    ? map
                    : Map.of();
            for (String key : listed.getPropertyNames()) {
                boolean readable = held || (source instanceof ConfigTreePropertySource tree && isSmall(tree, key));
                Object value = readable ? source.getProperty(key) : wrapped.get(key);
                value = value instanceof OriginTrackedValue tracked ? tracked.getValue() : value;
                values.putIfAbsent(key, value != null ? value : NOT_FETCHED);
            }
        }
    }

    private static boolean isSmall(ConfigTreePropertySource tree, String key) {
        return tree.getOrigin(key) instanceof TextResourceOrigin file
                && Faults.orElse(
                        false, () -> Objects.requireNonNull(file.getResource()).contentLength() <= LARGEST_FILE);
    }
}
