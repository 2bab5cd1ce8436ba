package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.Faults;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** Finds the source of a packaged file in a project of the usual layout, or in one of its modules. */
final class SourceFiles {

    private static final int DEEPEST_MODULE = 3;
    private static final List<String> BUILD_FILES = List.of("pom.xml", "build.gradle", "build.gradle.kts");

    private static final int DEEPEST_CHART = 5;

    private final Map<String, Optional<String>> templates = new HashMap<>();
    private final Path base;
    private final Supplier<List<Path>> sourceSets = SingletonSupplier.of(this::findSourceSets);

    SourceFiles(Path base) {
        this.base = base.toAbsolutePath().normalize();
    }

    String uriOf(Resource resource) {
        Optional<Path> file = Optional.empty();
        try {
            if (resource instanceof ClassPathResource packaged) {
                List<Path> sources = find("resources/" + packaged.getPath());
                byte[] content = packaged.getContentAsByteArray();
                // Several modules may have a file of that name, and a build may have filtered it.
                file = sources.stream()
                        .filter(source -> sources.size() == 1 || hasContent(source, content))
                        .findFirst();
            }
            if (file.isEmpty() && resource.isFile()) {
                file = Optional.of(resource.getFile().toPath());
            }
        } catch (IOException unreadable) {
            file = Optional.empty();
        }
        return file.map(this::uriOf)
                .orElseGet(() -> uriOf(base.resolve(
                        resource instanceof ClassPathResource packaged
                                ? packaged.getPath()
                                : String.valueOf(resource.getFilename()))));
    }

    Optional<String> uriOfClass(String className) {
        String path = ClassUtils.convertClassNameToResourcePath(className.replaceFirst("\\$.*", ""));
        return Stream.of("java/" + path + ".java", "kotlin/" + path + ".kt")
                .filter(file -> path.matches("\\w++(?:/\\w++)*+"))
                .flatMap(file -> find(file).stream())
                .findFirst()
                .map(this::uriOf);
    }

    /** Helm names a template after its chart's name, which says nothing of where the chart is. */
    Optional<String> uriOfManifest(String file) {
        if (Files.exists(base.resolve(file)) || !file.contains("/templates/")) {
            return Optional.of(uriOf(base.resolve(file)));
        }
        return templates.computeIfAbsent(
                file,
                same -> Faults.orElse(Optional.empty(), () -> {
                    String name = "(?m)^name:\\s*+[\"']?" + Pattern.quote(file.substring(0, file.indexOf('/')))
                            + "[\"']?\\s*$";
                    try (Stream<Path> charts =
                            Files.find(base, DEEPEST_CHART, (path, attributes) -> path.endsWith("Chart.yaml"))) {
                        return charts.sorted()
                                .filter(chart -> Pattern.compile(name)
                                        .matcher(Faults.orElse("", () -> Files.readString(chart)))
                                        .find())
                                .map(chart -> chart.resolveSibling(file.substring(file.indexOf('/') + 1)))
                                .filter(Files::exists)
                                .findFirst()
                                .map(this::uriOf);
                    }
                }));
    }

    String uriOfBuildFile() {
        return BUILD_FILES.stream()
                .filter(name -> Files.exists(base.resolve(name)))
                .findFirst()
                .orElse(BUILD_FILES.get(0));
    }

    private String uriOf(Path file) {
        return base.toUri()
                .relativize(file.toAbsolutePath().normalize().toUri())
                .toASCIIString();
    }

    private static boolean hasContent(Path file, byte[] content) {
        try {
            return Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private List<Path> find(String path) {
        return sourceSets.get().stream()
                .map(folder -> folder.resolve(path))
                .filter(Files::isRegularFile)
                .toList();
    }

    /** Only a folder with a build file is searched for modules: the working directory may be the root. */
    private List<Path> findSourceSets() {
        List<File> level = List.of(base.toFile());
        List<Path> found = new ArrayList<>();
        for (int depth = 0; depth <= DEEPEST_MODULE; depth++) {
            level.stream()
                    .map(folder -> folder.toPath().resolve("src/main"))
                    .filter(Files::isDirectory)
                    .forEach(found::add);
            boolean top = depth == 0;
            level = level.stream()
                    .filter(folder -> top || BUILD_FILES.stream().anyMatch(name -> new File(folder, name).isFile()))
                    .flatMap(folder -> Stream.ofNullable(folder.listFiles(File::isDirectory))
                            .flatMap(Arrays::stream))
                    .sorted()
                    .toList();
        }
        return found;
    }
}
