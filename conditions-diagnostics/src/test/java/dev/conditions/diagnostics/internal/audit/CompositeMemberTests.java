package dev.conditions.diagnostics.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.render.FindingText;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules see a member of a composite as they see the plain annotation. */
class CompositeMemberTests {

    private static Project with(String beans) {
        return Project.of("interface Mailer {} @Configuration class App {" + beans + "}");
    }

    @Test
    void negatedProfiles() {
        Project project = with("""
                @Bean @ConditionalOnAny(@When(profile = {"!prod", "!staging"})) Object fake() { return "x"; }""");

        Diagnostic finding = Runs.only(Runs.audit(project.launch().args("spring.profiles.active=prod")));
        assertThat(finding.rule()).isEqualTo("negated-profiles");
        assertThat(FindingText.of(finding)).contains("@When(profile = \"!prod & !staging\")");
        assertThat(Runs.audit(project.launch().args("spring.profiles.active=dev")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@ConditionalOnAny(@When(bean = @ConditionalOnBean(Mailer.class)))",
                "@ConditionalOnNone(@When(bean = @ConditionalOnBean(Mailer.class)))",
                "@ConditionalOnAny(@When(missingBean = @ConditionalOnMissingBean(Mailer.class)))"
            })
    void beanOrder(String annotation) {
        Project project = Project.of("interface Mailer {} @Import({Asking.class, Mailers.class}) class App {}"
                + "class Asking { @Bean " + annotation + " Object asking() { return 1; } }"
                + "class Mailers { @Bean Mailer mailer() { return new Mailer() {}; } }");

        assertThat(Runs.only(Runs.audit(project.launch())).rule()).isEqualTo("bean-order");
        assertThat(Runs.audit(project.replace("Asking.class, Mailers.class", "Mailers.class, Asking.class")
                        .launch()))
                .isEmpty();
    }
}
