package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Project;
import java.io.File;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.ClassUtils;

/** Each application runs in a JVM of its own, which a dry run ends only if it is the application's. */
@Tag("no-mutants")
class ProcessExitTests {

    private static final String START = "org.springframework.boot.SpringApplication.run(app.App.class, arguments)";

    private record Ending(int status, String output) {}

    private static Ending run(String mainClass, String body) throws Exception {
        return run(mainClass, body, "--conditions.dry-run");
    }

    private static Ending run(String mainClass, String body, String argument) throws Exception {
        return run(mainClass, body, argument, System.getProperty("java.class.path"));
    }

    private static Ending run(String mainClass, String body, String argument, String classPath) throws Exception {
        String simple = ClassUtils.getShortName(mainClass);
        Project project = Project.of("@Configuration public class App { @Configuration public static class Child {} }")
                .with(
                        mainClass.replace('.', '/') + ".java",
                        "public class " + simple + " { public static void main(String[] arguments) throws Exception { "
                                + body + " } }");
        Path classes = Path.of(((URLClassLoader) project.compile()).getURLs()[0].toURI());
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classes + File.pathSeparator + classPath,
                        mainClass,
                        argument,
                        "--spring.main.web-application-type=none")
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Ending(process.waitFor(), output);
    }

    private static String surviving(String start) {
        return "try { " + start + "; } catch (RuntimeException ended) { System.exit(7); }";
    }

    @Test
    void processOfTheApplicationIsEndedFromAnyThread() throws Exception {
        Ending ending = run(
                "launcher.Main",
                "var thread = new Thread(() -> { " + surviving(START)
                        + " }); thread.start(); thread.join(); System.exit(8);");
        assertThat(ending.status()).as(ending.output()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.apache.maven.Tool", "org.apache.catalina.Container"})
    void processOfAHostIsNot(String host) throws Exception {
        Ending ending = run(
                host, "var thread = new Thread(() -> { " + surviving(START) + " }); thread.start(); thread.join();");
        assertThat(ending.status()).as(ending.output()).isEqualTo(7);
        assertThat(ending.output()).contains("0 problems");
    }

    @Test
    void childContextThatIsNeverReachedIsAProblem() throws Exception {
        Ending ending = run(
                "launcher.Main",
                "new org.springframework.boot.builder.SpringApplicationBuilder(app.App.class).child(app.App.Child.class).run(arguments);");
        assertThat(ending.status()).as(ending.output()).isEqualTo(1);
        assertThat(ending.output()).contains("[child-context]");
    }

    @Test
    void switchThatMainKeepsToItselfIsNoStart() throws Exception {
        Ending ending =
                run("launcher.Main", "org.springframework.boot.SpringApplication.run(app.App.class, arguments[1]);");
        assertThat(ending.status()).as(ending.output()).isEqualTo(1);
        assertThat(ending.output()).contains("Pass the arguments of main");
    }

    @Test
    void buildersStartWithoutTheSwitch() throws Exception {
        Ending ending = run(
                "launcher.Main",
                "new org.springframework.boot.builder.SpringApplicationBuilder(app.App.class).child(app.App.Child.class).run(arguments); System.exit(8);",
                "--conditions.audit.mode=fail");
        assertThat(ending.status()).as(ending.output()).isEqualTo(8);
    }

    @Test
    void failureWhileBeansAreDefinedShowsNoSecret() throws Exception {
        Ending ending = run(
                "launcher.Main",
                "System.setProperty(\"db.password\", \"hunter2\"); var application = new org.springframework.boot.SpringApplication(app.App.class);"
                        + " application.addInitializers(context -> context.addBeanFactoryPostProcessor(beans -> { throw new IllegalStateException(\"bad hunter2\"); })); application.run(arguments);");
        assertThat(ending.status()).as(ending.output()).isEqualTo(1);
        assertThat(ending.output()).contains("bad ******").doesNotContain("hunter2");
    }

    @Test
    void applicationStartsWithoutTheDeploymentModuleAndASwitchThenNamesIt() throws Exception {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.contains("conditions-deployment"))
                .collect(Collectors.joining(File.pathSeparator));
        String start = START + "; System.exit(7);";
        assertThat(run("launcher.Main", start, "--shop.open", classPath).status())
                .isEqualTo(7);
        for (String argument : List.of("--conditions.dry-run", "--conditions.rehearsal")) {
            Ending ending = run("launcher.Main", start, argument, classPath);
            assertThat(ending.status()).as(ending.output()).isOne();
            assertThat(ending.output()).contains("conditions-deployment");
        }
    }
}
