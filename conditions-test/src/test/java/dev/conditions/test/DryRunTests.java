package dev.conditions.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnPropertyExist;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Profile;

class DryRunTests {

    static class Payments {}

    @Profile("!prod")
    static class MockPayments extends Payments {}

    @Profile("prod")
    @ConditionalOnPropertyExist("pay.api-key")
    static class CardPayments extends Payments {}

    record Checkout(Payments payments) {
        Checkout {
            throw new AssertionError("No bean may be created");
        }
    }

    @Import({MockPayments.class, CardPayments.class, Checkout.class})
    static class Shop {}

    @ConditionalOnFeature("flag")
    static class Flagged {}

    @Import(Flagged.class)
    static class Invalid {}

    private final DryRun prod = DryRun.of(Shop.class).withProfiles("prod");

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void healthyDeploymentPassesWithoutAWarning(CapturedOutput output) {
        prod.withPropertyValues("pay.api-key=x").assertNoProblems();
        assertThat(output).doesNotContain("WARN", "ERROR");
    }

    @Test
    void problemsAndFindingsFail() {
        assertThatThrownBy(prod::assertNoProblems)
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("Checkout", "pay.api-key", "1 problem");
        assertThatThrownBy(DryRun.of(Shop.class).withPropertyValues("spring.profiles.active=prdo")::assertNoProblems)
                .hasMessageContaining("[misspelt-profile]");
        assertThatThrownBy(DryRun.of(Invalid.class).withPropertyValues("flag=ture")::assertNoProblems)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("flag is 'ture'");
    }

    @Test
    void snapshotIsWrittenOnRequestAndThenCompared(@TempDir Path directory) {
        Path file = directory.resolve("wiring/dev.txt");
        DryRun dev = DryRun.of(Shop.class);
        assertThatThrownBy(() -> dev.assertMatchesSnapshot(file))
                .hasMessageContainingAll("no such file", "-Dconditions.snapshot.update=true");
        TestPropertyValues.of("conditions.snapshot.update=true")
                .applyToSystemProperties(() -> dev.assertMatchesSnapshot(file));
        dev.assertMatchesSnapshot(file);
        assertThatThrownBy(() -> prod.assertMatchesSnapshot(file))
                .hasMessageContainingAll("- DryRunTests.MockPayments", "-Dconditions.snapshot.update=true");
    }
}
