package dev.conditions.internal.element;

import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.MethodMetadata;

/** A method with the given annotations. Spring evaluates no condition on it, whatever they are. */
public record MethodView(MethodMetadata method, MergedAnnotations annotations) implements MethodMetadata {

    @Override
    public MergedAnnotations getAnnotations() {
        return annotations;
    }

    @Override
    public boolean isAnnotated(String annotationName) {
        return !annotationName.equals(Conditional.class.getName()) && annotations.isPresent(annotationName);
    }

    @Override
    public String getMethodName() {
        return method.getMethodName();
    }

    @Override
    public String getDeclaringClassName() {
        return method.getDeclaringClassName();
    }

    @Override
    public String getReturnTypeName() {
        return method.getReturnTypeName();
    }

    @Override
    public boolean isAbstract() {
        return method.isAbstract();
    }

    @Override
    public boolean isStatic() {
        return method.isStatic();
    }

    @Override
    public boolean isFinal() {
        return method.isFinal();
    }

    @Override
    public boolean isOverridable() {
        return method.isOverridable();
    }

    @Override
    public String toString() {
        return method.toString();
    }
}
