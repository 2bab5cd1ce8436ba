package dev.conditions.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gets one line, and status 1. */
class BadInputIT {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        absent.jar                               | absent.jar cannot be read: there is no such file
        notes.jar                                | notes.jar is not a jar
        plain.jar                                | its manifest names no main class
        tool.jar --dry-run                       | could not load the class Tool
        own.jar --dry-run                        | Boot is not on its class path
        tool.jar --dryrun                        | Did you mean --dry-run?
        tool.jar --db.password=planted           | Unknown argument --db.password. The application's own
        tool.jar --env-file spaced.env           | spaced.env:1: write NAME=VALUE
        tool.jar --mount notes.jar:/a/../../b    | have no '..'
        tool.jar --java .                        | not the home of Java 17
        tool.jar --timeout soon                  | --timeout wants a time
        --main app.App                           | Name either
        """)
    void namesTheCause(String options, String words) throws Exception {
        Command command = new Command(folder).with("notes.jar", "text").with("spaced.env", "export KEY=planted");
        Files.copy(Command.JAR, folder.resolve("own.jar"));
        writeJar("plain.jar", Map.of());
        writeJar("tool.jar", Map.of("Main-Class", "Tool"));
        assertThat(command.check(1, List.of(options.split(" "))))
                .contains(words)
                .doesNotContain("planted")
                .hasLineCount(1);
    }

    @Test
    void applicationForANewerJavaNamesTheOption() throws Exception {
        List<String> options = Command.optionsFor(Command.project(""));
        Path main = Path.of(options.get(1).split(File.pathSeparator, 2)[0], "app/App.class");
        byte[] code = Files.readAllBytes(main);
        code[7] = 120;
        Files.write(main, code);
        assertThat(new Command(folder).check(1, options, "--dry-run"))
                .contains("newer Java", "--java")
                .hasLineCount(1);
    }

    @Test
    void applicationOnAnOlderBootNamesItsVersion() throws Exception {
        Project project = Command.project("")
                .with(
                        "org/springframework/boot/SpringBootVersion.java",
                        "public class SpringBootVersion { public static String getVersion() { return \"3.4.9\"; } }");
        assertThat(new Command(folder).check(1, Command.optionsFor(project), "--dry-run"))
                .contains("Spring Boot 3.4.9")
                .hasLineCount(1);
    }

    private void writeJar(String name, Map<String, String> attributes) throws IOException {
        var manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.forEach(manifest.getMainAttributes()::putValue);
        new JarOutputStream(Files.newOutputStream(folder.resolve(name)), manifest).close();
    }
}
