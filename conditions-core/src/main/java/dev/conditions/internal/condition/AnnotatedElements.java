package dev.conditions.internal.condition;

import java.lang.annotation.Annotation;
import java.lang.annotation.Repeatable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.PropertySource;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.ClassMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Names an annotated class or method, and finds the annotations and conditions on it. */
public final class AnnotatedElements {

    private AnnotatedElements() {}

    /** The name under which Boot's condition report lists the element. */
    public static String nameOf(AnnotatedTypeMetadata element) {
        if (element instanceof MethodMetadata method) {
            return method.getDeclaringClassName() + "#" + method.getMethodName();
        }
        return element instanceof ClassMetadata type ? type.getClassName() : element.toString();
    }

    /** Each use of an annotation: direct, repeated, or through composed annotations. */
    public static <A extends Annotation> List<MergedAnnotation<A>> findAll(
            AnnotatedTypeMetadata element, Class<A> type) {
        return findAll(element.getAnnotations(), type);
    }

    static <A extends Annotation> List<MergedAnnotation<A>> findAll(MergedAnnotations annotations, Class<A> type) {
        List<MergedAnnotation<A>> found = new ArrayList<>(2);
        annotations.stream(type).forEach(found::add);
        Repeatable repeatable = type.getAnnotation(Repeatable.class);
        if (repeatable != null && annotations.isPresent(repeatable.value())) {
            annotations.stream(repeatable.value())
                    .forEach(container ->
                            Collections.addAll(found, container.getAnnotationArray(MergedAnnotation.VALUE, type)));
        }
        // Boot's annotations are read as Boot reads them.
        if (found.size() > 1 && type.getName().startsWith("dev.conditions.")) {
            found.replaceAll(AliasScope::confine);
        }
        return found;
    }

    /** The classes of the element's conditions, each once, in the order in which they are declared. */
    public static List<String> conditionClassNames(AnnotatedTypeMetadata element) {
        Set<String> names = new LinkedHashSet<>();
        element.getAnnotations().stream(Conditional.class)
                .forEach(conditional -> Collections.addAll(names, conditional.getStringArray(MergedAnnotation.VALUE)));
        return List.copyOf(names);
    }

    /** New instances of the element's conditions, in the order in which Spring would ask them. */
    public static List<Condition> conditions(AnnotatedTypeMetadata element, @Nullable ClassLoader classLoader) {
        List<Condition> conditions = new ArrayList<>();
        conditionClassNames(element).forEach(className -> conditions.add(newCondition(className, classLoader)));
        AnnotationAwareOrderComparator.sort(conditions);
        return conditions;
    }

    public static Condition newCondition(String className, @Nullable ClassLoader classLoader) {
        return BeanUtils.instantiateClass(ClassUtils.resolveClassName(className, classLoader), Condition.class);
    }

    public static boolean scans(AnnotatedTypeMetadata element) {
        return !findAll(element, ComponentScan.class).isEmpty();
    }

    /** The method or class that a definition was read from, if it remembers that. */
    public static @Nullable AnnotatedTypeMetadata elementOf(BeanDefinition definition) {
        if (!(definition instanceof AnnotatedBeanDefinition annotated)) {
            return null;
        }
        return annotated.getFactoryMethodMetadata() != null
                ? annotated.getFactoryMethodMetadata()
                : annotated.getMetadata();
    }

    /** The name of the element that a definition stands for, as {@link #nameOf} gives it. */
    public static String sourceOf(BeanDefinition definition) {
        AnnotatedTypeMetadata element = elementOf(definition);
        return element != null
                ? nameOf(element)
                : Objects.requireNonNullElse(definition.getBeanClassName(), "a definition in code");
    }

    /** An attribute's texts, or the names of its classes, in each use of an annotation that has it. */
    public static List<String> strings(
            AnnotatedTypeMetadata element, Class<? extends Annotation> type, String attribute) {
        List<String> strings = new ArrayList<>();
        Method declared = ReflectionUtils.findMethod(type, attribute);
        if (declared != null) {
            element.getAnnotations().stream(type)
                    .forEach(annotation -> strings.addAll(
                            declared.getReturnType().isArray()
                                    ? List.of(annotation.getStringArray(attribute))
                                    : List.of(annotation.getString(attribute))));
        }
        return strings;
    }

    /** A scan, a property source or an import on the element, which act before any bean is known; null if it has none. */
    public static @Nullable String earlyAnnotationOn(AnnotatedTypeMetadata element) {
        if (scans(element) || !findAll(element, PropertySource.class).isEmpty()) {
            return scans(element) ? "@ComponentScan" : "@PropertySource";
        }
        return importsOf(element)
                .findFirst()
                .map(found -> found.getRoot().getType().getSimpleName())
                .map(root -> root.equals("Import") ? "@Import" : "@Import through @" + root)
                .orElse(null);
    }

    /** Without those of {@link EnableConfigurationProperties}, which bring only the classes that it names. */
    public static Stream<MergedAnnotation<Import>> importsOf(AnnotatedTypeMetadata element) {
        return element.getAnnotations().stream(Import.class)
                .filter(found -> !found.getMetaTypes().contains(EnableConfigurationProperties.class));
    }
}
