package dev.conditions.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Project;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the packaged command in a folder, as a pipeline would. */
record Command(Path folder) {

    static final Path JAR = Path.of("target/conditions.jar").toAbsolutePath();

    static final String APPLICATION = """
        @Configuration @ComponentScan @ConfigurationPropertiesScan class App {
            public static void main(String[] args) throws Exception { org.springframework.boot.SpringApplication.run(App.class, args); }
            @Bean org.springframework.boot.ApplicationRunner runner() { return args -> System.out.println("STARTED"); }
        }
        """;

    /** The options that name a project, with Boot and this library on its class path. */
    static List<String> optionsFor(Project project) {
        try {
            Path classes = Path.of(((URLClassLoader) project.compile()).getURLs()[0].toURI());
            return List.of(
                    "--class-path",
                    Stream.concat(
                                    Stream.of(classes.toString()),
                                    Stream.of(System.getProperty("java.class.path")
                                                    .split(File.pathSeparator))
                                            .filter(entry -> !entry.contains("conditions-cli")))
                            .collect(Collectors.joining(File.pathSeparator)),
                    "--main",
                    "app.App");
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static Project project(String source) {
        return Project.of(APPLICATION + source).properties("spring.main.web-application-type=none");
    }

    Command with(String file, String content) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(folder.resolve(file), content);
        return this;
    }

    Path temporary() throws IOException {
        return Files.createDirectories(folder.resolve(".tmp"));
    }

    Process start(List<String> application, String... options) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporary(),
                "-jar",
                JAR.toString(),
                "check"));
        words.addAll(application);
        words.addAll(List.of(options));
        var builder = new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("SHOP_ZONE", "Of/TheCaller");
        return builder.start();
    }

    /** The console, with the lines of a long paragraph joined. */
    String check(int status, List<String> application, String... options) throws IOException, InterruptedException {
        Process process = start(application, options);
        String console = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(console).isEqualTo(status);
        assertThat(console)
                .doesNotContain(
                        "STARTED",
                        "\tat ",
                        "WARNING",
                        "cannot observe",
                        temporary().toString());
        assertThat(temporary()).isEmptyDirectory();
        return console.replaceAll("\\R {4,}", " ");
    }
}
