package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Project;
import org.junit.jupiter.api.Test;

class FailedStartTests {

    private static final String MAILER = "@Component @ConditionalOnProperty(\"mail.enabled\") class Mailer {} ";

    @Test
    void findingsStandInSomebodyElsesAnalysis() {
        Project cycle = Project.of(
                MAILER + "@Component class Hen { Hen(Egg egg) {} } @Component class Egg { Egg(Hen hen) {} }");
        assertThat(cycle.properties("mail.enabeld=true").launch().run().analysis())
                .containsSubsequence("form a cycle", "This may be why", "[misspelt-key]", "Action:");
        assertThat(cycle.launch().run().analysis()).doesNotContain("This may be why");
    }

    @Test
    void failureBeforeThereIsAContextIsLeftToBoot() {
        assertThat(Project.of("")
                        .properties("spring.config.import=classpath:absent.yml")
                        .launch()
                        .run()
                        .failed())
                .contains("APPLICATION FAILED TO START")
                .doesNotContain("Could not analyse");
    }

    @Test
    void withoutAnAnalysisTheyAreLogged() {
        assertThat(Project.of(MAILER + "@Component class Till { Till() { throw new IllegalStateException(); } }")
                        .properties("mail.enabeld=true")
                        .launch()
                        .run()
                        .failed())
                .containsOnlyOnce("[misspelt-key]");
    }

    @Test
    void findingsThatStoppedTheStartAreSaidAsItsCause() {
        assertThat(Project.of(MAILER)
                        .properties("mail.enabeld=true", "conditions.audit.mode=fail")
                        .launch()
                        .run()
                        .analysis())
                .containsOnlyOnce("[misspelt-key]");
    }
}
