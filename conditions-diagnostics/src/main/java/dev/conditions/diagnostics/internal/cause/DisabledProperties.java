package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** A {@code @ConfigurationProperties} class that nothing enables. */
final class DisabledProperties implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        return UnregisteredClass.fitting(need, wiring)
                .filter(each -> each.method() == null
                        && !each.isComponent()
                        && each.type().isAnnotated(ConfigurationProperties.class.getName()))
                .map(each -> Cause.unregistered(
                        each.className(),
                        each.shortName() + " has @ConfigurationProperties, which alone makes no bean",
                        "Add @EnableConfigurationProperties(" + each.shortName() + ".class) to a configuration class"
                                + (wiring.classPath().file(each.className()).isPublic() ? "" : " in its package")));
    }
}
