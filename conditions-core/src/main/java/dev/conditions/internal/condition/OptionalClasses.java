package dev.conditions.internal.condition;

import dev.conditions.InvalidConditionException;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.core.type.StandardAnnotationMetadata;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;

/**
 * Reads annotations that may name a class which is not on the class path. Reflection cannot read such an attribute, and
 * Spring reads all meta-annotations by reflection, so the class files are consulted where it fails.
 */
public final class OptionalClasses {

    private final @Nullable ClassLoader classLoader;

    public OptionalClasses(@Nullable ClassLoader classLoader) {
        this.classLoader = classLoader;
    }

    /** As {@link AnnotatedElements#findAll}, where each class in the result can be read by its name. */
    public <A extends Annotation> List<MergedAnnotation<A>> findAll(AnnotatedTypeMetadata element, Class<A> type) {
        List<MergedAnnotation<A>> found = AnnotatedElements.findAll(element, type);
        if (found.stream().allMatch(OptionalClasses::isReadable)) {
            return found;
        }
        // Each annotation is taken on its own, so that the others keep the values of their aliases.
        List<MergedAnnotation<A>> reread = new ArrayList<>();
        for (MergedAnnotation<?> direct : element.getAnnotations().stream()
                .filter(MergedAnnotation::isDirectlyPresent)
                .toList()) {
            List<MergedAnnotation<A>> uses =
                    AnnotatedElements.findAll(MergedAnnotations.of(List.of(fromClassFile(direct, element))), type);
            reread.addAll(
                    uses.stream().allMatch(OptionalClasses::isReadable)
                            ? uses
                            : findAll(require(direct.getType().getName()), type));
        }
        return reread;
    }

    private static boolean isReadable(MergedAnnotation<?> annotation) {
        try {
            readClassNames(annotation);
            return true;
        } catch (TypeNotPresentException absent) {
            return false;
        }
    }

    /** Asks for each attribute, since Spring 7.1's {@code asMap} returns a failure as a value. */
    private static void readClassNames(MergedAnnotation<?> annotation) {
        for (Method attribute : annotation.getType().getDeclaredMethods()) {
            Class<?> element = attribute.getReturnType().componentType();
            if (element == Class.class) {
                annotation.getStringArray(attribute.getName());
            } else if (attribute.getReturnType() == Class.class) {
                annotation.getString(attribute.getName());
            } else if (element != null && element.isAnnotation()) {
                for (MergedAnnotation<?> nested :
                        annotation.getAnnotationArray(attribute.getName(), element.asSubclass(Annotation.class))) {
                    readClassNames(nested);
                }
            }
        }
    }

    private MergedAnnotation<?> fromClassFile(MergedAnnotation<?> direct, AnnotatedTypeMetadata element) {
        // The source of an inherited annotation is the superclass.
        AnnotatedTypeMetadata declaration = element;
        if (direct.getSource() instanceof Class<?> type) {
            declaration = require(type.getName());
        } else if (direct.getSource() instanceof Method method) {
            for (MethodMetadata declared : require(method.getDeclaringClass().getName())
                    .getAnnotatedMethods(direct.getType().getName())) {
                declaration = declared.getMethodName().equals(method.getName()) ? declared : declaration;
            }
        }
        return declaration.getAnnotations().get(direct.getType());
    }

    /** The annotations of a class, and of its composed annotations, that Spring has dropped for naming an absent class. */
    public List<MergedAnnotation<?>> droppedFrom(AnnotatedTypeMetadata element) {
        List<MergedAnnotation<?>> dropped = new ArrayList<>();
        addDropped(element, new HashSet<>(), dropped);
        return dropped;
    }

    private void addDropped(AnnotatedTypeMetadata element, Set<Class<?>> visited, List<MergedAnnotation<?>> dropped) {
        MergedAnnotations kept = element.getAnnotations();
        AnnotationMetadata file =
                element instanceof StandardAnnotationMetadata reflected ? read(reflected.getClassName()) : null;
        List<MergedAnnotation<Annotation>> missed = file == null
                ? List.of()
                : file.getAnnotations().stream()
                        .filter(declared -> declared.isDirectlyPresent() && !kept.isDirectlyPresent(declared.getType()))
                        .toList();
        dropped.addAll(missed);
        Stream.concat(kept.stream(), missed.stream())
                .map(MergedAnnotation::getType)
                .filter(type -> !type.getName().startsWith("org.springframework.") && visited.add(type))
                .forEach(type -> addDropped(AnnotationMetadata.introspect(type), visited, dropped));
    }

    /** A class's metadata from its file, for which the class need not be loadable; null if it has no file. */
    public @Nullable AnnotationMetadata read(String className) {
        try {
            return new SimpleMetadataReaderFactory(classLoader)
                    .getMetadataReader(className)
                    .getAnnotationMetadata();
        } catch (IOException generatedOrAbsent) {
            return null;
        }
    }

    private AnnotationMetadata require(String className) {
        AnnotationMetadata file = read(className);
        if (file == null) {
            throw new InvalidConditionException(
                    "an annotation on " + className
                            + " names an absent class, and there is no class file to read it from",
                    "Name that class in a String attribute, such as type or onClass.");
        }
        return file;
    }
}
