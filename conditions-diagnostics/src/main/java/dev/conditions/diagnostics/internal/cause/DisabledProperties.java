package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Need;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** A {@code @ConfigurationProperties} class that nothing enables. */
final class DisabledProperties implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Causes causes) {
        return causes.strays(need)
                .filter(stray -> stray.method() == null
                        && !stray.isComponent()
                        && stray.type().isAnnotated(ConfigurationProperties.class.getName()))
                .map(stray -> Cause.of(
                        Cause.Likelihood.UNREGISTERED,
                        stray.className(),
                        stray.shortName() + " has @ConfigurationProperties, which alone makes no bean",
                        "Add @EnableConfigurationProperties(" + stray.shortName() + ".class) to a configuration class"
                                + (causes.wiring().classPath().isPublic(stray.className()) ? "" : " in its package")));
    }
}
