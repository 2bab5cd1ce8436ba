package dev.conditions.deployment.internal.validation;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.audit.bean.IdleConditionRule;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.OptionalClasses;
import dev.conditions.internal.text.Texts;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;

/**
 * The places in which Spring does not see a condition, so that the bean is registered whatever that says.
 *
 * @param own the classes that are validated
 */
record IgnoredConditions(ClassPath files, @Nullable ClassLoader classLoader, Set<String> own) {

    void check(AnnotatedTypeMetadata element, List<Diagnostic> found) {
        String name = AnnotatedElements.nameOf(element);
        if (element instanceof MethodMetadata) {
            IdleConditionRule.checkMethod(name, element.getAnnotations(), found);
        } else if (element instanceof AnnotationMetadata type && type.isAnnotation()) {
            Faults.orEmpty(() -> ClassUtils.forName(name, classLoader))
                    .ifPresent(composed -> checkComposed(composed, found));
        } else if (element instanceof AnnotationMetadata type
                && type.isConcrete()
                && type.isAnnotated(Component.class.getName())) {
            checkSuperclasses(type, found);
        }
        element.getAnnotations().stream()
                .filter(MergedAnnotation::isDirectlyPresent)
                .forEach(annotation -> checkContainer(name, annotation.getType(), found));
    }

    private void checkComposed(Class<?> composed, List<Diagnostic> found) {
        Retention retention = composed.getAnnotation(Retention.class);
        if (isConditional(composed) && (retention == null || retention.value() != RetentionPolicy.RUNTIME)) {
            found.add(idle(
                            composed.getName(),
                            "Spring ignores this annotation wherever it is used, as it is not retained at run time")
                    .fix("Give it @Retention(RetentionPolicy.RUNTIME)."));
        }
        for (MergedAnnotation<?> dropped :
                new OptionalClasses(classLoader).droppedFrom(AnnotationMetadata.introspect(composed))) {
            if (isConditional(dropped.getType())) {
                found.add(idle(
                                composed.getName(),
                                "Spring drops its @" + dropped.getType().getSimpleName()
                                        + ", which names an absent class")
                        .fix("Name that class in a String attribute, such as type."));
            }
        }
    }

    private static void checkContainer(String element, Class<?> container, List<Diagnostic> found) {
        Method value = ClassUtils.getMethodIfAvailable(container, MergedAnnotation.VALUE);
        Class<?> repeated = value != null ? value.getReturnType().componentType() : null;
        Repeatable repeatable = repeated != null ? repeated.getAnnotation(Repeatable.class) : null;
        if (repeated != null
                && repeatable != null
                && repeatable.value() == container
                && isConditional(repeated)
                && !isConditional(container)) {
            found.add(idle(
                            element,
                            "Spring ignores each @" + repeated.getSimpleName() + " on it, as their container @"
                                    + container.getSimpleName() + " has no condition")
                    .fix("Use @", repeated.getSimpleName(), " once, or repeat the annotation that it is composed of."));
        }
    }

    private void checkSuperclasses(AnnotationMetadata type, List<Diagnostic> found) {
        for (AnnotationMetadata parent = superclassOf(type); parent != null; parent = superclassOf(parent)) {
            // With a condition of the same kind, such as the opposite profile, the subclass is meant to stand alone.
            if (parent.isAnnotated(Conditional.class.getName())
                    && Collections.disjoint(
                            AnnotatedElements.conditionClassNames(parent),
                            AnnotatedElements.conditionClassNames(type))) {
                Class<?> condition =
                        parent.getAnnotations().get(Conditional.class).getRoot().getType();
                found.add(idle(
                                type.getClassName(),
                                "Spring ignores the @" + condition.getSimpleName() + " on its superclass "
                                        + Texts.shortName(parent.getClassName()) + ", as conditions are not inherited")
                        .fix("Put the condition on this class."));
            }
        }
    }

    private @Nullable AnnotationMetadata superclassOf(AnnotationMetadata type) {
        String name = type.getSuperClassName();
        return name != null && own.contains(name) ? files.type(name) : null;
    }

    private static boolean isConditional(Class<?> annotation) {
        return MergedAnnotations.from(annotation).isPresent(Conditional.class);
    }

    private static Diagnostic idle(String element, String words) {
        return Diagnostic.finding(IdleConditionRule.ID, element, words);
    }
}
