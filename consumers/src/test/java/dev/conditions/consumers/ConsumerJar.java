package dev.conditions.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One build of the application, for one Boot version, and the JDK that runs it. */
record ConsumerJar(String build, String boot, Path javaHome) {

    /** The first and the last patch release of each line. */
    private static final List<String> BOOT_VERSIONS =
            List.of("3.5.0", "3.5.16", "4.0.0", "4.0.10", "4.1.0", "4.1.3", "4.2.0");

    /** The names, for {@code @MethodSource}, of the two methods below. */
    static final String THIS_JDK = "dev.conditions.consumers.ConsumerJar#onThisJdk";

    static final String EVERY_JDK = "dev.conditions.consumers.ConsumerJar#onEveryJdk";

    /** A fault that the diagnostics would swallow ends the run. */
    private static final String STRICT = "-Ddev.conditions.internal.strict=true";

    static final boolean SKIPS_NOTHING = Boolean.parseBoolean(System.getenv("CONDITIONS_REQUIRE_SERVERS"));

    /** Each Boot version on the JDK of this build. */
    static Stream<ConsumerJar> onThisJdk() {
        return on(System.getProperty("java.home"));
    }

    /** The same, and again on the JDK that {@code CONDITIONS_OTHER_JDK} names, if it is set. */
    static Stream<ConsumerJar> onEveryJdk() {
        String other = System.getenv().getOrDefault("CONDITIONS_OTHER_JDK", "");
        return other.isEmpty() ? onThisJdk() : Stream.concat(onThisJdk(), on(other));
    }

    private static Stream<ConsumerJar> on(String javaHome) {
        return BOOT_VERSIONS.stream().map(boot -> new ConsumerJar("main-compile", boot, Path.of(javaHome)));
    }

    static ConsumerJar of(String sources, String boot) {
        return new ConsumerJar(sources + "-compile", boot, Path.of(System.getProperty("java.home")));
    }

    /** The application that uses nothing of the library. */
    static ConsumerJar bare(String boot, boolean withStarter) {
        return new ConsumerJar(
                withStarter ? "bare-compile" : "bare-test", boot, Path.of(System.getProperty("java.home")));
    }

    Path path() {
        return Path.of("target/it/application/target/" + build + "-" + boot, "consumer.jar");
    }

    Output runPlain(String... arguments) throws IOException, InterruptedException {
        return start(false, arguments);
    }

    Output runAot(String... arguments) throws IOException, InterruptedException {
        return start(true, arguments);
    }

    Output runAndFail(String... arguments) throws IOException, InterruptedException {
        Output output = run(false, 1, arguments);
        assertThat(output.text()).contains("APPLICATION FAILED TO START").doesNotContain("\tat ");
        return output;
    }

    /** The options are the command's, with the application's arguments behind {@code --}. */
    Output check(boolean aot, int exitValue, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "-jar",
                "../conditions-cli/target/conditions.jar",
                "check",
                path().toString(),
                "-e",
                "JAVA_TOOL_OPTIONS=" + STRICT + " -Dspring.aot.enabled=" + aot,
                "-e",
                "APP_BOOT_VERSION=" + boot));
        command.addAll(List.of(options));
        Output output = java(command, exitValue);
        assertThat(output.text()).doesNotContain("\tat ", "Beans: ", "WARNING");
        return output;
    }

    Output start(boolean aot, String... arguments) throws IOException, InterruptedException {
        Output output = run(aot, 0, arguments);
        assertThat(output.value("Boot")).isEqualTo(boot);
        assertThat(output.value("AOT")).isEqualTo(String.valueOf(aot));
        return output;
    }

    Output run(boolean aot, int exitValue, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                STRICT, "-Dspring.aot.enabled=" + aot, "-jar", path().toString(), "--app.boot-version=" + boot));
        command.addAll(List.of(arguments));
        return java(command, exitValue);
    }

    private Output java(List<String> words, int exitValue) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(javaHome.resolve("bin/java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(words);
        Path log = Files.createTempFile(path().getParent(), "run-", ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("%s ended; see %s", command, log)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        var output = new Output(Files.readString(log));
        assertThat(process.exitValue()).as(output.text()).isEqualTo(exitValue);
        assertThat(output.text()).doesNotContain(Output.SECRET);
        return output;
    }
}
