package dev.conditions.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The command, on packaged jars. */
@EnabledOnOs(OS.LINUX)
class CommandIT {

    private static final Path COMMAND = Path.of("../conditions-cli/target/conditions.jar");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    private static Output run(int status, List<String> prefix, Object... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(prefix);
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String console = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(console).isEqualTo(status);
        return new Output(console);
    }

    private static List<String> check(ConsumerJar jar) {
        return List.of(
                jar.javaHome().resolve("bin/java").toString(),
                "-jar",
                COMMAND.toString(),
                "check",
                jar.path().toString());
    }

    /** The last release of each line with the starter, and the oldest and newest line without it, on each JDK. */
    static Stream<ConsumerJar> jars() {
        return ConsumerJar.onEveryJdk()
                .filter(jar -> List.of("3.5.16", "4.0.10", "4.1.3", "4.2.0").contains(jar.boot()))
                .flatMap(jar -> jar.boot().matches("3.5.*|4.2.*")
                        ? Stream.of(jar, new ConsumerJar("bare-test", jar.boot(), jar.javaHome()))
                        : Stream.of(jar));
    }

    @ParameterizedTest
    @MethodSource("jars")
    void findsTheOneMistakeAndShowsNothingElse(ConsumerJar jar) throws Exception {
        assertThat(run(1, check(jar), "-e", "SERVER_SERVLET_CONTEXTPATH=shop", "--", "--app.boot-version=" + jar.boot())
                        .text())
                .startsWith("Deployment: ")
                .contains("SERVER_SERVLET_CONTEXTPATH, option -e", "1 problem,")
                .doesNotContain("\tat ", "WARNING", "Beans: ", "Unchecked", "cannot observe", Output.SECRET);
    }

    @Test
    void needsNoPrivilege() throws Exception {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Path command = Files.write(folder.resolve("conditions.jar"), Files.readAllBytes(COMMAND));
        Path application = Files.write(
                folder.resolve("app.jar"),
                Files.readAllBytes(ConsumerJar.bare("4.2.0", false).path()));
        List<String> asNobody = System.getProperty("user.name").equals("root")
                ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", "env", "-C", folder.toString())
                : List.of();
        assertThat(run(0, asNobody, JAVA, "-jar", command, "check", application, "--warn")
                        .text())
                .containsPattern("Created (\\d+) of \\1 beans");
    }

    @Test
    void checkoutGivesWhatARealConfigurationServerGives() throws Exception {
        for (Map.Entry<String, String> file : Map.of(
                        "application.yml",
                        "got: {a: 1, b: 1, c: 1, d: 1, e: 1, f: 1}\n---\nspring.config.activate.on-profile: north\ngot.g: 2\n---\nspring.config.activate.on-profile: south\ngot.a: 9",
                        "catalog.yml",
                        "got: {b: 3, c: 3, d: 3, e: 3, f: 3}",
                        "catalog.properties",
                        "got.c=4",
                        "application-north.yml",
                        "got: {d: 5, e: 5, f: 5}",
                        "catalog-north.properties",
                        "got.e=6\ngot.f=6",
                        "application-prod.yml",
                        "got.f: 7",
                        "catalog-default.yml",
                        "got.h: 10\nspring.config.import: shared.yml",
                        "shared.yml",
                        "got.i: 11",
                        "billing.yml",
                        "got.a: 8")
                .entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        int port;
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        ConsumerJar jar = ConsumerJar.of("config", "4.2.0");
        List<String> start =
                List.of(JAVA, "-XX:TieredStopAtLevel=1", "-jar", jar.path().toString());
        Process server = new ProcessBuilder(Stream.concat(
                                start.stream(),
                                Stream.of(
                                        "--spring.profiles.active=native",
                                        "--server.port=" + port,
                                        "--spring.cloud.config.server.native.search-locations=" + folder.toUri()))
                        .toList())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader log = server.inputReader(StandardCharsets.UTF_8)) {
            assertThat(log.lines().anyMatch(line -> line.contains("Started ConfigApplication")))
                    .isTrue();
            String settings = "--spring.config.import=configserver:http://127.0.0.1:" + port
                    + " --spring.cloud.config.enabled=true --spring.profiles.active=north,prod --spring.main.web-application-type=none";
            String real = run(0, start, (Object[]) settings.split(" ", -1)).value("Values");
            assertThat(real).doesNotContain("-");
            assertThat(run(0, check(jar), (Object[])
                                    ("--config-repo " + folder + " --debug --warn -- " + settings).split(" ", -1))
                            .value("Values"))
                    .isEqualTo(real);
        } finally {
            server.destroyForcibly();
        }
    }
}
