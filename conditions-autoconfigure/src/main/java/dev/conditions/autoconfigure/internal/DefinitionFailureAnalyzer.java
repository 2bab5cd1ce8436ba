package dev.conditions.autoconfigure.internal;

import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.read.Faults;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;

/** Explains an unresolved placeholder, two beans of one name, and a class that a condition could not guard. */
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
final class DefinitionFailureAnalyzer implements FailureAnalyzer {

    private final ConfigurableListableBeanFactory beanFactory;
    private final ConfigurableEnvironment environment;

    DefinitionFailureAnalyzer(BeanFactory beanFactory, Environment environment) {
        this.beanFactory = (ConfigurableListableBeanFactory) beanFactory;
        this.environment = (ConfigurableEnvironment) environment;
    }

    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        try {
            return Failures.innermost(failure, NoSuchBeanDefinitionException.class) != null
                    ? null
                    : Diagnosis.of(beanFactory, environment)
                            .screen(failure)
                            .map(screen -> new FailureAnalysis(screen.description(), screen.action(), failure))
                            .orElse(null);
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            Faults.report("analyse the failure", fault);
            return null;
        }
    }
}
