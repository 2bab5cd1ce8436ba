package dev.conditions.diagnostics.internal.classpath;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.internal.text.Texts;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.util.ClassUtils;
import org.springframework.util.PatternMatchUtils;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** Lists classes and files on the class path, each place once. */
public final class ClassPathSearch {

    /** A file that names a class as an auto-configuration; {@code path} is within its jar. */
    public record Listing(String className, String path) {}

    private static final int LARGEST_FILE = 16 << 20;

    /** A search for what nothing registers gives up here, so that a failed start stays quick. */
    private static final int MOST_CLASSES = 3000;

    private static final String EVERYWHERE = ResourcePatternResolver.CLASSPATH_ALL_URL_PREFIX;
    private static final String IMPORTS = AutoConfiguration.class.getName() + ".imports";
    private static final List<String> PLATFORMS = List.of("java.", "javax.", "jakarta.", "org.springframework.");

    /** Where people put the imports file by mistake. */
    private static final List<String> WRONG_PLACES = Texts.words(
            " spring/ META-INF/ META-INF.spring/ META-INF/spring. META-INF/services/ META_INF/spring/ META-INFO/spring/ meta-inf/spring/");

    private final ClassLoader classLoader;
    private final Application application;
    private final ResourcePatternResolver resolver;
    private final Map<String, List<Resource>> found = new HashMap<>();
    private final Map<String, List<String>> classes = new HashMap<>();
    private @Nullable List<String> own;
    private @Nullable Set<String> imported;
    private @Nullable List<Listing> ignored;

    ClassPathSearch(ClassLoader classLoader, Application application) {
        this.classLoader = classLoader;
        this.application = application;
        this.resolver = new PathMatchingResourcePatternResolver(classLoader);
    }

    public List<Resource> find(String pattern) {
        return found.computeIfAbsent(
                pattern, key -> Faults.orElse(List.of(), () -> List.of(resolver.getResources(key))));
    }

    /** The application's jars, and the folders on the class path. */
    public List<String> ownRoots() {

        return Stream.concat(
                        application.roots().stream(), foldersAt("").stream().filter(ResourceUtils::isFileURL))
                .map(URL::toString)
                .distinct()
                .toList();
    }

    /** Spring would walk the whole tree below a folder, even for a plain pattern, and the working directory may be the root. */
    public List<Resource> filesIn(String folder, String pattern) {
        if (!folder.startsWith(ResourceUtils.FILE_URL_PREFIX)) {
            return find(folder + pattern);
        }

        return Faults.orElse(List.of(), () -> {
            File directory = ResourceUtils.getFile(folder);
            return Arrays.stream(Objects.requireNonNullElse(directory.list(), new String[0]))
                    .filter(name -> PatternMatchUtils.simpleMatch(pattern, name))
                    .sorted()
                    .map(name ->
                            directory.toPath().resolve(name).toAbsolutePath().normalize())
                    .filter(Files::isRegularFile)
                    .<Resource>map(FileSystemResource::new)
                    .toList();
        });
    }

    public static String contentOf(Resource resource) {
        return contentOf(resource, LARGEST_FILE);
    }

    /** The start of a file; empty if it cannot be read. */
    public static String contentOf(Resource resource, int mostBytes) {
        try (InputStream content = resource.getInputStream()) {
            return new String(content.readNBytes(mostBytes), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            return "";
        }
    }

    public List<String> classesIn(String packageName, String pattern) {
        String path = packageName.isEmpty() ? "" : ClassUtils.convertClassNameToResourcePath(packageName) + "/";
        return classes.computeIfAbsent(
                path + pattern,
                key -> foldersAt(path).stream()
                        .flatMap(folder -> classesBelow(folder.toString(), path, pattern))
                        .distinct()
                        .toList());
    }

    private List<URL> foldersAt(String path) {
        return Faults.orElse(List.of(), () -> Collections.list(classLoader.getResources(path)));
    }

    private Stream<String> classesBelow(String url, String path, String pattern) {
        String folder = url.endsWith("/") ? url : url + "/";
        return Faults.orElse(List.<String>of(), () -> filesBelow(folder, pattern)).stream()
                .filter(file -> file.endsWith(ClassUtils.CLASS_FILE_SUFFIX) && !file.contains("-"))
                .map(file ->
                        ClassUtils.convertResourcePathToClassName(path + StringUtils.stripFilenameExtension(file)));
    }

    /** By their paths within the folder. Spring's search takes ten times as long for all classes of a plain one. */
    private List<String> filesBelow(String folder, String pattern) throws IOException {
        List<String> paths = new ArrayList<>();
        if (folder.startsWith(ResourceUtils.FILE_URL_PREFIX) && pattern.equals("**/*.class")) {
            addFiles(ResourceUtils.getFile(new URL(folder)), "", paths);
            return paths;
        }
        int depth = StringUtils.countOccurrencesOf(folder.replaceFirst("^file:/+", "file:/"), "/");
        for (Resource file : find(folder + pattern)) {
            String[] parts =
                    file.getURL().toString().replaceFirst("^file:/+", "file:/").split("/", depth + 1);
            paths.add(parts.length > depth ? StringUtils.uriDecode(parts[depth], StandardCharsets.UTF_8) : "");
        }
        return paths;
    }

    private static void addFiles(File root, String folder, List<String> paths) {
        String[] names = Objects.requireNonNullElse(new File(root, folder).list(), new String[0]);
        Arrays.sort(names);
        for (String name : names) {
            if (name.contains(".")) {
                paths.add(folder + name);
            } else {
                addFiles(root, folder + name + "/", paths);
            }
        }
    }

    public List<String> applicationClasses() {
        if (own == null) {
            Set<String> all = new LinkedHashSet<>();
            application.scannedPackages().forEach(name -> all.addAll(classesIn(name, "**/*.class")));
            application
                    .roots()
                    .forEach(root ->
                            classesBelow(root.toString(), "", "**/*.class").forEach(all::add));
            own = List.copyOf(all);
        }
        return own;
    }

    /** The application's classes, and those from the same organisation as it or as the given class. */
    public List<String> classesAround(String className) {
        Stream<String> neighbours = Stream.concat(
                        Stream.of(ClassUtils.getPackageName(className)), application.scannedPackages().stream())
                .filter(name -> !name.isEmpty() && PLATFORMS.stream().noneMatch((name + ".")::startsWith))
                .map(ClassPathSearch::organisationOf)
                .distinct()
                .flatMap(name -> classesIn(name, "**/*.class").stream());
        return Stream.of(ignoredListings().stream().map(Listing::className), applicationClasses().stream(), neighbours)
                .flatMap(names -> names)
                .distinct()
                .limit(MOST_CLASSES)
                .toList();
    }

    private static String organisationOf(String packageName) {
        return Arrays.stream(packageName.split("\\.", -1))
                .limit(packageName.matches("(io|com)\\.git(hub|lab)\\..*|org\\.apache\\..*") ? 3 : 2)
                .collect(Collectors.joining("."));
    }

    /** The classes in the imports files, which Boot or one of its slices orders as auto-configurations. */
    public Set<String> importedAutoConfigurations() {
        if (imported == null) {
            imported = find(EVERYWHERE + "META-INF/spring/*.imports").stream()
                    .flatMap(ClassPathSearch::linesOf)
                    .collect(Collectors.toSet());
        }
        return imported;
    }

    /** The listings of auto-configurations in files that Boot does not read for that. */
    public List<Listing> ignoredListings() {
        if (ignored == null) {
            List<Listing> listings = new ArrayList<>();
            for (Resource file : find(EVERYWHERE + SpringFactoriesLoader.FACTORIES_RESOURCE_LOCATION)) {
                String listed = Faults.orElse(
                        "",
                        () -> PropertiesLoaderUtils.loadProperties(file)
                                .getProperty(EnableAutoConfiguration.class.getName(), ""));
                for (String name : StringUtils.tokenizeToStringArray(listed, ",")) {
                    listings.add(new Listing(name, SpringFactoriesLoader.FACTORIES_RESOURCE_LOCATION));
                }
            }
            WRONG_PLACES.forEach(
                    place -> find(EVERYWHERE + place + IMPORTS).forEach(file -> add(file, place + IMPORTS, listings)));
            for (Resource file : find(EVERYWHERE + "META-INF/spring/*")) {
                String name = String.valueOf(file.getFilename());
                // The slices' files are named after annotations that exist.
                if (name.toLowerCase(Locale.ROOT).contains("autoconfig")
                        && !(name.endsWith(".imports")
                                && classLoader.getResource(ClassRoot.pathOf(StringUtils.stripFilenameExtension(name)))
                                        != null
                                && !name.startsWith(EnableAutoConfiguration.class.getName()))) {
                    add(file, "META-INF/spring/" + name, listings);
                }
            }
            ignored = listings;
        }
        return ignored;
    }

    private static void add(Resource file, String path, List<Listing> listings) {
        linesOf(file).forEach(line -> listings.add(new Listing(line, path)));
    }

    private static Stream<String> linesOf(Resource file) {
        return contentOf(file)
                .lines()
                .map(line -> line.replaceAll("#.*|^optional:", "").strip())
                .filter(line -> !line.isEmpty());
    }
}
