package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.diagnostics.internal.classpath.Application;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.element.StandaloneContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Lookup;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.FilterType;
import org.springframework.context.annotation.TypeFilterUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.filter.TypeFilter;
import org.springframework.stereotype.Component;

/**
 * Repeats a class's scans without their conditions, since {@code @Profile} and most hand-written ones leave no trace.
 * A custom filter is code, which may create beans, so none is run.
 */
final class ComponentRescan {

    private final ClassPath files;
    private final Application application;
    private final StandaloneContext context;

    ComponentRescan(Wiring wiring) {
        this.files = wiring.classPath();
        this.application = wiring.application();
        this.context = wiring.context();
    }

    List<AnnotationMetadata> of(AnnotationMetadata declaring) {
        List<AnnotationMetadata> found = new ArrayList<>();
        for (MergedAnnotation<ComponentScan> scan : AnnotatedElements.findAll(declaring, ComponentScan.class)) {
            List<TypeFilter> included = filters(scan, "includeFilters");
            List<TypeFilter> excluded = filters(scan, "excludeFilters");
            boolean components = scan.getBoolean("useDefaultFilters");
            typesIn(scan, declaring, scan.getString("resourcePattern"))
                    .filter(type -> (components && isComponent(type)) || matchesAny(included, type))
                    .filter(type -> !matchesAny(excluded, type)
                            && !type.isAnnotated("org.springframework.boot.test.context.TestComponent"))
                    .forEach(found::add);
        }
        declaring.getAnnotations().stream(ConfigurationPropertiesScan.class)
                .forEach(scan -> typesIn(scan, declaring, "**/*.class")
                        .filter(type -> type.isAnnotated(ConfigurationProperties.class.getName()))
                        .forEach(found::add));
        return found;
    }

    private Stream<AnnotationMetadata> typesIn(MergedAnnotation<?> scan, AnnotationMetadata declaring, String pattern) {
        return application.packagesOf(scan, declaring).stream()
                .flatMap(name -> files.types(files.search().classesIn(name, pattern)))
                .filter(type -> type.isIndependent()
                        && (type.isConcrete() || type.hasAnnotatedMethods(Lookup.class.getName())));
    }

    private static boolean isComponent(AnnotationMetadata type) {
        return type.isAnnotated(Component.class.getName()) || type.isAnnotated("jakarta.inject.Named");
    }

    private List<TypeFilter> filters(MergedAnnotation<ComponentScan> scan, String attribute) {
        Environment environment = context.environment();
        return Arrays.stream(scan.getAnnotationArray(attribute, ComponentScan.Filter.class))
                .filter(filter -> filter.getEnum("type", FilterType.class) != FilterType.CUSTOM)
                .map(MergedAnnotation::asAnnotationAttributes)
                .map(filter -> TypeFilterUtils.createTypeFiltersFor(
                        filter, environment, context.resourceLoader(), context.registry()))
                .flatMap(List::stream)
                .toList();
    }

    private boolean matchesAny(List<TypeFilter> filters, AnnotationMetadata type) {
        return filters.stream().anyMatch(filter -> files.matches(filter, type.getClassName()));
    }
}
