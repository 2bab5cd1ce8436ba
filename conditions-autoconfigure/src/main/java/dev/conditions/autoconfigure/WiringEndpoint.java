package dev.conditions.autoconfigure;

import dev.conditions.autoconfigure.internal.Diagnosis;
import dev.conditions.autoconfigure.internal.EndpointAccess;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.boot.actuate.endpoint.SecurityContext;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.context.ConfigurableApplicationContext;

/** The Actuator endpoint {@code wiring}: the audit's findings, and why each candidate is a bean or not. */
@Endpoint(id = "wiring")
public class WiringEndpoint {

    /** The starter's own, which no aspect of the application is meant for. A subclass of the application's is proxied. */
    static final class Default extends WiringEndpoint implements AopInfrastructureBean {

        Default(ConfigurableApplicationContext context) {
            super(context);
        }
    }

    private final ConfigurableApplicationContext context;

    /**
     * Creates the endpoint.
     *
     * @param context the context to explain
     */
    public WiringEndpoint(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /**
     * Describes the conditional candidates of the application and its libraries, without Spring's own.
     *
     * @return the findings and the candidates
     */
    @ReadOperation
    public Map<String, Object> wiring() {
        return Objects.requireNonNull(describe(null));
    }

    /**
     * Describes the candidates of one name or type, Spring's own included.
     *
     * @param beanOrType a bean's name, or the simple or full name of a type
     * @return their findings and the candidates; null, for a 404, if there is no such candidate
     */
    @ReadOperation
    public @Nullable Map<String, Object> wiringOf(@Selector String beanOrType) {
        return describe(beanOrType);
    }

    private @Nullable Map<String, Object> describe(@Nullable String beanOrType) {
        return Diagnosis.of(context)
                .describe(
                        beanOrType, EndpointAccess.of(context.getEnvironment()).to(SecurityContext.NONE));
    }
}
