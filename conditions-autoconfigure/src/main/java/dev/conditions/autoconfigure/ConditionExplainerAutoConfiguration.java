package dev.conditions.autoconfigure;

import dev.conditions.autoconfigure.diagnostics.ConditionExplainer;
import dev.conditions.autoconfigure.internal.ConditionsProperties;
import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.autoconfigure.internal.explain.Explainer;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureBefore;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;

/**
 * Provides the {@link ConditionExplainer}, and logs what {@code conditions.explain} names. It comes before the audit,
 * so that the explanation is there when a finding stops start-up.
 */
@AutoConfiguration
@AutoConfigureBefore(ConditionAuditAutoConfiguration.class)
@EnableConfigurationProperties(ConditionsProperties.class)
public final class ConditionExplainerAutoConfiguration implements SmartInitializingSingleton {

    private final ConfigurableApplicationContext context;

    private final ConditionsProperties properties;

    ConditionExplainerAutoConfiguration(ConfigurableApplicationContext context, ConditionsProperties properties) {
        this.context = context;
        this.properties = properties;
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
    ConditionExplainer conditionExplainer() {
        return new Explainer(Wiring.of(context), new AuditResults(context, properties));
    }

    @Override
    public void afterSingletonsInstantiated() {
        // No condition on the property: AOT processing would freeze it.
        if (!properties.getExplain().isEmpty()) {
            Explainer.log(context.getBean(ConditionExplainer.class), properties.getExplain());
        }
    }
}
