package dev.conditions.autoconfigure;

import dev.conditions.autoconfigure.diagnostics.ConditionReportWriter;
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

/** Provides the {@link ConditionReportWriter}, and writes {@code conditions.report.file} after the audit has run. */
@AutoConfiguration(after = ConditionAuditAutoConfiguration.class)
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
public final class ConditionReportAutoConfiguration extends OneBeanConfiguration implements SmartInitializingSingleton {

    private static final String NAME = "conditionReportWriter";

    ConditionReportAutoConfiguration() {
        super(NAME);
    }

    @Bean(QUALIFIER + NAME)
    @Lazy
    @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
    ConditionReportWriter conditionReportWriter() {
        return new DefaultParts.DefaultReportWriter(Diagnosis.of(context()));
    }

    @Override
    public void afterSingletonsInstantiated() {
        Reporting.of(context()).started();
    }
}
