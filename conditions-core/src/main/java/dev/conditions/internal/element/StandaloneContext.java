package dev.conditions.internal.element;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.env.Environment;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.ResourceLoader;

/** A condition's context outside Spring's own evaluation. */
public record StandaloneContext(
        ConfigurableListableBeanFactory beanFactory,
        BeanDefinitionRegistry registry,
        Environment environment,
        ResourceLoader resourceLoader)
        implements ConditionContext {

    public static StandaloneContext of(ConfigurableListableBeanFactory beanFactory, Environment environment) {
        return new StandaloneContext(
                beanFactory,
                (BeanDefinitionRegistry) beanFactory,
                environment,
                new DefaultResourceLoader(beanFactory.getBeanClassLoader()));
    }

    /** With a bean factory that shows only some beans. A hand-written condition still gets the whole registry. */
    public StandaloneContext showing(Predicate<String> beanNames) {
        return new StandaloneContext(Views.showing(beanFactory, beanNames), registry, environment, resourceLoader);
    }

    @Override
    public BeanDefinitionRegistry getRegistry() {
        return registry;
    }

    @Override
    public ConfigurableListableBeanFactory getBeanFactory() {
        return beanFactory;
    }

    @Override
    public Environment getEnvironment() {
        return environment;
    }

    @Override
    public ResourceLoader getResourceLoader() {
        return resourceLoader;
    }

    @Override
    public @Nullable ClassLoader getClassLoader() {
        return resourceLoader.getClassLoader();
    }
}
