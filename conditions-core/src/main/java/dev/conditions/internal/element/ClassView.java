package dev.conditions.internal.element;

import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;

/** A class with the given annotations and methods and nothing else. Spring evaluates no condition on it. */
public record ClassView(String className, MergedAnnotations annotations, Set<MethodMetadata> methods)
        implements AnnotationMetadata {

    @Override
    public MergedAnnotations getAnnotations() {
        return annotations;
    }

    @Override
    public boolean isAnnotated(String annotationName) {
        return !annotationName.equals(Conditional.class.getName()) && annotations.isPresent(annotationName);
    }

    @Override
    public Set<MethodMetadata> getAnnotatedMethods(String annotationName) {
        return methods.stream()
                .filter(method -> method.isAnnotated(annotationName))
                .collect(Collectors.toSet());
    }

    @Override
    public Set<MethodMetadata> getDeclaredMethods() {
        return methods;
    }

    @Override
    public String getClassName() {
        return className;
    }

    @Override
    public boolean isInterface() {
        return false;
    }

    @Override
    public boolean isAnnotation() {
        return false;
    }

    @Override
    public boolean isAbstract() {
        return false;
    }

    @Override
    public boolean isFinal() {
        return false;
    }

    @Override
    public boolean isIndependent() {
        return true;
    }

    @Override
    public @Nullable String getEnclosingClassName() {
        return null;
    }

    @Override
    public @Nullable String getSuperClassName() {
        return null;
    }

    @Override
    public String[] getInterfaceNames() {
        return new String[0];
    }

    @Override
    public String[] getMemberClassNames() {
        return new String[0];
    }

    @Override
    public String toString() {
        return className;
    }
}
