package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.internal.condition.AnnotatedElements;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.stereotype.Component;

/** Walks the configuration as Spring did, but also down the branches at which a condition said no. */
public final class CandidateDiscovery {

    private static final String REPOSITORY = "org.springframework.data.repository.Repository";
    private static final Set<String> IMPORTING_CODE = Set.of(
            ImportSelector.class.getName(),
            ImportBeanDefinitionRegistrar.class.getName(),
            "org.springframework.beans.factory.BeanRegistrar");

    private final CandidatesBySource elements;
    private final ClassPath files;
    private final ComponentRescan rescan;
    private final Set<String> seen = new HashSet<>();
    private final Set<Candidate> candidates = new LinkedHashSet<>();
    private final Map<Candidate, Candidate> enclosing = new HashMap<>();
    private final Deque<Candidate> unexplored = new ArrayDeque<>();

    CandidateDiscovery(Wiring wiring) {
        this.elements = wiring.bySource();
        this.files = wiring.classPath();
        this.rescan = new ComponentRescan(wiring);
    }

    /** {@code offered} are classes that are known to have been offered to Spring, whether or not they became beans. */
    List<Candidate> find(List<Candidate> beans, Collection<String> offered) {
        for (Candidate bean : beans) {
            if (bean.element() instanceof AnnotationMetadata && seen.add(bean.source())) {
                unexplored.add(bean);
            }
        }
        candidates.addAll(beans);
        explore();
        // A class comes before those nested in it, and one that nothing imports before those that it imports.
        Set<String> imported =
                files.types(offered).flatMap(CandidateDiscovery::imports).collect(Collectors.toSet());
        for (String className : offered.stream()
                .sorted(Comparator.<String, Boolean>comparing(imported::contains)
                        .thenComparing(name -> name))
                .toList()) {
            addClass(className, null);
            explore();
        }
        addRepositories();
        return List.copyOf(candidates);
    }

    /** The first of the listed auto-configurations that has a method for the type, and the classes that it needs. */
    public static Optional<String> autoConfigurationFor(String type, Wiring wiring) {
        return new CandidateDiscovery(wiring).firstDefining(type);
    }

    private Optional<String> firstDefining(String type) {
        return find(List.of(), files.search().importedAutoConfigurations()).stream()
                .filter(each -> each.element() instanceof MethodMetadata method && files.returns(method, type))
                .map(method ->
                        Stream.iterate(method, Objects::nonNull, enclosing::get).toList())
                .filter(lineage -> lineage.stream()
                        .flatMap(each ->
                                Stream.of("value", "name").map(name -> each.strings(ConditionalOnClass.class, name)))
                        .flatMap(List::stream)
                        .allMatch(files::isPresent))
                .map(lineage -> lineage.get(lineage.size() - 1).source())
                .findFirst();
    }

    @Nullable
    Candidate enclosing(Candidate candidate) {
        return enclosing.get(candidate);
    }

    private void explore() {
        while (!unexplored.isEmpty()) {
            Candidate owner = unexplored.remove();
            // Reflection fails on a method whose signature has an absent class, so the file is read where there is one.
            AnnotationMetadata type =
                    Objects.requireNonNullElse(files.type(owner.source()), (AnnotationMetadata) owner.element());
            Faults.orElse(false, () -> addContent(type, owner, new HashSet<>()));
        }
    }

    private boolean addContent(AnnotationMetadata type, Candidate owner, Set<String> visited) {
        // An inherited method's class is in the report, but was never a candidate itself.
        if (!type.getClassName().equals(owner.source()) && !isComponent(type)) {
            seen.add(type.getClassName());
        }
        for (MethodMetadata method : type.getAnnotatedMethods(Bean.class.getName())) {
            String source = AnnotatedElements.nameOf(method);
            // Spring decides on all methods of one name together, so an overridden one is no candidate of its own.
            if ((visited.add("#" + method.getMethodName()) || elements.isRegistered(source)) && seen.add(source)) {
                elements.of(source).forEach(candidate -> add(candidate, owner));
            }
        }
        if (isComponent(type)) {
            Arrays.stream(type.getMemberClassNames())
                    .filter(this::isConfiguration)
                    .forEach(member -> addClass(member, owner));
        }
        imports(type).filter(this::becomesBean).forEach(imported -> addClass(imported, owner));
        // The scan of a skipped class may well name classes that are absent.
        Faults.orElse(List.<AnnotationMetadata>of(), () -> rescan.of(type)).stream()
                .filter(scanned -> !elements.isRegistered(scanned.getClassName())
                        && !scanned.isAnnotated(AutoConfiguration.class.getName()))
                .forEach(scanned -> addClass(scanned.getClassName(), owner.registered() ? null : owner));
        Stream.concat(Stream.ofNullable(type.getSuperClassName()), Arrays.stream(type.getInterfaceNames()))
                .filter(parent -> !parent.startsWith("java") && visited.add(parent))
                .map(files::type)
                .filter(Objects::nonNull)
                .forEach(parent -> addContent(parent, owner, visited));
        return true;
    }

    private void addClass(String className, @Nullable Candidate owner) {
        boolean unseen = seen.add(className);
        for (Candidate candidate :
                unseen || elements.isRegistered(className) ? elements.of(className) : List.<Candidate>of()) {
            if (unseen && candidate.element() != null) {
                add(candidate, owner);
                unexplored.add(candidate);
            } else if (owner != null && candidate.name().endsWith(className)) {
                // A class that a scan has found has a short name, and owes nothing to those that import it too.
                add(candidate, owner);
            }
        }
    }

    private void add(Candidate candidate, @Nullable Candidate owner) {
        candidates.add(candidate);
        if (owner != null
                && (owner.registered() || !candidate.registered())
                && Stream.iterate(owner, Objects::nonNull, enclosing::get).noneMatch(candidate::equals)) {
            enclosing.putIfAbsent(candidate, owner);
        }
    }

    private void addRepositories() {
        if (files.isPresent(REPOSITORY)) {
            files.applicationTypes(REPOSITORY).stream()
                    .filter(type -> type.isInterface()
                            && !type.hasAnnotation("org.springframework.data.repository.NoRepositoryBean"))
                    .forEach(type -> candidates.addAll(elements.of(type.getClassName())));
        }
    }

    private static Stream<String> imports(AnnotationMetadata type) {
        return Stream.of(Import.class, EnableConfigurationProperties.class)
                .flatMap(annotation ->
                        Faults.orElse(List.<String>of(), () -> AnnotatedElements.strings(type, annotation, "value"))
                                .stream());
    }

    /** A selector or a registrar is code that decides, and no bean itself. */
    private boolean becomesBean(String className) {
        AnnotationMetadata type = files.type(className);
        return type != null && type.isConcrete() && Collections.disjoint(files.hierarchy(className), IMPORTING_CODE);
    }

    private boolean isConfiguration(String className) {
        AnnotationMetadata type = files.type(className);
        return type != null
                && type.isConcrete()
                && (isComponent(type) || type.hasAnnotatedMethods(Bean.class.getName()));
    }

    private static boolean isComponent(AnnotationMetadata type) {
        return type.isAnnotated(Component.class.getName());
    }
}
