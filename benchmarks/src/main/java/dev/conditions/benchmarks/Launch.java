package dev.conditions.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program as a Boot application in a process of its own, from launch to exit. */
record Launch(String label, Program program, boolean withStarter, Ending ending) implements Workload {

    enum Ending {
        START("--start", "Started Application"),
        FAILURE("--fail", "APPLICATION FAILED TO START");

        private final String argument;
        private final String output;

        Ending(String argument, String output) {
            this.argument = argument;
            this.output = output;
        }
    }

    /** With {@code --fail}, it needs a bean that is missing. It exits without closing the context. */
    static final String APPLICATION = """
            package launcher;
            import java.lang.management.ManagementFactory;
            import org.springframework.boot.SpringApplication;
            import org.springframework.boot.autoconfigure.SpringBootApplication;
            @SpringBootApplication(scanBasePackages = "com.example.generated", proxyBeanMethods = false)
            public class Application {
                record Client(com.example.generated.Service service) {}
                public static void main(String[] args) {
                    Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println(
                            "Classes: " + ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount()
                            + ", CPU: " + ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis())));
                    var application = args[0].equals("--fail")
                            ? new SpringApplication(Application.class, Client.class)
                            : new SpringApplication(Application.class);
                    application.setRegisterShutdownHook(false);
                    application.run(args);
                    System.exit(0);
                }
            }
            """;

    private static final Pattern COUNTS = Pattern.compile("Classes: (\\d+), CPU: (\\d+)");
    private static final Pattern STARTER = Pattern.compile("conditions-.*\\.jar");
    private static final Pattern ONLY_FOR_BENCHMARKS =
            Pattern.compile("(jmh|jopt|commons-math3|conditionals|conditions-deployment)-.*\\.jar");

    @Override
    public Run prepare() {
        Path log = program.directory()
                .resolveSibling(program.name() + "-" + ending + (withStarter ? "-with" : "-without") + ".log");
        var process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classPath(),
                        "launcher.Application",
                        ending.argument)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());

        process.environment().putAll(program.variables());
        return new Run() {
            @Override
            public void execute() throws IOException, InterruptedException {
                process.start().waitFor();
            }

            @Override
            public Map<Figure, Double> finish() throws IOException {
                String output = Files.readString(log);
                Matcher counts = COUNTS.matcher(output);
                if (!output.contains(ending.output) || !counts.find()) {
                    throw new IllegalStateException("The application did not end as expected: see " + log);
                }
                return Map.of(
                        Figure.CLASSES,
                        Double.valueOf(counts.group(1)),
                        Figure.PROCESSOR,
                        Double.valueOf(counts.group(2)));
            }
        };
    }

    String classPath() {
        Stream<File> jars = Pattern.compile(File.pathSeparator)
                .splitAsStream(program.libraries())
                .map(File::new)
                .filter(jar -> !ONLY_FOR_BENCHMARKS.matcher(jar.getName()).matches())
                .filter(jar -> withStarter || !STARTER.matcher(jar.getName()).matches());
        return Stream.concat(Stream.of(program.directory().toFile()), jars)
                .map(File::getPath)
                .collect(Collectors.joining(File.pathSeparator));
    }
}
