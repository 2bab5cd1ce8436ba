package dev.conditions.system;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.Outcome;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.SpringVersion;
import org.springframework.util.ClassUtils;

class ConditionalOnLibraryVersionTests {

    private static final String CODEC = "org.lib.codec.Codec";

    @TempDir
    Path directory;

    @ConditionalOnLibraryVersion(type = "org.yaml.snakeyaml.Yaml", atLeast = "2.0", below = "10")
    static class YamlImporter {}

    @ConditionalOnLibraryVersion(type = "${type:}", atLeast = "${from:2}", below = "${to:3}")
    static class VersionTwo {}

    private Outcome decide(TestJar jar) throws IOException {
        return decide(
                CODEC, jar.writeTo(Files.createTempDirectory(directory, "").resolve("lib.jar")));
    }

    private static Outcome decide(String type, Path location) throws IOException {
        try (var loader = new URLClassLoader(new URL[] {location.toUri().toURL()}, VersionTwo.class.getClassLoader())) {
            return Outcome.of(
                    given().args("type=" + type)
                            .runner()
                            .withClassLoader(loader)
                            .withUserConfiguration(VersionTwo.class),
                    VersionTwo.class);
        }
    }

    @Test
    void readsLibrariesOfTheClassPath() {
        given().decide(YamlImporter.class)
                .matches(
                        "wanted the library of 'org.yaml.snakeyaml.Yaml' in a version at least '2.0' and below '10'; it is '2.",
                        "snakeyaml-2.");
        given().args("type=org.yaml.snakeyaml.Yaml", "from=9", "to=10")
                .decide(VersionTwo.class)
                .isSkipped("it is '2.");
        given().args("type=org.h2.Driver").decide(VersionTwo.class).matches("the manifest of h2-");
        given().args("type=org.springframework.core.SpringVersion", "to=99")
                .decide(VersionTwo.class)
                .matches("'" + SpringVersion.getVersion() + "'");
    }

    @Test
    void classOfTheJdkHasTheVersionOfItsModule() {
        given().args("type=java.util.Map.Entry", "from=17", "to=")
                .decide(VersionTwo.class)
                .matches("module java.base");
    }

    @Test
    void absentOrHiddenClassIsNoMatch() {
        given().args("type=com.example.Absent")
                .decide(VersionTwo.class)
                .isSkipped("'com.example.Absent'", "not on the class path");
        given().without("org.yaml").decide(YamlImporter.class).isSkipped("not on the class path");
    }

    @Test
    void eachSourceIsEnoughAlone() throws IOException {
        decide(TestJar.of(CODEC).manifest("Implementation-Version: 2.1 build 7"))
                .matches("it is '2.1', from the manifest of lib.jar");
        decide(TestJar.of(CODEC).manifest("Bundle-Version: 2.2.0")).matches("'2.2.0', from the manifest");
        decide(TestJar.of(CODEC).maven("net.other", "name", "3.0.0-M1"))
                .isSkipped("'3.0.0-M1', from the Maven metadata in lib.jar");
        decide(TestJar.of(CODEC).module("", "2.4")).matches("'2.4', from the module descriptor of lib.jar");
        decide(TestJar.of(CODEC).module("META-INF/versions/9/", "2.5")).matches("'2.5', from the module descriptor");
        decide(CODEC, TestJar.of(CODEC).writeTo(directory.resolve("my lib+x-2.6-jre.jar")))
                .matches("'2.6', from the name of my lib+x-2.6-jre.jar");
    }

    @Test
    void firstSourceThatHoldsAVersionDecides() throws IOException {
        TestJar jar = TestJar.of(CODEC).module("", "2.3");
        decide(CODEC, jar.writeTo(directory.resolve("lib-2.4.jar"))).matches("'2.4', from the name");
        decide(jar.maven("org.lib", "codec", "2.2").manifest("Implementation-Version: 1a2b3c"))
                .matches("'2.2'");
        decide(jar.manifest("Implementation-Version: 2.1")).matches("'2.1'");
        decide(jar.manifest(
                        "Implementation-Version: 2.1", "", "Name: org/lib/codec/", "Implementation-Version: \"2.0\""))
                .matches("'2.0'");
    }

    @Test
    void metadataThatTheNameConfirmsBeatsAStaleManifest() throws IOException {
        TestJar jar = TestJar.of(CODEC).manifest("Implementation-Version: 2.0");
        decide(CODEC, jar.writeTo(directory.resolve("codec-2.1.jar"))).matches("'2.0'");
        decide(CODEC, jar.maven("org.lib", "codec", "2.2").writeTo(directory.resolve("codec-2.2.jar")))
                .matches("'2.2', from the Maven metadata");
    }

    @Test
    void onlyPomOfAJarMayBeAShadedOne() throws IOException {
        String relocated = "org.lib.net.other.Queue";
        Path jar = TestJar.of(CODEC, relocated)
                .maven("net.other", "other", "4.0")
                .writeTo(directory.resolve("codec-2.1.jar"));
        decide(CODEC, jar).matches("'2.1', from the name");
        decide(relocated, jar).isSkipped("'4.0', from the Maven metadata");
    }

    @Test
    void readsRealJarsWhoseMetadataMisleads() {
        given().args("type=org.roaringbitmap.RoaringBitmap", "from=1.3", "to=1.3.1")
                .decide(VersionTwo.class)
                .matches("it is '1.3.0'");
        given().args("type=graphql.GraphQL", "from=20", "to=")
                .decide(VersionTwo.class)
                .matches("graphql-java-");
    }

    @Test
    void damagedMetadataIsPassedOver() throws IOException {
        TestJar jar = TestJar.of(CODEC).text("module-info.class", "not a class").maven("org.lib", "codec", "\\u12");
        decide(CODEC, jar.writeTo(directory.resolve("lib-2.4.jar"))).matches("'2.4'");
    }

    @Test
    void readsAnUnpackedJar() throws IOException {
        decide(CODEC, TestJar.of(CODEC).manifest("Implementation-Version: 2.1").unpackTo(directory.resolve("a b")))
                .matches("'2.1', from the manifest of a b/");
        decide(CODEC, TestJar.of(CODEC).maven("org.lib", "codec", "2.2").unpackTo(directory.resolve("c")))
                .matches("'2.2'");
        decide(CODEC, TestJar.of(CODEC).unpackTo(directory.resolve("app-2.0"))).fails("app-2.0/ has none");
    }

    @ParameterizedTest
    @CsvSource({
        "log4j-1.2-api-2.24.3.jar,2.24.3",
        "kafka_2.13-3.9.0.jar,3.9.0",
        "json-20231013.jar,20231013",
        "lib-1.0-20240101.123456-1.jar,1.0",
        "lib-3.0.0-alpha-1.jar,3.0.0",
        "netty-2.0.61.Final-linux-x86_64.jar,2.0.61.Final",
        "ojdbc11.jar,",
        "app-2.0.war,",
        "2.0.jar,"
    })
    void versionInAFileName(String name, String version) {
        assertThat(Archive.versionInName(name)).isEqualTo(version);
    }

    @Test
    void shadedClassHasTheVersionOfItsOwnMavenMetadata() throws IOException {
        TestJar application = TestJar.of(CODEC, "com.shop.Main")
                .manifest("Implementation-Version: 9.0")
                .maven("com.shop", "shop", "9.0");
        decide(application.maven("org.lib", "lib-json", "1.0").maven("org.lib", "lib-codec", "2.1"))
                .matches("'2.1', from the Maven metadata");
    }

    @Test
    void shadedClassNeverTakesTheApplicationsVersion() throws IOException {
        TestJar application =
                TestJar.of(CODEC, "org.shop.Main").manifest("Implementation-Version: 2.0", "Main-Class: org.shop.Main");
        decide(application).fails("type '" + CODEC + "'", "bundles several projects");
        decide(application.maven("org.shop", "shop", "2.0")).fails("bundles several projects");
        decide(application.manifest("Implementation-Version: 2.0").maven("net.other", "other", "2.0"))
                .fails("bundles several projects");
        decide(application.maven("org.lib", "a", "2.1").maven("org.lib", "b", "2.2"))
                .fails("bundles several projects");
    }

    @Test
    void relocatedClassIsKnownByItsOriginalPackage() throws IOException {
        String relocated = "com.shop.shaded.codec.Codec";
        TestJar application = TestJar.of(relocated)
                .manifest("Implementation-Version: 9.0", "Automatic-Module-Name: com.shop")
                .maven("com.shop", "shop", "9.0");
        decide(relocated, application.writeTo(directory.resolve("a.jar"))).fails("bundles several projects");
        decide(relocated, application.maven("org.lib", "codec", "2.1").writeTo(directory.resolve("b.jar")))
                .matches("'2.1'");
    }

    @Test
    void libraryKeepsItsVersionDespiteAMainClassOrWhatItBundles() throws IOException {
        decide(TestJar.of(CODEC).manifest("Implementation-Version: 2.1", "Main-Class: org.lib.tools.Console"))
                .matches("'2.1'");
        decide(TestJar.of(CODEC)
                        .manifest("Implementation-Version: 2.1", "Automatic-Module-Name: org.lib")
                        .maven("net.a", "a", "7")
                        .maven("net.b", "b", "8"))
                .matches("'2.1'");
    }

    @Test
    void libraryDoesNotTakeTheVersionOfABundledSibling() throws IOException {
        TestJar jar = TestJar.of(CODEC)
                .manifest("Implementation-Version: 2.1", "Bundle-SymbolicName: org.lib")
                .maven("org.lib", "sizeof", "0.4")
                .maven("net.b", "b", "8");
        decide(jar).matches("'2.1'");
        decide(jar.maven("org.lib", "codec", "2.2")).matches("'2.2'");
    }

    @Test
    void descriptorInABundleSpeaksForItsOwnPackagesOnly() throws IOException {
        String other = "net.other.Other";
        String relocated = "org.lib.shaded.Other";
        Path jar = TestJar.of(CODEC, other, relocated)
                .manifest("Implementation-Version: 9.0", "Main-Class: com.shop.Main")
                .module("", "2.3")
                .writeTo(directory.resolve("shop.jar"));
        decide(CODEC, jar).matches("'2.3', from the module descriptor of shop.jar");
        decide(other, jar).fails("bundles several projects");
        decide(relocated, jar).fails("bundles several projects");
    }

    @Test
    void dateCountsOnlyWhereThereIsNoOtherVersion() throws IOException {
        TestJar jar = TestJar.of(CODEC).manifest("Implementation-Version: 20140411-1123");
        decide(jar).isSkipped("'20140411-1123'");
        decide(jar.maven("org.lib", "codec", "2.2")).matches("'2.2'");
        decide(jar.manifest("Implementation-Version: 0.0")).isSkipped("'0.0'");
    }

    @ParameterizedTest
    @CsvSource({
        "oracle.sql,oracle.jdbc.Main,true",
        "org.library,org.lib.Main,false",
        "io.github.ann.lib,io.github.bob.Main,false",
        "uk.co.ann,uk.co.bob.Main,false",
        "org.lib,Main,false"
    })
    void ownerOfAPackage(String name, String mainClass, boolean same) {
        assertThat(new JavaPackage(name).hasOwnerOf(ClassUtils.getPackageName(mainClass)))
                .isEqualTo(same);
    }

    @Test
    void badInputIsAnError() throws IOException {
        decide(TestJar.of(CODEC))
                .fails(
                        "@ConditionalOnLibraryVersion",
                        "the version of type '" + CODEC + "' cannot be found",
                        "lib.jar has none");
        given().decide(VersionTwo.class).fails("type is empty");
        given().args("type=com.example.Absent", "from=latest")
                .decide(VersionTwo.class)
                .fails("atLeast is 'latest'");
        given().args("type=com.example.Absent", "from=", "to=")
                .decide(VersionTwo.class)
                .fails("atLeast, below");
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.yaml:snakeyaml", "org/yaml/Yaml", "org..Yaml", "org.yaml.Yaml.class", "1.Yaml"})
    void typeMustBeAClassName(String type) {
        given().args("type=" + type)
                .decide(VersionTwo.class)
                .fails("type is ", "(from ${type}", "the full name of a class");
    }
}
