package dev.conditions.diagnostics.internal.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.type.ClassMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;

/** Checks each row against Boot 4's own jars and poms. */
class StartersTests {

    private static final Path ARTIFACTS = Path.of("target/boot4");

    static Stream<Starters.Row> inAModule() {
        return Starters.TABLE.stream().filter(row -> !row.module().isEmpty());
    }

    static Stream<Starters.Row> neverDefined() {
        return Starters.TABLE.stream().filter(row -> row.module().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("inAModule")
    void advisedArtifactBringsAModuleThatDefinesTheBean(Starters.Row row) throws IOException {
        String module = "spring-boot-" + row.module();

        assertThat(beanTypesIn(ARTIFACTS.resolve(module + ".jar"))).contains(row.type());
        if (!row.artifact().equals(module)) {
            assertThat(ARTIFACTS.resolve(row.artifact() + ".pom"))
                    .content()
                    .contains("<artifactId>" + module + "</artifactId>");
        }
    }

    @ParameterizedTest
    @MethodSource("neverDefined")
    void noModuleDefinesTheBeanAndItsBuilderHasARow(Starters.Row row) throws IOException {
        for (Path jar : jars()) {
            assertThat(beanTypesIn(jar)).as(jar.toString()).isNotEmpty().doesNotContain(row.type());
        }
        if (!row.artifact().isEmpty()) {
            assertThat(inAModule())
                    .anyMatch(builder -> builder.artifact().equals(row.artifact())
                            && builder.type().replace('$', '.').endsWith("." + row.builder()));
        }
    }

    private static List<Path> jars() throws IOException {
        try (Stream<Path> files = Files.list(ARTIFACTS)) {
            return files.filter(file -> file.toString().matches(".*spring-boot-[a-z\\d]+\\.jar"))
                    .toList();
        }
    }

    /** The return types of the jar's {@code @Bean} methods, with the interfaces that Spring's own classes implement. */
    private static Set<String> beanTypesIn(Path file) throws IOException {
        URL[] urls = {
            file.toUri().toURL(),
            ARTIFACTS.resolve("spring-boot.jar").toUri().toURL(),
            ARTIFACTS.resolve("spring-context-support.jar").toUri().toURL()
        };
        Set<String> types = new TreeSet<>();
        try (var jar = new JarFile(file.toFile());
                var loader = new URLClassLoader(urls, Bean.class.getClassLoader())) {
            MetadataReaderFactory readers = new SimpleMetadataReaderFactory(loader);
            List<MethodMetadata> methods = new ArrayList<>();
            for (JarEntry entry : jar.stream()
                    .filter(each -> each.getName().matches("org/.*Configuration.*\\.class"))
                    .toList()) {
                methods.addAll(readers.getMetadataReader(entry.getName().replace(".class", ""))
                        .getAnnotationMetadata()
                        .getAnnotatedMethods(Bean.class.getName()));
            }
            for (MethodMetadata method : methods) {
                String type = method.getReturnTypeName();
                types.add(type);
                if (loader.getResource(type.replace('.', '/') + ".class") != null) {
                    ClassMetadata returned = readers.getMetadataReader(type).getClassMetadata();
                    types.addAll(List.of(returned.getInterfaceNames()));
                }
            }
        }
        return types;
    }
}
