package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.internal.catalog.ClassFiles;
import dev.conditions.internal.condition.AnnotatedElements;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/** Tells the application's own classes from those of libraries, by the packages that it scans or registers. */
final class ApplicationCode {

    private final Wiring wiring;

    private final Set<String> packages = new HashSet<>();

    private final Map<String, AnnotationMetadata> registered = new LinkedHashMap<>();

    private @Nullable Set<String> listed;

    ApplicationCode(Wiring wiring) {
        this.wiring = wiring;
        ConfigurableListableBeanFactory beanFactory = wiring.beanFactory();
        wiring.classes().forEach(name -> packages.add(ClassUtils.getPackageName(name)));
        for (String name : beanFactory.getBeanDefinitionNames()) {
            if (AnnotatedElements.elementOf(beanFactory.getBeanDefinition(name)) instanceof AnnotationMetadata type) {
                registered.put(type.getClassName(), type);
                if (!isNamedAsImport(type.getClassName()) && !Wiring.isFramework(type.getClassName())) {
                    packages.add(ClassUtils.getPackageName(type.getClassName()));
                }
            }
        }
    }

    /** Whether the class or method is in one of the application's packages. */
    boolean owns(String source) {
        String className = ClassFiles.classOf(source);
        return !Wiring.isFramework(source)
                && (packages.contains(ClassUtils.getPackageName(className))
                        || packages.stream().anyMatch(name -> className.startsWith(name + ".")));
    }

    /** Whether Boot orders the class among the auto-configurations. */
    boolean isAutoConfiguration(String className) {
        if (listed == null) {
            listed = new HashSet<>(ImportCandidates.load(
                            AutoConfiguration.class, wiring.beanFactory().getBeanClassLoader())
                    .getCandidates());
        }
        if (listed.contains(className) || isImportedAs(ImportAutoConfiguration.class, className)) {
            return true;
        }
        // A context runner names its auto-configurations as imports, although no class imports them.
        return wiring.classes().isEmpty()
                && isNamedAsImport(className)
                && !isImportedAs(Import.class, className)
                && registered.values().stream()
                        .noneMatch(type -> List.of(type.getMemberClassNames()).contains(className));
    }

    /** Whether the class or method is, or is declared inside, an auto-configuration. */
    boolean isAutoConfigured(String source) {
        String className = ClassFiles.classOf(source);
        while (!isAutoConfiguration(className)) {
            int nested = className.lastIndexOf('$');
            if (nested < 0) {
                return false;
            }
            className = className.substring(0, nested);
        }
        return true;
    }

    private boolean isNamedAsImport(String className) {
        return wiring.beanFactory().containsBeanDefinition(className)
                && !(wiring.beanFactory().getBeanDefinition(className) instanceof ScannedGenericBeanDefinition);
    }

    private boolean isImportedAs(Class<? extends Annotation> way, String className) {
        return registered.values().stream()
                .flatMap(type -> type.getAnnotations().stream(way))
                .anyMatch(annotation -> List.of(annotation.getStringArray(MergedAnnotation.VALUE))
                        .contains(className));
    }
}
