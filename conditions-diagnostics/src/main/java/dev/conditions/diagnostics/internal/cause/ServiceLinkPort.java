package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.keys.ServiceLinks;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.Optional;
import org.springframework.beans.TypeMismatchException;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;

/** Kubernetes gives a pod {@code REDIS_PORT=tcp://...} for a service named redis, which is no number for a port. */
public final class ServiceLinkPort {

    private ServiceLinkPort() {}

    /** For a start that failed to convert such an address. */
    static Optional<Diagnostic> in(Throwable failure, Wiring wiring) {
        BindException bind = Failures.innermost(failure, BindException.class);
        TypeMismatchException injection = Failures.innermost(failure, TypeMismatchException.class);
        InvalidConfigurationPropertyValueException invalid =
                Failures.innermost(failure, InvalidConfigurationPropertyValueException.class);
        String key = bind != null ? bind.getName().toString() : invalid != null ? invalid.getName() : null;
        if (key != null) {
            ResolvedProperty value = wiring.property(key);
            Diagnostic fault = Diagnostic.note(value.name(), value.origin().inParentheses(), " is not a port number");
            return behind(value.text(), fault.at(value), wiring);
        }
        return injection != null && injection.getValue() instanceof String text
                ? behind(text, Diagnostic.note("A value is not a port number"), wiring)
                : Optional.empty();
    }

    /** The fault with its cause, if the text that it is about is a link's. */
    public static Optional<Diagnostic> behind(String text, Diagnostic fault, Wiring wiring) {
        return ServiceLinks.withAddress(text, wiring)
                .map(link -> fault.because("Kubernetes sets ", link, " to an address, for a service of that name")
                        .fix("Set enableServiceLinks: false in the pod's spec")
                        .fix("Set ", link, " yourself in the pod's env, which wins over the link"));
    }
}
