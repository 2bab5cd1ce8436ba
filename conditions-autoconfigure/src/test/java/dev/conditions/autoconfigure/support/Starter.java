package dev.conditions.autoconfigure.support;

import dev.conditions.autoconfigure.ConditionAuditAutoConfiguration;
import dev.conditions.autoconfigure.ConditionExplainerAutoConfiguration;
import dev.conditions.autoconfigure.ConditionReportAutoConfiguration;
import dev.conditions.autoconfigure.WiringEndpointAutoConfiguration;
import dev.conditions.fixtures.Launch;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.util.ObjectUtils;

/** The starter's auto-configurations, and none of Boot's. */
@ImportAutoConfiguration({
    ConditionExplainerAutoConfiguration.class,
    ConditionAuditAutoConfiguration.class,
    ConditionReportAutoConfiguration.class,
    WiringEndpointAutoConfiguration.class
})
public final class Starter {

    private Starter() {}

    public static Launch with(Class<?>... classes) {
        return Launch.of(ObjectUtils.addObjectToArray(classes, Starter.class));
    }
}
