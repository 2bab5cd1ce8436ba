package dev.conditions.autoconfigure;

import dev.conditions.autoconfigure.diagnostics.ConditionAudit;
import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.ConditionsProperties;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.BeanFactory;

/** The findings of whichever audit a context has, for the diagnostics that show them. */
final class AuditResults implements Supplier<List<Finding>> {

    private final BeanFactory beans;

    private final ConditionsProperties properties;

    AuditResults(BeanFactory beans, ConditionsProperties properties) {
        this.beans = beans;
        this.properties = properties;
    }

    @Override
    public List<Finding> get() {
        ConditionAudit available = properties.getAudit().getMode() == ConditionsProperties.Mode.OFF
                ? null
                : beans.getBeanProvider(ConditionAudit.class).getIfAvailable();
        return available != null ? available.findings() : List.of();
    }
}
