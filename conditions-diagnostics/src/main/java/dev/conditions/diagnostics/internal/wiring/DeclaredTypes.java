package dev.conditions.diagnostics.internal.wiring;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** What a definition says of its bean's type before that exists. */
public final class DeclaredTypes {

    private DeclaredTypes() {}

    /** Of a {@link FactoryBean}, the product's; null if only creating something would tell. */
    public static @Nullable Class<?> of(String name, ConfigurableListableBeanFactory beanFactory) {
        Class<?> type = beanFactory.getType(name, false);
        if (type != null && type != Object.class) {
            return type;
        }
        if (beanFactory.containsBeanDefinition(name)
                && beanFactory.getMergedBeanDefinition(name) instanceof RootBeanDefinition root) {
            BeanDefinitionHolder target = root.getDecoratedDefinition();
            if (target != null
                    && !target.getBeanName().equals(name)
                    && beanFactory.containsBeanDefinition(target.getBeanName())) {
                return of(target.getBeanName(), beanFactory);
            }
        }
        return type != null && beanFactory.isFactoryBean(name) ? null : type;
    }
}
