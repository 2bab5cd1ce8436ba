package dev.conditions.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;
import org.springframework.util.ClassUtils;

@Tag("no-mutants") // The JVM that it forks runs the classes as they were compiled.
class PackagedLibraryVersionTests {

    @TempDir
    Path directory;

    @Test
    void readsTheJarsNestedInABootJar() throws Exception {
        List<Path> libraries = List.of(
                locationOf(ClassUtils.class),
                TestJar.of("org.a.A").manifest("Implementation-Version: 1.1").writeTo(directory.resolve("a.jar")),
                TestJar.of("org.b.B").maven("org.b", "b", "1.2").writeTo(directory.resolve("b.jar")),
                TestJar.of("org.c.C").module("", "1.3").writeTo(directory.resolve("c.jar")),
                TestJar.of("org.d.D", "org.d.Second").writeTo(directory.resolve("d-1.4.jar")),
                TestJar.of("org.e.E").writeTo(directory.resolve("e.jar")));
        Path jar = application().writeTo(directory.resolve("shop-9.0.jar"));
        new Repackager(jar.toFile()).repackage(callback -> {
            for (Path library : libraries) {
                callback.library(new Library(library.toFile(), LibraryScope.COMPILE));
            }
        });

        assertThat(run(
                        jar,
                        "org.a.A",
                        "org.b.B",
                        "org.c.C",
                        "org.d.D",
                        "org.d.Second",
                        "org.e.E",
                        "org.unpacked.F",
                        PackagedApplication.class.getName()))
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("'1.1', from the manifest of a.jar"),
                        line -> assertThat(line).isEqualTo("'1.2', from the Maven metadata in b.jar"),
                        line -> assertThat(line).isEqualTo("'1.3', from the module descriptor of c.jar"),
                        line -> assertThat(line).isEqualTo("'1.4', from the name of d-1.4.jar"),
                        line -> assertThat(line).isEqualTo("'1.4', from the name of d-1.4.jar"),
                        line -> assertThat(line).contains("e.jar has none"),
                        line -> assertThat(line).contains("bundles several projects"),
                        line -> assertThat(line).startsWith("'9.0', from the manifest"));
    }

    private static TestJar application() throws Exception {
        TestJar application = TestJar.of("org.unpacked.F")
                .manifest("Implementation-Version: 9.0", "Main-Class: " + PackagedApplication.class.getName());
        for (Path root : List.of(locationOf(Libraries.class), locationOf(PackagedApplication.class))) {
            try (Stream<Path> files = Files.walk(root.resolve("dev"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    application.entry(
                            root.relativize(file).toString().replace(File.separatorChar, '/'),
                            Files.readAllBytes(file));
                }
            }
        }
        return application;
    }

    private List<String> run(Path jar, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", jar.toString()));
        command.addAll(List.of(arguments));
        Path output = directory.resolve("output.txt");
        Path errors = directory.resolve("errors.txt");
        int status = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        assertThat(status).as(Files.readString(errors)).isZero();
        return Files.readAllLines(output);
    }

    private static Path locationOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
