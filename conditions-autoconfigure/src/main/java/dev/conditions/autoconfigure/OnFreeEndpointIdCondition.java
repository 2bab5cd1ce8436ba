package dev.conditions.autoconfigure;

import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.Objects;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.context.annotation.ConfigurationCondition.ConfigurationPhase;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Matches unless one of the application's endpoints has the id {@code wiring} already. */
final class OnFreeEndpointIdCondition extends SpringBootCondition implements ConfigurationCondition {

    @Override
    public ConfigurationPhase getConfigurationPhase() {
        return ConfigurationPhase.REGISTER_BEAN;
    }

    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata element) {
        ConfigurableListableBeanFactory beanFactory = Objects.requireNonNull(context.getBeanFactory());
        for (String name : beanFactory.getBeanDefinitionNames()) {
            if (isWiring(name, beanFactory)) {
                return ConditionOutcome.noMatch("the bean " + Texts.quote(name) + " is the endpoint wiring");
            }
        }
        return ConditionOutcome.match("no other endpoint has the id wiring");
    }

    private static boolean isWiring(String bean, ConfigurableListableBeanFactory beanFactory) {
        try {
            Endpoint endpoint = beanFactory.findAnnotationOnBean(bean, Endpoint.class, false);
            return endpoint != null && Spelling.squash(endpoint.id()).equals("wiring");
        } catch (RuntimeException | LinkageError unreadableClass) {
            return false;
        }
    }
}
