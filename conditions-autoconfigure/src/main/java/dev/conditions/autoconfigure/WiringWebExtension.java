package dev.conditions.autoconfigure;

import dev.conditions.autoconfigure.internal.Diagnosis;
import dev.conditions.autoconfigure.internal.EndpointAccess;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.boot.actuate.endpoint.SecurityContext;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.web.annotation.EndpointWebExtension;
import org.springframework.context.ConfigurableApplicationContext;

/** The endpoint over HTTP, where it is known who asks. */
@EndpointWebExtension(endpoint = WiringEndpoint.class)
final class WiringWebExtension implements AopInfrastructureBean {

    private final Diagnosis diagnosis;
    private final EndpointAccess access;

    WiringWebExtension(ConfigurableApplicationContext context) {
        this.diagnosis = Diagnosis.of(context);
        this.access = EndpointAccess.of(context.getEnvironment());
    }

    @ReadOperation
    @Nullable
    Map<String, Object> wiring(SecurityContext caller) {
        return diagnosis.describe(null, access.to(caller));
    }

    @ReadOperation
    @Nullable
    Map<String, Object> wiringOf(SecurityContext caller, @Selector String beanOrType) {
        return diagnosis.describe(beanOrType, access.to(caller));
    }
}
