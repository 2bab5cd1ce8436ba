package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.BadInputException;
import dev.conditions.deployment.internal.request.Deployment;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what {@code --from} names, and hands it to the reader of its platform. */
public final class Manifests {

    /** In the order in which Compose looks for them. */
    private static final List<String> COMPOSE_FILES =
            List.of("compose.yaml", "compose.yml", "docker-compose.yml", "docker-compose.yaml");

    private static final List<String> COMPOSE_OVERRIDES = List.of(
            "compose.override.yml",
            "compose.override.yaml",
            "docker-compose.override.yml",
            "docker-compose.override.yaml");

    private Manifests() {}

    /** Adds to the deployment, and returns it. {@code name} is empty where the manifests are to have only one workload. */
    public static Deployment read(
            List<String> sources, String name, InputStream pipe, Map<String, String> shell, Deployment deployment)
            throws IOException {
        List<YamlValue> documents = new ArrayList<>();
        var parser = new YamlDocuments();
        for (String source : sources) {
            if (source.equals("-")) {
                documents.addAll(parser.parse(
                        TextFiles.read(pipe, YamlDocuments.PIPE, TextFiles.MEGABYTES_OF_MANIFESTS),
                        YamlDocuments.PIPE));
            } else {
                for (Path file : filesIn(Path.of(source))) {
                    documents.addAll(
                            parser.parse(TextFiles.read(file, TextFiles.MEGABYTES_OF_MANIFESTS), file.toString()));
                }
            }
        }
        documents.stream()
                .filter(each -> each.get("apiVersion").text().startsWith("kustomize.config"))
                .findFirst()
                .ifPresent(kustomization -> {
                    throw unbuilt(kustomization.document().file());
                });
        List<YamlValue> objects =
                documents.stream().filter(each -> !each.get("kind").isAbsent()).toList();
        List<YamlValue> compose = documents.stream()
                .filter(each -> each.get("kind").isAbsent()
                        && (each.get("services").isMap() || each.get("include").isList()))
                .toList();
        List<Workload> workloads = Workload.in(objects);
        if (workloads.isEmpty() && compose.isEmpty()) {
            throw new BadInputException("There is no workload and no Compose service in "
                    + String.join(", ", sources).replaceFirst("^-$", YamlDocuments.PIPE) + ".");
        }
        return workloads.isEmpty()
                ? new ComposeReader(compose, shell, deployment).read(name)
                : KubernetesReader.read(objects, workloads, name, deployment);
    }

    private static List<Path> filesIn(Path source) throws IOException {
        Path folder = Files.isDirectory(source)
                ? source
                : Objects.requireNonNull(source.toAbsolutePath().getParent());
        if (source.endsWith("Chart.yaml")
                || Files.exists(source.resolve("Chart.yaml"))
                || (folder.endsWith("templates") && Files.exists(folder.resolveSibling("Chart.yaml")))) {
            throw YamlDocuments.unrendered(source);
        }
        if (!Files.isDirectory(source)) {
            return List.of(requireBuilt(source.normalize()));
        }
        List<Path> files;
        try (Stream<Path> all = Files.walk(source.resolve("."))) {
            files = all.filter(file -> file.toString().matches(".*\\.(?:ya?ml|json)") && Files.isRegularFile(file))
                    .filter(file -> !source.relativize(file).toString().matches("(?:.*[/\\\\])?\\..*"))
                    .map(Path::normalize)
                    .sorted()
                    .toList();
        }
        // Of a project's folder, Compose reads only its default file and the one that overrides it.
        Function<Stream<String>, Stream<Path>> first =
                names -> names.map(name -> source.resolve(name).normalize())
                        .filter(files::contains)
                        .limit(1);
        List<Path> compose = first.apply(COMPOSE_FILES.stream()).toList();
        return compose.isEmpty()
                ? files.stream().map(Manifests::requireBuilt).toList()
                : Stream.concat(compose.stream(), first.apply(COMPOSE_OVERRIDES.stream()))
                        .toList();
    }

    private static Path requireBuilt(Path file) {
        if (String.valueOf(file.getFileName()).matches("kustomization\\.ya?ml")) {
            throw unbuilt(file.toString());
        }
        return file;
    }

    private static BadInputException unbuilt(String file) {
        return new BadInputException(
                file
                        + " is a kustomization that is not built. Run: kustomize build FOLDER | java -jar conditions.jar check APP.jar --from -");
    }

    /** The one that has the name or, if that is empty, the jar's name; else the only one. */
    static <T> T choose(
            List<T> all, Function<T, String> nameOf, String name, String kind, String prefix, Deployment deployment) {
        List<T> ofTheJar = all.stream()
                .filter(each -> nameOf.apply(each).equals(deployment.jarName))
                .toList();
        if (name.isEmpty() && ofTheJar.size() == 1) {
            return ofTheJar.get(0);
        }
        List<T> fitting = all.stream()
                .filter(each -> name.isEmpty() || nameOf.apply(each).equals(name))
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (!name.isEmpty() && fitting.size() > 1) {
            throw new BadInputException("More than one " + kind + " is named " + name
                    + ". Give --from only the manifests of one environment.");
        }
        String problem = name.isEmpty() ? "There is more than one " + kind : "No " + kind + " is named " + name;
        Stream<String> choices = all.stream().map(nameOf).distinct().limit(50).map(prefix::concat);
        throw new BadInputException(choices.collect(Collectors.joining(", ", problem + ". Choose with --name: ", ".")));
    }
}
