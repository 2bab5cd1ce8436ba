package dev.conditions.autoconfigure;

import dev.conditions.autoconfigure.internal.ConditionsProperties;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureAfter;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;

/** Provides the {@link WiringEndpoint}, where Actuator is present and the endpoint is exposed. */
@AutoConfiguration
@AutoConfigureAfter(ConditionAuditAutoConfiguration.class)
@ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
@EnableConfigurationProperties(ConditionsProperties.class)
public final class WiringEndpointAutoConfiguration {

    WiringEndpointAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
    @ConditionalOnAvailableEndpoint
    WiringEndpoint wiringEndpoint(ConfigurableApplicationContext context) {
        return new WiringEndpoint(context);
    }
}
