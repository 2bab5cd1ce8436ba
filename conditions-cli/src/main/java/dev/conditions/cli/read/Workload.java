package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Kubernetes object that runs pods, with the metadata and the spec of such a pod. */
record Workload(YamlValue object, YamlValue metadata, YamlValue spec) {

    /** Helm's test pods are no part of a release. An object that is given twice counts as its later form. */
    static List<Workload> in(List<YamlValue> objects) {
        Map<List<String>, Workload> workloads = new LinkedHashMap<>();
        for (YamlValue object : objects) {
            for (YamlValue pod : List.of(
                    object,
                    object.get("spec", "template"),
                    object.get("spec", "jobTemplate", "spec", "template"),
                    object.get("template"))) {
                var workload = new Workload(object, pod.get("metadata"), pod.get("spec"));
                if (workload.spec.get("containers").isList()
                        && (!pod.equals(object) || object.get("kind").text().equals("Pod"))
                        && !object.get("metadata", "annotations", "helm.sh/hook")
                                .text()
                                .startsWith("test")) {
                    String file =
                            object.document().line() > 0 ? object.document().file() : "";
                    workloads.put(
                            List.of(object.get("kind").text(), workload.namespace(), workload.name(), file), workload);
                }
            }
        }
        return List.copyOf(workloads.values());
    }

    String name() {
        return object.get("metadata", "name").text();
    }

    boolean isJob() {
        return object.get("kind").text().endsWith("Job");
    }

    /** Empty if it is left to whoever applies the manifest. */
    String namespace() {
        return object.get("metadata", "namespace").text();
    }

    List<YamlValue> containers() {
        return spec.get("containers").list();
    }

    Stream<YamlValue> allContainers() {
        return Stream.concat(spec.get("initContainers").list().stream(), containers().stream());
    }

    /** The containers that run beside one. An init container that is always restarted is among them. */
    List<YamlValue> sidecarsOf(YamlValue container) {
        return Stream.concat(
                        containers().stream().filter(other -> !other.equals(container)),
                        spec.get("initContainers").list().stream()
                                .filter(init -> init.get("restartPolicy").text().equals("Always")))
                .toList();
    }

    /** What the downward API gives, or a likely value where only a cluster knows. */
    String field(String path) {
        Matcher entry =
                Pattern.compile("metadata\\.(labels|annotations)\\['(.*)']").matcher(path);
        return entry.matches()
                ? metadata.get(entry.group(1), entry.group(2))
                        .textOr(
                                switch (entry.group(2)) {
                                    case "apps.kubernetes.io/pod-index", "batch.kubernetes.io/job-completion-index" ->
                                        "0";
                                    case "statefulset.kubernetes.io/pod-name" -> field("metadata.name");
                                    default -> "";
                                })
                : switch (path) {
                    case "metadata.name" -> name() + "-0";
                    case "metadata.namespace" -> namespace().isEmpty() ? "default" : namespace();
                    case "metadata.uid" -> "00000000-0000-4000-8000-000000000000";
                    case "spec.serviceAccountName" ->
                        spec.get("serviceAccountName").textOr("default");
                    case "spec.nodeName" -> "node-0";
                    case "status.podIP", "status.podIPs" -> "10.244.0.10";
                    case "status.hostIP", "status.hostIPs" -> "10.0.0.10";
                    default -> "";
                };
    }

    /** A limit or a request in units of its divisor, rounded up. One that is not given counts as 1 core or 1 GiB. */
    static String resource(YamlValue container, YamlValue reference) {
        String[] path = reference.get("resource").text().split("\\.", 2);
        String kind = path[path.length - 1];
        BigDecimal divisor = quantity(reference.get("divisor"), "1");
        return quantity(container.get("resources", path[0], kind), kind.equals("cpu") ? "1" : "1Gi")
                .divide(divisor.signum() > 0 ? divisor : BigDecimal.ONE, 0, RoundingMode.CEILING)
                .toPlainString();
    }

    private static BigDecimal quantity(YamlValue value, String fallback) {
        Matcher parts = Pattern.compile("(\\d{0,20}\\.?\\d{1,20}(?:[eE]\\+?\\d{1,2})?)(m|[kKMGTPE]i?|)")
                .matcher(value.textOr(fallback));
        if (!parts.matches()) {
            throw new BadInputException(value.place() + ": a quantity such as 500m or 1Gi is expected here.");
        }
        var number = new BigDecimal(parts.group(1));
        String unit = parts.group(2).toUpperCase(Locale.ROOT);
        return parts.group(2).equals("m")
                ? number.movePointLeft(3)
                : unit.isEmpty()
                        ? number
                        : number.multiply(BigDecimal.valueOf(unit.endsWith("I") ? 1024 : 1000)
                                .pow("KMGTPE".indexOf(unit.charAt(0)) + 1));
    }

    /** Whether an object that others may share is this workload's own, as far as its name tells. */
    boolean owns(String objectName) {
        return objectName.contains(name());
    }
}
