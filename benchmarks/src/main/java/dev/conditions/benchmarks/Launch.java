package dev.conditions.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program as a Boot application in a process of its own, from launch to exit. If it has beans, it fails to start. */
record Launch(String label, Program program, boolean withStarter) implements Workload {

    private static final Pattern CLASSES = Pattern.compile("Classes: (\\d+)");

    private static final Pattern STARTER = Pattern.compile("conditions-.*\\.jar");

    private static final Pattern ONLY_FOR_BENCHMARKS =
            Pattern.compile("classes|(jmh|jopt|commons-math3|conditionals)-.*\\.jar");

    @Override
    public Run prepare() {
        boolean fails = program.methods() > 0;
        Path log = program.directory().resolve(withStarter ? "with-starter.log" : "without-starter.log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath(),
                "launcher.Application"));
        if (fails) {
            command.add("fail");
        }
        var process = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        return new Run() {
            @Override
            public void execute() throws IOException, InterruptedException {
                process.start().waitFor();
            }

            @Override
            public Map<Figure, Double> finish() throws IOException {
                String output = Files.readString(log);
                Matcher classes = CLASSES.matcher(output);
                if (!output.contains(fails ? "APPLICATION FAILED TO START" : "Started Application")
                        || !classes.find()) {
                    throw new IllegalStateException("The application did not end as expected: see " + log);
                }
                return Map.of(Figure.CLASSES, Double.valueOf(classes.group(1)));
            }
        };
    }

    private String classPath() {
        Stream<File> jars = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(File::new)
                .filter(jar -> !ONLY_FOR_BENCHMARKS.matcher(jar.getName()).matches())
                .filter(jar -> withStarter || !STARTER.matcher(jar.getName()).matches());
        return Stream.concat(Stream.of(program.directory().toFile()), jars)
                .map(File::getPath)
                .collect(Collectors.joining(File.pathSeparator));
    }
}
