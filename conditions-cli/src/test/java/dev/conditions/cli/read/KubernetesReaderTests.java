package dev.conditions.cli.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.conditions.deployment.internal.request.BadInputException;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.ManifestProblem;
import dev.conditions.deployment.internal.request.Place;
import dev.conditions.deployment.internal.request.Probe;
import dev.conditions.deployment.internal.request.Secrecy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KubernetesReaderTests {

    private static final String CONFIG = """
        {kind: ConfigMap, metadata: {name: c}, data: {A: low, B: kept}, binaryData: {BIN: AAE=}}
        ---
        {kind: ConfigMap, metadata: {name: c, namespace: other}, data: {A: foreign}}
        ---
        {kind: Secret, metadata: {name: s}, data: {P: b25lCg==, Q: bG93}, stringData: {Q: high}}
        ---
        """;

    static Deployment read(String text, String name) {
        try {
            Deployment deployment = Manifests.read(
                    List.of("-"),
                    name,
                    new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                    Map.of(),
                    new Deployment());
            JavaCommand.readOptionVariables(deployment);
            return deployment;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static String pod(String container, String spec) {
        return CONFIG + "{kind: Pod, metadata: {name: shop, namespace: prod}, spec: {containers: [{name: app, "
                + container + "}], " + spec + "}}\n";
    }

    static Map<String, String> values(Map<String, DeploymentSetting> given) {
        return given.values().stream().collect(Collectors.toMap(DeploymentSetting::name, DeploymentSetting::value));
    }

    @Test
    void laterVariablesWinAndOnlyEarlierOnesAreExpanded() {
        Deployment deployment = read(pod("""
        envFrom: [{configMapRef: {name: c}}, {prefix: S_, secretRef: {name: s}}, {configMapRef: {name: gone, optional: true}}],
        resources: {limits: {cpu: 1500m, memory: 1Gi}},
        env: [{name: A, value: "$(A)-$(LATE)-$$(B)"}, {name: LATE, value: "x$(S_Q)"}, {name: NS, valueFrom: {fieldRef: {fieldPath: metadata.namespace}}},
          {name: CPU, valueFrom: {resourceFieldRef: {resource: limits.cpu}}}, {name: MB, valueFrom: {resourceFieldRef: {resource: limits.memory, divisor: 1Mi}}}]""", ""), "");
        assertThat(values(deployment.variables))
                .containsAllEntriesOf(Map.of(
                        "A",
                        "low-$(LATE)-$(B)",
                        "B",
                        "kept",
                        "S_P",
                        "one\n",
                        "LATE",
                        "xhigh",
                        "NS",
                        "prod",
                        "CPU",
                        "2",
                        "MB",
                        "1024"))
                .containsKey("KUBERNETES_SERVICE_HOST")
                .doesNotContainKey("BIN");
        assertThat(deployment.variables.get("LATE").secrecy()).isEqualTo(Secrecy.SECRET);
        assertThat(deployment.problems).isEmpty();
    }

    @Test
    void servicesGiveLinksUnlessHeadlessOrSwitchedOff() {
        String services = """
        ---
        {kind: Service, metadata: {name: pay-service}, spec: {ports: [{name: http, port: 80}]}}
        ---
        {kind: Service, metadata: {name: db}, spec: {clusterIP: None, ports: [{port: 5432}]}}
        """;
        assertThat(values(read(pod("", "") + services, "").variables))
                .containsEntry("PAY_SERVICE_PORT", "tcp://10.96.0.100:80")
                .containsKeys("PAY_SERVICE_SERVICE_PORT_HTTP", "PAY_SERVICE_PORT_80_TCP_ADDR")
                .doesNotContainKey("DB_PORT");
        assertThat(read(pod("", "enableServiceLinks: false") + services, "").variables)
                .doesNotContainKey("PAY_SERVICE_PORT");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        command: [java, -Xmx1g, -Da=1, -jar, app.jar, --b=2]                       | 1    | --b=2
        args: [--b=2]                                                              |      | --b=2
        command: [/start.sh], args: [--b=2]                                        |      | --b=2
        command: [java, -cp, lib, -Da=$(B), Main, -Da=late]                        | kept | -Da=late
        command: [sh, -c, 'sleep 1 && exec java -Da="$B" -jar app.jar --b=${N:-2}'] | kept | --b=2
        command: [bash, -e, -c, 'java -version; java -Da=x\\ y -jar app.jar 2>&1']   | x y  |
        command: [sh, -c, 'C=$B; export D="$C!" && java -Da=$D -jar app.jar # --c']  | kept! |
        command: [sh, -c, 'O="-Da=1 -Xmx1g"; java $(cat o) $O -jar $(ls *.jar) --b'] | 1    | --b
        args: [-c, 'echo start java && java "-Da=\\$B \\"$A\\"" -jar app.jar']        | $B "low" |
        command: [sh, -c, 'java -jar app.jar'], args: [--lost]                     |      |
        """)
    void commandGivesPropertiesAndArguments(String command, String property, String argument) {
        Deployment deployment = read(pod("envFrom: [{configMapRef: {name: c}}], " + command, ""), "");
        assertThat(values(deployment.systemProperties).get("a")).isEqualTo(property);
        assertThat(deployment.arguments)
                .extracting(DeploymentSetting::value)
                .isEqualTo(argument == null ? List.of() : List.of(argument));
    }

    @Test
    void scriptExportsItsVariablesAndWhatItTakesFromElsewhereIsUnknown() {
        Deployment deployment =
                read(pod("command: [sh, -c, 'L=1; export E=2; K=$(cat key) java -jar a.jar; export AFTER=3']", ""), "");
        assertThat(values(deployment.variables)).containsEntry("E", "2").doesNotContainKeys("L", "AFTER");
        assertThat(deployment.variables.get("K").secrecy()).isEqualTo(Secrecy.UNKNOWN);
        assertThat(deployment.hasUnknownSettings).isFalse();
        assertThat(read(pod("command: [sh, -c, '. /vault/env && java -jar a.jar']", ""), "").hasUnknownSettings)
                .isTrue();
    }

    @Test
    void unknownSettingThatBootNeedsBeforeAnyBeanIsWithheldInEachForm() {
        Deployment deployment = read(
                pod(
                        "envFrom: [{secretRef: {name: vault}}], command: [sh, -c, 'java -Dserver.port=$P -jar a.jar --spring.profiles.active=$E --a=${A:-1} --b=$B']",
                        ""),
                "");
        deployment.withholdUnknownBootSettings();
        assertThat(deployment.withheld).containsExactly("SERVER_PORT", "SPRING_PROFILES_ACTIVE");
        assertThat(deployment.arguments)
                .extracting(DeploymentSetting::value)
                .containsExactly("--a=1", "--b=" + DeploymentSetting.UNKNOWN);
    }

    @Test
    void whatTheClusterOrAToolSuppliesIsUnknownAndNoProblem() {
        Deployment deployment = read(
                pod(
                                "envFrom: [{secretRef: {name: sops}}], volumeMounts: [{name: ca, mountPath: /ca}]",
                                "volumes: [{name: ca, configMap: {name: kube-root-ca.crt}}]")
                        + "---\n{kind: Secret, metadata: {name: sops}, data: {KEY: 'ENC[AES256_GCM,data:abc=,type:str]'}}",
                "");
        assertThat(deployment.problems).isEmpty();
        assertThat(deployment.variables.get("KEY").secrecy()).isEqualTo(Secrecy.UNKNOWN);
        assertThat(deployment.mounts.get("/ca").secrecy()).isEqualTo(Secrecy.UNKNOWN);
    }

    @Test
    void callersVariableStandsInForASecretInWhatIsMadeOfIt() throws IOException {
        var deployment = new Deployment();
        deployment.callers.put("HOST", DeploymentSetting.unasked("HOST", "db", Place.described("option -e")));
        String pod = pod(
                "env: [{name: HOST, valueFrom: {secretKeyRef: {name: vault, key: host}}}, {name: URL, value: 'tcp://$(HOST)'}]",
                "");
        Manifests.read(
                List.of("-"), "", new ByteArrayInputStream(pod.getBytes(StandardCharsets.UTF_8)), Map.of(), deployment);
        assertThat(values(deployment.variables)).containsEntry("URL", "tcp://db");
    }

    @Test
    void hookSidecarAndJobOfTheSameNameAreNotTheApplicationsMatter() {
        Deployment deployment = read(
                pod("""
        env: [{name: DRAIN, value: "5"}], lifecycle: {preStop: {exec: {command: [sh, -c, "sleep $DRAIN"]}}}, ports: [{containerPort: 8080}],
        livenessProbe: {httpGet: {port: 8443}}, readinessProbe: {httpGet: {port: 8080}}, startupProbe: {httpGet: {path: /}}}, {name: proxy""", "")
                        + "---\n{kind: Job, metadata: {name: shop}, spec: {template: {spec: {containers: [{name: migrate}]}}}}",
                "shop/app");
        assertThat(deployment.variables.get("DRAIN").audience()).isEqualTo(DeploymentSetting.Audience.OTHER);
        assertThat(deployment.probes).extracting(Probe::kind).containsExactly("readinessProbe");
    }

    @Test
    void workingDirectoryIsThatOfTheApplicationsOwnConfigFolder() {
        Deployment deployment = read(
                pod(
                        "volumeMounts: [{name: v, mountPath: /agent/config}, {name: v, mountPath: /srv/config/application.yaml, subPath: A}]",
                        "volumes: [{name: v, configMap: {name: c}}]"),
                "");
        deployment.inferWorkingDirectory();
        assertThat(deployment.workingDirectory).isEqualTo("/srv/");
    }

    @Test
    void volumesHonourItemsAndSubPaths() {
        Deployment deployment = read(
                pod(
                        "volumeMounts: [{name: v, mountPath: /all/}, {name: v, mountPath: /one.txt, subPath: A}]",
                        "volumes: [{name: v, projected: {sources: [{configMap: {name: c}}, {secret: {name: s, items: [{key: P, path: keys/p}]}}]}}]"),
                "");
        deployment.mounts.keySet().removeIf(path -> path.startsWith("/var/run/secrets/"));
        assertThat(deployment.mounts)
                .containsOnlyKeys("/all", "/all/A", "/all/B", "/all/BIN", "/all/keys/p", "/one.txt");
        assertThat(deployment.mounts.get("/one.txt").bytes()).isEqualTo("low");
        assertThat(deployment.mounts.get("/all/keys/p").secrecy()).isEqualTo(Secrecy.SECRET);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        env: [{name: A, value: on}]                                         | wants a text
        env: [{name: A, valueFrom: {secretKeyRef: {name: s, key: X}}}]      | has no key X
        envFrom: [{configMapRef: {name: gone}}]                             | gone is not in the manifests
        volumeMounts: [{name: v, mountPath: /a, subPath: ../../b}]          | leads out of its volume
        volumeMounts: [{name: v, mountPath: /a, subPath: Z}]                | has no Z
        volumeMounts: [{name: w, mountPath: /a}]                            | no volume w
        """)
    void whatTheClusterRefusesIsAProblem(String container, String words) {
        assertThat(read(pod(container, "volumes: [{name: v, configMap: {name: c}}]"), "").problems)
                .singleElement()
                .extracting(ManifestProblem::words)
                .asString()
                .contains(words);
    }

    @Test
    void pipeNamesHelmsSourceAndTheObject() {
        String rendered = """
        ---
        # Source: shop/templates/job.yaml
        kind: List
        items:
        - {kind: CronJob, metadata: {name: report}, spec: {jobTemplate: {spec: {template: {spec: {containers: [{name: a, env: [{name: A, value: b}]}]}}}}}}
        ---
        {kind: Pod, metadata: {name: test, annotations: {helm.sh/hook: test}}, spec: {containers: [{name: wget}]}}
        """;
        assertThat(read(rendered, "").variables.get("A").place())
                .hasToString("shop/templates/job.yaml, CronJob report");
    }

    @Test
    void fileFromAnotherSystemReadsAsACleanOne() {
        String clean = pod("envFrom: [{configMapRef: {name: c}}]", "");
        assertThat(values(read(
                                "\ufeff---\r\n---\r\n# note\r\nkind:\t'Widget'\t# note\r\n---\r\n"
                                        + clean.replace("\n", "\r\n"),
                                "")
                        .variables))
                .isEqualTo(values(read(clean, "").variables));
    }

    @Test
    void badInputIsRefusedWithoutItsValues() {
        String bomb = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 40)
                        .mapToObj(i -> "a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1))
                        .collect(Collectors.joining());
        Map.of(
                        "a: b\npassword: 'planted\nc: [",
                        "not valid YAML",
                        bomb,
                        "aliases",
                        "a: &a [*a]",
                        "aliases",
                        "[".repeat(300),
                        "200 levels",
                        "a: " + "x".repeat(51 << 20),
                        "10 MB",
                        "a: " + "x".repeat(3 << 20),
                        "2 MB",
                        "a:\n  {{- toYaml . }}",
                        "helm template",
                        "{apiVersion: kustomize.config.k8s.io/v1beta1, kind: Kustomization}",
                        "kustomize build",
                        pod("", "") + "---\n" + pod("", "").replace("shop", "billing"),
                        "shop, billing",
                        pod("}, {name: proxy", ""),
                        "shop/app, shop/proxy")
                .forEach((text, words) -> assertThatExceptionOfType(BadInputException.class)
                        .isThrownBy(() -> read(text, ""))
                        .withMessageContaining(words)
                        .withMessageNotContaining("planted"));
    }
}
