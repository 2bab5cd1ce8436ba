package dev.conditions.diagnostics.internal.settings;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;

/** A context's environment under a supposition. */
public final class SupposedEnvironment extends AbstractEnvironment {

    private SupposedEnvironment(MutablePropertySources sources) {
        super(sources);
    }

    public static ConfigurableEnvironment of(Supposition supposition, ConfigurableEnvironment real) {
        var sources = new MutablePropertySources();
        // Boot's adapter for relaxed names has indexed the real sources, so it is kept as long as they all are.
        (supposition.sources() != null ? supposition.sources() : real.getPropertySources()).forEach(sources::addLast);
        var environment = new SupposedEnvironment(sources);
        if (supposition.sources() != null
                && real.getPropertySources().stream()
                        .anyMatch(ConfigurationPropertySources::isAttachedConfigurationPropertySource)) {
            ConfigurationPropertySources.attach(environment);
        }
        sources.addFirst(new MapPropertySource("supposed", Map.copyOf(supposition.properties())));
        environment.setActiveProfiles(
                supposition.profiles() != null
                        ? supposition.profiles().toArray(String[]::new)
                        : real.getActiveProfiles());
        environment.setDefaultProfiles(real.getDefaultProfiles());
        return environment;
    }

    /** An environment of one source, to read a file that Boot has not loaded. */
    static ConfigurableEnvironment of(PropertySource<?> source) {
        var sources = new MutablePropertySources();
        sources.addLast(source);
        return new SupposedEnvironment(sources);
    }

    @Override
    protected @Nullable String doGetActiveProfilesProperty() {
        return null;
    }
}
