package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.diagnostics.internal.classpath.Application;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.text.Texts;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/**
 * A bean, or a class or method that would have been one. A model has one instance of each.
 *
 * @param names the bean's name, then the others that it may go by
 * @param source the class, or {@code class#method}, as Boot's condition report names it
 * @param element null for a bean that was defined in code
 * @param definition null for a skipped candidate, and for a singleton that was registered as an object
 */
public record Candidate(
        List<String> names,
        String source,
        @Nullable AnnotatedTypeMetadata element,
        @Nullable BeanDefinition definition,
        boolean registered,
        Application application) {

    public static Candidate skipped(AnnotatedTypeMetadata element, Application application) {
        return new Candidate(namesOf(element), AnnotatedElements.nameOf(element), element, null, false, application);
    }

    /** The names that it would go by. Spring's own naming resolves the classes that annotations name, which may be absent. */
    public static List<String> namesOf(AnnotatedTypeMetadata element) {
        if (element instanceof MethodMetadata method) {
            List<String> names = AnnotatedElements.strings(method, Bean.class, "name");
            return names.isEmpty() ? List.of(method.getMethodName()) : names;
        }
        String className = AnnotatedElements.nameOf(element);
        String name = AnnotatedElements.strings(element, Component.class, "value").stream()
                .filter(StringUtils::hasText)
                .findFirst()
                .orElseGet(() -> StringUtils.uncapitalizeAsProperty(ClassUtils.getShortName(className)));
        return List.of(name, className);
    }

    public String name() {
        return names.get(0);
    }

    /** The class that it is, or that declares its method. */
    public String className() {
        return ClassPath.classOf(source);
    }

    public Owner owner() {
        return application.ownerOf(source);
    }

    /** Whether it is the application's. */
    public boolean isOwn() {
        return owner() == Owner.APPLICATION;
    }

    /** Whether it is the application's or a library's, and not Spring's or this starter's. */
    public boolean isOutsideSpring() {
        return isOwn() || owner() == Owner.LIBRARY;
    }

    public boolean has(Class<? extends Annotation> annotation) {
        return element != null && element.getAnnotations().isPresent(annotation);
    }

    /** See {@link AnnotatedElements#strings}. */
    public List<String> strings(Class<? extends Annotation> annotation, String attribute) {
        return element != null ? AnnotatedElements.strings(element, annotation, attribute) : List.of();
    }

    /** The packages that a scanning annotation on it names. */
    public Set<String> packagesIn(String annotation) {
        return element instanceof AnnotationMetadata type
                ? application.packagesOf(type.getAnnotations().get(annotation), type)
                : Set.of();
    }

    public boolean isDefaultCandidate() {
        return !(definition instanceof AbstractBeanDefinition own) || own.isDefaultCandidate();
    }

    public static List<String> sourcesOf(Collection<Candidate> candidates) {
        return candidates.stream().map(Candidate::source).toList();
    }

    public boolean hasConditions() {
        return has(Conditional.class);
    }

    /** Whether it is that element, or declared inside it. */
    public boolean isWithin(String other) {
        return source.startsWith(other)
                && (source.length() == other.length() || "#$".indexOf(source.charAt(other.length())) >= 0);
    }

    /** Such as {@code SmtpMailer} or {@code Mailers#smtp}, with the bean's name where that is another. */
    public String label() {
        if (element == null && !isOwn()) {
            return Texts.escape(name());
        }
        String label = Texts.shortName(source);
        boolean implied = name().endsWith(source) || label.equalsIgnoreCase(name()) || label.endsWith("#" + name());
        return Texts.escape(implied ? label : label + " (bean '" + name() + "')");
    }

    /** Overloads, and a frozen verdict beside its bean, have the same parts and are still two. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
