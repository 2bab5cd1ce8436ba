package dev.conditions.diagnostics.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Runs;
import dev.conditions.logic.ConditionalOnAny;
import dev.conditions.logic.When;
import dev.conditions.network.ConditionalOnReachable;
import dev.conditions.property.ConditionalOnMissingProperty;
import dev.conditions.property.ConditionalOnPropertyExist;
import dev.conditions.system.ConditionalOnSystem;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;
import org.springframework.context.annotation.PropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

class LatePropertyTests {

    @ParameterizedTest
    @ValueSource(classes = {Ours.class, Boots.class, Composite.class})
    void classThatWasSkippedBeforeTheSourceArrivedIsFound(Class<?> early) {
        Diagnostic finding = Runs.only(Runs.audit(early, Late.class));

        assertThat(finding.subject()).isEqualTo(early.getName());
        assertThat(finding.rule()).isEqualTo("late-property");
        assertThat(finding.key()).isEqualTo("report.dir");
        assertThat(finding.headline().text())
                .startsWith(
                        "It was skipped before report.dir arrived (property source class path resource [late.properties])");
        assertThat(finding.fixes().get(0).words().text()).contains("spring.config.import");
    }

    @Test
    void beanThatWasRegisteredBeforeTheSourceArrivedIsFound() {
        assertThat(Runs.audit(Fallback.class, AddedByPostProcessor.class))
                .extracting(Diagnostic::subject, Diagnostic::key)
                .containsExactly(tuple(Fallback.class.getName() + "#noReports", "report.dir"));
    }

    @Test
    void sourceThatArrivesInTimeIsNoFinding() {
        assertThat(Runs.audit(Late.class, Fallback.class)).isEmpty();
    }

    @Test
    void elementThatAnotherConditionRefusesIsNoFinding() {
        assertThat(Runs.audit(AlsoProfile.class, Late.class)).isEmpty();
    }

    @Test
    void contextRunnerIsAuditedToo() {
        new ApplicationContextRunner()
                .withUserConfiguration(Ours.class, Late.class)
                .run(context -> assertThat(Runs.only(Runs.audit(context.getSourceApplicationContext()))
                                .key())
                        .isEqualTo("report.dir"));
    }

    @Test
    @Tag("no-mutants")
    void networkIsNotProbedAgain() throws IOException {
        try (var server =
                new java.net.ServerSocket(0, 5, java.net.InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            assertThat(Runs.audit(Launch.of(Probing.class, Late.class).args("peer=127.0.0.1:" + server.getLocalPort())))
                    .isEmpty();

            server.setSoTimeout(200);
            server.accept().close();
            assertThatThrownBy(server::accept).isInstanceOf(java.net.SocketTimeoutException.class);
        }
    }

    @Test
    void onlyTheSourceThatMattersIsNamed() {

        assertThat(Runs.only(Runs.audit(Launch.of(Relaxed.class, Late.class, Unrelated.class)
                                .env("REPORT_KIND", "x")
                                .args("spring.profiles.active=reports")))
                        .key())
                .isEqualTo("report.dir");
    }

    @Test
    void verdictOnTheMachineIsAskedAgainWhenASourceOverridesIt() {
        assertThat(Runs.only(Runs.audit(Launch.of(OnAix.class, Unrelated.class)))
                        .key())
                .isEqualTo("os.name");
    }

    static class Unrelated {
        @Bean
        static BeanFactoryPostProcessor unrelated(ConfigurableEnvironment environment) {
            return beanFactory -> environment
                    .getPropertySources()
                    .addFirst(new MapPropertySource("unrelated", Map.of("os.name", "AIX")));
        }
    }

    @ConditionalOnProperty({"report.dir", "report.kind"})
    @Profile("reports")
    static class Relaxed {}

    @ConditionalOnSystem(ConditionalOnSystem.SystemType.AIX)
    static class OnAix {}

    @PropertySource("classpath:late.properties")
    @Configuration
    static class Late {}

    static class AddedByPostProcessor {
        @Bean
        static BeanFactoryPostProcessor vault(ConfigurableEnvironment environment) {
            return beanFactory -> environment
                    .getPropertySources()
                    .addFirst(new MapPropertySource("vault", Map.of("report.dir", "x")));
        }
    }

    @ConditionalOnPropertyExist("report.dir")
    static class Ours {}

    @ConditionalOnProperty("report.dir")
    static class Boots {}

    @ConditionalOnAny({@When(profile = "reports"), @When(propertyExist = @ConditionalOnPropertyExist("report.dir"))})
    static class Composite {}

    @ConditionalOnPropertyExist("report.dir")
    @Profile("reports")
    static class AlsoProfile {}

    @ConditionalOnReachable("${peer}")
    static class Probing {}

    static class Fallback {
        @Bean
        @ConditionalOnMissingProperty("report.dir")
        String noReports() {
            return "none";
        }
    }
}
