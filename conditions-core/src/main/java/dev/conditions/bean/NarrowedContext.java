package dev.conditions.bean;

import dev.conditions.internal.element.Views;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;

/** A context whose bean factory shows only some beans. A hand-written condition still gets a registry, the whole one. */
record NarrowedContext(ConditionContext whole, ConfigurableListableBeanFactory beanFactory, Predicate<String> visible)
        implements ConditionContext {

    @Override
    public ConfigurableListableBeanFactory getBeanFactory() {
        return Views.showing(beanFactory, visible);
    }

    @Override
    public BeanDefinitionRegistry getRegistry() {
        return whole.getRegistry();
    }

    @Override
    public Environment getEnvironment() {
        return whole.getEnvironment();
    }

    @Override
    public ResourceLoader getResourceLoader() {
        return whole.getResourceLoader();
    }

    @Override
    public @Nullable ClassLoader getClassLoader() {
        return whole.getClassLoader();
    }
}
