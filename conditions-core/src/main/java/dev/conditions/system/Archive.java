package dev.conditions.system;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** What the jar or directory that holds a class says about itself. */
record Archive(
        String name,
        Manifest manifest,
        List<Artifact> artifacts,
        Set<String> packages,
        @Nullable ModuleDescriptor module) {

    private static final Pattern POM_PROPERTIES = Pattern.compile("META-INF/maven/([^/]+)/([^/]+)/pom\\.properties");
    private static final Pattern MODULE_INFO = Pattern.compile("(?:META-INF/versions/\\d+/)?module-info\\.class");

    record Artifact(String group, String id, String version) {}

    private interface Entries {
        InputStream open(String name) throws IOException;
    }

    static Archive holding(Class<?> type) throws IOException {
        String classFile = ClassUtils.convertClassNameToResourcePath(type.getName()) + ClassUtils.CLASS_FILE_SUFFIX;
        URL url = type.getResource("/" + classFile);
        if (url != null && ResourceUtils.URL_PROTOCOL_FILE.equals(url.getProtocol())) {
            Path file = ResourceUtils.getFile(url).toPath();
            return ofDirectory(file.resolve("../".repeat(Path.of(classFile).getNameCount()))
                    .normalize());
        }
        // Boot's launcher opens the jars nested in an executable jar through such a connection too.
        if (url != null && url.openConnection() instanceof JarURLConnection connection) {
            return ofJar(connection);
        }
        Module module = type.getModule();
        return new Archive(module.toString(), new Manifest(), List.of(), Set.of(), module.getDescriptor());
    }

    static Archive ofJar(JarURLConnection connection) throws IOException {
        // A cached JarFile is shared, and must not be closed.
        connection.setUseCaches(false);
        String path = connection.getJarFileURL().toString();
        String name = path.substring(path.lastIndexOf('/', path.length() - 2) + 1);
        try (JarFile jar = connection.getJarFile()) {
            return read(
                    URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8),
                    jar.getManifest(),
                    jar.stream().map(JarEntry::getName).toList(),
                    entry -> jar.getInputStream(jar.getEntry(entry)));
        }
    }

    private static Archive ofDirectory(Path root) throws IOException {
        List<String> names;
        try (Stream<Path> files =
                Files.find(root, Integer.MAX_VALUE, (file, attributes) -> attributes.isRegularFile())) {
            names = files.map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                    .toList();
        } catch (UncheckedIOException unreadable) {
            throw new IOException(unreadable.getMessage(), unreadable);
        }
        Manifest manifest = names.contains(JarFile.MANIFEST_NAME)
                ? new Manifest(new ByteArrayInputStream(Files.readAllBytes(root.resolve(JarFile.MANIFEST_NAME))))
                : null;
        return read(root.getFileName() + "/", manifest, names, entry -> Files.newInputStream(root.resolve(entry)));
    }

    private static Archive read(String name, @Nullable Manifest manifest, List<String> entryNames, Entries entries)
            throws IOException {
        List<Artifact> artifacts = new ArrayList<>();
        Set<String> packages = new HashSet<>();
        ModuleDescriptor module = null;
        for (String entry : entryNames) {
            Matcher pom = POM_PROPERTIES.matcher(entry);
            if (pom.matches()) {
                try (InputStream content = entries.open(entry)) {
                    artifacts.add(new Artifact(pom.group(1), pom.group(2), versionIn(content)));
                }
            } else if (module == null && MODULE_INFO.matcher(entry).matches()) {
                try (InputStream content = entries.open(entry)) {
                    module = moduleIn(content);
                }
            } else if (entry.endsWith(ClassUtils.CLASS_FILE_SUFFIX)
                    && entry.contains("/")
                    && !entry.startsWith("META-INF/")) {
                packages.add(entry.substring(0, entry.lastIndexOf('/')).replace('/', '.'));
            }
        }
        return new Archive(name, manifest != null ? manifest : new Manifest(), artifacts, packages, module);
    }

    private static String versionIn(InputStream pomProperties) throws IOException {
        var properties = new Properties();
        try {
            properties.load(pomProperties);
        } catch (IllegalArgumentException malformed) {
            return "";
        }
        return properties.getProperty("version", "");
    }

    private static @Nullable ModuleDescriptor moduleIn(InputStream moduleInfo) throws IOException {
        try {
            return ModuleDescriptor.read(moduleInfo);
        } catch (InvalidModuleDescriptorException forNewerJava) {
            return null;
        }
    }

    @Nullable
    String header(String header) {
        return manifest.getMainAttributes().getValue(header);
    }

    /** The version in the manifest's section for that very package. */
    @Nullable
    String versionOfPackage(String packageName) {
        Attributes section = manifest.getAttributes(packageName.replace('.', '/') + "/");
        return section != null ? section.getValue(Attributes.Name.IMPLEMENTATION_VERSION) : null;
    }

    @Nullable
    String moduleVersion() {
        return module != null ? module.rawVersion().orElse(null) : null;
    }

    boolean isNamedFor(Artifact artifact) {
        return name.startsWith(artifact.id() + "-" + artifact.version()) || name.equals(artifact.id() + ".jar");
    }

    @Nullable
    String versionInName() {
        return versionInName(name);
    }

    /** The last dotted number that follows a word, as in {@code log4j-1.2-api-2.24.3.jar}; else the first plain number. */
    static @Nullable String versionInName(String fileName) {
        if (!fileName.endsWith(".jar")) {
            return null;
        }
        String[] parts = StringUtils.stripFilenameExtension(fileName).split("-", -1);
        String version = null;
        for (int i = 1; i < parts.length; i++) {
            boolean dotted = parts[i].matches("v?\\d+\\.\\d.*") && !parts[i - 1].matches("[\\d.]+");
            if (dotted || (version == null && parts[i].matches("\\d+"))) {
                version = parts[i];
            }
        }
        return version;
    }

    /** In a Boot jar, {@code Main-Class} is the launcher. */
    Optional<String> mainClass() {
        return Optional.ofNullable(header("Start-Class")).or(() -> Optional.ofNullable(header("Main-Class")));
    }

    Stream<String> moduleNames() {
        return Stream.of(header("Automatic-Module-Name"), header("Bundle-SymbolicName"))
                .filter(Objects::nonNull)
                .map(value -> value.split(";", 2)[0].strip());
    }
}
