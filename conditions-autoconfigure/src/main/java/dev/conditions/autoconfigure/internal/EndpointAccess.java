package dev.conditions.autoconfigure.internal;

import dev.conditions.internal.text.Disclosure;
import java.util.Set;
import org.springframework.boot.actuate.endpoint.SecurityContext;
import org.springframework.boot.actuate.endpoint.Show;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Who may see values at the endpoint: {@code management.endpoint.wiring.show-values} and {@code roles}, as for {@code env}. */
public record EndpointAccess(Show showValues, Set<String> roles) {

    public static EndpointAccess of(Environment environment) {
        Binder binder = Binder.get(environment);
        return new EndpointAccess(
                binder.bind("management.endpoint.wiring.show-values", Show.class)
                        .orElse(Show.NEVER),
                binder.bind("management.endpoint.wiring.roles", Bindable.setOf(String.class))
                        .orElse(Set.of()));
    }

    public Disclosure to(SecurityContext caller) {
        return showValues.isShown(caller, roles) ? Disclosure.BY_RULE : Disclosure.NONE;
    }
}
