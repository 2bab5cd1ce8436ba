package dev.conditions.cli.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.deployment.internal.request.Deployment;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where Kubernetes takes or refuses what a plain reading of the manifest would not. */
class PlatformTests {

    private static Deployment pod(String metadata, String container, String more) throws IOException {
        return KubernetesReaderTests.read("""
            apiVersion: apps/v1
            kind: StatefulSet
            metadata: {name: shop}
            spec:
              volumeClaimTemplates: [{metadata: {name: data}}]
              template:
                metadata: {%s}
                spec: {containers: [{name: shop, %s}]}
            ---
            %s
            """.formatted(metadata, container, more), "");
    }

    @Test
    void statefulSetHasItsClaimItsIndexAndItsAccount() throws IOException {
        Deployment deployment = pod("", """
            volumeMounts: [{name: data, mountPath: /data}], env: [{name: HOST, value: $(HOSTNAME)}, {name: TEXT, value: !!str 1},
                  {name: INDEX, valueFrom: {fieldRef: {fieldPath: "metadata.labels['apps.kubernetes.io/pod-index']"}}}]""", "");

        assertThat(deployment.problems).isEmpty();
        assertThat(KubernetesReaderTests.values(deployment.variables))
                .containsEntry("INDEX", "0")
                .containsEntry("HOST", "$(HOSTNAME)");
        assertThat(deployment.mounts).containsKeys("/data", "/var/run/secrets/kubernetes.io/serviceaccount/token");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        labels: {v: 1} | image: a                                   | {}
        annotations: {scrape: true} | image: a                      | {}
        labels: {} | env: [{name: A, value: 0o755}]                 | {}
        labels: {} | env: [{name: A, value: 0X1F}]                  | {}
        labels: {} | env: [{name: A, value: 03788745}]              | {}
        labels: {} | volumeMounts: [{name: data, mountPath: /d, subPathExpr: $(POD)}] | {}
        labels: {} | envFrom: [{secretRef: {name: s}}]              | {kind: Secret, metadata: {name: s}, data: {A: YQ}}
        labels: {} | envFrom: [{configMapRef: {name: c}}]           | {kind: ConfigMap, metadata: {name: c}, data: {"a[0]": b}}
        labels: {} | env: [{name: A, valueFrom: {configMapKeyRef: {name: c, key: a}}}] | {kind: ConfigMap, metadata: {name: c}, binaryData: {a: YQ==}}
        """)
    void isRefused(String metadata, String container, String more) throws IOException {
        assertThat(pod(metadata, container, more).problems).hasSize(1);
    }

    @Test
    void growthPastALimitIsRefusedWithItsName() {
        String doubling = IntStream.range(1, 40)
                .mapToObj(i -> "{name: A%d, value: $(A%d)$(A%d)}".formatted(i, i - 1, i - 1))
                .collect(Collectors.joining(", "));
        String chain = IntStream.range(1, 2500)
                .mapToObj(i -> "a%d: &a%d {<<: *a%d}\n".formatted(i, i, i - 1))
                .collect(Collectors.joining());

        assertThatThrownBy(() -> pod("", "env: [{name: A0, value: ab}, " + doubling + "]", ""))
                .hasMessageContaining("A17 is longer than 128 KB");
        assertThatThrownBy(() -> pod("", "image: a", "a0: &a0 {b: c}\n" + chain))
                .hasMessageContaining("too deep");
        assertThatThrownBy(() -> pod("", "image: a", "[" + "a,\n".repeat(600_000) + "]"))
                .hasMessageContaining("more than 500000");
    }
}
