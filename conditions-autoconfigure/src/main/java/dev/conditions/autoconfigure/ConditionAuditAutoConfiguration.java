package dev.conditions.autoconfigure;

import dev.conditions.autoconfigure.diagnostics.ConditionAudit;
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

/** Provides the {@link ConditionAudit}, and runs it once all singletons exist, before a server takes requests. */
@AutoConfiguration
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
public final class ConditionAuditAutoConfiguration extends OneBeanConfiguration implements SmartInitializingSingleton {

    private static final String NAME = "conditionAudit";

    ConditionAuditAutoConfiguration() {
        super(NAME);
    }

    @Bean(QUALIFIER + NAME)
    @Lazy
    @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
    ConditionAudit conditionAudit() {
        return new DefaultParts.DefaultAudit(Diagnosis.of(context()));
    }

    @Override
    public void afterSingletonsInstantiated() {
        Reporting.of(context()).started();
    }
}
