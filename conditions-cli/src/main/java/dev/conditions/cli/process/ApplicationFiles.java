package dev.conditions.cli.process;

import dev.conditions.deployment.internal.request.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/**
 * An application, with this library's jars in place of any that it has.
 *
 * @param launch the words with which {@code java} runs it
 */
public record ApplicationFiles(String name, List<Path> classPath, String mainClass, List<String> launch) {

    /** Puts what it must change of an application into a folder. */
    public interface Source {
        ApplicationFiles copyTo(Path folder) throws IOException;
    }

    private static final Pattern OURS = Pattern.compile(
            "(?:.*[/\\\\])?conditions-(core|diagnostics|deployment|autoconfigure|starter|test)(?:-\\d[^/\\\\]*\\.jar|[/\\\\]target[/\\\\]classes)");

    public static Source ofClassPath(String written, String mainClass) {
        return folder -> {
            List<Path> entries = new ArrayList<>();
            for (String entry : written.split(File.pathSeparator, -1)) {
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
            List<Path> classPath = withOurs(entries, folder);
            String joined = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
            return new ApplicationFiles(mainClass, classPath, mainClass, List.of("-cp", joined, mainClass));
        };
    }

    public static Source ofJar(Path file) {
        return folder -> {
            Manifest manifest;
            try (var jar = new JarFile(file.toFile(), false)) {
                manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
            } catch (ZipException other) {
                throw new BadInputException(file + " is not a jar.");
            } catch (IOException failure) {
                throw BadInputException.unreadable(file, failure);
            }
            return copy(file, manifest, folder);
        };
    }

    /** The copy runs as the jar would, under its own launcher and with its own manifest. */
    private static ApplicationFiles copy(Path file, Manifest manifest, Path folder) throws IOException {
        Attributes main = manifest.getMainAttributes();
        String mainClass = main.getValue(main.getValue("Start-Class") != null ? "Start-Class" : "Main-Class");
        if (mainClass == null) {
            throw new BadInputException(
                    file
                            + " is not a Spring Boot application: its manifest names no main class. Give the jar that Boot's plugin has packaged.");
        }
        Path copy = Files.createDirectory(folder.resolve("application")).resolve(String.valueOf(file.getFileName()));
        try (InputStream content = Files.newInputStream(file)) {
            Files.copy(content, copy);
        }
        List<Path> beside = new ArrayList<>();
        Pattern.compile("\\S++")
                .matcher(Objects.requireNonNullElse(main.getValue(Attributes.Name.CLASS_PATH), ""))
                .results()
                .forEach(
                        name -> beside.add(Path.of(file.toAbsolutePath().toUri().resolve(name.group()))));
        // Boot's launcher reads a nested jar only if it is not compressed.
        try (FileSystem jar = FileSystems.newFileSystem(copy, Map.of("noCompression", "true"))) {
            Path nested = jar.getPath(Objects.requireNonNullElse(main.getValue("Spring-Boot-Lib"), "BOOT-INF/lib"));
            List<Path> classPath = beside;
            if (main.getValue("Start-Class") != null && Files.isDirectory(nested)) {
                try (Stream<Path> libraries = Files.list(nested)) {
                    List<Path> theirs = libraries
                            .filter(library -> OURS.matcher(library.toString()).matches())
                            .toList();
                    for (Path library : theirs) {
                        Files.delete(library);
                    }
                    withOurs(theirs, nested);
                }
            } else {
                classPath = withOurs(beside, folder);
            }
            if (!classPath.isEmpty()) {
                Stream<String> uris =
                        classPath.stream().map(each -> each.toUri().toASCIIString());
                main.put(Attributes.Name.CLASS_PATH, uris.collect(Collectors.joining(" ")));
                try (OutputStream content = Files.newOutputStream(jar.getPath(JarFile.MANIFEST_NAME))) {
                    manifest.write(content);
                }
            }
            // A signature would no longer hold.
            try (DirectoryStream<Path> signatures = Files.newDirectoryStream(jar.getPath("META-INF"), "*.SF")) {
                for (Path signature : signatures) {
                    Files.delete(signature);
                }
            }
            return new ApplicationFiles(file.toString(), classPath, mainClass, List.of("-jar", copy.toString()));
        }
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
}
