package dev.conditions.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares each package of each jar on the class path with the version under which Maven keeps the jar. */
class RealJarsTests {

    /** Other projects' code, which must not pass for the jar's own. */
    private static final List<String> SHADED = List.of(
            "com.ctc.wstx.shaded",
            "com.nimbusds.jose.shaded",
            "graphql.com.google",
            "graphql.org.antlr",
            "io.netty.util.internal.shaded",
            "org.junit.jupiter.params.shadow",
            "org.postgresql.shaded");

    static List<Path> jars() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of)
                .toList();
    }

    @Test
    void classPathIsLarge() {
        assertThat(jars()).hasSizeGreaterThan(80);
    }

    @ParameterizedTest
    @MethodSource("jars")
    void packageHasTheMavenVersionUnlessItIsShaded(Path jar) throws IOException {
        Version maven = Version.parse(jar.getParent().getFileName().toString());
        assertThat(maven).isNotNull();
        Archive archive = Archive.ofJar((JarURLConnection)
                URI.create("jar:" + jar.toUri() + "!/").toURL().openConnection());
        for (String name : archive.packages()) {
            var javaPackage = new JavaPackage(name);
            Optional<Version> found =
                    new ArchivedPackage(archive, javaPackage).version().map(LibraryVersion::version);
            if (SHADED.stream().anyMatch(javaPackage::isWithin)) {
                assertThat(found).as(name).isNotEqualTo(Optional.of(maven));
            } else {
                assertThat(found).as(name).contains(maven);
            }
        }
    }
}
