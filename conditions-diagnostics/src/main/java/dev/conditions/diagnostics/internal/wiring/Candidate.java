package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.diagnostics.internal.classpath.Application;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.text.Texts;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Profile;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** A bean, or a class or method that would have been one. A model has one instance of each. */
public final class Candidate {

    private final List<String> names;
    private final String source;
    private final @Nullable AnnotatedTypeMetadata element;
    private final @Nullable BeanDefinition definition;
    private final boolean registered;
    private final Application application;

    Candidate(
            List<String> names,
            String source,
            @Nullable AnnotatedTypeMetadata element,
            @Nullable BeanDefinition definition,
            boolean registered,
            Application application) {
        this.names = names;
        this.source = source;
        this.element = element;
        this.definition = definition;
        this.registered = registered;
        this.application = application;
    }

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

    /** The bean's name, then the others that it may go by. */
    public List<String> names() {
        return names;
    }

    /** The class, or {@code class#method}, as Boot's condition report names it. */
    public String source() {
        return source;
    }

    /** The class that it is, or that declares its method. */
    public String className() {
        return ClassPath.classOf(source);
    }

    /** Null for a bean that was defined in code. */
    public @Nullable AnnotatedTypeMetadata element() {
        return element;
    }

    /** Null for a skipped candidate, and for a singleton that was registered as an object. */
    public @Nullable BeanDefinition definition() {
        return definition;
    }

    public boolean registered() {
        return registered;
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

    /** The expressions of its {@code @Profile}. */
    public List<String> profiles() {
        return element != null ? AnnotatedElements.strings(element, Profile.class, "value") : List.of();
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

    @Override
    public String toString() {
        return label();
    }
}
