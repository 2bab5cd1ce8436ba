package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.web.WebApplication;
import com.jayway.jsonpath.JsonPath;
import dev.conditions.autoconfigure.diagnostics.ConditionAudit;
import dev.conditions.autoconfigure.support.Starter;
import dev.conditions.database.DatabaseType;
import dev.conditions.fixtures.Launch;
import dev.conditions.property.ConditionalOnMissingProperty;
import dev.conditions.property.ConditionalOnPropertyValue;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;

class WebApplicationTests {

    private static final String SECRET = "hunter2-planted";

    @TempDir
    Path directory;

    private static Launch web(Class<?>... more) {
        return Launch.web(Stream.concat(Stream.of(WebApplication.class), Stream.of(more))
                        .toArray(Class<?>[]::new))
                .args("mail.provider=smtp", "spring.jpa.open-in-view=false");
    }

    @Test
    @Tag("no-mutants")
    void auditIsSilentAndTheEndpointIsNotExposedByDefault() {
        List<String> warnings = web().args("conditions.audit.mode=fail")
                .run(context -> {
                    assertThat(context.containsBean("entityManagerFactory")).isTrue();
                    assertThat(context.getBean(ConditionAudit.class).findings()).isEmpty();
                    assertThat(get(context, "health").statusCode()).isEqualTo(200);
                    assertThat(get(context, "wiring").statusCode()).isEqualTo(404);
                })
                .warnings();

        assertThat(warnings).noneMatch(line -> line.contains("Condition"));
    }

    @Test
    @Tag("no-mutants")
    void auditIsSilentAmongAClustersVariables() {
        Launch launch = web().args("conditions.audit.mode=fail", "spring.profiles.active=k8s,eu-west");
        List<String> services = List.of(
                "KUBERNETES",
                "MAIL",
                "MAILS",
                "MAIL_PROVIDER",
                "REPORT",
                "REDIS",
                "POSTGRES",
                "KAFKA",
                "SERVER_API",
                "CONDITION",
                "SPRING_PROFILE",
                "APP_DB",
                "SHOP",
                "VAULT",
                "ORDERS",
                "SEARCH",
                "GRAFANA",
                "JAEGER");
        for (String service : services) {
            launch.env(service + "_SERVICE_HOST", "10.96.0.7")
                    .env(service + "_SERVICE_PORT", "8080")
                    .env(service + "_SERVICE_PORT_HTTP", "8080")
                    .env(service + "_PORT", "tcp://10.96.0.7:8080");
            for (String port : List.of("_PORT_8080_TCP", "_PORT_8443_TCP", "_PORT_9090_TCP")) {
                launch.env(service + port, "tcp://10.96.0.7:8080")
                        .env(service + port + "_ADDR", "10.96.0.7")
                        .env(service + port + "_PORT", "8080")
                        .env(service + port + "_PROTO", "tcp");
            }
        }
        List.of(
                        "HOME",
                        "HOSTNAME",
                        "LANG",
                        "MAIL",
                        "PROFILE",
                        "AWS_PROFILE",
                        "CLOUD_PROVIDER",
                        "PROVIDER",
                        "DB_TYPE",
                        "DATASOURCE_URL",
                        "MODE",
                        "NODE_ENV",
                        "JAVA_OPTS",
                        "POD_NAME",
                        "DRY_RUN",
                        "AUDIT_MODE",
                        "HOST_NAME",
                        "INSTANCE_ID",
                        "REPORT_FILE",
                        "SPRING_OPTS",
                        "ACTIVE_PROFILES")
                .forEach(name -> launch.env(name, "sandbox"));
        launch.run(context ->
                        assertThat(context.containsBean("openApiResource")).isTrue())
                .started();
    }

    @Test
    @Tag("no-mutants")
    void endpointShowsValuesOnlyToAnAuthorizedUser() {
        web().args(
                        "management.endpoints.web.exposure.include=wiring",
                        "management.endpoint.wiring.show-values=when-authorized",
                        "management.endpoint.wiring.roles=OPS",
                        "spring.security.user.password=pw",
                        "spring.security.user.roles=OPS")
                .run(context -> {
                    assertThat(get(context, "wiring/smtpMailer").body()).contains("which is ******");
                    assertThat(get(
                                            context,
                                            "wiring/smtpMailer",
                                            "Authorization",
                                            "Basic "
                                                    + org.springframework.http.HttpHeaders.encodeBasicAuth(
                                                            "user", "pw", null))
                                    .body())
                            .contains("which is 'smtp'");
                })
                .started();
    }

    @Test
    @Tag("no-mutants")
    void endpointListsFindingsAndCandidatesAndSelectsByNameOrType() {
        web(ReportTests.Faulty.class)
                .args(
                        "management.endpoints.web.exposure.include=wiring",
                        "spring.profile.active=sandbox",
                        "conditions.audit.ignore=misspelt-profile")
                .run(context -> {
                    String all = get(context, "wiring").body();
                    assertThat(read(all, "$.findings[*].element")).containsExactly(ReportTests.Faulty.class.getName());
                    assertThat(read(all, "$.findings[*].cause"))
                            .singleElement()
                            .asString()
                            .startsWith("Boot ignores");
                    assertThat(read(all, "$.findings[*].fix"))
                            .singleElement()
                            .asString()
                            .startsWith("List it");
                    assertThat(read(all, "$.candidates[*].name"))
                            .contains("smtpMailer", "consoleMailer", "clock", "dialect", "openApiResource")
                            .doesNotContain("dataSource", "conditionAudit", "signup");

                    String mailers =
                            get(context, "wiring/com.example.mail.Mailer").body();
                    assertThat(read(mailers, "$.findings")).isEmpty();
                    assertThat(read(mailers, "$.candidates[?(@.registered == true)].element"))
                            .containsExactly("com.example.mail.SmtpMailer");

                    String console = get(context, "wiring/consoleMailer").body();
                    assertThat(read(console, "$.candidates[*].reasons[*]"))
                            .containsExactly("wants profile 'sandbox'; active: [default]");
                    assertThat(read(console, "$.candidates[*].nearMisses[*]"))
                            .containsExactly("You set spring.profile.active (command line).");
                    assertThat(read(console, "$.candidates[*].fix"))
                            .singleElement()
                            .asString()
                            .startsWith("Rename spring.profile.active");

                    assertThat(read(
                                    get(context, "wiring/DataSource").body(),
                                    "$.candidates[?(@.registered == true)].name"))
                            .containsExactly("dataSource");
                    assertThat(get(context, "wiring/nothing").statusCode()).isEqualTo(404);
                })
                .started();
    }

    @Test
    @Tag("no-mutants")
    void plantedSecretsAreInNoLogReportOrResponse() {
        Path report = directory.resolve("report.html");
        List<String> responses = new ArrayList<>();

        String log = plant(web(Secretive.class), report)
                .args(
                        "management.endpoints.web.exposure.include=wiring",
                        "management.endpoint.wiring.show-values=always")
                .run(context -> {
                    responses.add(get(context, "wiring").body());
                    responses.add(get(context, "wiring/Vault").body());
                })
                .started();

        assertThat(List.of(log, responses.get(0), responses.get(1)))
                .allSatisfy(WebApplicationTests::assertExplainsWithoutSecret);
        assertThat(report).content().satisfies(WebApplicationTests::assertExplainsWithoutSecret);
    }

    @Test
    void plantedSecretsAreInNoFailureAnalysisOrItsReport() {
        Path report = directory.resolve("report.html");

        Launch.Result result =
                plant(Starter.with(Secretive.class, NeedsVault.class), report).run();

        assertThat(result.analysis()).contains("vault.password").doesNotContain(SECRET);
        assertExplainsWithoutSecret(result.output());
        assertThat(report).content().satisfies(WebApplicationTests::assertExplainsWithoutSecret);
    }

    private static Launch plant(Launch launch, Path report) {
        return launch.args("conditions.explain=Vault", "conditions.report.file=" + report)
                .env("VAULT_PASSWORD", SECRET)
                .properties(
                        "vault.mode=${VAULT_PASSWORD}",
                        "vault.tokn=" + SECRET + "-near",
                        "vault.address=https://joe:" + SECRET + "-url@vault.example/v1",
                        "vault.note=" + SECRET + "-exists",
                        "archive.url=jdbc:mysql://db/shop?password=" + SECRET + "-jdbc");
    }

    private static void assertExplainsWithoutSecret(String text) {
        assertThat(text)
                .contains(
                        "vault.password",
                        "vault.mode",
                        "You set vault.tokn",
                        "vault.example",
                        "vault.note",
                        "archive.url",
                        "I saw")
                .doesNotContain(SECRET);
    }

    private static List<Object> read(String json, String path) {
        return JsonPath.read(json, path);
    }

    private static HttpResponse<String> get(ConfigurableApplicationContext context, String path, String... headers)
            throws Exception {
        URI uri = URI.create(
                "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + "/actuator/" + path);
        return HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(uri)
                                .headers(headers.length > 0 ? headers : new String[] {"Accept", "*/*"})
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
    }

    record Vault() {}

    record NeedsVault(Vault vault) {}

    static class Talkative extends SpringBootCondition {
        @Override
        public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return ConditionOutcome.noMatch("I saw " + context.getEnvironment().getProperty("vault.password"));
        }
    }

    static class Secretive {
        @Bean
        @ConditionalOnProperty(name = "vault.password", havingValue = SECRET + "-wanted")
        Vault byKey() {
            return new Vault();
        }

        @Bean
        @ConditionalOnPropertyValue(name = "vault.mode", anyOf = "open")
        Vault byPlaceholder() {
            return new Vault();
        }

        @Bean
        @ConditionalOnProperty("vault.token")
        Vault byNearMiss() {
            return new Vault();
        }

        @Bean
        @ConditionalOnProperty(name = "vault.address", havingValue = "none")
        Vault byUrl() {
            return new Vault();
        }

        @Bean
        @ConditionalOnMissingProperty("vault.note")
        Vault byExistence() {
            return new Vault();
        }

        @Bean
        @DatabaseType(value = DatabaseType.ORACLE, urlProperty = "archive.url")
        Vault byDatabase() {
            return new Vault();
        }

        @Bean
        @ConditionalOnExpression("'${vault.password}' == '" + SECRET + "-literal'")
        Vault byExpression() {
            return new Vault();
        }

        @Bean
        @Conditional(Talkative.class)
        Vault byHand() {
            return new Vault();
        }
    }
}
