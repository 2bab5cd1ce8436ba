package dev.conditions.cli;

import dev.conditions.cli.process.ApplicationFiles;
import dev.conditions.cli.process.CheckProcess;
import dev.conditions.cli.read.DockerEnvFile;
import dev.conditions.cli.read.JavaCommand;
import dev.conditions.cli.read.Manifests;
import dev.conditions.deployment.internal.request.BadInputException;
import dev.conditions.deployment.internal.request.CheckRequest;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Mount;
import dev.conditions.deployment.internal.request.Place;
import dev.conditions.deployment.internal.request.Secrecy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns the options into a deployment, and has it checked. */
@Command(
        name = "check",
        sortOptions = false,
        customSynopsis = "java -jar conditions.jar check APP.jar [OPTION]... [-- ARGUMENT...]",
        description = {
            "Starts the application with a deployment's settings, up to its runners. The process can reach no server and change no file. The application needs Spring Boot 3.5 or later, and no other dependency.",
            ""
        },
        footer = {
            "",
            "Each ARGUMENT goes to the application. It gets none of your shell's variables.",
            "Status 0: no problem and no finding. 2: only the wiring differs from --compare. 1: all else.",
            "",
            "Example: java -jar conditions.jar check shop.jar --from k8s/prod"
        })
final class CheckCommand implements Callable<Integer> {

    final List<String> arguments = new ArrayList<>();

    @Parameters(arity = "0..1", paramLabel = "APP.jar", description = "The packaged application.")
    @Nullable
    Path jar;

    @Option(names = "--class-path", paramLabel = "CP", description = "In place of a jar: its class path ...")
    @Nullable
    String classPath;

    @Option(names = "--main", paramLabel = "CLASS", description = "... and its main class.")
    @Nullable
    String mainClass;

    @Option(
            names = "--from",
            paramLabel = "PATH",
            description = "Kubernetes manifests or a Compose file: a file, a folder, or - for a pipe. Repeatable.")
    List<String> manifests = new ArrayList<>();

    @Option(
            names = "--name",
            paramLabel = "NAME[/CONTAINER]",
            description = "The workload or service, where there are several.")
    String name = "";

    @Option(names = "--env-file", paramLabel = "FILE", description = "Variables, as docker run reads them. Repeatable.")
    List<Path> envFiles = new ArrayList<>();

    @Option(
            names = "-e",
            paramLabel = "NAME=VALUE",
            description = "A variable above all others. A NAME alone passes on your shell's.")
    List<String> variables = new ArrayList<>();

    @Option(
            names = "--mount",
            paramLabel = "LOCAL:PATH",
            description = "A file or folder, and where the container has it. Repeatable.")
    List<String> mounts = new ArrayList<>();

    @Option(names = "--workdir", paramLabel = "PATH", description = "The container's working directory.")
    @Nullable
    String workingDirectory;

    @Option(
            names = "--config-repo",
            paramLabel = "DIR",
            description = "A checkout that stands in for a Spring Cloud Config server.")
    @Nullable
    Path configRepository;

    @Option(names = "--dry-run", description = "Create no bean. It finds less, and runs on any system.")
    boolean dryRun;

    @Option(
            names = "--allow-writes",
            description = "Rehearse on a kernel without Landlock, where a bean can change your files.")
    boolean allowWrites;

    @Option(
            names = "--ignore",
            paramLabel = "WHAT",
            split = ",",
            description = "A rule's id, a bean, a class or a key that is not reported.")
    List<String> ignore = new ArrayList<>();

    @Option(names = "--warn", description = "Let findings pass. Problems still fail.")
    boolean warn;

    @Option(names = "--sarif", paramLabel = "FILE", description = "Write the report for a code host.")
    @Nullable
    String sarif;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Write the report as a page, with each bean's reasons.")
    @Nullable
    String html;

    @Option(names = "--snapshot", paramLabel = "FILE", description = "Write the list of the beans.")
    @Nullable
    String snapshot;

    @Option(names = "--compare", paramLabel = "FILE", description = "Compare the beans with such a list.")
    @Nullable
    String compare;

    @Option(names = "--java", paramLabel = "HOME", description = "The application's JDK. Default: this one.")
    Path javaHome = Path.of(System.getProperty("java.home"));

    @Option(names = "--timeout", paramLabel = "TIME", description = "The deadline, such as 90s. Default: 5m.")
    String timeout = "5m";

    @Option(names = "--debug", description = "Show the application's log, in which no secret is masked.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!timeout.matches("\\d{1,6}[smh]")) {
            throw new BadInputException("--timeout wants a time such as 90s or 5m.");
        }
        ApplicationFiles.Source application = application();
        Deployment deployment = deployment();
        Map<CheckRequest.Output, String> outputs = new LinkedHashMap<>();
        BiConsumer<CheckRequest.Output, @Nullable String> want =
                (output, file) -> outputs.compute(output, (same, none) -> file);
        want.accept(CheckRequest.Output.SARIF, sarif);
        want.accept(CheckRequest.Output.HTML, html);
        want.accept(CheckRequest.Output.SNAPSHOT, snapshot);
        want.accept(CheckRequest.Output.COMPARED, compare);
        try (var process = new CheckProcess(outputs, debug)) {
            var options = new CheckRequest.Options(dryRun, warn, allowWrites, ignore);
            return process.run(application, deployment, options, javaHome, Duration.parse("PT" + timeout));
        }
    }

    private ApplicationFiles.Source application() {
        if (jar != null && classPath == null && mainClass == null) {
            return ApplicationFiles.ofJar(jar);
        }
        if (jar == null && classPath != null && mainClass != null) {
            return ApplicationFiles.ofClassPath(classPath, mainClass);
        }
        throw new BadInputException("Name either the application's jar, or --class-path and --main. See --help.");
    }

    private Deployment deployment() throws IOException {
        Map<String, String> shell = System.getenv();
        if (manifests.isEmpty() && !name.isEmpty()) {
            throw new BadInputException("--name chooses among the workloads of --from, which is not given.");
        }
        var deployment = new Deployment();
        deployment.jarName =
                jar != null ? String.valueOf(jar.getFileName()).replaceFirst("(?:-\\d.*)?\\.[jw]ar$", "") : "";
        for (Path file : envFiles) {
            DockerEnvFile.read(file, shell).forEach(given -> deployment.callers.put(given.name(), given));
        }
        for (String variable : variables) {
            DockerEnvFile.parse(variable, Place.described("option -e"), shell)
                    .ifPresent(given ->
                            deployment.callers.put(given.name(), given.meantFor(DeploymentSetting.Audience.OTHER)));
        }
        if (!manifests.isEmpty()) {
            Manifests.read(manifests, name, System.in, shell, deployment);
        }
        deployment.variables.putAll(deployment.callers);
        if (deployment.mainFile == null && !envFiles.isEmpty()) {
            deployment.mainFile = envFiles.get(0).toString();
        }

        deployment.override(arguments.stream()
                .map(word -> DeploymentSetting.unasked(Deployment.keyOf(word), word, Place.described("command line")))
                .toList());
        JavaCommand.readOptionVariables(deployment);
        deployment.withholdUnknownBootSettings();
        for (String mount : mounts) {
            int colon = mount.lastIndexOf(":/");
            if (colon < 1) {
                throw new BadInputException("--mount wants LOCAL:PATH, such as config:/app/config.");
            }
            String path = mount.substring(colon + 1).replaceFirst(":r[ow]$", "");
            Path local = Path.of(mount.substring(0, colon));
            deployment.mount(Mount.copy(path, local, Place.described("option --mount"), Secrecy.PLAIN));
        }
        if (configRepository != null) {
            if (!Files.isDirectory(configRepository)) {
                throw new BadInputException(configRepository + " is not a folder. --config-repo wants a checkout.");
            }
            Place option = Place.described("option --config-repo");
            deployment.mount(Mount.copy(Deployment.CONFIG_REPOSITORY, configRepository, option, Secrecy.PLAIN));
        }
        if (workingDirectory != null) {
            deployment.workIn(workingDirectory, Place.described("option --workdir"));
        }
        deployment.inferWorkingDirectory();
        return deployment;
    }
}
