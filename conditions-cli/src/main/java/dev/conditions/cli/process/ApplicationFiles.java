package dev.conditions.cli.process;

import dev.conditions.deployment.internal.request.BadInputException;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * An application's class path, with this library's jars in place of any that it has.
 *
 * @param options what its manifest asks of the JVM
 */
public record ApplicationFiles(String name, List<Path> classPath, String mainClass, List<String> options) {

    /** Unpacks an application, as far as it must, into a folder. */
    public interface Source {
        ApplicationFiles unpack(Path folder) throws IOException;
    }

    private static final Pattern OURS = Pattern.compile(
            "(?:.*[/\\\\])?conditions-(core|diagnostics|deployment|autoconfigure|starter|test)(?:-\\d[^/\\\\]*\\.jar|[/\\\\]target[/\\\\]classes)");

    public static Source ofClassPath(String classPath, String mainClass) {
        return folder -> {
            List<Path> entries = new ArrayList<>();
            for (String entry : classPath.split(File.pathSeparator, -1)) {
                if (entry.endsWith("*")) {
                    try (Stream<Path> jars = Files.list(Path.of(entry.substring(0, entry.length() - 1)))) {
                        jars.filter(jar -> jar.toString().endsWith(".jar"))
                                .sorted()
                                .forEach(entries::add);
                    }
                } else if (!entry.isEmpty()) {
                    entries.add(Path.of(entry));
                }
            }
            return new ApplicationFiles(mainClass, withOurs(entries, folder), mainClass, List.of());
        };
    }

    public static Source ofJar(Path file) {
        return folder -> {
            try (var jar = new JarFile(file.toFile(), false)) {
                return unpack(file, jar, folder);
            } catch (ZipException other) {
                throw new BadInputException(file + " is not a jar.");
            } catch (IOException failure) {
                throw BadInputException.unreadable(file, failure);
            }
        };
    }

    /** The application's own classes stay in a jar, where a resource is no file, as in the deployment. */
    private static ApplicationFiles unpack(Path file, JarFile jar, Path folder) throws IOException {
        Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
        Attributes main = manifest.getMainAttributes();
        String mainClass = main.getValue(main.getValue("Start-Class") != null ? "Start-Class" : "Main-Class");
        if (mainClass == null) {
            throw new BadInputException(
                    file
                            + " is not a Spring Boot application: its manifest names no main class. Give the jar that Boot's plugin has packaged.");
        }
        String classes = Objects.requireNonNullElse(main.getValue("Spring-Boot-Classes"), "");
        List<Path> libraries = new ArrayList<>();
        for (String name : classes.isEmpty() ? List.<String>of() : librariesIn(jar, main)) {
            Path copy = Files.createDirectory(folder.resolve("" + libraries.size()))
                    .resolve(name.replaceFirst(".*[/\\\\]", ""));
            try (InputStream content = jar.getInputStream(jar.getEntry(name))) {
                Files.copy(content, copy);
            }
            libraries.add(copy);
        }
        for (String beside : words(main.remove(Attributes.Name.CLASS_PATH))) {
            libraries.add(Path.of(file.toAbsolutePath().toUri().resolve(beside)));
        }
        Path own = folder.resolve(String.valueOf(file.getFileName()).replaceFirst("(\\.\\w+)?$", ".jar"));
        copy(
                jar,
                name -> name.startsWith(classes)
                        ? name.substring(classes.length())
                        : name.startsWith("META-INF/") || !name.matches("(?:BOOT|WEB)-INF/.*|org/.*") ? name : "",
                manifest,
                own);
        libraries.add(0, own);
        return new ApplicationFiles(
                file.toString(),
                withOurs(libraries, folder),
                mainClass,
                words(main.getValue("Add-Opens")).stream()
                        .map(name -> "--add-opens=" + name + "=ALL-UNNAMED")
                        .toList());
    }

    /** Boot's launcher takes them in the order of the archive. */
    private static List<String> librariesIn(JarFile jar, Attributes main) {
        String folder = Objects.requireNonNullElse(main.getValue("Spring-Boot-Lib"), "BOOT-INF/lib/");
        return jar.stream()
                .map(JarEntry::getName)
                .filter(name ->
                        (name.startsWith(folder) || name.startsWith("WEB-INF/lib-provided/")) && name.endsWith(".jar"))
                .toList();
    }

    private static List<String> words(@Nullable Object text) {
        return text == null || text.toString().isBlank()
                ? List.of()
                : List.of(text.toString().strip().split("\\s+"));
    }

    /** An application gets the starter's beans only if it has them already. */
    private static List<Path> withOurs(List<Path> entries, Path folder) throws IOException {
        List<Path> classPath = new ArrayList<>();
        List<String> modules = new ArrayList<>(List.of("core", "diagnostics", "deployment"));
        for (Path entry : entries) {
            Matcher ours = OURS.matcher(entry.toString());
            if (!ours.matches()) {
                classPath.add(entry.toAbsolutePath());
            } else if (ours.group(1).equals("autoconfigure") && !modules.contains(ours.group(1))) {
                modules.add(ours.group(1));
            }
        }
        for (String module : modules) {
            String name = "conditions-" + module + ".jar";
            try (InputStream jar =
                    Objects.requireNonNull(ApplicationFiles.class.getResourceAsStream("/library/" + name))) {
                Files.copy(jar, folder.resolve(name));
            }
            classPath.add(folder.resolve(name));
        }
        return classPath;
    }

    /** Copies each entry under its new name, unless that is empty. Signatures would no longer hold, and are left out. */
    static void copy(JarFile jar, UnaryOperator<String> renaming, Manifest manifest, Path target) throws IOException {
        Set<String> written = new HashSet<>(List.of("", JarFile.MANIFEST_NAME));
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        try (var copy = new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(target)), manifest)) {
            copy.setLevel(Deflater.NO_COMPRESSION);
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = renaming.apply(entry.getName());
                if (!name.matches("META-INF/[^/]+\\.(?:SF|RSA|DSA|EC)") && written.add(name)) {
                    copy.putNextEntry(new JarEntry(name));
                    try (InputStream content = jar.getInputStream(entry)) {
                        content.transferTo(copy);
                    }
                }
            }
        }
    }
}
