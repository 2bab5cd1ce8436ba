package dev.conditions.system;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.Match;
import dev.conditions.support.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Sets Unix permissions")
class ConditionalOnExecutableTests {

    @TempDir
    Path directory;

    @ConditionalOnExecutable("ffmpeg")
    static class VideoConverter {}

    @ConditionalOnExecutable("${tool}")
    static class Tool {}

    @ConditionalOnExecutable(
            value = {"podman", "docker"},
            match = Match.ANY)
    static class Either {}

    @ConditionalOnExecutable("${secret-tool}")
    static class Secret {}

    @ConditionalOnExecutable
    static class Empty {}

    private Path install(String name, boolean executable) throws IOException {
        Path file = directory.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n: > '" + directory.resolve("was-run") + "'\n");
        assertThat(file.toFile().setExecutable(executable)).isTrue();
        return file;
    }

    private Scenario onPath() {
        return given().env("PATH", directory.toString());
    }

    private Scenario onWindows() {
        return given().args("os.name=Windows 11").env("Path", directory.toString());
    }

    @Test
    void findsTheFirstExecutableFileOnPathWithoutRunningIt() throws IOException {
        install("a/ffmpeg", false);
        Path found = install("b/ffmpeg", true);
        install("c/ffmpeg", true);
        given().env("PATH", directory + "/none:\0:" + directory + "/a:" + directory + "/b:" + directory + "/c")
                .decide(VideoConverter.class)
                .matches("@ConditionalOnExecutable wanted 'ffmpeg' to be installed; 'ffmpeg' is at '" + found + "'");
        assertThat(directory.resolve("was-run")).doesNotExist();
    }

    @Test
    void reasonSaysWhereThePathIsFrom() {
        given().env("PATH", directory.toString())
                .decide(VideoConverter.class)
                .isSkipped("'ffmpeg' is not on PATH, which is set (environment variable PATH)")
                .never("extension");
        given().env("PATH", "").args("tool=sh").decide(Tool.class).isSkipped("PATH, which is blank");
    }

    @Test
    void directoryOrFileWithoutPermissionIsNoProgram() throws IOException {
        install("ffmpeg/inside", true);
        Path plain = install("plain", false);
        onPath().decide(VideoConverter.class).isSkipped("is not an executable file");
        onPath().args("tool=plain").decide(Tool.class).isSkipped("'" + plain + "' is not an executable file");
    }

    @Test
    void pathIsNotLookedUpOnPath() throws IOException {
        Path file = install("a,b/convert", true);
        given().args("tool=" + file).decide(Tool.class).matches();
        given().args("tool=" + Path.of("").toAbsolutePath().relativize(file))
                .decide(Tool.class)
                .matches();
        onPath().args("tool=a,b/convert").decide(Tool.class).isSkipped("'a,b/convert' is not installed");
    }

    @Test
    void linkCountsAsItsTarget() throws IOException {
        Path target = install("real/ffmpeg-7", true);
        Files.createSymbolicLink(directory.resolve("ffmpeg"), target);
        onPath().decide(VideoConverter.class).matches();
        Files.delete(target);
        onPath().decide(VideoConverter.class).isSkipped();
    }

    @Test
    void allOrAnyOfSeveral() throws IOException {
        onPath().decide(Either.class)
                .isSkipped("one of ['podman', 'docker']", "'podman' is not on PATH", "'docker' is not on PATH");
        install("docker", true);
        onPath().decide(Either.class).matches("'docker' is at").never("not on PATH");
        onPath().args("tool=docker, podman")
                .decide(Tool.class)
                .isSkipped("all of ['docker', 'podman']", "'podman' is not on PATH")
                .never("is at");
    }

    @Test
    void propertyNamedPathDoesNotCount() throws IOException {
        install("only-in-this-test", true);
        given().args("path=" + directory, "tool=only-in-this-test")
                .decide(Tool.class)
                .isSkipped("(this JVM)");
        given().args("tool=sh").decide(Tool.class).matches();
    }

    @Test
    void windowsAddsTheExtensionsOfPathext() throws IOException {
        install("ffmpeg", true);
        install("ffmpeg.ps1", false);
        onWindows().decide(VideoConverter.class).isSkipped("with any extension of [.COM, .EXE, .BAT, .CMD]");
        onWindows().env("PATHEXT", ".EXE;;.PS1").decide(VideoConverter.class).matches("ffmpeg.ps1");
        install("ffmpeg.CMD", false);
        onWindows().decide(VideoConverter.class).matches("ffmpeg.CMD");
    }

    @Test
    void windowsTakesANameWithItsExtensionAndAPathWithBackslashes() throws IOException {
        install("git.exe", false);
        install("python3.12.exe", false);
        onWindows().args("tool=git.exe").decide(Tool.class).matches();
        onWindows().args("tool=python3.12").decide(Tool.class).matches();
        onWindows().args("tool=" + directory + "\\git").decide(Tool.class).matches();
    }

    @Test
    void windowsSeparatesEntriesBySemicolonsOutsideQuotes() throws IOException {
        install("Program Files;x/ffmpeg.exe", false);
        onWindows()
                .env("Path", directory + "\\none;;\"" + directory + "\\Program Files;x\";")
                .decide(VideoConverter.class)
                .matches();
        onWindows()
                .env("Path", directory + "\\Program Files;x")
                .decide(VideoConverter.class)
                .isSkipped();
    }

    @Test
    void secretNameIsNotShownInThePathEither() throws IOException {
        install("s3cr3t", true);
        onPath().args("secret-tool=s3cr3t").decide(Secret.class).matches().never("s3cr3t");
    }

    @Test
    void badInputIsAnError() {
        given().decide(Empty.class).fails("@ConditionalOnExecutable", "value is empty");
        given().decide(Tool.class).fails("'tool' cannot be resolved");
        given().args("tool= ").decide(Tool.class).fails("value is blank");
        given().args("tool=a\tb").decide(Tool.class).fails("value is 'a\\tb'", "the name or the path of a program");
    }
}
