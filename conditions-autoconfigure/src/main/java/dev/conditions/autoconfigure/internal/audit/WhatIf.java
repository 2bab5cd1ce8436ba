package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.internal.element.StandaloneContext;
import java.util.Map;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;

/** A context with other property sources, for asking a condition what it would have said. */
final class WhatIf extends AbstractEnvironment {

    private WhatIf(MutablePropertySources sources) {
        super(sources);
    }

    static StandaloneContext without(Wiring wiring, PropertySource<?> source) {
        var sources = new MutablePropertySources(wiring.environment().getPropertySources());
        sources.remove(source.getName());
        return context(wiring, sources);
    }

    static StandaloneContext with(Wiring wiring, String key, String value) {
        var sources = new MutablePropertySources(wiring.environment().getPropertySources());
        sources.addFirst(new MapPropertySource(WhatIf.class.getName(), Map.of(key, value)));
        return context(wiring, sources);
    }

    private static StandaloneContext context(Wiring wiring, MutablePropertySources sources) {
        var environment = new WhatIf(sources);
        // Boot's adapter for relaxed names is a view of the real sources, until it is attached anew.
        ConfigurationPropertySources.attach(environment);
        environment.setActiveProfiles(wiring.environment().getActiveProfiles());
        environment.setDefaultProfiles(wiring.environment().getDefaultProfiles());
        return StandaloneContext.of(wiring.beanFactory(), environment);
    }
}
