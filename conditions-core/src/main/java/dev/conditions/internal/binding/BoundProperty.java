package dev.conditions.internal.binding;

import dev.conditions.internal.property.PropertyName;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;

/**
 * What one properties class binds at a name.
 *
 * @param owner the properties class
 */
public record BoundProperty(Class<?> owner, Bindable<?> target) {

    /** One for each properties bean that binds the name, or has it in its prefix. No bean is created. */
    public static List<BoundProperty> at(String key, ConfigurableListableBeanFactory beanFactory) {
        ConfigurationPropertyName name = PropertyName.lenient(key).canonical();
        List<BoundProperty> found = new ArrayList<>();
        for (String bean : beanFactory.getBeanDefinitionNames()) {
            try {
                ConfigurationProperties annotation = annotationOf(bean, beanFactory);
                Class<?> owner = annotation != null ? beanFactory.getType(bean, false) : null;
                if (annotation != null && owner != null) {
                    Bindable<?> target = descend(
                            Bindable.of(owner), ConfigurationPropertyName.adapt(annotation.prefix(), '.'), name);
                    if (target != null) {
                        found.add(new BoundProperty(ClassUtils.getUserClass(owner), target));
                    }
                }
            } catch (BeansException | LinkageError unreadable) {
                // A class that cannot be read tells no fact, and Spring reports it if it needs the bean.
            }
        }
        return found;
    }

    private static @Nullable Bindable<?> descend(
            Bindable<?> target, ConfigurationPropertyName place, ConfigurationPropertyName name) {
        if (place.equals(name) || name.isAncestorOf(place)) {
            return target;
        }
        if (!place.isAncestorOf(name) || BoundTypes.isPlain(target.getType().toClass())) {
            return null;
        }
        ConfigurationPropertyName next = name.chop(place.getNumberOfElements() + 1);
        ResolvableType entry = BoundTypes.entryOf(target.getType());
        if (entry != null) {
            return descend(Bindable.of(entry).withAnnotations(target.getAnnotations()), next, name);
        }
        Map<String, Bindable<?>> members = Objects.requireNonNullElse(BoundTypes.membersOf(target.getType()), Map.of());
        for (Map.Entry<String, Bindable<?>> member : members.entrySet()) {
            if (next.equals(place.append(ConfigurationPropertyName.adapt(member.getKey(), '.')))) {
                return descend(member.getValue(), next, name);
            }
        }
        return null;
    }

    /** Boot prefers the annotation of a {@code @Bean} method to that of its class, which the bean factory finds first. */
    public static @Nullable ConfigurationProperties annotationOf(
            String name, ConfigurableListableBeanFactory beanFactory) {
        ConfigurationProperties found = beanFactory.findAnnotationOnBean(name, ConfigurationProperties.class, false);
        Method method = found != null
                        && beanFactory.containsBeanDefinition(name)
                        && beanFactory.getMergedBeanDefinition(name) instanceof RootBeanDefinition root
                ? root.getResolvedFactoryMethod()
                : null;
        ConfigurationProperties own = method != null
                ? AnnotatedElementUtils.findMergedAnnotation(method, ConfigurationProperties.class)
                : null;
        return own != null ? own : found;
    }

    /** Whether it takes one value or a list, and so no named key below it. */
    public boolean takesNoKeys() {
        Class<?> type = target.getType().toClass();
        return BoundTypes.isPlain(type) || type.isArray() || Collection.class.isAssignableFrom(type);
    }
}
