package dev.conditions.autoconfigure;

import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.Ordered;

/** Provides the {@link WiringEndpoint}, where Actuator is present, the endpoint is exposed and its id is free. */
@AutoConfiguration(after = ConditionAuditAutoConfiguration.class)
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
@ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
public final class WiringEndpointAutoConfiguration implements AopInfrastructureBean {

    WiringEndpointAutoConfiguration() {}

    @org.springframework.context.annotation.Configuration(proxyBeanMethods = false)
    @ConditionalOnAvailableEndpoint(WiringEndpoint.class)
    @Conditional(OnFreeEndpointIdCondition.class)
    static final class Available extends OneBeanConfiguration {

        private static final String NAME = "wiringEndpoint";

        Available() {
            super(NAME);
        }

        @Bean(QUALIFIER + NAME)
        @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
        WiringEndpoint wiringEndpoint() {
            return new WiringEndpoint.Default(context());
        }

        @Bean(QUALIFIER + "wiringWebExtension")
        @ConditionalOnBean(value = WiringEndpoint.class, search = SearchStrategy.CURRENT)
        WiringWebExtension wiringWebExtension() {
            return new WiringWebExtension(context());
        }
    }
}
