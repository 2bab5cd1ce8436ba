package dev.conditions.diagnostics.internal.settings;

import dev.conditions.InvalidConditionException;
import dev.conditions.diagnostics.internal.conditions.BootExpression;
import dev.conditions.diagnostics.internal.secrets.HeldValues;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;

/** A context's profiles, and its properties as far as they are {@linkplain HeldValues held in memory}. */
public final class ContextSettings {

    public static final String ACTIVE_PROFILES = AbstractEnvironment.ACTIVE_PROFILES_PROPERTY_NAME;

    public static final String PROFILE_GROUPS = "spring.profiles.group";

    private final Map<String, ResolvedProperty> values = new HashMap<>();
    private final ConfigurableEnvironment environment;
    private final ConfigurableEnvironment held;
    private final PropertyReader properties;

    public ContextSettings(ConfigurableEnvironment environment, ContextState state) {
        this.environment = environment;
        this.held = HeldValues.of(environment);
        this.properties = new PropertyReader(held, state);
    }

    public PropertyReader properties() {
        return properties;
    }

    /** The value at the key or, failing that, one below it. */
    public ResolvedProperty value(String key) {
        return values.computeIfAbsent(key, unread -> valueIn(properties, key));
    }

    public static ResolvedProperty valueIn(PropertyReader properties, String key) {
        try {
            PropertyName name = PropertyName.lenient(key);
            ResolvedProperty own = properties.own(name);
            return own.isAbsent() && properties.hasKeyAtOrBelow(name) ? properties.find(name, any -> true) : own;
        } catch (InvalidConditionException circular) {
            return ResolvedProperty.absent(key);
        }
    }

    /** The values in lower sources, which the one in force overrides. */
    public List<ResolvedProperty> overridden(String key) {
        try {
            return properties.all(PropertyName.lenient(key)).stream().skip(1).toList();
        } catch (InvalidConditionException circular) {
            return List.of();
        }
    }

    public List<ResolvedProperty> decidingUnresolvedValues(BootExpression expression) {
        return expression.decidingUnresolvedValues(environment, new PropertyReader(environment, ContextState.of(null)));
    }

    public List<String> activeProfiles() {
        return List.of(environment.getActiveProfiles());
    }

    /** The active profiles or, without any, the default ones that somebody has named. */
    public List<String> profilesInForce() {
        List<String> names = new ArrayList<>(activeProfiles());
        if (names.isEmpty()) {
            Collections.addAll(names, environment.getDefaultProfiles());
            names.remove(AbstractEnvironment.RESERVED_DEFAULT_PROFILE_NAME);
        }
        return names;
    }

    /** The setting that puts a profile in force. */
    public ResolvedProperty activatorOf(String profile) {
        Predicate<ResolvedProperty> lists =
                value -> value.split().stream().anyMatch(part -> part.text().equals(profile));
        return Stream.of(ACTIVE_PROFILES, "spring.profiles.include", PROFILE_GROUPS, "spring.profiles.default")
                .map(key -> properties.find(PropertyName.of(key), lists))
                .filter(lists)
                .findFirst()
                .orElse(ResolvedProperty.absent(ACTIVE_PROFILES));
    }

    public List<PropertySource<?>> sources() {
        return held.getPropertySources().stream().toList();
    }

    /** The file from which Boot loaded a source. The source's class would not tell, as Jasypt and others wrap it. */
    public static @Nullable Resource fileOf(@Nullable PropertySource<?> source) {
        return source instanceof MapPropertySource map && !map.getSource().isEmpty()
                ? fileOf(map, map.getSource().keySet().iterator().next())
                : null;
    }

    public static @Nullable Resource fileOf(PropertySource<?> source, String key) {
        FilePosition position = FilePosition.of(OriginLookup.getOrigin(source, key));
        return position != null ? position.file() : null;
    }
}
