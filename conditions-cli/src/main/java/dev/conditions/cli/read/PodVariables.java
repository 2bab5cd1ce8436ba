package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Place;
import dev.conditions.deployment.internal.request.Secrecy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives a container its variables, as the kubelet does: the service links, then each {@code envFrom}, then {@code env}. */
final class PodVariables {

    private static final Pattern REFERENCE = Pattern.compile("\\$\\$|\\$\\(([^)]*+)\\)");

    private static final Place RUNTIME = Place.described("set by the container's runtime");

    private final Workload workload;
    private final Namespace namespace;
    private final Deployment deployment;

    PodVariables(Workload workload, Namespace namespace, Deployment deployment) {
        this.workload = workload;
        this.namespace = namespace;
        this.deployment = deployment;
    }

    /** {@code shared} are the names of the objects from which other containers take all their keys too. */
    void read(YamlValue container, Set<String> shared) {
        Place kubelet = Place.described("set by Kubernetes");
        deployment.set(DeploymentSetting.unasked("HOSTNAME", workload.field("metadata.name"), RUNTIME));
        if (workload.object().get("apiVersion").text().startsWith("serving.knative.dev")) {
            Place knative = Place.described("set by Knative");
            List<YamlValue> ports = container.get("ports").list();
            String port =
                    ports.isEmpty() ? "8080" : ports.get(0).get("containerPort").text();
            deployment.set(DeploymentSetting.unasked("PORT", port, knative));
            Stream.of("K_SERVICE", "K_CONFIGURATION", "K_REVISION")
                    .forEach(name -> deployment.set(DeploymentSetting.unasked(name, workload.name(), knative)));
        }
        for (YamlValue service :
                workload.spec().get("enableServiceLinks").isFalse() ? List.<YamlValue>of() : namespace.services()) {
            addLinks(service);
        }
        deployment.set(DeploymentSetting.unasked("KUBERNETES_SERVICE_HOST", "10.96.0.1", kubelet));
        deployment.set(DeploymentSetting.unasked("KUBERNETES_SERVICE_PORT", "443", kubelet));
        container.get("envFrom").list().forEach(source -> addAll(source, shared));
        container.get("env").list().forEach(entry -> valueOf(entry, container).ifPresent(deployment::set));
    }

    private void addLinks(YamlValue service) {
        List<YamlValue> ports = service.get("spec", "ports").list();
        if (ports.isEmpty()
                || service.get("spec", "clusterIP").text().equals("None")
                || service.get("spec", "type").text().equals("ExternalName")) {
            return;
        }
        String address = service.get("spec", "clusterIP").textOr("").isEmpty()
                ? "10.96.0.100"
                : service.get("spec", "clusterIP").text();
        BiConsumer<String, String> link = (suffix, value) -> deployment.variables.putIfAbsent(
                variableOf(service.get("metadata", "name").text() + suffix),
                DeploymentSetting.unasked(
                        variableOf(service.get("metadata", "name").text() + suffix),
                        value,
                        service.get("metadata", "name").place()));
        link.accept("_SERVICE_HOST", address);
        for (YamlValue each : ports) {
            String port = each.get("port").text();
            String protocol = each.get("protocol").textOr("TCP").toLowerCase(Locale.ROOT);
            String url = protocol + "://" + address + ":" + port;
            String ofPort = "_PORT_" + port + "_" + protocol;
            link.accept("_SERVICE_PORT", port);
            link.accept("_PORT", url);
            if (!each.get("name").isAbsent()) {
                link.accept("_SERVICE_PORT_" + each.get("name").text(), port);
            }
            Map.of("", url, "_PROTO", protocol, "_PORT", port, "_ADDR", address)
                    .forEach((suffix, value) -> link.accept(ofPort + suffix, value));
        }
    }

    private static String variableOf(String name) {
        return name.replace('-', '_').toUpperCase(Locale.ROOT);
    }

    private void addAll(YamlValue source, Set<String> shared) {
        boolean secret = source.get("configMapRef").isAbsent();
        YamlValue reference = source.get(secret ? "secretRef" : "configMapRef");
        Map<String, Namespace.Item> items = namespace.dataOf(secret, reference);
        deployment.hasUnknownSettings |= items == null;
        DeploymentSetting.Audience audience =
                shared.contains(Namespace.nameIn(reference)) || !workload.owns(Namespace.nameIn(reference))
                        ? DeploymentSetting.Audience.SEVERAL
                        : DeploymentSetting.Audience.APPLICATION;
        Objects.requireNonNullElse(items, Map.<String, Namespace.Item>of()).forEach((key, item) -> {
            if (!item.binary()) {
                String name = source.get("prefix").text() + key;
                deployment.set(
                        new DeploymentSetting(name, item.text(), item.written().place(), item.secrecy(), audience));
            }
        });
    }

    private Optional<DeploymentSetting> valueOf(YamlValue entry, YamlValue container) {
        String name = entry.get("name").text();
        Place place = entry.get("name").place();
        YamlValue from = entry.get("valueFrom");
        if (name.isEmpty() || (from.isMap() && !entry.get("value").text().isEmpty())) {
            deployment.refuse(place, "A variable needs a name, and either value or valueFrom", "Correct it");
            return Optional.empty();
        }
        if (!from.isMap()) {
            return Optional.of(expand(plain(name, namespace.textOf(entry.get("value"), name), place)));
        }
        if (from.get("fieldRef").isMap()) {
            return Optional.of(
                    plain(name, workload.field(from.get("fieldRef", "fieldPath").text()), place));
        }
        if (from.get("resourceFieldRef").isMap()) {
            return Optional.of(plain(name, Workload.resource(container, from.get("resourceFieldRef")), place));
        }
        boolean secret = from.get("secretKeyRef").isMap();
        YamlValue reference = from.get(secret ? "secretKeyRef" : "configMapKeyRef");
        Map<String, Namespace.Item> items = reference.isMap() ? namespace.dataOf(secret, reference) : null;
        if (items != null) {
            // A variable cannot take a ConfigMap's binaryData.
            items.values().removeIf(Namespace.Item::binary);
        }
        Namespace.Item item = items != null ? namespace.require(items, reference.get("key"), reference) : null;
        if (item == null) {
            return reference.get("optional").isTrue()
                    ? Optional.empty()
                    : Optional.of(DeploymentSetting.unknown(name, place));
        }
        String note = (place.note() + " with the value at " + item.written().place()).strip();
        var both = new Place(place.file(), place.line(), note);
        return Optional.of(
                new DeploymentSetting(name, item.text(), both, item.secrecy(), DeploymentSetting.Audience.APPLICATION));
    }

    /** Replaces each {@code $(NAME)} of a variable that is defined by now, and each {@code $$}. */
    DeploymentSetting expand(DeploymentSetting written) {
        List<DeploymentSetting> used = new ArrayList<>();
        var length = new AtomicInteger();
        String text = expand(written.value(), name -> {
            DeploymentSetting variable = deployment.use(name, written.place());
            // The container's runtime sets it, after the kubelet has expanded all.
            if (variable != null && variable.place().equals(RUNTIME)) {
                return Optional.empty();
            }
            Optional.ofNullable(variable).ifPresent(used::add);
            DeploymentSetting.requireFitting(
                    length.addAndGet(variable != null ? variable.value().length() : 0),
                    written.name(),
                    written.place());
            return Optional.ofNullable(variable).map(DeploymentSetting::value);
        });
        return written.expandedTo(text, used);
    }

    static String expand(String text, Function<String, Optional<String>> variables) {
        return REFERENCE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null
                                ? "$"
                                : variables.apply(found.group(1)).orElse(found.group())));
    }

    private static DeploymentSetting plain(String name, String value, Place place) {
        return new DeploymentSetting(name, value, place, Secrecy.PLAIN, DeploymentSetting.Audience.APPLICATION);
    }
}
