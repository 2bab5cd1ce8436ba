package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.condition.AnnotatedElements;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.annotation.PropertySource;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.support.ResourcePropertySource;
import org.springframework.core.type.AnnotationMetadata;

/** The files that libraries load with {@code @PropertySource}. They bring them along, so the application's author cannot change them. */
final class LibraryFiles {

    private LibraryFiles() {}

    /** Found as those that the application does not load, since Spring also loads the file of a class that it then skips. */
    static Set<String> sourceNames(Wiring wiring) {
        // A child has its parent's files from the start, and leaves them to the parent's audit.
        var files = wiring.isChild()
                ? wiring.configuration().sources()
                : wiring.startup().lateSources();
        Set<String> names = files.stream()
                .filter(ResourcePropertySource.class::isInstance)
                .map(file -> file.getName())
                .collect(Collectors.toCollection(HashSet::new));
        if (names.isEmpty()) {
            return names;
        }
        Stream.concat(wiring.ownBeans().stream(), wiring.decided(Owner.APPLICATION).stream())
                .flatMap(own -> own.element() instanceof AnnotationMetadata type
                        ? AnnotatedElements.findAll(type, PropertySource.class).stream()
                        : Stream.empty())
                .flatMap(declared -> namesOf(declared, wiring))
                .forEach(names::remove);
        return names;
    }

    /** As Spring names the property sources. */
    private static Stream<String> namesOf(MergedAnnotation<PropertySource> declared, Wiring wiring) {
        ResourceLoader resources =
                new DefaultResourceLoader(wiring.beanFactory().getBeanClassLoader());
        return Stream.concat(
                Stream.of(declared.getString("name")),
                Stream.of(declared.getStringArray(MergedAnnotation.VALUE))
                        .map(wiring.environment()::resolvePlaceholders)
                        .map(location -> resources.getResource(location).getDescription()));
    }
}
