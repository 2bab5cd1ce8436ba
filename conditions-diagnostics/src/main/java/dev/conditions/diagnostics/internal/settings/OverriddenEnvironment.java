package dev.conditions.diagnostics.internal.settings;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;

/** A context's environment with an override applied. */
public final class OverriddenEnvironment extends AbstractEnvironment {

    private OverriddenEnvironment(MutablePropertySources sources) {
        super(sources);
    }

    public static ConfigurableEnvironment of(PropertyOverride override, ConfigurableEnvironment real) {
        var sources = new MutablePropertySources();
        // Boot's adapter for relaxed names has indexed the real sources, so it is kept as long as they all are.
        (override.sources() != null ? override.sources() : real.getPropertySources()).forEach(sources::addLast);
        var environment = new OverriddenEnvironment(sources);
        if (override.sources() != null
                && real.getPropertySources().stream()
                        .anyMatch(ConfigurationPropertySources::isAttachedConfigurationPropertySource)) {
            ConfigurationPropertySources.attach(environment);
        }
        sources.addFirst(new MapPropertySource("override", Map.copyOf(override.properties())));
        environment.setActiveProfiles(
                override.profiles() != null ? override.profiles().toArray(String[]::new) : real.getActiveProfiles());
        environment.setDefaultProfiles(real.getDefaultProfiles());
        return environment;
    }

    /** An environment of one source, to read a file that Boot has not loaded. */
    static ConfigurableEnvironment of(PropertySource<?> source) {
        var sources = new MutablePropertySources();
        sources.addLast(source);
        return new OverriddenEnvironment(sources);
    }

    @Override
    protected @Nullable String doGetActiveProfilesProperty() {
        return null;
    }
}
