package dev.conditions.internal.catalog;

import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.element.StandaloneContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.TypeFilterUtils;
import org.springframework.core.annotation.AnnotationAttributes;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.core.type.filter.TypeFilter;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Repeats a component scan without its conditions: {@code @Profile} and most hand-written ones leave no trace. */
final class Rescan extends ClassPathScanningCandidateComponentProvider {

    private final List<TypeFilter> included = new ArrayList<>();

    private final List<TypeFilter> excluded;

    private Rescan(AnnotationAttributes scan, StandaloneContext context) {
        super(false, context.environment());
        setResourceLoader(context.resourceLoader());
        setResourcePattern(scan.getString("resourcePattern"));
        if (scan.getBoolean("useDefaultFilters")) {
            registerDefaultFilters();
        }
        included.addAll(filters(scan, "includeFilters", context));
        excluded = filters(scan, "excludeFilters", context);
    }

    /** What the scans that a class declares would have found. */
    static List<AnnotationMetadata> of(AnnotationMetadata declaring, StandaloneContext context) {
        List<AnnotationMetadata> found = new ArrayList<>();
        for (MergedAnnotation<ComponentScan> annotation : AnnotatedElements.findAll(declaring, ComponentScan.class)) {
            AnnotationAttributes scan = annotation.asAnnotationAttributes(MergedAnnotation.Adapt.ANNOTATION_TO_MAP);
            var rescan = new Rescan(scan, context);
            for (String basePackage : packages(scan, declaring, context.environment())) {
                rescan.findCandidateComponents(basePackage)
                        .forEach(definition -> found.add(((AnnotatedBeanDefinition) definition).getMetadata()));
            }
        }
        return found;
    }

    private static Set<String> packages(
            AnnotationAttributes scan, AnnotationMetadata declaring, Environment environment) {
        Set<String> packages = new LinkedHashSet<>();
        for (String listed : scan.getStringArray("basePackages")) {
            Collections.addAll(
                    packages,
                    StringUtils.tokenizeToStringArray(
                            environment.resolvePlaceholders(listed),
                            ConfigurableApplicationContext.CONFIG_LOCATION_DELIMITERS));
        }
        Arrays.stream(scan.getClassArray("basePackageClasses")).forEach(type -> packages.add(type.getPackageName()));
        return packages.isEmpty() ? Set.of(ClassUtils.getPackageName(declaring.getClassName())) : packages;
    }

    private static List<TypeFilter> filters(AnnotationAttributes scan, String attribute, StandaloneContext context) {
        return Arrays.stream(scan.getAnnotationArray(attribute))
                .flatMap(filter -> TypeFilterUtils.createTypeFiltersFor(
                        filter, context.environment(), context.resourceLoader(), context.getRegistry())
                        .stream())
                .toList();
    }

    @Override
    protected void registerDefaultFilters() {
        included.add(new AnnotationTypeFilter(Component.class));
        included.add((reader, factory) -> reader.getAnnotationMetadata().isAnnotated("jakarta.inject.Named"));
    }

    @Override
    protected boolean isCandidateComponent(MetadataReader reader) throws IOException {
        return matchesAny(included, reader) && !matchesAny(excluded, reader);
    }

    private boolean matchesAny(List<TypeFilter> filters, MetadataReader reader) throws IOException {
        for (TypeFilter filter : filters) {
            if (filter.match(reader, getMetadataReaderFactory())) {
                return true;
            }
        }
        return false;
    }
}
