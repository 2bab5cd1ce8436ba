package dev.conditions.bean;

import dev.conditions.internal.condition.AnnotatedElements;
import java.util.Objects;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;

/** Tells one declaration that several classes lead to from two beans that claim one name. */
final class Declarations {

    private Declarations() {}

    /** True for an inherited {@code @Bean} method, a properties class, a file or infrastructure that both ask for. */
    static boolean areSame(BeanDefinition first, BeanDefinition second) {
        BeanDefinition one = behindProxy(first);
        BeanDefinition other = behindProxy(second);
        if (one instanceof AnnotatedBeanDefinition || other instanceof AnnotatedBeanDefinition) {
            return AnnotatedElements.sourceOf(one).equals(AnnotatedElements.sourceOf(other))
                    && !(isFromFile(one) || isFromFile(other));
        }
        if (one.getRole() == BeanDefinition.ROLE_INFRASTRUCTURE) {
            return other.getRole() == BeanDefinition.ROLE_INFRASTRUCTURE;
        }
        return isFromFile(one)
                && Objects.equals(one.getResourceDescription(), other.getResourceDescription())
                && Objects.equals(one.getBeanClassName(), other.getBeanClassName());
    }

    /** Where a definition was declared, for an error. */
    static String describe(BeanDefinition definition) {
        return isFromFile(definition)
                ? "a bean in " + definition.getResourceDescription()
                : AnnotatedElements.sourceOf(behindProxy(definition));
    }

    private static boolean isFromFile(BeanDefinition definition) {
        return !(behindProxy(definition) instanceof AnnotatedBeanDefinition)
                && definition.getResourceDescription() != null;
    }

    private static BeanDefinition behindProxy(BeanDefinition definition) {
        return Objects.requireNonNullElse(definition.getOriginatingBeanDefinition(), definition);
    }
}
