package dev.conditions.diagnostics.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WiderMistakeTests {

    private static final Project SHOP = Project.of("""
        @ConfigurationProperties("shop") record Shop(boolean recorderEnabled, Map<String, String> labels, String title, String city, String owner) {}
        class Unguarded implements Condition {
            public boolean matches(ConditionContext context, org.springframework.core.type.AnnotatedTypeMetadata element) {
                return !context.getEnvironment().getProperty("archive.guard.enabled", Boolean.class, true); } }
        @Configuration @Conditional(Unguarded.class) class Door {}
        @Configuration @PropertySource("classpath:late.properties") class Late {}
        @Component @ConditionalOnProperty("shop.recorder.enabled") class Recorder {}
        @Component @ConditionalOnFeature(name = "app.audit.enabled", enabledByDefault = true) class Auditor {}
        @Component @ConditionalOnProperty("app.trace") class Tracer {}
        @Component @ConditionalOnProperty(name = "link.security", havingValue = "mtls") class Certificates {}
        @Component @Profile("!{dev|prod}") class Paperless {}
        @Component @Profile("qa,stage") class Staged {}
        @Component @Profile("test") class Fixtures {}
        @Component @ConditionalOnProperty("shop.title") class Sign {}
        @Component class Chat { @Value("${chat.bot.account:}") String account; @Value("${mail.password:}") String password; }
        @Configuration @ComponentScan @EnableConfigurationProperties(Shop.class) class App {}
        """).with("late.properties", "");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        shop.recorder-enabled=true  | misspelt-key     | app.Recorder
        app.audit=false             | misspelt-key     | app.Auditor
        app.trace.enabled=true      | misspelt-key     | app.Tracer
        archive.gaurd.enabled=false | misspelt-key     | app.Door
        spring.profiles.active=prod | negated-profiles | app.Paperless
        spring.profiles.active=qa   | negated-profiles | app.Staged
        spring.profiles.active=tset | misspelt-profile | app.Fixtures
        """)
    void isOneFinding(String line, String rule, String subject) {
        Diagnostic finding = Runs.only(Runs.audit(SHOP.properties(line).launch()));

        assertThat(List.of(finding.rule(), finding.subject())).containsExactly(rule, subject);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shop.title=0",
                "link.security=tls",
                "spring.profiles.active=west",
                "mail.password=@dmin@",
                "shop.labels.\"team.name\"=core",
                "archive.guard.enabled=false"
            })
    void isNone(String line) {
        assertThat(Runs.audit(SHOP.properties(line).launch())).isEmpty();
    }

    @Test
    void handWrittenConditionsKeyComesTooLate() {
        Diagnostic finding = Runs.only(Runs.audit(
                SHOP.with("late.properties", "archive.guard.enabled=false").launch()));

        assertThat(List.of(finding.rule(), finding.subject())).containsExactly("late-property", "app.Door");
    }

    @Test
    void blockWithoutSpacesBehindItsColonsIsOneText() {
        Diagnostic finding =
                Runs.only(Runs.audit(SHOP.launch().yaml("chat:", "  bot:", "    account:desk1", "    password:x")));

        assertThat(List.of(finding.rule(), finding.subject())).containsExactly("unread-setting", "chat.bot");
    }

    @Test
    void keysBelowOneWrongPrefixAreOneFinding() {
        Diagnostic finding = Runs.only(
                Runs.audit(SHOP.properties("shpo.city=a", "shpo.owner=b").launch()));

        assertThat(finding.related()).contains("shpo.owner");
    }

    @Test
    void librarysAfterNameIsOutOfDate() {
        Project project = Project.of(
                        "@Configuration @ImportAutoConfiguration({agent.Spans.class, probe.Gauges.class}) class App {}")
                .with(
                        "agent/Spans.java",
                        "@AutoConfiguration(afterName = \"former.Gauges\") public class Spans { @Bean @ConditionalOnBean(Locale.class) Object listener() { return 1; } }")
                .with(
                        "probe/Gauges.java",
                        "@AutoConfiguration public class Gauges { @Bean Locale gauge() { return Locale.UK; } }");

        assertThat(Runs.audit(project.launch())).extracting(Diagnostic::rule).containsExactly("bean-order");
    }
}
