package dev.conditions.autoconfigure.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Project;
import java.io.File;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.springframework.boot.SpringApplication;

/** Runs a project in a process of its own, which is the only place where a rehearsal runs. */
final class Rehearsals {
    /** The class {@code Server} connects to a loopback port, on which nothing listens where there is no network. */
    private static final String SERVER = """
        class Server {
            static final int PORT = Integer.getInteger("port", 9);
            static void call() throws java.io.IOException { new java.net.Socket("127.0.0.1", PORT).close(); }
        }
        """;

    private static final List<String> SEAL = List.of("unshare", "-rn");

    /** The output has the lines of a long paragraph joined. */
    record Result(int status, String output) {
        String ended(int expected) {
            assertThat(status).as(output).isEqualTo(expected);
            assertThat(output).doesNotContain("\tat ", "STARTED", " WARN ", " ERROR ");
            return output;
        }
    }

    private Rehearsals() {}

    static Project project(String source) {
        return Project.of(source + SERVER);
    }

    static Result sealed(Project project, String... arguments) throws Exception {
        if (!Boolean.parseBoolean(System.getenv("CONDITIONS_REQUIRE_SERVERS")) && !canSeal()) {
            System.err.println("Skipping a rehearsal: unshare -rn does not work here.");
            Assumptions.abort("unshare -rn does not work here");
        }
        return run(
                SEAL,
                project,
                List.of(),
                Stream.concat(Stream.of("--conditions.rehearsal"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    private static boolean canSeal() throws InterruptedException {
        try {
            return new ProcessBuilder(Stream.concat(SEAL.stream(), Stream.of("true"))
                                    .toList())
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException absent) {
            return false;
        }
    }

    /** A project whose {@code App} has a {@code main} method is started by that. */
    static Result run(List<String> prefix, Project project, List<String> options, String... arguments)
            throws Exception {
        Path folder = Path.of(((URLClassLoader) project.compile()).getURLs()[0].toURI());
        // No name server is asked.
        Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost\n");
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Ddev.conditions.internal.strict=true",
                "-Djdk.net.hosts.file=" + hosts,
                "-Dspring.main.web-application-type=none",
                "-Dspring.main.banner-mode=off"));
        command.addAll(options);
        command.addAll(List.of("-cp", folder + File.pathSeparator + System.getProperty("java.class.path")));
        command.addAll(
                project.files().get("app/App.java").contains("void main(")
                        ? List.of("app.App")
                        : List.of(SpringApplication.class.getName(), "--spring.main.sources=app.App"));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("console.log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("It ended; see %s", log)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Result(process.exitValue(), Files.readString(log).replaceAll("\\R {4,}", " "));
    }
}
