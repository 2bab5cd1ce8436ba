package dev.conditions.cli.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.conditions.deployment.internal.request.BadInputException;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.ManifestProblem;
import dev.conditions.deployment.internal.request.Mount;
import dev.conditions.deployment.internal.request.Secrecy;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComposeReaderTests {

    private static final Map<String, String> SHELL = Map.of("FROM_SHELL", "shell", "BOTH", "shell", "EMPTY", "");

    @TempDir
    Path project;

    @BeforeEach
    void writeProject() throws IOException {
        Files.writeString(project.resolve(".env"), "BOTH=file\nHOST=db\nURL=jdbc://${HOST}/x\n");
        Files.writeString(project.resolve("shop.env"), """
        # note
        LOW=file
        PLAIN=a#b c # note
        SINGLE='$HOST \\n # kept'
        DOUBLE="$HOST\\n\\"x\\" \\$HOST"
        export EXPORTED = yes
        LATER=${LOW}-${BOTH}
        COLON: value
        LINES="one
        two"
        FROM_SHELL
        """);
        Files.writeString(project.resolve("later.env"), "COLON=own\nMADE=${COLON}-${EXPORTED}\n");
        Files.writeString(project.resolve("compose.yaml"), """
        name: store
        x-common: &common {LOW: high, DROPPED: x, PORT: 8080}
        services:
          db: {image: postgres}
          shop:
            image: shop
            env_file: [shop.env, later.env, {path: absent.env, required: false}]
            command: --a="b c" --d="\\"e\\""
            environment:
              <<: *common
              URL: $URL
              BOTH:
              FLAG: True
              VERSION: 1.10
              QUOTED: "1.10"
              MODE: 0644
              MASK: 0x1F
              LIMIT: 1_000
              BYTES: 12345678.5
              TINY: 0.00001
              DAY: 2026-01-31
              PROJECT: ${COMPOSE_PROJECT_NAME}
              DEFAULTS: ${EMPTY:-a}${EMPTY-b}${NONE-${HOST}}${HOST:+c}${NONE+d}
              DOLLARS: pa$$word $${spring:x} 5$ $NONE.
        """);
        Files.writeString(
                project.resolve("compose.override.yml"), "services: {shop: {environment: [PORT=9090, \"SUM=1=1\"]}}");
    }

    private Deployment read(String... files) throws IOException {
        return Manifests.read(
                Stream.of(files).map(file -> project.resolve(file).toString()).toList(),
                "shop",
                InputStream.nullInputStream(),
                SHELL,
                new Deployment());
    }

    @Test
    void laterSourcesWinAndEachValueKnowsItsLine() throws IOException {
        Deployment deployment = read(".");
        assertThat(KubernetesReaderTests.values(deployment.variables))
                .containsAllEntriesOf(Map.of(
                        "LOW",
                        "high",
                        "PORT",
                        "9090",
                        "BOTH",
                        "shell",
                        "PLAIN",
                        "a#b c",
                        "URL",
                        "jdbc://db/x",
                        "DEFAULTS",
                        "adbc",
                        "DOLLARS",
                        "pa$word ${spring:x} 5$ ."));
        assertThat(KubernetesReaderTests.values(deployment.variables))
                .containsEntry("VERSION", "1.1")
                .containsEntry("MODE", "420")
                .containsEntry("MADE", "own-yes");
        assertThat(deployment.variables.get("FROM_SHELL").place().line()).isEqualTo(11);
        assertThat(deployment.arguments).extracting(DeploymentSetting::value).containsExactly("--a=b c", "--d=\"e\"");
        assertThat(deployment.problems).isEmpty();
    }

    private String composeConfig() throws Exception {
        var builder = new ProcessBuilder("sh", "-c", "docker-compose config --format json")
                .directory(project.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().putAll(SHELL);
        Process compose = builder.start();
        String json = new String(compose.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Assumptions.assumeTrue(
                compose.waitFor() != 127 || Boolean.parseBoolean(System.getenv("CONDITIONS_REQUIRE_SERVERS")),
                "docker-compose is not installed");
        return json;
    }

    private void assertAgreement(String files) throws Exception {
        String json = composeConfig();
        YamlValue service = new YamlDocuments().parse(json, "config").get(0).get("services", "shop");
        // Docker, and not Compose, sets the host's name.
        Map<String, String> theirs = new TreeMap<>(Map.of("HOSTNAME", "0123456789ab"));
        service.get("environment")
                .entries()
                .forEach((name, value) -> theirs.compute(
                        name,
                        (same, none) -> value.isAbsent() ? null : value.text().replace("$$", "$")));

        Deployment ours = read(".");
        assertThat(KubernetesReaderTests.values(ours.variables)).as(files).isEqualTo(theirs);
        assertThat(ours.arguments)
                .as(files)
                .extracting(DeploymentSetting::value)
                .isEqualTo(service.get("command").list().stream()
                        .map(YamlValue::text)
                        .toList());
        assertThat(KubernetesReaderTests.values(KubernetesReaderTests.read(json, "shop").variables))
                .as("through a pipe")
                .isEqualTo(theirs);
    }

    @Test
    void agreesWithComposeItself() throws Exception {
        assertAgreement("the project");
    }

    @Test
    void agreesWithComposeOnGeneratedFiles() throws Exception {
        var random = new Random(7);
        for (int round = 0; round < 60; round++) {
            String base = "services: {shop: " + service(random, false) + "}";
            // Compose applies no tag within another.
            String override = "services: {shop: "
                    + (random.nextInt(4) == 0 ? "!override " + service(random, false) : service(random, true)) + "}";
            Files.writeString(project.resolve("compose.yaml"), base);
            Files.writeString(project.resolve("compose.override.yml"), override);
            assertAgreement(base + "\n" + override);
        }
    }

    private static String service(Random random, boolean later) {
        String tag = later ? pick(random, "", "", "!override ", "!reset ") : "";
        Supplier<String> value = () -> pick(
                random,
                "x",
                "1.10",
                "!!str 1.10",
                "0o17",
                "null",
                "'${BOTH}'",
                "'${NONE:-d}'",
                later && tag.isEmpty() ? "!reset null" : "''");
        Supplier<String> file =
                () -> pick(random, "shop.env", "later.env", "{path: absent.env, required: '${NONE:-false}'}");
        return "{image: shop"
                + pick(
                        random,
                        "",
                        ", environment: " + tag + "{LOW: " + value.get() + ", COLON: " + value.get() + "}",
                        ", environment: [LOW=list, BOTH]")
                + pick(random, "", ", env_file: [" + file.get() + ", " + file.get() + ", " + file.get() + "]")
                + pick(
                        random,
                        "",
                        ", command: null",
                        ", command: '--a=1&b=2 --c'",
                        ", command: '--a=\"1;2\" --b | c'",
                        ", command: [--a, 'b&c']")
                + "}";
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Test
    void secretsAndVolumesAreMountedAndWhatIsAbsentIsUnknown() throws IOException {
        Files.writeString(project.resolve("files.yaml"), """
        services: {shop: {volumes: ["./shop.env:/etc/shop.env:ro", "data:/data"], secrets: [key, {source: gone, target: /keys/gone}], configs: [motd]}}
        secrets: {key: {file: shop.env}, gone: {file: gone.txt}}
        configs: {motd: {content: "at ${HOST}"}}
        """);
        assertThat(read("files.yaml").mounts.values())
                .extracting(Mount::path, Mount::secrecy)
                .containsExactly(
                        tuple("/data", Secrecy.UNKNOWN),
                        tuple("/etc/shop.env", Secrecy.PLAIN),
                        tuple("/keys/gone", Secrecy.UNKNOWN),
                        tuple("/motd", Secrecy.PLAIN),
                        tuple("/run/secrets/key", Secrecy.SECRET));
    }

    @Test
    void whatComposeRefusesIsAProblemAndWhatIsNotFollowedIsRefused() throws IOException {
        Files.writeString(
                project.resolve("bad.yaml"),
                "services: {shop: {env_file: absent.env, environment: {A: '${HOST:db}', B: '${NONE:?}'}}}");
        assertThat(read("bad.yaml").problems).hasSize(3);
        Files.writeString(
                project.resolve("bad.yaml"),
                "services: {db: {ports: ['${PORT:5432}'], image: '${TAG:?}'}, shop: {image: a, image: b, environment: [A = 1]}}");
        assertThat(read("bad.yaml").problems)
                .extracting(ManifestProblem::words)
                .satisfiesExactly(
                        words -> assertThat(words).contains("cannot read a ${...}"),
                        words -> assertThat(words).contains("repeated key image"),
                        words -> assertThat(words).contains("a space"));
        Files.writeString(project.resolve("bad.yaml"), "services: {shop: {extends: {service: base}}}");
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read("bad.yaml"))
                .withMessageContaining("docker compose config");
    }
}
