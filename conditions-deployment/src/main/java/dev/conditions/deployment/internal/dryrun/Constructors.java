package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.wiring.Dependencies;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.Aware;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;
import org.springframework.util.ClassUtils;

/** Tells whether Spring could create an object of a class, and with which of its constructors. */
final class Constructors {

    private final ConfigurableListableBeanFactory beanFactory;
    private final AutowiredAnnotationBeanPostProcessor constructors = new AutowiredAnnotationBeanPostProcessor();

    Constructors(ConfigurableListableBeanFactory beanFactory) {
        this.beanFactory = beanFactory;
        constructors.setBeanFactory(beanFactory);
    }

    /** Whether Spring would create an object of the class without giving it anything. */
    static boolean needsNothing(Class<?> type) {
        return !Modifier.isAbstract(type.getModifiers())
                && !isInjected(type)
                && !takeArguments(type.getDeclaredConstructors())
                && Stream.of(type.getDeclaredConstructors())
                        .noneMatch(constructor -> constructor.isAnnotationPresent(Autowired.class));
    }

    static boolean isInjected(Class<?> type) {
        return Aware.class.isAssignableFrom(type)
                || !Dependencies.membersOf(type).isEmpty();
    }

    /** Whether Spring picks among several constructors or factory methods, by what it can satisfy, and may find none. */
    boolean hasAlternatives(String beanName) {
        var definition = (RootBeanDefinition) beanFactory.getMergedBeanDefinition(beanName);
        Class<?> type = scannedClass(beanName);
        Constructor<?>[] candidates = type != null ? constructors.determineCandidateConstructors(type, beanName) : null;
        return candidates != null
                ? candidates.length > 1 && takeArguments(candidates)
                : definition.getFactoryMethodName() != null
                        && definition.getResolvedAutowireMode() == AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR
                        && new Dependencies(beanFactory).factoryMethodOf(definition) == null;
    }

    /** Whether a scanned class has several constructors, of which Spring can choose none. */
    boolean lacksConstructor(String beanName) {
        Class<?> type = scannedClass(beanName);
        return type != null
                && takeArguments(type.getDeclaredConstructors())
                && constructors.determineCandidateConstructors(type, beanName) == null;
    }

    /** Null unless the bean is a component whose constructor is left to Spring's annotations. */
    private @Nullable Class<?> scannedClass(String beanName) {
        var definition = (RootBeanDefinition) beanFactory.getMergedBeanDefinition(beanName);
        boolean plain = beanFactory.getBeanDefinition(beanName) instanceof ScannedGenericBeanDefinition
                && definition.getInstanceSupplier() == null
                && definition.getFactoryMethodName() == null
                && !definition.hasConstructorArgumentValues()
                && definition.getResolvedAutowireMode() != AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR
                && definition.getPreferredConstructors() == null
                && !beanFactory.isFactoryBean(beanName);
        Class<?> type = plain ? beanFactory.getType(beanName, false) : null;
        return type != null && !type.isInterface() ? ClassUtils.getUserClass(type) : null;
    }

    private static boolean takeArguments(Constructor<?>[] all) {
        return Stream.of(all).allMatch(constructor -> constructor.getParameterCount() > 0);
    }
}
