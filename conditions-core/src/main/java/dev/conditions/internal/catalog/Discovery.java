package dev.conditions.internal.catalog;

import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.element.StandaloneContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.annotation.AnnotatedGenericBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.AnnotationBeanNameGenerator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.stereotype.Component;

/** Walks the configuration as Spring did, but also down the branches at which a condition said no. */
final class Discovery {

    private static final Log logger = LogFactory.getLog(Discovery.class);

    private static final Set<String> IMPORTING_CODE = Set.of(
            ImportSelector.class.getName(),
            ImportBeanDefinitionRegistrar.class.getName(),
            "org.springframework.beans.factory.BeanRegistrar");

    private final StandaloneContext context;

    private final ClassFiles classFiles;

    /** The registered beans' names that no candidate has claimed yet, by source. */
    private final Map<String, Set<String>> unclaimed = new LinkedHashMap<>();

    private final Map<String, AnnotationMetadata> registeredClasses = new LinkedHashMap<>();

    private final Map<String, Candidate> classes = new HashMap<>();

    private final Set<String> seen = new HashSet<>();

    private final List<Candidate> candidates = new ArrayList<>();

    private final Deque<Candidate> unexplored = new ArrayDeque<>();

    Discovery(StandaloneContext context, ClassFiles classFiles) {
        this.context = context;
        this.classFiles = classFiles;
    }

    /** {@code otherClasses} are those known to have been offered to Spring, whether or not they became beans. */
    List<Candidate> find(Collection<String> otherClasses) {
        ConfigurableListableBeanFactory beanFactory = context.beanFactory();
        for (String name : beanFactory.getBeanDefinitionNames()) {
            String target = ScopedProxyUtils.getTargetBeanName(name);
            if (!ScopedProxyUtils.isScopedTarget(name)) {
                BeanDefinition definition =
                        beanFactory.getBeanDefinition(beanFactory.containsBeanDefinition(target) ? target : name);
                unclaimed
                        .computeIfAbsent(AnnotatedElements.sourceOf(definition), key -> new LinkedHashSet<>())
                        .add(name);
                if (AnnotatedElements.elementOf(definition) instanceof AnnotationMetadata type) {
                    registeredClasses.put(type.getClassName(), type);
                }
            }
        }
        Map<String, String> importers = importers();
        registeredClasses.keySet().forEach(className -> addRegistered(className, importers));
        explore();
        for (String className : otherClasses) {
            addClass(unseen(className), null);
            explore();
        }
        unclaimed.forEach(
                (source, names) -> names.forEach(name -> candidates.add(registered(name, source, null, null))));
        for (String name : beanFactory.getSingletonNames()) {
            if (!beanFactory.containsBeanDefinition(name)) {
                Class<?> type = beanFactory.getType(name, false);
                candidates.add(registered(name, type != null ? type.getName() : name, null, null));
            }
        }
        return candidates;
    }

    /** For each registered class that owes that to another, the first class that imports or encloses it. */
    private Map<String, String> importers() {
        Map<String, String> importers = new HashMap<>();
        registeredClasses.forEach((className, type) -> Stream.concat(
                        Arrays.stream(type.getMemberClassNames()), imports(type))
                .filter(imported -> unclaimed.getOrDefault(imported, Set.of()).contains(imported))
                .forEach(imported -> importers.putIfAbsent(imported, className)));
        return importers;
    }

    private void addRegistered(String className, Map<String, String> importers) {
        String importer = importers.remove(className);
        if (importer != null) {
            addRegistered(importer, importers);
        }
        addClass(registeredClasses.get(className), importer != null ? classes.get(importer) : null);
    }

    private static Stream<String> imports(AnnotationMetadata type) {
        return Stream.concat(
                        type.getAnnotations().stream(Import.class),
                        type.getAnnotations().stream(EnableConfigurationProperties.class))
                .flatMap(annotation -> Arrays.stream(annotation.getStringArray(MergedAnnotation.VALUE)));
    }

    /** A selector or a registrar is code that decides, and no bean itself. */
    private boolean becomesBean(@Nullable AnnotationMetadata imported) {
        return imported != null
                && imported.isConcrete()
                && Collections.disjoint(classFiles.hierarchy(imported.getClassName()), IMPORTING_CODE);
    }

    private void explore() {
        while (!unexplored.isEmpty()) {
            Candidate owner = unexplored.remove();
            Set<String> visited = new HashSet<>();
            addContent((AnnotationMetadata) Objects.requireNonNull(owner.element()), owner, visited);
        }
    }

    private void addContent(AnnotationMetadata type, Candidate owner, Set<String> visited) {
        type.getAnnotatedMethods(Bean.class.getName()).stream()
                .sorted(Comparator.comparing(MethodMetadata::getMethodName))
                // Spring decides on all methods of one name together, so an overridden one is no candidate of its own.
                .filter(method -> visited.add("#" + method.getMethodName())
                        || unclaimed.containsKey(AnnotatedElements.nameOf(method)))
                .forEach(method -> addMethod(method, owner));
        if (type.isAnnotated(Component.class.getName())) {
            Arrays.stream(type.getMemberClassNames())
                    .map(this::unseen)
                    .filter(Discovery::isConfiguration)
                    .forEach(member -> addClass(member, owner));
        }
        imports(type).map(this::unseen).filter(this::becomesBean).forEach(imported -> addClass(imported, owner));
        addScanned(type, owner);
        Stream.concat(Stream.ofNullable(type.getSuperClassName()), Arrays.stream(type.getInterfaceNames()))
                .filter(parent -> !parent.startsWith("java") && visited.add(parent))
                .map(classFiles::type)
                .filter(Objects::nonNull)
                .forEach(parent -> addContent(parent, owner, visited));
    }

    private void addScanned(AnnotationMetadata type, Candidate owner) {
        try {
            for (AnnotationMetadata scanned : Rescan.of(type, context)) {
                // A component with no condition that a scan which did run has not registered was filtered out.
                if (!owner.registered() || scanned.isAnnotated(Conditional.class.getName())) {
                    addClass(scanned, owner.registered() ? null : owner);
                }
            }
        } catch (IllegalArgumentException | BeansException | LinkageError failure) {
            // The scan of a skipped class may well name classes that are absent.
            logger.debug("Could not repeat the component scan of " + type.getClassName(), failure);
        }
    }

    private @Nullable AnnotationMetadata unseen(String className) {
        return seen.contains(className) ? null : classFiles.type(className);
    }

    private static boolean isConfiguration(@Nullable AnnotationMetadata type) {
        return type != null
                && type.isConcrete()
                && (type.isAnnotated(Component.class.getName()) || type.hasAnnotatedMethods(Bean.class.getName()));
    }

    private void addClass(@Nullable AnnotationMetadata type, @Nullable Candidate enclosing) {
        if (type != null && seen.add(type.getClassName())) {
            String name = AnnotationBeanNameGenerator.INSTANCE.generateBeanName(
                    new AnnotatedGenericBeanDefinition(type), context.getRegistry());
            Candidate candidate = add(type, List.of(name, type.getClassName()), enclosing);
            classes.put(type.getClassName(), candidate);
            unexplored.add(candidate);
        }
    }

    private void addMethod(MethodMetadata method, Candidate owner) {
        if (seen.add(AnnotatedElements.nameOf(method))) {
            // An inherited method's class is in the report, but was never a candidate itself.
            seen.add(method.getDeclaringClassName());
            List<String> names = List.of(method.getAnnotations().get(Bean.class).getStringArray("name"));
            add(method, names.isEmpty() ? List.of(method.getMethodName()) : names, owner);
        }
    }

    private Candidate add(AnnotatedTypeMetadata element, List<String> expectedNames, @Nullable Candidate enclosing) {
        String source = AnnotatedElements.nameOf(element);
        Set<String> names = unclaimed.remove(source);
        if (names == null) {
            candidates.add(new Candidate(expectedNames, source, element, enclosing, false));
        } else {
            names.forEach(name -> candidates.add(registered(name, source, element, enclosing)));
        }
        return candidates.get(candidates.size() - 1);
    }

    private Candidate registered(
            String name, String source, @Nullable AnnotatedTypeMetadata element, @Nullable Candidate enclosing) {
        List<String> names = Stream.concat(
                        Stream.of(name), Arrays.stream(context.beanFactory().getAliases(name)))
                .toList();
        return new Candidate(names, source, element, enclosing, true);
    }
}
