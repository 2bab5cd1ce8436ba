package dev.conditions.internal.catalog;

import dev.conditions.internal.condition.AnnotatedElements;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;

/** Reads the annotations of classes that may never have been loaded, and may not be loadable. */
public final class ClassFiles {

    private final MetadataReaderFactory readers;

    private final Map<String, Optional<AnnotationMetadata>> classes = new HashMap<>();

    private final Map<String, Map<String, List<MethodMetadata>>> beanMethods = new HashMap<>();

    public ClassFiles(@Nullable ClassLoader classLoader) {
        this.readers = new SimpleMetadataReaderFactory(classLoader);
    }

    /** The class's name in the name of a class or a method. */
    public static String classOf(String source) {
        int method = source.indexOf('#');
        return method < 0 ? source : source.substring(0, method);
    }

    /** Null for a class without a readable file, such as a generated one. */
    public @Nullable AnnotationMetadata type(String className) {
        return classes.computeIfAbsent(className, this::read).orElse(null);
    }

    /** The names of a class and of its supertypes, nearest first, as far as their files can be read. */
    Set<String> hierarchy(String className) {
        Set<String> names = new LinkedHashSet<>();
        Deque<String> pending = new ArrayDeque<>(List.of(className));
        while (!pending.isEmpty()) {
            String name = pending.remove();
            AnnotationMetadata type = names.add(name) && !name.startsWith("java.") ? type(name) : null;
            if (type != null) {
                Collections.addAll(pending, type.getInterfaceNames());
                Optional.ofNullable(type.getSuperClassName()).ifPresent(pending::add);
            }
        }
        return names;
    }

    private Optional<AnnotationMetadata> read(String className) {
        try {
            return Optional.of(readers.getMetadataReader(className).getAnnotationMetadata());
        } catch (IOException | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    /** The class or method of this name in Boot's report; null also for overloads, which the report mixes up. */
    public @Nullable AnnotatedTypeMetadata element(String source) {
        AnnotationMetadata type = type(classOf(source));
        if (type == null || source.indexOf('#') < 0) {
            return type;
        }
        List<MethodMetadata> methods = beanMethods
                .computeIfAbsent(
                        type.getClassName(),
                        key -> type.getAnnotatedMethods(Bean.class.getName()).stream()
                                .collect(Collectors.groupingBy(AnnotatedElements::nameOf)))
                .getOrDefault(source, List.of());
        return methods.size() == 1 ? methods.get(0) : null;
    }
}
