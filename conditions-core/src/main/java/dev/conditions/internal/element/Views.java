package dev.conditions.internal.element;

import dev.conditions.internal.condition.AnnotatedElements;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.core.SimpleAliasRegistry;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.MethodMetadata;

/** Lets a condition be asked about something other than what Spring would show it. */
public final class Views {

    private Views() {}

    /** The element as if this were its only condition. A method stays a {@code @Bean} method, for its return type. */
    public static AnnotatedTypeMetadata withOnly(MergedAnnotation<?> annotation, AnnotatedTypeMetadata element) {
        if (element instanceof MethodMetadata method) {
            return new MethodView(method, MergedAnnotations.of(List.of(annotation, MergedAnnotation.of(Bean.class))));
        }
        return new ClassView(AnnotatedElements.nameOf(element), MergedAnnotations.of(List.of(annotation)), Set.of());
    }

    /** The bean factory as if it had only the beans whose names pass the test, for Boot's bean conditions. */
    public static ConfigurableListableBeanFactory showing(
            ConfigurableListableBeanFactory beanFactory, Predicate<String> visible) {
        Predicate<String> shown = name -> visible.test(beanName(name));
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

    /** The name that users know a bean by: not that of its factory, nor of the target behind its scoped proxy. */
    public static String beanName(String name) {
        String bean = BeanFactoryUtils.transformedBeanName(name);
        return ScopedProxyUtils.isScopedTarget(bean) ? ScopedProxyUtils.getOriginalBeanName(bean) : bean;
    }
}
