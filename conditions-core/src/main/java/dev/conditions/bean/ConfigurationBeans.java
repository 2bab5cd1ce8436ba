package dev.conditions.bean;

import dev.conditions.internal.element.Views;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds the configuration bean that a {@code @Bean} method is called on, which may be of a subclass. */
final class ConfigurationBeans {

    /** {@code beanMethods} are by name, a subclass's before those that it inherits. */
    record ConfigurationBean(String beanName, Class<?> type, Map<String, List<Method>> beanMethods) {

        /** Null if a subclass declares the bean anew, with conditions of its own. */
        @Nullable
        Method beanMethod(MethodMetadata method) {
            List<Method> named = beanMethods.getOrDefault(method.getMethodName(), List.of());
            return !named.isEmpty()
                            && named.get(0).getDeclaringClass().getName().equals(method.getDeclaringClassName())
                    ? named.get(0)
                    : null;
        }

        boolean isOverloaded(Method method) {
            return beanMethods.getOrDefault(method.getName(), List.of()).stream()
                    .anyMatch(
                            other -> !other.equals(method) && other.getDeclaringClass() == method.getDeclaringClass());
        }

        boolean isUnique(Method method) {
            return beanMethods.getOrDefault(method.getName(), List.of()).size() == 1;
        }
    }

    private final Map<ConfigurableListableBeanFactory, Map<String, String>> beanNamesByClass = new HashMap<>();
    private final Map<ConfigurableListableBeanFactory, Map<String, Optional<ConfigurationBean>>> byDeclaringClass =
            new HashMap<>();

    /** Null if a post-processor has removed the configuration class. */
    @Nullable
    ConfigurationBean of(MethodMetadata method, ConfigurableListableBeanFactory beanFactory) {
        return byDeclaringClass
                .computeIfAbsent(beanFactory, factory -> new HashMap<>())
                .computeIfAbsent(method.getDeclaringClassName(), className -> find(className, beanFactory))
                .orElse(null);
    }

    boolean isRegistered(String className, ConfigurableListableBeanFactory beanFactory) {
        return classesIn(beanFactory).containsKey(className);
    }

    private Optional<ConfigurationBean> find(String declaringClass, ConfigurableListableBeanFactory beanFactory) {
        Map<String, String> classes = classesIn(beanFactory);
        if (classes.containsKey(declaringClass)) {
            return Optional.of(owner(classes.get(declaringClass), declaringClass, beanFactory));
        }
        ClassLoader classLoader = beanFactory.getBeanClassLoader();
        Class<?> base = ClassUtils.resolveClassName(declaringClass, classLoader);
        return classes.entrySet().stream()
                .filter(entry -> ClassUtils.isPresent(entry.getKey(), classLoader)
                        && base.isAssignableFrom(ClassUtils.resolveClassName(entry.getKey(), classLoader)))
                .findFirst()
                .map(entry -> owner(entry.getValue(), entry.getKey(), beanFactory));
    }

    private static ConfigurationBean owner(String name, String className, ConfigurableListableBeanFactory beanFactory) {
        Class<?> type = beanFactory.getBeanDefinition(name) instanceof AbstractBeanDefinition definition
                        && definition.hasBeanClass()
                ? definition.getBeanClass()
                : ClassUtils.resolveClassName(className, beanFactory.getBeanClassLoader());
        Map<String, List<Method>> beanMethods = Arrays.stream(ReflectionUtils.getAllDeclaredMethods(type))
                .filter(method ->
                        !method.isBridge() && MergedAnnotations.from(method).isPresent(Bean.class))
                .distinct()
                .collect(Collectors.groupingBy(Method::getName));
        return new ConfigurationBean(Views.beanName(name), type, beanMethods);
    }

    private Map<String, String> classesIn(ConfigurableListableBeanFactory beanFactory) {
        return beanNamesByClass.computeIfAbsent(beanFactory, factory -> {
            Map<String, String> classes = new LinkedHashMap<>();
            for (String name : factory.getBeanDefinitionNames()) {
                BeanDefinition definition = factory.getBeanDefinition(name);
                if (definition.getBeanClassName() != null && definition.getFactoryMethodName() == null) {
                    classes.putIfAbsent(definition.getBeanClassName(), name);
                }
            }
            return classes;
        });
    }
}
