package dev.conditions.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The command on a program, from the launcher's start to its end. Its processor time has that of the application's JVM in it. */
record CommandRun(String label, Program program, int objects, String expected, List<String> options)
        implements Workload {

    CommandRun(String label, Program program, int objects, String expected) {
        this(label, program, objects, expected, List.of());
    }

    private static final Pattern TIMES = Pattern.compile("(\\d+)m([\\d.]+)s");

    @Override
    public Run prepare() throws IOException {
        Path log = program.directory().resolveSibling(program.name() + "-command.log");
        var process = new ProcessBuilder(
                        "bash",
                        "-c",
                        "\"$@\"; times",
                        "-",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-jar",
                        "../conditions-cli/target/conditions.jar",
                        "check",
                        "--class-path",
                        new Launch(label, program, true, Launch.Ending.START).classPath(),
                        "--main",
                        "launcher.Application")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        if (objects > 0) {
            process.command()
                    .addAll(List.of(
                            "--name",
                            "app0",
                            "--from",
                            Files.writeString(log.resolveSibling("objects-" + objects + ".yaml"), manifests())
                                    .toString()));
        }
        program.variables().forEach((name, value) -> process.command().addAll(List.of("-e", name + "=" + value)));
        process.command().addAll(options);
        process.command().addAll(List.of("--", "--start"));
        return new Run() {
            @Override
            public void execute() throws IOException, InterruptedException {
                process.start().waitFor();
            }

            @Override
            public Map<Figure, Double> finish() throws IOException {
                List<String> lines = Files.readAllLines(log);
                if (lines.stream().noneMatch(line -> line.contains(expected))) {
                    throw new IllegalStateException("The command did not end as expected: see " + log);
                }
                return Map.of(
                        Figure.PROCESSOR,
                        TIMES.matcher(lines.get(lines.size() - 1))
                                .results()
                                .mapToDouble(time -> 60_000 * Double.parseDouble(time.group(1))
                                        + 1000 * Double.parseDouble(time.group(2)))
                                .sum());
            }
        };
    }

    /** A Deployment, a ConfigMap, a Secret and a headless Service for each application. */
    private String manifests() {
        return IntStream.range(0, Math.max(1, objects / 4))
                .mapToObj(i -> """
        ---
        apiVersion: apps/v1
        kind: Deployment
        metadata: {name: app#, labels: {app: app#}}
        spec:
          template:
            spec:
              containers:
              - name: app
                image: app#:1
                envFrom: [{configMapRef: {name: app#}}, {secretRef: {name: app#}}]
                ports: [{name: http, containerPort: 8080}]
        ---
        {apiVersion: v1, kind: ConfigMap, metadata: {name: app#}, data: {TZ: UTC, REGION: eu}}
        ---
        {apiVersion: v1, kind: Secret, metadata: {name: app#}, data: {TOKEN: c3RhbmQtaW4=}}
        ---
        {apiVersion: v1, kind: Service, metadata: {name: app#}, spec: {clusterIP: None, ports: [{port: 80}]}}
        """.replace("#", String.valueOf(i)))
                .collect(Collectors.joining());
    }
}
