package dev.conditions.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rehearsal, from a packaged jar. */
class RehearsalIT {

    private static final String ALL_CREATED = "0 problems, \\d findings?. Created (\\d+) of \\1 beans";

    @ParameterizedTest
    @ValueSource(strings = {"3.5.0", "4.0.0", "4.1.0", "4.2.0"})
    void aServletApplicationHasEachOfItsProblemsListed(String boot) throws Exception {
        assertThat(ConsumerJar.of("main", boot)
                        .check(
                                false,
                                1,
                                "--warn",
                                "--",
                                "--spring.profiles.active=needs-mailer",
                                "--server.servlet.context-path=shop")
                        .text())
                .contains("Rename mail.provder", "It reads server.servlet.context-path", "2 problems")
                .doesNotContain("Unchecked");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.5.16", "4.0.10", "4.1.3", "4.2.0"})
    void aReactiveApplicationPasses(String boot) throws Exception {
        assertThat(ConsumerJar.of("main", boot)
                        .check(false, 0, "--warn", "--", "--spring.main.web-application-type=reactive")
                        .text())
                .containsPattern(ALL_CREATED);
    }

    @Test
    void aServletApplicationPassesAfterAotProcessingOnTheNewestJdk() throws Exception {
        ConsumerJar newest =
                ConsumerJar.onEveryJdk().reduce((earlier, later) -> later).orElseThrow();
        assertThat(newest.check(true, 0, "--warn", "--").text()).containsPattern(ALL_CREATED);
    }
}
