package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The packaged jar's dry run, as the manual shows it. */
class DryRunIT {

    private static String dryRun(int status, String... settings) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                "target/shop.jar",
                "--conditions.dry-run",
                "--conditions.host.addresses=192.0.2.1"));
        command.addAll(List.of(settings));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output =
                new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    @Test
    void defaultDeploymentPassesWithNothingUncertain() throws Exception {
        assertThat(dryRun(0)).contains("0 problems, 0 findings").doesNotContain("ncertain");
    }

    @Test
    void productionWithoutItsKeyFails() throws Exception {
        assertThat(dryRun(1, "--spring.profiles.active=prod")).endsWith("""
                1. SubscriptionJob (constructor parameter 0) needs a bean of type PaymentService, and none fits. [missing-bean]
                    PaymentConfiguration#cardPaymentService needs shop.card.api-key, which is not set.
                    PaymentConfiguration#mockPaymentService needs profile 'dev'; prod is active (command line).
                    PaymentConfiguration#invoicePaymentService needs profile '!dev & !prod'.
                    To get PaymentConfiguration#cardPaymentService, set shop.card.api-key.
                conditions.dry-run is on (command line).
                Dry run with profile prod: 1 problem, 0 findings. Checked 280 injection points of 353 beans.
                A dry run creates no bean. A rehearsal does, and so finds more.
                """);
    }

    @Test
    void anotherRegionDiffersFromTheCommittedSnapshot() throws Exception {
        assertThat(dryRun(
                        2,
                        "--spring.profiles.active=prod",
                        "--shop.card.api-key=test",
                        "--shop.region=us",
                        "--conditions.snapshot.compare=src/test/wiring/prod.txt"))
                .contains("""
                The wiring differs from src/test/wiring/prod.txt:
                  - vatReportJob (VatReportJob): @ConditionalOnPropertyValue wanted shop.region to be one of ['eu', 'uk']; it is 'us' (command line)
                """);
    }
}
