package dev.conditions.autoconfigure;

import dev.conditions.autoconfigure.diagnostics.ConditionAudit;
import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.ConditionsProperties;
import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.autoconfigure.internal.audit.Audit;
import dev.conditions.autoconfigure.internal.audit.AuditFailedException;
import java.util.List;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;

/** Provides the {@link ConditionAudit}, and runs it once all singletons exist, before a server takes requests. */
@AutoConfiguration
@EnableConfigurationProperties(ConditionsProperties.class)
public final class ConditionAuditAutoConfiguration implements SmartInitializingSingleton {

    private final ConfigurableApplicationContext context;

    private final ConditionsProperties properties;

    ConditionAuditAutoConfiguration(ConfigurableApplicationContext context, ConditionsProperties properties) {
        this.context = context;
        this.properties = properties;
    }

    @Bean
    @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
    ConditionAudit conditionAudit() {
        return new Audit(Wiring.of(context));
    }

    @Override
    public void afterSingletonsInstantiated() {
        List<Finding> findings = new AuditResults(context, properties).get();
        if (!findings.isEmpty() && properties.getAudit().getMode() == ConditionsProperties.Mode.FAIL) {
            throw new AuditFailedException(findings);
        }
        for (Finding finding : findings) {
            LogFactory.getLog(ConditionAudit.class).warn(finding);
        }
    }
}
