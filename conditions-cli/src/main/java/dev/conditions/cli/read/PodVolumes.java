package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Mount;
import dev.conditions.deployment.internal.request.Secrecy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives a container its files. {@code shared} are the names of the objects that other workloads mount too. */
record PodVolumes(Workload workload, Namespace namespace, Deployment deployment, Set<String> shared) {

    static Stream<YamlValue> sourcesOf(YamlValue volume) {
        return volume.get("projected").isMap() ? volume.get("projected", "sources").list().stream() : Stream.of(volume);
    }

    void read(YamlValue container, PodVariables variables) {
        if (!workload.spec().get("automountServiceAccountToken").isFalse()) {
            String account = "/var/run/secrets/kubernetes.io/serviceaccount/";
            YamlValue place = workload.spec().get("serviceAccountName");
            deployment.mount(place.asFile(account + "namespace", workload.field("metadata.namespace"), Secrecy.PLAIN));
            Stream.of("token", "ca.crt")
                    .forEach(file ->
                            deployment.mount(place.asFile(account + file, DeploymentSetting.UNKNOWN, Secrecy.UNKNOWN)));
        }
        for (YamlValue mount : container.get("volumeMounts").list()) {
            String name = mount.get("name").text();
            YamlValue volume = workload.spec().get("volumes").list().stream()
                    .filter(each -> each.get("name").text().equals(name))
                    .findFirst()
                    .orElse(null);
            String written = mount.get("subPathExpr").text();
            String subPath = mount.get("subPath")
                    .textOr(variables
                            .expand(DeploymentSetting.unasked("", written, mount.place()))
                            .value());
            boolean claimed = workload.object().get("spec", "volumeClaimTemplates").list().stream()
                    .anyMatch(claim -> claim.get("metadata", "name").text().equals(name));
            if (!written.isEmpty() && (subPath.isEmpty() || subPath.contains("$("))) {
                deployment.refuse(
                        mount.get("subPathExpr").place(), "A variable in subPathExpr is not set", "Set it in env");
            } else if (claimed) {
                deployment.mount(Mount.folder(
                        mount.get("mountPath").text().replaceFirst("^(?!/)", "/"), mount.place(), Secrecy.UNKNOWN));
            } else if (volume == null) {
                deployment.refuse(mount.place(), "The pod has no volume " + name, "Add it, or correct the name");
            } else if (isWithin(subPath, mount)) {
                add(mount, subPath.replaceFirst("^\\./", "").replaceFirst("/$", ""), volume);
            }
        }
    }

    private void add(YamlValue mount, String subPath, YamlValue volume) {
        String path = mount.get("mountPath").text().replaceFirst("^(?!/)", "/");
        Map<String, Namespace.Item> files = new LinkedHashMap<>();
        boolean known = true;
        boolean complete = true;
        DeploymentSetting.Audience audience = DeploymentSetting.Audience.APPLICATION;
        for (YamlValue source : sourcesOf(volume).toList()) {
            boolean secret = source.get("secret").isMap();
            YamlValue reference = source.get(secret ? "secret" : "configMap");
            // What another container, a disk or a driver puts into a volume cannot be known.
            known &= reference.isMap()
                    ? addFiles(secret, reference, files)
                    : source.get("emptyDir").node() != null && isPrivate(volume);
            complete &= reference.isMap() && !reference.get("optional").isTrue();
            audience = shared.contains(Namespace.nameIn(reference)) || !workload.owns(Namespace.nameIn(reference))
                    ? DeploymentSetting.Audience.SEVERAL
                    : audience;
        }
        deployment.mount(Mount.folder(path, mount.place(), known ? Secrecy.PLAIN : Secrecy.UNKNOWN));
        Mount folder = Mount.folder("/" + subPath, mount.place(), Secrecy.PLAIN);
        List<String> mounted =
                files.keySet().stream().filter(name -> folder.holds("/" + name)).toList();
        for (String name : mounted) {
            Namespace.Item item = Objects.requireNonNull(files.get(name));
            String target = path + ("/" + name).substring(folder.path().length());
            deployment.mount(
                    item.written().asFile(target, item.bytes(), item.secrecy()).meantFor(audience));
        }
        if (known && complete && mounted.isEmpty() && !files.isEmpty()) {
            deployment.refuse(
                    mount.get("subPath").place(),
                    "The volume has no " + subPath + ", so an empty folder would be mounted in its place",
                    "Use one of " + files.keySet().stream().limit(10).collect(Collectors.joining(", ")));
        }
    }

    private boolean isPrivate(YamlValue volume) {
        String name = volume.get("name").text();
        Stream<YamlValue> users = workload.allContainers()
                .filter(each -> each.get("volumeMounts").list().stream()
                        .anyMatch(mount -> mount.get("name").text().equals(name)));
        return users.count() == 1;
    }

    /** False if the object is absent. */
    private boolean addFiles(boolean secret, YamlValue reference, Map<String, Namespace.Item> files) {
        Map<String, Namespace.Item> items = namespace.dataOf(secret, reference);
        if (items == null) {
            return false;
        }
        if (reference.get("items").list().isEmpty()) {
            items.forEach((key, item) -> {
                if (isWithin(key, item.written())) {
                    files.put(key, item);
                }
            });
        }
        for (YamlValue chosen : reference.get("items").list()) {
            Namespace.Item item = namespace.require(items, chosen.get("key"), reference);
            if (item != null && isWithin(chosen.get("path").text(), chosen)) {
                files.put(chosen.get("path").text(), item);
            }
        }
        return true;
    }

    private boolean isWithin(String path, YamlValue written) {
        boolean within =
                !path.startsWith("/") && !List.of(path.split("[/\\\\]", -1)).contains("..");
        if (!within) {
            deployment.refuse(
                    written.place(), "A key or a path leads out of its volume", "Remove the '..' or the leading /");
        }
        return within;
    }
}
