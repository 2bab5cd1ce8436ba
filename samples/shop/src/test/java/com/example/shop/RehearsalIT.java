package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The packaged jar's rehearsal for production, under the switch. */
class RehearsalIT {

    private static String rehearse(int status, String... settings) throws IOException, InterruptedException {
        assumeTrue(
                Boolean.parseBoolean(System.getenv("CONDITIONS_REQUIRE_SERVERS"))
                        || (System.getProperty("os.name").equals("Linux")
                                && new ProcessBuilder("sh", "-c", "unshare -rn true")
                                                .start()
                                                .waitFor()
                                        == 0),
                "unshare -rn does not work here");
        List<String> command = new ArrayList<>(List.of(
                "unshare",
                "-rn",
                Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(
                "-XX:TieredStopAtLevel=1",
                "-jar",
                "target/shop.jar",
                "--conditions.rehearsal",
                "--spring.profiles.active=prod",
                "--shop.card.api-key=stand-in",
                "--conditions.host.addresses=192.0.2.1"));
        command.addAll(List.of(settings));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // The words of a credential in any variable would be masked in the messages.
        builder.environment().keySet().retainAll(List.of("PATH"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    @Test
    void productionPassesWithoutItsBrokerAndHasTheDryRunsSnapshot() throws Exception {
        assertThat(rehearse(0, "--conditions.snapshot.compare=src/test/wiring/prod.txt"))
                .containsPattern("0 problems, 0 findings. Created (\\d+) of \\1 beans");
    }

    @Test
    void librariesRefuseWhatADryRunWouldPass() throws Exception {
        assertThat(rehearse(1, "--server.ssl.key-store=classpath:shop.p12", "--spring.task.scheduling.pool.size=0"))
                .endsWith("""
                1. The web server could not be created: FileNotFoundException: class path resource [shop.p12] cannot be opened because it does not exist. [creation]
                    Unable to create key store: Could not load store from 'classpath:shop.p12'.
                    It reads server.ssl.key-store (command line).
                2. taskScheduler could not be created: IllegalArgumentException: 'poolSize' must be 1 or higher. [creation]
                    It reads spring.task.scheduling.pool.size (command line).
                conditions.rehearsal is on (command line).
                Rehearsal with profile prod: 2 problems, 0 findings. Created 346 of 353 beans.
                """);
    }
}
