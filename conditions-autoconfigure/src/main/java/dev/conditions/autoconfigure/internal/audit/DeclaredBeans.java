package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.element.Views;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.support.AbstractApplicationContext;

/** A context's beans as their definitions declare them, which is all that a condition can see. */
final class DeclaredBeans {

    private DeclaredBeans() {}

    /** A bean factory with the same definitions, of which none has been instantiated. */
    static ConfigurableListableBeanFactory of(ConfigurableListableBeanFactory beanFactory) {
        var copy = new DefaultListableBeanFactory(beanFactory.getParentBeanFactory());
        copy.setBeanClassLoader(beanFactory.getBeanClassLoader());
        for (String name : beanFactory.getBeanDefinitionNames()) {
            copy.registerBeanDefinition(name, beanFactory.getBeanDefinition(name));
            for (String alias : beanFactory.getAliases(name)) {
                copy.registerAlias(name, alias);
            }
        }
        // The message source is the first singleton that a context registers after its conditions have been asked.
        for (String name : beanFactory.getSingletonNames()) {
            if (name.equals(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME)) {
                break;
            }
            if (!copy.containsBeanDefinition(name)) {
                copy.registerSingleton(name, Objects.requireNonNull(beanFactory.getSingleton(name)));
            }
        }
        return copy;
    }

    /** The names of the beans that a method or a class defines, with those of its nested classes. */
    static Set<String> from(String source, ConfigurableListableBeanFactory beanFactory) {
        Set<String> names = new HashSet<>();
        for (String name : beanFactory.getBeanDefinitionNames()) {
            BeanDefinition definition = beanFactory.getBeanDefinition(name);
            String factory = definition.getFactoryBeanName();
            if (isWithin(source, definition)
                    || (factory != null
                            && beanFactory.containsBeanDefinition(factory)
                            && isWithin(source, beanFactory.getBeanDefinition(factory)))) {
                names.add(Views.beanName(name));
            }
        }
        return names;
    }

    private static boolean isWithin(String source, BeanDefinition definition) {
        String own = AnnotatedElements.sourceOf(definition);
        return own.equals(source) || own.startsWith(source + "#") || own.startsWith(source + "$");
    }
}
