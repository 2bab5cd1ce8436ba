package dev.conditions.diagnostics.internal.read;

import dev.conditions.diagnostics.internal.model.Application;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.ClassPath;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.logic.When;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Profile;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.ClassMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.core.type.filter.TypeFilter;
import org.springframework.util.ClassUtils;

/** Reads the files of classes that may never have been loaded, and may not be loadable. */
final class ClassFiles implements ClassPath {

    private final ClassLoader classLoader;
    private final MetadataReaderFactory factory;
    private final ClassPathSearch search;
    private final Map<String, Optional<MetadataReader>> readers = new HashMap<>();
    private final Map<String, Map<String, List<MethodMetadata>>> beanMethods = new HashMap<>();
    private final Map<String, List<String>> supertypes = new HashMap<>();
    private final Map<String, Set<String>> texts = new HashMap<>();
    private final Map<String, String> archives = new HashMap<>();

    ClassFiles(ClassLoader classLoader, Application application) {
        this.classLoader = classLoader;
        this.factory = new SimpleMetadataReaderFactory(classLoader);
        this.search = new ClassPathSearch(classLoader, application);
    }

    Application application() {
        return search.application;
    }

    ClassPathSearch search() {
        return search;
    }

    @Override
    public @Nullable AnnotationMetadata type(String className) {
        return reader(className).map(MetadataReader::getAnnotationMetadata).orElse(null);
    }

    boolean matches(TypeFilter filter, String className) {
        return Faults.orElse(false, () -> filter.match(reader(className).orElseThrow(), factory));
    }

    private Optional<MetadataReader> reader(String className) {
        return readers.computeIfAbsent(
                className, name -> Faults.orElse(Optional.empty(), () -> Optional.of(factory.getMetadataReader(name))));
    }

    /** The class or the methods of this name in Boot's report, which gives overloads one name. */
    List<? extends AnnotatedTypeMetadata> elements(String source) {
        AnnotationMetadata type = type(Candidate.classOf(source));
        if (type == null || source.indexOf('#') < 0) {
            return type != null ? List.of(type) : List.of();
        }
        return beanMethods
                .computeIfAbsent(
                        type.getClassName(),
                        name -> type.getAnnotatedMethods(Bean.class.getName()).stream()
                                .collect(Collectors.groupingBy(AnnotatedElements::nameOf)))
                .getOrDefault(source, List.of());
    }

    @Override
    public Set<String> hierarchy(String className) {
        Set<String> names = new LinkedHashSet<>();
        Deque<String> pending = new ArrayDeque<>(List.of(className));
        while (!pending.isEmpty()) {
            String name = pending.remove();
            if (names.add(name)) {
                pending.addAll(supertypes.computeIfAbsent(name, this::readSupertypes));
            }
        }
        return names;
    }

    private List<String> readSupertypes(String className) {
        ClassMetadata known = readers.getOrDefault(className, Optional.empty())
                .map(MetadataReader::getClassMetadata)
                .orElse(null);
        if (known != null) {
            return Stream.concat(Arrays.stream(known.getInterfaceNames()), Stream.ofNullable(known.getSuperClassName()))
                    .toList();
        }
        return Faults.orElse(List.of(), () -> file(className).supertypes());
    }

    @Override
    public Set<String> texts(String className) {
        return texts.computeIfAbsent(
                className, name -> Faults.orElse(Set.of(), () -> file(name).texts()));
    }

    @Override
    public List<String> profileTexts(String className) {
        return Faults.orElse(List.of(), () -> {
            ClassFile file = file(className);
            return file.holds(org.springframework.asm.Type.getDescriptor(Profile.class))
                            || file.holds(org.springframework.asm.Type.getDescriptor(When.class))
                    ? file.allTexts()
                    : List.of();
        });
    }

    @Override
    public Set<String> names(String className) {
        return Faults.orElse(Set.of(), () -> new HashSet<>(file(className).allTexts()));
    }

    @Override
    public Set<String> madeIn(String className) {
        return Faults.orElse(Set.of(), () -> file(className).made());
    }

    @Override
    public Set<String> createdBy(MethodMetadata method) {
        return Faults.orElse(
                Set.of(), () -> file(method.getDeclaringClassName()).createdBy(method.getMethodName()));
    }

    @Override
    public Optional<String> returnedBy(MethodMetadata method) {
        return Faults.orElse(
                Optional.empty(), () -> file(method.getDeclaringClassName()).returnedBy(method.getMethodName()));
    }

    @Override
    public Set<String> signatureOf(MethodMetadata method) {
        return Faults.orElse(
                Set.of(), () -> file(method.getDeclaringClassName()).signatureOf(method.getMethodName()));
    }

    ClassFile file(String className) throws IOException {
        return new ClassFile(new ClassPathResource(ClassRoot.pathOf(className), classLoader).getContentAsByteArray());
    }

    @Override
    public boolean isPresent(String className) {
        return classLoader.getResource(ClassRoot.pathOf(className)) != null;
    }

    @Override
    public boolean isPublic(String className) {
        return Faults.orElse(true, () -> file(className).isPublic());
    }

    @Override
    public List<String> applicationClasses() {
        return search.applicationClasses();
    }

    @Override
    public List<String> classesAround(String className) {
        return search.classesAround(className);
    }

    @Override
    public Set<String> importedAutoConfigurations() {
        return search.importedAutoConfigurations();
    }

    @Override
    public List<Listing> ignoredListings() {
        return search.ignoredListings();
    }

    @Override
    public List<String> read(String path) {
        return search.find(ResourcePatternResolver.CLASSPATH_ALL_URL_PREFIX + path).stream()
                .map(ClassPathSearch::contentOf)
                .toList();
    }

    @Override
    public String archiveOf(String className) {
        return archives.computeIfAbsent(ClassUtils.getPackageName(className), key -> {
            ClassRoot root = ClassRoot.of(className, classLoader);
            return root != null ? root.name() : key;
        });
    }
}
