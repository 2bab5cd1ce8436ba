package dev.conditions.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnPropertyExist;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.logging.LogFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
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

    static class Refusing {
        @Bean
        static BeanFactoryPostProcessor refusal() {
            return beans -> {
                throw new IllegalStateException("bad hunter2");
            };
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'spring.application.json={\"word\":hunter2}', is not a JSON object",
        "spring.main.lazy-initialization=hunter2, spring.main.lazy-initialization",
        "db.password=hunter2, bad ******"
    })
    @ExtendWith(OutputCaptureExtension.class)
    void failureBeforeAllIsDefinedShowsNoSecret(String setting, String words, CapturedOutput output) {
        assertThatThrownBy(DryRun.of(Refusing.class).withPropertyValues(setting)::assertNoProblems)
                .isInstanceOf(AssertionError.class)
                .hasNoCause()
                .hasMessageContaining(words)
                .hasMessageNotContaining("hunter2");
        assertThat(output).doesNotContain("hunter2");
        assertThat(LogFactory.getLog(SpringApplication.class).isErrorEnabled()).isTrue();
    }

    static class Family {
        public static void main(String[] arguments) {
            new SpringApplicationBuilder(Family.class).child(Shop.class).run(arguments);
        }
    }

    @Test
    void childContextIsAProblemHereToo() {
        assertThatThrownBy(DryRun.of(Family.class)::assertNoProblems).hasMessageContaining("[child-context]");
    }

    @Test
    void runsWhileABuilderStartsAnotherApplication() {
        var passed = new AtomicBoolean();
        new SpringApplicationBuilder(Payments.class)
                .web(WebApplicationType.NONE)
                .initializers(context -> passed.set(DryRun.of(Shop.class).assertNoProblems() != null))
                .child(Payments.class)
                .web(WebApplicationType.NONE)
                .run()
                .close();
        assertThat(passed).isTrue();
    }

    @Configuration
    static class Single {
        public static void main(String[] args) {
            var parent = new SpringApplicationBuilder(Single.class);
            parent.run(args);
        }
    }

    @Test
    void variableThatIsNamedParentMakesNoChildContext() {
        assertThat(DryRun.of(Single.class).assertNoProblems()).isNotNull();
    }
}
