package dev.conditions.internal.element;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.SimpleAliasRegistry;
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
        var resources = new DefaultResourceLoader(beanFactory.getBeanClassLoader());
        return new StandaloneContext(beanFactory, (BeanDefinitionRegistry) beanFactory, environment, resources);
    }

    /** With a bean factory that shows only some beans. A hand-written condition still gets the whole registry. */
    public StandaloneContext showing(Predicate<String> beanNames) {
        return new StandaloneContext(view(beanFactory, beanNames), registry, environment, resourceLoader);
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

    /** The bean factory as if it had only the beans whose names pass the test, for Boot's bean conditions. */
    private static ConfigurableListableBeanFactory view(
            ConfigurableListableBeanFactory beanFactory, Predicate<String> visible) {
        Predicate<String> shown = name -> visible.test(Views.beanName(name));
        var proxy = new ProxyFactory(beanFactory);
        proxy.setInterfaces(ConfigurableListableBeanFactory.class);
        proxy.addAdvice((org.aopalliance.intercept.MethodInterceptor) call -> {
            Object result = call.proceed();
            String method = call.getMethod().getName();
            if (result instanceof String[] names && method.contains("Names")) {
                return Arrays.stream(names).filter(shown).toArray(String[]::new);
            }
            if (Objects.equals(result, true)
                    && method.startsWith("contains")
                    && call.getArguments()[0] instanceof String name) {
                return shown.test(
                        beanFactory instanceof SimpleAliasRegistry aliases ? aliases.canonicalName(name) : name);
            }
            return result;
        });
        return (ConfigurableListableBeanFactory) proxy.getProxy(ConfigurableListableBeanFactory.class.getClassLoader());
    }
}
