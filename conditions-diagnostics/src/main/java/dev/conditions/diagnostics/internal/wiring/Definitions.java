package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.diagnostics.internal.classpath.Application;
import dev.conditions.internal.condition.AnnotatedElements;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/** Reads the registered beans from their definitions. */
final class Definitions {

    private Definitions() {}

    static List<Candidate> read(
            ConfigurableListableBeanFactory beanFactory, StartupRecorder recorder, Application application) {
        List<Candidate> beans = new ArrayList<>();
        for (String name : beanFactory.getBeanDefinitionNames()) {
            String target = ScopedProxyUtils.getTargetBeanName(name);
            BeanDefinition definition =
                    beanFactory.getBeanDefinition(beanFactory.containsBeanDefinition(target) ? target : name);
            if (!ScopedProxyUtils.isScopedTarget(name) && !definition.isAbstract()) {
                String repository = repositoryOf(definition);
                String source = repository != null ? repository : sourceOf(definition);
                var element = repository != null
                        ? metadataOf(repository, beanFactory)
                        : AnnotatedElements.elementOf(definition);
                beans.add(new Candidate(namesOf(name, beanFactory), source, element, definition, true, application));
            }
        }
        Map<String, Class<?>> singletons = new LinkedHashMap<>(recorder.singletons);
        for (String name : beanFactory.getSingletonNames()) {
            Object singleton = beanFactory.containsBeanDefinition(name) ? null : beanFactory.getSingleton(name);
            if (singleton != null) {
                singletons.put(name, singleton.getClass());
            }
        }
        for (Map.Entry<String, Class<?>> singleton : singletons.entrySet()) {
            List<String> names = namesOf(singleton.getKey(), beanFactory);
            beans.add(new Candidate(names, singleton.getValue().getName(), null, null, true, application));
        }
        return beans;
    }

    private static List<String> namesOf(String name, BeanFactory beanFactory) {
        List<String> names = new ArrayList<>(1);
        names.add(name);
        Collections.addAll(names, beanFactory.getAliases(name));
        return names;
    }

    /** The interface for which Spring Data has made the definition, if it has. */
    private static @Nullable String repositoryOf(BeanDefinition definition) {
        String className = definition instanceof AnnotatedBeanDefinition ? null : definition.getBeanClassName();
        if (className == null || !className.contains("RepositoryFactoryBean")) {
            return null;
        }
        var first = definition
                .getConstructorArgumentValues()
                .getIndexedArgumentValues()
                .get(0);
        Object value = first != null ? first.getValue() : null;
        return value instanceof Class<?> type ? type.getName() : value != null ? value.toString() : null;
    }

    /** Spring Data has loaded the interface already. */
    private static @Nullable AnnotationMetadata metadataOf(
            String repository, ConfigurableListableBeanFactory beanFactory) {
        try {
            return AnnotationMetadata.introspect(ClassUtils.forName(repository, beanFactory.getBeanClassLoader()));
        } catch (ClassNotFoundException | LinkageError unreadable) {
            return null;
        }
    }

    /** Definitions from AOT processing have no metadata, but still tell their element. */
    private static String sourceOf(BeanDefinition definition) {
        if (definition instanceof RootBeanDefinition root && !(definition instanceof AnnotatedBeanDefinition)) {
            Method method = root.getResolvedFactoryMethod();
            if (method != null && root.getInstanceSupplier() != null) {
                return ClassUtils.getUserClass(method.getDeclaringClass()).getName() + "#" + method.getName();
            }
            if (root.hasBeanClass()
                    || (root.getBeanClassName() == null
                            && root.getFactoryMethodName() == null
                            && root.getTargetType() != null)) {
                return ClassUtils.getUserClass(
                                root.hasBeanClass()
                                        ? root.getBeanClass()
                                        : Objects.requireNonNull(root.getTargetType()))
                        .getName();
            }
        }
        return AnnotatedElements.sourceOf(definition);
    }
}
