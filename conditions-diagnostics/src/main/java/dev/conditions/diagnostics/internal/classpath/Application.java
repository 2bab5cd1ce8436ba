package dev.conditions.diagnostics.internal.classpath;

import dev.conditions.internal.condition.AnnotatedElements;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.ComponentScans;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Knows the application's code by where it lies: the jars or folders of its sources, and the packages that it scans. */
public final class Application {

    private final ConfigurableListableBeanFactory beanFactory;
    private final Environment environment;
    private final List<String> sources;
    private final Set<String> scanned = new LinkedHashSet<>();
    private final Set<String> packages = new HashSet<>();
    private final List<ClassRoot> roots = new ArrayList<>();
    private final Map<String, Owner> owners = new HashMap<>();

    public Application(ConfigurableListableBeanFactory beanFactory, Environment environment, List<String> sources) {
        this.beanFactory = beanFactory;
        this.environment = environment;
        this.sources = sources;
        for (String source : sources) {
            addRoot(source);
        }
        List<AnnotationMetadata> scanning = new ArrayList<>();
        for (String name : beanFactory.getBeanDefinitionNames()) {
            BeanDefinition definition = beanFactory.getBeanDefinition(name);
            if (AnnotatedElements.elementOf(definition) instanceof AnnotationMetadata type) {
                // A context runner has no sources. What it registers has a short name, unlike what is imported.
                if (sources.isEmpty()
                        && !name.contains(type.getClassName())
                        && !(definition instanceof ScannedGenericBeanDefinition)) {
                    addRoot(type.getClassName());
                }
                if (type.getAnnotations().isPresent(ComponentScan.class)
                        || type.getAnnotations().isPresent(ComponentScans.class)) {
                    scanning.add(type);
                }
            }
        }
        // Definitions are in the order in which they were found, so a scan comes after the scan that found it.
        for (AnnotationMetadata type : scanning) {
            if (owns(type.getClassName())) {
                addScans(type);
            }
        }
    }

    private void addRoot(String className) {
        // A test may start one of Boot's own classes, which does not make that jar the application's.
        if (owns(className) || isIn(className, List.of(SpringApplication.class.getPackageName()))) {
            return;
        }
        ClassRoot root = ClassRoot.of(className, beanFactory.getBeanClassLoader());
        // A shaded jar holds the libraries too, and so tells nothing.
        if (root != null && !root.holds(SpringApplication.class.getName())) {
            roots.add(root);
        } else {
            packages.add(ClassUtils.getPackageName(className));
        }
    }

    private void addScans(AnnotationMetadata type) {
        for (MergedAnnotation<ComponentScan> scan : AnnotatedElements.findAll(type, ComponentScan.class)) {
            scanned.addAll(packagesOf(scan, type));
        }
        packages.addAll(scanned);
    }

    /** The packages that an annotation with {@code basePackages} and {@code basePackageClasses} names. */
    public Set<String> packagesOf(MergedAnnotation<?> scan, AnnotationMetadata declaring) {
        Set<String> names = new LinkedHashSet<>();
        // Spring Data's value is no alias.
        for (String attribute : List.of("value", "basePackages")) {
            String listed = environment.resolvePlaceholders(String.join(",", scan.getStringArray(attribute)));
            Collections.addAll(
                    names,
                    StringUtils.tokenizeToStringArray(
                            listed, ConfigurableApplicationContext.CONFIG_LOCATION_DELIMITERS));
        }
        for (String type : scan.getStringArray("basePackageClasses")) {
            names.add(ClassUtils.getPackageName(type));
        }
        return names.isEmpty() ? Set.of(ClassUtils.getPackageName(declaring.getClassName())) : names;
    }

    private boolean owns(String className) {
        for (ClassRoot root : roots) {
            if (root.holds(className)) {
                return true;
            }
        }
        return isIn(className, packages);
    }

    /** Whose code a class is, or a method that is written {@code class#method}. */
    public Owner ownerOf(String source) {
        String className = ClassPath.classOf(source);
        Owner owner = owners.get(className);
        if (owner == null) {
            owner = owns(className)
                    ? Owner.APPLICATION
                    : className.startsWith("org.springframework.")
                            ? Owner.SPRING
                            : className.startsWith("dev.conditions.") ? Owner.STARTER : Owner.LIBRARY;
            owners.put(className, owner);
        }
        return owner;
    }

    /** The packages that it scans for components. */
    public List<String> scannedPackages() {
        return List.copyOf(scanned);
    }

    /** The classes that it was started with. */
    public List<String> sources() {
        return sources;
    }

    /** Its jars or folders. */
    public List<URL> roots() {
        return roots.stream().map(ClassRoot::url).toList();
    }

    public static boolean isIn(String className, Collection<String> packages) {
        for (String name : packages) {
            if (name.isEmpty() || (className.startsWith(name) && className.startsWith(".", name.length()))) {
                return true;
            }
        }
        return false;
    }
}
