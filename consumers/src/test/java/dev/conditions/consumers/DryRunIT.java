package dev.conditions.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The dry run, from a packaged jar, with the statuses that a pipeline sees. */
class DryRunIT {

    private static final String IGNORE_THE_PLANTED_FAULT = "--ignore=FaultyBeans.Invalid";

    @TempDir
    Path directory;

    @ParameterizedTest
    @MethodSource(ConsumerJar.THIS_JDK)
    void aServletApplicationPassesAndAnotherDeploymentDiffers(ConsumerJar jar) throws Exception {
        Path snapshot = directory.resolve("wiring.txt");

        assertPassed(jar.check(false, 0, "--dry-run", IGNORE_THE_PLANTED_FAULT, "--snapshot=" + snapshot));
        assertThat(snapshot).content().contains("dispatcherServlet");
        assertThat(jar.check(
                                false,
                                2,
                                "--dry-run",
                                IGNORE_THE_PLANTED_FAULT,
                                "--compare=" + snapshot,
                                "--",
                                "--app.dbType=MONGO")
                        .text())
                .contains("+ mongoDao", "- mysqlDao");
    }

    @ParameterizedTest
    @MethodSource(ConsumerJar.THIS_JDK)
    void aReactiveApplicationPasses(ConsumerJar jar) throws Exception {
        Path snapshot = directory.resolve("wiring.txt");

        assertPassed(jar.check(
                false,
                0,
                "--dry-run",
                IGNORE_THE_PLANTED_FAULT,
                "--snapshot=" + snapshot,
                "--",
                "--spring.main.web-application-type=reactive"));
        assertThat(snapshot).content().contains("webHandler").doesNotContain("dispatcherServlet");
    }

    @ParameterizedTest
    @MethodSource(ConsumerJar.THIS_JDK)
    void theFrozenWiringPasses(ConsumerJar jar) throws Exception {
        Output output = jar.check(true, 0, "--dry-run", IGNORE_THE_PLANTED_FAULT);

        assertPassed(output);
        assertThat(output.text()).contains("AOT processing");
    }

    @ParameterizedTest
    @MethodSource(ConsumerJar.THIS_JDK)
    void everyProblemIsListedWhateverTheLogLevel(ConsumerJar jar) throws Exception {
        assertThat(jar.check(
                                false,
                                1,
                                "--dry-run",
                                "--",
                                "--spring.profiles.active=needs-mailer,needs-ledger",
                                "--logging.level.root=off")
                        .text())
                .contains("Rename mail.provder", "@Import(Ledger.class)", "2 problems", "[invalid-condition]");
    }

    @ParameterizedTest
    @MethodSource(ConsumerJar.THIS_JDK)
    void theRetiredSwitchIsOneMessage(ConsumerJar jar) throws Exception {
        assertThat(jar.run(false, 1, "--conditions.dry-run").text())
                .containsOnlyOnce("cannot check itself")
                .doesNotContain("\tat ", "Beans: ");
    }

    private static void assertPassed(Output output) {
        assertThat(output.text()).contains("0 problems, 0 findings").doesNotContain("ncertain");
    }
}
