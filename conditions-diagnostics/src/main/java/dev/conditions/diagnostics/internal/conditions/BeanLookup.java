package dev.conditions.diagnostics.internal.conditions;

import dev.conditions.internal.element.Views;
import dev.conditions.internal.reason.BeanQuery;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.ClassUtils;

/** Finds the beans that a bean condition means, without creating any. */
public interface BeanLookup {

    List<String> find(BeanQuery query);

    boolean isPrimary(String name);

    static BeanLookup in(ConfigurableListableBeanFactory beanFactory) {
        return new BeanLookup() {
            @Override
            public List<String> find(BeanQuery query) {
                if (query.by() == BeanQuery.By.NAME) {
                    return beanFactory.containsBean(query.subject()) ? List.of(query.subject()) : List.of();
                }
                if (!ClassUtils.isPresent(query.subject(), beanFactory.getBeanClassLoader())) {
                    return List.of();
                }
                Class<?> type = ClassUtils.resolveClassName(query.subject(), beanFactory.getBeanClassLoader());
                Stream<String> names = query.by() == BeanQuery.By.TYPE
                        ? Arrays.stream(
                                BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beanFactory, type, true, false))
                        : Arrays.stream(beanFactory.getBeanDefinitionNames())
                                .filter(name ->
                                        !beanFactory.getBeanDefinition(name).isAbstract()
                                                && beanFactory.findAnnotationOnBean(
                                                                name, type.asSubclass(Annotation.class), false)
                                                        != null);
                return names.map(Views::beanName).distinct().toList();
            }

            @Override
            public boolean isPrimary(String name) {
                return beanFactory.containsBeanDefinition(name)
                        && beanFactory.getBeanDefinition(name).isPrimary();
            }
        };
    }
}
