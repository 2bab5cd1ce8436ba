package dev.conditions.autoconfigure;

import dev.conditions.autoconfigure.diagnostics.ConditionExplainer;
import dev.conditions.autoconfigure.internal.DefaultParts;
import dev.conditions.autoconfigure.internal.Diagnosis;
import dev.conditions.autoconfigure.internal.Reporting;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.Ordered;

/** Provides the {@link ConditionExplainer}, and logs what {@code conditions.explain} names. */
@AutoConfiguration(before = ConditionAuditAutoConfiguration.class)
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
public final class ConditionExplainerAutoConfiguration extends OneBeanConfiguration
        implements SmartInitializingSingleton {

    private static final String NAME = "conditionExplainer";

    ConditionExplainerAutoConfiguration() {
        super(NAME);
    }

    @Bean(QUALIFIER + NAME)
    @Lazy
    @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
    ConditionExplainer conditionExplainer() {
        return new DefaultParts.DefaultExplainer(Diagnosis.of(context()));
    }

    @Override
    public void afterSingletonsInstantiated() {
        Reporting.of(context()).started();
    }
}
