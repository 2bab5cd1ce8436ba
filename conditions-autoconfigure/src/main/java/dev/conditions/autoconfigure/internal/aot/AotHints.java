package dev.conditions.autoconfigure.internal.aot;

import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.logic.When;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ClassUtils;

/** Registers what a native image needs to ask an element's conditions again. */
final class AotHints {

    private final RuntimeHints hints;
    private final Set<Class<?>> seen = new HashSet<>();

    AotHints(RuntimeHints hints) {
        this.hints = hints;
    }

    void register(AnnotatedTypeMetadata element) {
        String className = ClassPath.classOf(AnnotatedElements.nameOf(element));
        hints.resources()
                .registerPattern(ClassUtils.convertClassNameToResourcePath(className) + ClassUtils.CLASS_FILE_SUFFIX);
        element.getAnnotations().stream().forEach(this::register);
    }

    private void register(MergedAnnotation<?> annotation) {
        Class<? extends Annotation> type = annotation.getType();
        registerType(type);
        if (type == Conditional.class) {
            for (Class<?> condition : annotation.getClassArray(MergedAnnotation.VALUE)) {
                hints.reflection().registerType(condition, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
            }
        } else if (type == When.class) {
            registerMember(annotation);
        }
        for (Method attribute : type.getDeclaredMethods()) {
            Class<?> nested = attribute.getReturnType().componentType();
            if (nested != null && nested.isAnnotation()) {
                List.of(annotation.getAnnotationArray(attribute.getName(), nested.asSubclass(Annotation.class)))
                        .forEach(this::register);
            }
        }
    }

    private void registerMember(MergedAnnotation<?> when) {
        for (Class<?> shorthand : List.of(Profile.class, ConditionalOnClass.class, ConditionalOnMissingClass.class)) {
            registerType(shorthand);
        }
        List.of(when.getClassArray("like")).forEach(this::registerType);
    }

    private void registerType(Class<?> type) {
        if (seen.add(type)) {
            hints.reflection().registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS);
            MergedAnnotations.from(type).stream().forEach(this::register);
        }
    }
}
