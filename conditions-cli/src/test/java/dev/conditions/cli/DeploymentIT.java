package dev.conditions.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a deployment gives arrives, and a mistake in it is shown on its line. */
@EnabledOnOs(OS.LINUX)
class DeploymentIT {

    private static final Project PROJECT = Command.project("""
        @ConfigurationProperties("shop") record Shop(String zone, String signing, String keyFile, String ledger, String note, String seen) {}
        @Component class Zones { Zones(Shop shop) { java.time.ZoneId.of(shop.zone()); } }
        @Component @ConditionalOnProperty("shop.signing") class Signer { Signer(Shop shop) { throw new IllegalStateException("bad " + shop.signing()); } }
        @Component @ConditionalOnProperty("shop.key-file") class Keys { Keys(Shop shop) throws Exception { java.nio.file.Files.readString(java.nio.file.Path.of(shop.keyFile())); } }
        @Component class Ledger { Ledger(Shop shop) throws Exception { var url = java.net.URI.create(shop.ledger()); new java.net.Socket(url.getHost(), url.getPort()).close(); } }
        """)
            .properties(
                    "spring.main.web-application-type=none",
                    "shop.zone=UTC",
                    "shop.ledger=${LEDGER_URL:tcp://localhost:9}");

    private static final List<String> SHOP = Command.optionsFor(PROJECT);

    private static final String POD = """
        kind: Deployment
        metadata: {name: shop}
        spec:
          template:
            spec:
              containers:
              - name: shop
        """;

    @TempDir
    Path folder;

    @Test
    void envFileIsTheOriginInTheConsoleAndInSarifAndTheCallersVariablesStayOut() throws Exception {
        Command command = new Command(folder)
                .with("prod.env", "TZ=UTC\nSHOP_SIGNING=Zq81mXv0PpQ7\nSHOP_ZOEN=UTC\nCONDITIONS_AUDIT_MODE=off\n");
        assertThat(command.check(
                        1, SHOP, "--env-file", "prod.env", "--sarif", "out/check.sarif", "--html", "out/check.html"))
                .contains(
                        "Signer could not be created",
                        "SHOP_SIGNING, prod.env:2",
                        "Nothing reads it (prod.env:3)",
                        "1 problem, 1 finding",
                        "Ledger (tried localhost:9)")
                .doesNotContain("Zq81mXv0", "Zones");
        assertThat(folder.resolve("out/check.sarif"))
                .content()
                .contains("{\"uri\":\"prod.env\"},\"region\":{\"startLine\":2}")
                .doesNotContain("Zq81mXv0");
        assertThat(folder.resolve("out/check.html"))
                .content()
                .contains("Signer")
                .doesNotContain("Zq81mXv0");
    }

    @Test
    void secretThatABeanReadsFromAFileIsHidden() throws Exception {
        Project project = Command.project("""
        @Component class Pin { Pin() throws Exception { Integer.parseInt(java.nio.file.Files.readString(java.nio.file.Path.of("/run/s/pin"))); } }
        """);
        Command command = new Command(folder).with("app.yaml", POD + """
                volumeMounts: [{name: s, mountPath: /run/s}]
              volumes: [{name: s, secret: {secretName: s}}]
        ---
        {kind: Secret, metadata: {name: s}, stringData: {pin: Badger-77}}
        """);
        assertThat(command.check(1, Command.optionsFor(project), "--from", "app.yaml"))
                .contains("For input string: \"******\"");
    }

    @Test
    void snapshotIsWrittenAndADifferenceGivesStatusTwo() throws Exception {
        var command = new Command(folder);
        assertThat(command.check(0, SHOP, "--dry-run", "--snapshot", "wiring.txt"))
                .contains("Wrote the snapshot to wiring.txt");
        assertThat(command.check(2, SHOP, "--dry-run", "--compare", "wiring.txt", "--", "--shop.signing=x"))
                .contains("differs from wiring.txt", "+ signer");
    }

    @Test
    void eachMistakeOfAPodIsShownOnItsLine() throws Exception {
        Command command = new Command(folder).with("k8s/app.yaml", POD + """
                env:
                - {name: LEDGER_URI, value: "tcp://ledger:9"}
                - {name: SHOP_GIFTWRAP, value: "yes"}
                - {name: SHOP_KEYFILE, value: /etc/shop/keys/absent.key}
                - {name: SHOP_NOTE, value: 42}
                - {name: NO_PROXY, value: "localhost,.svc"}
                volumeMounts: [{name: files, mountPath: /srv/config}, {name: files, mountPath: /etc/shop/keys}]
              volumes: [{name: files, configMap: {name: shop-files}}]
        """).with("k8s/config.yaml", """
        kind: ConfigMap
        metadata: {name: shop-files}
        data:
          application.yaml: |
            shop:
              zone: Europe/Pariss
              ribbon: red
          application-test.yaml: "shop.zone: UTC"
        """);
        assertThat(command.check(1, SHOP, "--from", "k8s"))
                .contains(
                        "Deployment shop: no profile; application.properties, /srv/config/application.yaml.",
                        "wants a text (k8s/app.yaml:12). [manifest]",
                        "shop.zone (k8s/config.yaml:6)",
                        "NoSuchFileException: /etc/shop/keys/absent.key",
                        "SHOP_KEYFILE, k8s/app.yaml:11",
                        "SHOP_GIFTWRAP: Nothing reads it (k8s/app.yaml:10)",
                        "shop.ribbon: Nothing reads it (k8s/config.yaml:7)",
                        "does not load the mounted /etc/shop/keys/application.yaml",
                        "would call localhost:9",
                        "LEDGER_URI (k8s/app.yaml:9)",
                        "3 problems")
                .doesNotContain("application-test");
    }

    @Test
    void filesAndProfilesCountAsLoadedWhenALibraryWrapsTheirSources() throws Exception {
        Project wrapping = Command.project("""
            class Wrapper extends org.springframework.core.env.MapPropertySource implements org.springframework.boot.origin.OriginLookup<String> {
                final org.springframework.core.env.MapPropertySource file;
                Wrapper(org.springframework.core.env.MapPropertySource file) { super(file.getName(), file.getSource()); this.file = file; }
                public Object getProperty(String key) { return file.getProperty(key); }
                public org.springframework.boot.origin.Origin getOrigin(String key) { return org.springframework.boot.origin.OriginLookup.getOrigin(file, key); }
            }
            @Component class Wrapping implements org.springframework.beans.factory.config.BeanFactoryPostProcessor {
                public void postProcessBeanFactory(org.springframework.beans.factory.config.ConfigurableListableBeanFactory beans) {
                    var sources = beans.getBean(org.springframework.core.env.ConfigurableEnvironment.class).getPropertySources();
                    for (var source : sources) {
                        if (source instanceof org.springframework.boot.env.OriginTrackedMapPropertySource file) sources.replace(file.getName(), new Wrapper(file));
                    }
                }
            }
            @Component @Profile("prod") class Live {}
            """);
        Command command = new Command(folder).with("app.yaml", POD + """
                workingDir: /srv
                env: [{name: SPRING_PROFILES_ACTIVE, value: pod}]
                volumeMounts: [{name: files, mountPath: /srv/config}]
              volumes: [{name: files, configMap: {name: files}}]
        ---
        kind: ConfigMap
        metadata: {name: files}
        data:
          application.yaml: |
            spring.config.activate.on-profile: pod
            spring.application.name: shop
        """);
        assertThat(command.check(0, Command.optionsFor(wrapping), "--from", "app.yaml"))
                .contains("profile pod; application.properties, /srv/config/application.yaml.");
    }

    @Test
    void healthyPodWithSharedAndUnknownSettingsPasses() throws Exception {
        Command command = new Command(folder).with("all.yaml", POD + """
                envFrom: [{configMapRef: {name: common}}]
                env:
                - {name: SHOP_SIGNING, valueFrom: {secretKeyRef: {name: from-vault, key: signing}}}
                - {name: SHOP_KEYFILE, value: /shared/made-by-init.key}
                - {name: SHOP_HOSTPART, value: ledger}
                - {name: LEDGER_URL, value: "tcp://$(SHOP_HOSTPART):9"}
                - {name: JAVA_TOOL_OPTIONS, value: "-javaagent:/otel.jar -Xms900g"}
                livenessProbe: {httpGet: {path: /ping, port: 1}}
                volumeMounts: [{name: shared, mountPath: /shared}, {name: own, mountPath: /tmp}]
              initContainers: [{name: keys, volumeMounts: [{name: shared, mountPath: /out}]}]
              volumes: [{name: shared, emptyDir: {}}, {name: own, emptyDir: {}}]
        ---
        {kind: ConfigMap, metadata: {name: common}, data: {SHOP_BILLINGDAY: "1"}}
        ---
        {kind: Service, metadata: {name: shop}, spec: {ports: [{port: 80}]}}
        ---
        {kind: Pod, metadata: {name: billing}, spec: {containers: [{name: billing, envFrom: [{configMapRef: {name: common}}]}]}}
        """);
        assertThat(command.check(0, SHOP, "--from", "all.yaml", "--name", "shop"))
                .contains(
                        "Ledger (tried ledger:9)",
                        "Signer, since it depends on a value that is not known",
                        "Keys, since it reads /shared",
                        "do not read SHOP_BILLINGDAY.");
    }

    @Test
    void unknownValuesThatBootReadsBeforeAnyBeanDoNotEndTheCheck() throws Exception {
        Command command = new Command(folder).with("app.yaml", POD + """
                env:
                - {name: SPRING_CONFIG_IMPORT, value: "file:/etc/secrets/db.properties"}
                - {name: SPRING_APPLICATION_JSON, valueFrom: {secretKeyRef: {name: vault, key: json}}}
                - {name: CITY, valueFrom: {secretKeyRef: {name: vault, key: city}}}
                - {name: SHOP_ZONE, value: "${AREA}/${CITY}"}
                - {name: AREA, value: Europe}
                volumeMounts: [{name: secrets, mountPath: /etc/secrets}]
              volumes: [{name: secrets, secret: {secretName: vault}}]
        """);
        assertThat(command.check(0, SHOP, "--from", "app.yaml"))
                .contains(
                        "goes without SPRING_APPLICATION_JSON (app.yaml:10)",
                        "Zones, since it depends on a value that is not known");
    }

    @Test
    void failureBeforeAnyBeanIsShownOnItsLine() throws Exception {
        Command command = new Command(folder).with("app.yaml", POD + """
                volumeMounts: [{name: files, mountPath: /config}]
              volumes: [{name: files, configMap: {name: files}}]
        ---
        kind: ConfigMap
        metadata: {name: files}
        data:
          application.yaml: |
            shop:
              note: @planted
        """);
        assertThat(command.check(1, SHOP, "--from", "app.yaml"))
                .contains("app.yaml:16")
                .doesNotContain("planted");
        command.with("app.yaml", POD + "        env: [{name: SPRING_CONFIG_IMPORT, value: 'file:/opt/none.yml'}]");
        assertThat(command.check(1, SHOP, "--from", "app.yaml")).contains("SPRING_CONFIG_IMPORT, app.yaml:8");
    }

    @Test
    void probeOfActuatorIsHeldAgainstItsPortPathAndExposure() throws Exception {
        List<String> web = Command.optionsFor(Command.project("@Configuration @EnableAutoConfiguration class Web {}")
                .properties("server.servlet.context-path=/shop"));
        Command command = new Command(folder).with("app.yaml", POD + """
                ports: [{name: http, containerPort: 8080}]
                startupProbe: {httpGet: {path: /shop/actuator/health/liveness, port: http}}
                livenessProbe: {httpGet: {path: /actuator/health, port: 8080}}
                readinessProbe: {httpGet: {path: /shop/actuator/health, port: 80}}
        """);
        assertThat(command.check(1, web, "--from", "app.yaml", "--dry-run"))
                .contains(
                        "app.yaml:10: The livenessProbe",
                        "is at /shop/actuator/health",
                        "app.yaml:11: The readinessProbe",
                        "listens on port 8080",
                        "2 findings");
        assertThat(command.check(
                        1,
                        web,
                        "--from",
                        "app.yaml",
                        "--dry-run",
                        "-e",
                        "MANAGEMENT_ENDPOINTS_WEB_EXPOSURE_INCLUDE=info"))
                .contains("is not exposed");
        assertThat(command.check(
                        1, web, "--from", "app.yaml", "--dry-run", "-e", "SPRING_MAIN_WEBAPPLICATIONTYPE=none"))
                .contains("has no web server");
    }

    @Test
    void whatTheDeploymentGivesMustArrive() throws Exception {
        Project project = Command.project("""
            @ConfigurationProperties("till") record Till(String zone, String title, String bell) {}
            @Component class Server implements org.springframework.boot.web.server.WebServerFactory {}
            """)
                .replace(
                        "org.springframework.boot.SpringApplication.run(",
                        "System.setProperty(\"till.zone\", \"UTC\"); org.springframework.boot.SpringApplication.run(")
                .properties("till.title=packaged");
        Command command = new Command(folder).with("all.yaml", """
            kind: Pod
            metadata: {name: shop, labels: {app: shop}}
            spec:
              volumes: [{name: site, configMap: {name: platform}}]
              containers:
              - name: shop
                command: [java, -jar, shop.jar]
                volumeMounts: [{name: site, mountPath: /site}]
                env:
                - {name: JAVA_OPTS, value: -Xmx1g}
                - {name: TILL_ZONE, value: CET}
                - {name: SPRING_CONFIG_LOCATION, value: "file:/site/a.properties"}
            ---
            {kind: ConfigMap, metadata: {name: platform}, data: {a.properties: "spring.main.web-application-type=none\\ntill.of-a-sibling=1"}}
            ---
            {apiVersion: v1, kind: Service, metadata: {name: front}, spec: {selector: {app: shop}, ports: [{port: 80, targetPort: 8081}]}}
            """);

        assertThat(command.check(1, Command.optionsFor(project), "--from", "all.yaml"))
                .contains(
                        "does not pass JAVA_OPTS",
                        "loses to a system property",
                        "so loses till.title",
                        "sends to port 8081",
                        "0 problems, 4 findings");
    }
}
