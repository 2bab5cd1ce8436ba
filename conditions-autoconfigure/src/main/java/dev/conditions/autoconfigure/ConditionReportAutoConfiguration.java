package dev.conditions.autoconfigure;

import dev.conditions.autoconfigure.diagnostics.ConditionReportWriter;
import dev.conditions.autoconfigure.internal.ConditionsProperties;
import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.autoconfigure.internal.explain.Explanations;
import dev.conditions.autoconfigure.internal.report.HtmlReportWriter;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureAfter;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;

/** Provides the {@link ConditionReportWriter}, and writes {@code conditions.report.file} after the audit has run. */
@AutoConfiguration
@AutoConfigureAfter(ConditionAuditAutoConfiguration.class)
@EnableConfigurationProperties(ConditionsProperties.class)
public final class ConditionReportAutoConfiguration implements SmartInitializingSingleton {

    private final ConfigurableApplicationContext context;

    private final ConditionsProperties properties;

    ConditionReportAutoConfiguration(ConfigurableApplicationContext context, ConditionsProperties properties) {
        this.context = context;
        this.properties = properties;
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
    ConditionReportWriter conditionReportWriter() {
        var findings = new AuditResults(context, properties);
        return new HtmlReportWriter(() -> new Explanations(Wiring.of(context), findings.get()), null);
    }

    @Override
    public void afterSingletonsInstantiated() {
        String file = properties.getReport().getFile();
        if (file != null && !file.isBlank()) {
            HtmlReportWriter.writeOrWarn(context.getBean(ConditionReportWriter.class), file);
        }
    }
}
