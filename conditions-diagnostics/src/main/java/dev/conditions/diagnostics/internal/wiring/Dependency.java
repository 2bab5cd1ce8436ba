package dev.conditions.diagnostics.internal.wiring;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.InjectionPoint;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;

/**
 * One thing that a bean needs.
 *
 * @param place where it is asked for, such as "constructor parameter 0"
 * @param descriptor null for a bean that is wanted by its name alone
 * @param beanName wins over the descriptor, unless {@code nameIsOptional} and no bean has it
 * @param phase when Spring resolves it
 * @param mayBeEmpty whether an empty collection will do
 */
public record Dependency(
        String place,
        @Nullable DependencyDescriptor descriptor,
        @Nullable String beanName,
        boolean nameIsOptional,
        Phase phase,
        boolean mayBeEmpty) {

    public enum Phase {
        /** For {@code @DependsOn}, before Spring takes the bean to be in creation. */
        PREPARATION,
        CONSTRUCTION,
        /** For fields and setters, once the object exists. */
        POPULATION
    }

    /** The name of the class whose beans it takes; null if it asks by name alone. */
    public @Nullable String beanClassName() {
        return descriptor == null
                ? null
                : beanTypeOf(descriptor.getResolvableType()).toClass().getName();
    }

    /** The text of its {@code @Value}; empty if it has none. */
    public String valueText() {
        return descriptor == null ? "" : valueText(descriptor);
    }

    public static String valueText(InjectionPoint point) {
        MergedAnnotation<Value> value =
                MergedAnnotations.from(Need.annotationsOf(point)).get(Value.class);
        return value.isPresent() ? value.getString(MergedAnnotation.VALUE) : "";
    }

    /** The type of the beans that an array, a collection, a map or a provider holds; else the type itself. */
    public static ResolvableType beanTypeOf(ResolvableType type) {
        Class<?> raw = type.toClass();
        ResolvableType held = type.isArray()
                ? type.getComponentType()
                : raw == Map.class && type.getGeneric(0).resolve() == String.class
                        ? type.getGeneric(1)
                        : raw.isInterface() && Collection.class.isAssignableFrom(raw)
                                ? type.asCollection().getGeneric()
                                : raw == Optional.class || isProvider(raw) ? type.getGeneric() : type;
        return held.resolve() != null ? held : type;
    }

    /** Such a dependency is resolved only when the bean asks for it. */
    public static boolean isProvider(Class<?> type) {
        return type == ObjectFactory.class
                || type == ObjectProvider.class
                || type.getName().equals("jakarta.inject.Provider");
    }
}
