package dev.conditions.internal.element;

import dev.conditions.internal.condition.AnnotatedElements;
import java.util.List;
import java.util.Set;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.annotation.Bean;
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

    /** The name that users know a bean by: not that of its factory, nor of the target behind its scoped proxy. */
    public static String beanName(String name) {
        String bean = BeanFactoryUtils.transformedBeanName(name);
        return ScopedProxyUtils.isScopedTarget(bean) ? ScopedProxyUtils.getOriginalBeanName(bean) : bean;
    }
}
