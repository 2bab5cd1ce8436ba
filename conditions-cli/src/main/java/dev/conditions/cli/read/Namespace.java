package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Secrecy;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The objects that a pod can refer to. One without a namespace is taken to be applied to the pod's. */
final class Namespace {

    /** One key of a ConfigMap or a Secret. Its content has one character for each byte. */
    record Item(YamlValue written, String bytes, Secrecy secrecy, boolean binary) {
        String text() {
            return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        }
    }

    /** The ConfigMaps that Kubernetes, OpenShift and Istio publish themselves. */
    private static final List<String> IN_EVERY_NAMESPACE =
            List.of("kube-root-ca.crt", "openshift-service-ca.crt", "istio-ca-root-cert");

    /** A value that SOPS decrypts, or that Argo CD's Vault plugin fetches, before it is applied. */
    private static final Pattern FILLED_IN_LATER = Pattern.compile("ENC\\[\\w++,data:.*]|<path:.*>");

    private final Map<List<String>, YamlValue> objects = new LinkedHashMap<>();
    private final Deployment deployment;

    Namespace(List<YamlValue> all, String name, Deployment deployment) {
        this.deployment = deployment;
        // An object that names this very namespace wins.
        for (boolean exact : List.of(false, true)) {
            for (YamlValue object : all) {
                String own = object.get("metadata", "namespace").text();
                if (exact ? own.equals(name) : own.isEmpty() || name.isEmpty()) {
                    String named = object.get("metadata", "name").text();
                    objects.put(List.of(object.get("kind").text(), named), object);
                }
            }
        }
    }

    List<YamlValue> services() {
        return objects.values().stream()
                .filter(object -> object.get("kind").text().equals("Service")
                        && !object.get("apiVersion").text().contains("/"))
                .toList();
    }

    /** The keys of the object that a reference names; null if it is absent, and the pod cannot do without it. */
    @Nullable
    Map<String, Item> dataOf(boolean secret, YamlValue reference) {
        String kind = secret ? "Secret" : "ConfigMap";
        String name = nameIn(reference);
        YamlValue object = objects.get(List.of(kind, name));
        if (object == null && reference.get("optional").isTrue()) {
            deployment.notes.add("The optional " + kind + " " + name + " is not in the manifests");
        } else if (object == null) {
            if (secret || IN_EVERY_NAMESPACE.contains(name)) {
                deployment.notes.add(
                        "The " + kind + " " + name + " is not in the manifests, so its values are unknown");
            } else {
                deployment.refuse(
                        reference.place(),
                        "The ConfigMap " + name + " is not in the manifests",
                        "Add its file with --from, or correct the name");
            }
            return null;
        }
        Map<String, Item> items = new LinkedHashMap<>();
        for (String field : object == null
                ? List.<String>of()
                : secret ? List.of("data", "stringData") : List.of("binaryData", "data")) {
            boolean encoded = field.equals(secret ? "data" : "binaryData");
            Objects.requireNonNull(object).get(field).entries().forEach((key, value) -> {
                String text = textOf(value, key);
                if (!key.matches("[-.\\w]{1,253}+")) {
                    deployment.refuse(
                            value.place(),
                            "Kubernetes refuses a key of " + name,
                            "Use only letters, digits, '-', '_' and '.', as in A_0_B for a[0].b");
                }
                String bytes = FILLED_IN_LATER.matcher(text).matches()
                        ? null
                        : encoded ? decoded(value, key) : YamlValue.bytesOf(text);
                Secrecy secrecy = bytes == null ? Secrecy.UNKNOWN : secret ? Secrecy.SECRET : Secrecy.PLAIN;
                items.put(
                        key,
                        new Item(
                                value, bytes != null ? bytes : DeploymentSetting.UNKNOWN, secrecy, encoded && !secret));
            });
        }
        return items;
    }

    static String nameIn(YamlValue reference) {
        return reference.get("name").textOr(reference.get("secretName").text());
    }

    /** Null if it is absent, which is a problem unless the reference is optional. */
    @Nullable
    Item require(Map<String, Item> items, YamlValue key, YamlValue reference) {
        Item item = items.get(key.text());
        if (item == null && !reference.get("optional").isTrue()) {
            String known = items.keySet().stream().limit(10).collect(Collectors.joining(", "));
            String fix = items.isEmpty() ? "Add that key" : "Use one of " + known;
            deployment.refuse(key.place(), nameIn(reference) + " has no key " + key.text(), fix);
        }
        return item;
    }

    /** For a place in which the API server takes nothing but a text. */
    String textOf(YamlValue value, String subject) {
        if (value.isNoText()) {
            deployment.refuse(
                    value.place(),
                    "The value of " + subject + " is a number or a boolean, where Kubernetes wants a text",
                    "Put it in quotes");
        }
        return value.text();
    }

    private @Nullable String decoded(YamlValue value, String key) {
        String text = value.text().replaceAll("[\r\n]", "");
        // Unlike the JDK, the API server wants the padding.
        if (text.length() % 4 == 0 && text.matches("[A-Za-z\\d+/]*+={0,2}")) {
            return new String(Base64.getDecoder().decode(text), StandardCharsets.ISO_8859_1);
        }
        deployment.refuse(
                value.place(), "The value of " + key + " is not Base64", "Encode it, or put it below stringData");
        return null;
    }
}
