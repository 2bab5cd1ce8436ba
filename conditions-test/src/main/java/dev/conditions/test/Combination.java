package dev.conditions.test;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.text.PlainValues;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.test.context.runner.AbstractApplicationContextRunner;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** One value, or none, for each varied property. */
record Combination(List<Combination.Choice> choices) {

    record Choice(String property, @Nullable String value) {

        boolean sets(String key) {
            return ConfigurationPropertyName.adapt(property, '.').equals(ConfigurationPropertyName.adapt(key, '.'));
        }

        /** {@code shows} tells whether the context lets the value be shown. */
        String shown(boolean shows) {
            if (value == null) {
                return "(not set)";
            }
            String visible = Secrets.isSecretKey(property) ? null : PlainValues.visiblePart(value);
            return value.isEmpty() ? "(blank)" : visible != null && shows ? Texts.escape(visible) : Secrets.MASK;
        }
    }

    Map<String, @Nullable String> values() {
        Map<String, @Nullable String> values = new LinkedHashMap<>();
        choices.forEach(choice -> values.put(choice.property(), choice.value()));
        return values;
    }

    boolean varies(String property) {
        return choices.stream().anyMatch(choice -> choice.sets(property));
    }

    Combination and(String property, @Nullable String value) {
        return new Combination(Stream.concat(choices.stream(), Stream.of(new Choice(property, value)))
                .toList());
    }

    AbstractApplicationContextRunner<?, ?, ?> applyTo(AbstractApplicationContextRunner<?, ?, ?> runner) {
        // Set in the runner's way, the values are there for its own initializers too.
        String[] pairs = choices.stream()
                .filter(choice -> choice.value() != null)
                .map(choice -> choice.property() + "=" + choice.value())
                .toArray(String[]::new);
        return runner.withPropertyValues(pairs).withInitializer(context -> {
            replaceRunnersValues(context.getEnvironment());
            choices.stream()
                    .filter(choice -> choice.value() == null)
                    .forEach(choice -> unset(PropertyName.lenient(choice.property()), context.getEnvironment()));
        });
    }

    /** The runner cannot unset a property, trims values, and keeps another spelling of a name beside the new one. */
    private void replaceRunnersValues(ConfigurableEnvironment environment) {
        if (environment.getPropertySources().get("test") instanceof MapPropertySource source) {
            for (Choice choice : choices) {
                source.getSource().keySet().removeIf(choice::sets);
                if (choice.value() != null) {
                    source.getSource().put(choice.property(), choice.value());
                }
            }
        }
    }

    /** The machine's variables, the system properties and a file may set it too. */
    private static void unset(PropertyName name, ConfigurableEnvironment environment) {
        var properties = new PropertyReader(environment, ContextState.of(null));
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (source instanceof MapPropertySource map && !source.getName().equals("test")) {
                Map<String, Object> kept = new LinkedHashMap<>(map.getSource());
                if (kept.keySet().removeIf(key -> properties.sets(source, key, name))) {
                    PropertySource<?> without = source instanceof SystemEnvironmentPropertySource
                            ? new SystemEnvironmentPropertySource(source.getName(), kept)
                            : new OriginTrackedMapPropertySource(source.getName(), kept);
                    environment.getPropertySources().replace(source.getName(), without);
                }
            }
        }
    }
}
