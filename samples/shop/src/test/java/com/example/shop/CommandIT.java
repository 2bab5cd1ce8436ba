package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The command, on the shop's own manifests and through the real tools, as the manual shows it. */
@EnabledOnOs(OS.LINUX)
class CommandIT {

    private static final String CHECK = Path.of(System.getProperty("java.home"), "bin", "java")
            + " -jar ../../conditions-cli/target/conditions.jar check target/shop.jar -e CONDITIONS_HOST_ADDRESSES=192.0.2.1 ";

    private static String run(int status, String line) throws IOException, InterruptedException {
        Process process =
                new ProcessBuilder("sh", "-c", line).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    private static void require(String tool) throws IOException, InterruptedException {
        Assumptions.assumeTrue(
                Boolean.parseBoolean(System.getenv("CONDITIONS_REQUIRE_SERVERS"))
                        || new ProcessBuilder("sh", "-c", "command -v " + tool)
                                        .start()
                                        .waitFor()
                                == 0,
                tool + " is not installed");
    }

    @Test
    void chartPassesWithoutItsOperatorsSecret() throws Exception {
        require("helm");
        assertThat(run(0, "helm template shop deploy/chart | " + CHECK + "--from - --compare src/test/wiring/prod.txt"))
                .contains("Deployment shop: profile prod", "The Secret shop-card is not in the manifests");
    }

    @Test
    void kustomizationPasses() throws Exception {
        require("kustomize");
        assertThat(run(0, "kustomize build deploy/kustomize | " + CHECK + "--from -"))
                .contains("Deployment shop: profile prod");
    }

    @Test
    void composeFilePassesAndItsMistakesAreShownOnTheirLines() throws Exception {
        run(0, CHECK + "--from deploy/compose.yaml --name shop");
        assertThat(run(1, CHECK + "--from deploy/compose.yaml --from src/test/compose.mistakes.yaml --name shop"))
                .isEqualTo("""
        Deployment shop: profile prod; application.yml, application-prod.yml.
        1. taskScheduler could not be created: IllegalArgumentException: 'poolSize' must be 1 or higher. [creation]
            It reads spring.task.scheduling.pool.size (SPRING_TASK_SCHEDULING_POOL_SIZE, src/test/compose.mistakes.yaml:4).
        Finding: com.example.shop.orders.VatReportJob: You set SHOP_REGOIN (src/test/compose.mistakes.yaml:5), which nothing reads; shop.region was probably meant.
            As a result, VatReportJob was registered.
            Rename SHOP_REGOIN to SHOP_REGION, which sets shop.region. [misspelt-key]
        Unchecked, for want of a server: the Jms listener 1 (tried broker:61616).
        Rehearsal with profile prod: 1 problem, 1 finding. Created 351 of 353 beans.
        """);
    }

    @Test
    void dryRunOfTheDefaultsPassesWithNothingUncertain() throws Exception {
        assertThat(run(0, CHECK + "--dry-run"))
                .contains("0 problems, 0 findings")
                .doesNotContain("ncertain");
    }

    @Test
    void productionWithoutItsKeyFails() throws Exception {
        assertThat(run(1, CHECK + "--dry-run -e SPRING_PROFILES_ACTIVE=prod"))
                .contains("""
            1. SubscriptionJob (constructor parameter 0) needs a bean of type PaymentService, and none fits. [missing-bean]
            """, "To get PaymentConfiguration#cardPaymentService, set shop.card.api-key.");
    }

    @Test
    void anotherRegionDiffersFromTheCommittedSnapshot() throws Exception {
        assertThat(
                        run(
                                2,
                                CHECK
                                        + "--from deploy/compose.yaml --name shop --compare src/test/wiring/prod.txt -e SHOP_REGION=us"))
                .contains("""
                    The wiring differs from src/test/wiring/prod.txt:
                      - vatReportJob (VatReportJob): @ConditionalOnPropertyValue wanted shop.region to be one of ['eu', 'uk']; it is 'us' (SHOP_REGION, option -e)
                    """);
    }
}
