package dev.conditions.bean;

import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.AuxiliaryCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.ConfigurationCondition.ConfigurationPhase;
import org.springframework.core.annotation.Order;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;

/**
 * Checks a class with {@link ConditionalOnEventualBean} while configuration is parsed. Spring has registered a scanned
 * class by then, under the name and scope that the scan chose; its definition is set aside before others can see it.
 */
@Order(OnEventualBeanCondition.ORDER)
final class OnEventualClassCondition implements AuxiliaryCondition {

    @Override
    public ConfigurationPhase getConfigurationPhase() {
        return ConfigurationPhase.PARSE_CONFIGURATION;
    }

    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata element) {
        if (element instanceof AnnotationMetadata type) {
            EarlyAnnotations.refuse(type, context);
        }
        DeferredElements waiting = DeferredElements.of(context, element);
        if (!waiting.setAside(context.getRegistry(), AnnotatedElements.nameOf(element))) {
            return true;
        }
        waiting.defer(context, element);
        return false;
    }
}
