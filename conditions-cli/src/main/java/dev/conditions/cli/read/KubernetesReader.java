package dev.conditions.cli.read;

import dev.conditions.cli.model.Deployment;
import dev.conditions.cli.model.Given;
import dev.conditions.cli.model.Probe;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what one container of one workload is given. */
final class KubernetesReader {

    private KubernetesReader() {}

    /** {@code name} is empty, a workload's, or that and a container's with a slash between. */
    static Deployment read(List<YamlValue> objects, List<Workload> workloads, String name) {
        String[] names = name.split("/", 2);
        Workload workload = Manifests.choose(workloads, Workload::name, names[0], "workload", "");
        YamlValue container = Manifests.choose(
                workload.containers(),
                each -> each.get("name").text(),
                names.length > 1
                        ? names[1]
                        : workload.metadata()
                                .get("annotations", "kubectl.kubernetes.io/default-container")
                                .text(),
                "container",
                workload.name() + "/");
        var deployment = new Deployment();
        deployment.name = workload.name();
        deployment.mainFile =
                container.place().file().isEmpty() ? null : container.place().file();
        deployment.alone = workload.sidecarsOf(container).isEmpty()
                && !workload.spec().get("hostNetwork").isTrue();
        if (!container.get("workingDir").isAbsent()) {
            deployment.workIn(
                    container.get("workingDir").text(),
                    container.get("workingDir").place());
        }
        var namespace = new Namespace(objects, workload.namespace(), deployment);
        var variables = new PodVariables(workload, namespace, deployment);
        variables.read(
                container,
                workloads.stream()
                        .flatMap(Workload::allContainers)
                        .filter(other -> !other.equals(container))
                        .flatMap(other -> other.get("envFrom").list().stream())
                        .flatMap(source -> Stream.of(source.get("configMapRef"), source.get("secretRef")))
                        .map(Namespace::nameIn)
                        .collect(Collectors.toSet()));
        new PodVolumes(workload, namespace, deployment).read(container, variables);
        JavaCommand.read(
                Stream.of("command", "args")
                        .flatMap(field -> container.get(field).list().stream()
                                .map(word -> variables.expand(
                                        Given.unasked("", namespace.textOf(word, field), word.place()))))
                        .toList(),
                deployment);
        for (String kind : List.of("startupProbe", "livenessProbe", "readinessProbe")) {
            YamlValue request = container.get(kind, "httpGet");
            int port = portOf(request.get("port").text(), container);
            // A sidecar, or another host, may answer in the application's place.
            if (request.isMap()
                    && request.get("host").isAbsent()
                    && workload.sidecarsOf(container).stream()
                            .flatMap(sidecar -> sidecar.get("ports").list().stream())
                            .noneMatch(each -> each.get("containerPort").text().equals(String.valueOf(port)))) {
                deployment.probes.add(new Probe(
                        kind,
                        port,
                        request.get("path").textOr("/"),
                        container.get(kind).place()));
            }
        }
        return deployment;
    }

    private static int portOf(String port, YamlValue container) {
        String number = container.get("ports").list().stream()
                .filter(each -> each.get("name").text().equals(port))
                .map(each -> each.get("containerPort").text())
                .findFirst()
                .orElse(port);
        return number.matches("\\d{1,5}") ? Integer.parseInt(number) : -1;
    }
}
