package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Probe;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what one container of one workload is given. */
final class KubernetesReader {

    private static final Pattern VARIABLE = Pattern.compile("\\$[{(]?(\\w++)");

    private KubernetesReader() {}

    /** {@code name} is empty, a workload's, or that and a container's with a slash between. */
    static Deployment read(List<YamlValue> objects, List<Workload> workloads, String name, Deployment deployment) {
        String[] names = name.split("/", 2);
        // A chart often gives its migration the name of the application.
        Set<String> lasting = workloads.stream()
                .filter(each -> !each.isJob())
                .map(Workload::name)
                .collect(Collectors.toSet());
        List<Workload> named = workloads.stream()
                .filter(each -> !each.isJob() || !lasting.contains(each.name()))
                .toList();
        Workload workload = Manifests.choose(named, Workload::name, names[0], "workload", "", deployment);
        YamlValue preferred = workload.metadata().get("annotations", "kubectl.kubernetes.io/default-container");
        String chosen = names.length > 1 ? names[1] : preferred.text();
        YamlValue container = Manifests.choose(
                workload.containers(),
                each -> each.get("name").text(),
                chosen,
                "container",
                workload.name() + "/",
                deployment);

        deployment.name = workload.name();
        deployment.mainFile =
                container.place().file().isEmpty() ? null : container.place().file();
        deployment.alone = workload.sidecarsOf(container).isEmpty()
                && !workload.spec().get("hostNetwork").isTrue();
        deployment.readOnlyRoot =
                container.get("securityContext", "readOnlyRootFilesystem").isTrue();
        if (!container.get("workingDir").isAbsent()) {
            deployment.workIn(
                    container.get("workingDir").text(),
                    container.get("workingDir").place());
        }
        var namespace = new Namespace(objects, workload.namespace(), deployment);
        for (YamlValue metadata : List.of(workload.object().get("metadata"), workload.metadata())) {
            for (String kind : List.of("labels", "annotations")) {
                metadata.get(kind).entries().forEach((key, value) -> namespace.textOf(value, key));
            }
        }
        namespace.services().forEach(service -> readService(service, workload, container, deployment));
        var variables = new PodVariables(workload, namespace, deployment);
        Stream<YamlValue> others =
                workloads.stream().flatMap(Workload::allContainers).filter(other -> !other.equals(container));
        variables.read(container, objectsOf(others.flatMap(other -> other.get("envFrom").list().stream())));
        Set<String> mountedByOthers = objectsOf(workloads.stream()
                .filter(other -> !other.equals(workload))
                .flatMap(other -> other.spec().get("volumes").list().stream())
                .flatMap(PodVolumes::sourcesOf));
        new PodVolumes(workload, namespace, deployment, mountedByOthers).read(container, variables);
        Stream<DeploymentSetting> command = Stream.of("command", "args")
                .flatMap(field -> container.get(field).list().stream()
                        .map(word -> DeploymentSetting.unasked("", namespace.textOf(word, field), word.place())));
        JavaCommand.read(command.map(variables::expand).toList(), deployment);
        for (String kind : List.of("startupProbe", "livenessProbe", "readinessProbe")) {
            readProbe(kind, workload, container, deployment);
            noteVariablesOf(container.get(kind), deployment);
        }
        container.get("lifecycle").entries().values().forEach(hook -> noteVariablesOf(hook, deployment));
        return deployment;
    }

    /** The names of the ConfigMaps and Secrets behind some volumes, or entries of {@code envFrom}. */
    private static Set<String> objectsOf(Stream<YamlValue> sources) {
        return sources.flatMap(source -> Stream.of("configMapRef", "secretRef", "configMap", "secret")
                        .map(source::get))
                .map(Namespace::nameIn)
                .collect(Collectors.toSet());
    }

    /** The script of a hook or a probe may be what a variable is for. */
    private static void noteVariablesOf(YamlValue action, Deployment deployment) {
        for (YamlValue word : action.get("exec", "command").list()) {
            VARIABLE.matcher(word.text()).results().forEach(name -> deployment.use(name.group(1), word.place()));
        }
    }

    private static void readProbe(String kind, Workload workload, YamlValue container, Deployment deployment) {
        YamlValue request = container.get(kind, "httpGet");
        int port = portOf(request.get("port").text(), container);
        // A sidecar, which need not declare its port, or another host may answer in the application's place.
        boolean ofASidecar = workload.sidecarsOf(container).stream()
                .anyMatch(sidecar ->
                        declares(sidecar, port) || (sidecar.get("ports").isAbsent() && !declares(container, port)));
        // Knative fills in the port.
        if (!request.get("port").isAbsent() && request.get("host").isAbsent() && !ofASidecar) {
            // The query may hold a token.
            String path = request.get("path").textOr("/").replaceFirst("\\?.*", "");
            deployment.probes.add(
                    new Probe(kind, port, path, container.get(kind).place()));
        }
    }

    private static void readService(YamlValue service, Workload workload, YamlValue container, Deployment deployment) {
        Map<String, YamlValue> selector = service.get("spec", "selector").entries();
        YamlValue labels = workload.metadata().get("labels");
        if (selector.isEmpty()
                || !selector.entrySet().stream()
                        .allMatch(label -> labels.get(label.getKey())
                                .text()
                                .equals(label.getValue().text()))) {
            return;
        }
        for (YamlValue entry : service.get("spec", "ports").list()) {
            YamlValue target = entry.get(entry.get("targetPort").isAbsent() ? "port" : "targetPort");
            int port = portOf(target.text(), container);
            boolean ofASidecar = workload.sidecarsOf(container).stream()
                    .anyMatch(sidecar ->
                            sidecar.get("ports").isAbsent() || declares(sidecar, portOf(target.text(), sidecar)));
            // A headless Service may be there only for its pods' names.
            if (!ofASidecar
                    && entry.get("protocol").textOr("TCP").equals("TCP")
                    && !service.get("spec", "clusterIP").text().equals("None")) {
                deployment.servicePorts.add(
                        new Probe("Service " + service.get("metadata", "name").text(), port, "", target.place()));
            }
        }
    }

    private static boolean declares(YamlValue container, int port) {
        return container.get("ports").list().stream()
                .anyMatch(each -> each.get("containerPort").text().equals(String.valueOf(port)));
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
