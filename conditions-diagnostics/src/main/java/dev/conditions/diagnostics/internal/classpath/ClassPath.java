package dev.conditions.diagnostics.internal.classpath;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.Graphs;
import dev.conditions.internal.condition.AnnotatedElements;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.core.type.filter.TypeFilter;
import org.springframework.util.ClassUtils;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Reads the files of classes that may never have been loaded, and may not be loadable. */
public final class ClassPath {

    private final ClassLoader classLoader;
    private final MetadataReaderFactory factory;
    private final ClassPathSearch search;
    private final Map<String, Optional<MetadataReader>> readers = new HashMap<>();
    private final Map<String, Map<String, List<MethodMetadata>>> beanMethods = new HashMap<>();
    private final Map<String, List<String>> supertypes = new HashMap<>();
    private final MultiValueMap<String, String> subtypes = new LinkedMultiValueMap<>();
    private final Map<String, Set<String>> texts = new HashMap<>();
    private final Map<String, String> archives = new HashMap<>();
    private @Nullable Map<String, ClassFile> conditional;

    public ClassPath(ClassLoader classLoader, Application application) {
        this.classLoader = classLoader;
        this.factory = new SimpleMetadataReaderFactory(classLoader);
        this.search = new ClassPathSearch(classLoader, application);
    }

    /** The name of the class in that of a class, or of a method that is written {@code class#method}. */
    public static String classOf(String source) {
        int method = source.indexOf('#');
        return method < 0 ? source : source.substring(0, method);
    }

    public ClassPathSearch search() {
        return search;
    }

    /** Null for a class without a readable file. */
    public @Nullable AnnotationMetadata type(String className) {
        return reader(className).map(MetadataReader::getAnnotationMetadata).orElse(null);
    }

    /** Those that have a readable file. */
    public Stream<AnnotationMetadata> types(Collection<String> classNames) {
        return classNames.stream().flatMap(name -> reader(name).stream()).map(MetadataReader::getAnnotationMetadata);
    }

    /** Whether the method declares the type, or a subtype. */
    public boolean returns(MethodMetadata method, String type) {
        return hierarchy(method.getReturnTypeName()).contains(type);
    }

    public boolean matches(TypeFilter filter, String className) {
        return Faults.orElse(false, () -> filter.match(reader(className).orElseThrow(), factory));
    }

    private Optional<MetadataReader> reader(String className) {
        return readers.computeIfAbsent(className, name -> Faults.orEmpty(() -> factory.getMetadataReader(name)));
    }

    /** The class or the methods of this name in Boot's report, which gives overloads one name. */
    public List<? extends AnnotatedTypeMetadata> elements(String source) {
        AnnotationMetadata type = type(classOf(source));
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

    /** The names of a class and of its supertypes, nearest first, as far as their files can be read. */
    public Set<String> hierarchy(String className) {
        return Graphs.reachable(
                className,
                name -> supertypes.computeIfAbsent(name, unread -> file(unread).supertypes()));
    }

    /** The texts that a class's code and annotations hold. */
    public Set<String> texts(String className) {
        return texts.computeIfAbsent(className, name -> file(name).texts());
    }

    public ClassFile file(String className) {
        return new ClassFile(className, classLoader);
    }

    public MethodCode codeOf(MethodMetadata method) {
        return file(method.getDeclaringClassName()).code(method.getMethodName());
    }

    public boolean isPresent(String className) {
        return classLoader.getResource(ClassRoot.pathOf(className)) != null;
    }

    /** The application's classes that use a profile, a {@code @When} or a condition's context, by their names. */
    public Map<String, ClassFile> conditionalFiles() {
        if (conditional == null) {
            conditional = new LinkedHashMap<>();
            for (String name : search.applicationClasses()) {
                ClassFile file = file(name);
                if (file.holds("/Profile;") || file.holds("/When;") || file.holds("/ConditionContext;")) {
                    conditional.put(name, file);
                }
            }
        }
        return conditional;
    }

    /** The application's classes and interfaces that can be assigned to a type. */
    public List<AnnotationMetadata> applicationTypes(String supertype) {
        if (subtypes.isEmpty()) {
            search.applicationClasses().forEach(name -> hierarchy(name).forEach(type -> subtypes.add(type, name)));
        }
        return types(subtypes.getOrDefault(supertype, List.of())).toList();
    }

    /** The contents of each file with this name. */
    public List<String> read(String path) {
        return search.find(ResourcePatternResolver.CLASSPATH_ALL_URL_PREFIX + path).stream()
                .map(ClassPathSearch::contentOf)
                .toList();
    }

    /** The name of the jar or folder that holds a class. */
    public String archiveOf(String className) {
        return archives.computeIfAbsent(ClassUtils.getPackageName(className), key -> {
            ClassRoot root = ClassRoot.of(className, classLoader);
            return root != null ? root.name() : key;
        });
    }

    /** The contents of the files that configure logging, which may read properties and profiles. */
    public List<String> loggingConfigurations() {
        return Stream.of("logback-spring.xml", "logback.xml", "log4j2-spring.xml")
                .flatMap(file -> read(file).stream())
                .toList();
    }
}
