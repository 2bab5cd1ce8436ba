package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.mail.MailApplication;
import dev.conditions.autoconfigure.diagnostics.ConditionExplainer;
import dev.conditions.autoconfigure.support.Starter;
import dev.conditions.database.DatabaseType;
import dev.conditions.fixtures.Launch;
import dev.conditions.property.ConditionalOnMissingProperty;
import dev.conditions.property.ConditionalOnPropertyExist;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;

class ExplainerTests {

    private static Launch mail() {
        return Starter.with(MailApplication.class).args("mail.provider=smtp");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mailer", "com.example.mail.Mailer"})
    void typeListsEachCandidateWithItsVerdict(String type) {
        assertThat(mail().args("conditions.explain=" + type).run().started())
                .endsWith("Two candidates for " + type + """
                :
                  SmtpMailer is registered: wants mail.provider = 'smtp', which is 'smtp' (command line) [@ConditionalOnProperty]
                  ConsoleMailer was skipped: wants profile 'sandbox'; active: [default]
                """);
    }

    @Test
    void namesMayBeListedAndASkippedOneEndsWithItsFix() {
        assertThat(mail().args("conditions.explain=signup, ,consoleMailer")
                        .run()
                        .started())
                .containsSubsequence(
                        "MailApplication#signup is registered: it has no condition", "One candidate for consoleMailer:")
                .doesNotContain("No bean or candidate")
                .endsWith("To get ConsoleMailer, activate the profile 'sandbox'.\n");
    }

    @Test
    void unknownNameIsSaidToBeUnknown() {
        assertThat(mail().args("conditions.explain=Maler,Telegraph").run().started())
                .contains(
                        "No bean or candidate has the name or type 'Maler'. Did you mean Mailer?\n", "'Telegraph'.\n");
    }

    @Test
    void longReasonIsWrapped() {
        assertThat(Starter.with(Exports.class)
                        .args("conditions.explain=archive")
                        .env("SPRING_DATASOURCE_URL", "jdbc:postgresql://db/shop")
                        .run()
                        .started()
                        .lines()
                        .dropWhile(line -> !line.contains("was skipped")))
                .allMatch(line -> line.length() <= 160)
                .anyMatch(line -> line.startsWith("      "));
    }

    @Test
    void nothingIsLoggedUnasked() {
        assertThat(mail().run().started()).doesNotContain("andidate", "WARN");
    }

    @Test
    void explanationIsLoggedWhenStartUpFails() {
        assertThat(Starter.with(MailApplication.class)
                        .args("conditions.explain=smtpMailer")
                        .run()
                        .failed())
                .containsOnlyOnce("One candidate for smtpMailer:");
    }

    @Test
    void explanationIsLoggedOnceWhenARunnerOrTheAuditFails() {
        assertThat(Starter.with(FailingRunner.class)
                        .args("conditions.explain=FailingRunner")
                        .run()
                        .failed())
                .containsOnlyOnce("One candidate for");
        assertThat(Starter.with(Ordered.class)
                        .args("conditions.explain=ExplainerTests.Ordered", "conditions.audit.mode=fail")
                        .run()
                        .failed())
                .containsOnlyOnce("One candidate for");
    }

    @Test
    void lazyInitialisationDoesNotSwitchItOff() {
        assertThat(mail().args("spring.main.lazy-initialization=true", "conditions.explain=Mailer")
                        .run()
                        .started())
                .contains("Two candidates");
    }

    @Test
    void nearMissOfAnExistenceConditionShowsNoValue() {
        assertThat(Starter.with(Exports.class)
                        .args("conditions.explain=exporter", "export.targt=private")
                        .run()
                        .started())
                .contains("You set export.targt (command line)")
                .doesNotContain("private");
    }

    @Test
    void matchOnAMissingPropertySaysWhatAllowedIt() {
        assertThat(Starter.with(Exports.class)
                        .args("conditions.explain=auditor")
                        .run()
                        .started())
                .contains("is registered: wants export.audit != 'false', which is not set, as matchIfMissing allows");
    }

    @Test
    void beanThatIsOnByDefaultShowsItsMisspeltSwitch() {
        assertThat(Starter.with(Exports.class)
                        .args("conditions.explain=auditor", "export.audti=false")
                        .run()
                        .started())
                .contains("is registered", "You set export.audti");
    }

    @Test
    void fixSaysWhatToSetRemoveOrChoose() {
        assertThat(Starter.with(Exports.class)
                        .args("conditions.explain=exporter,printer,archive", "export.off=1")
                        .run()
                        .started())
                .contains(
                        "#exporter, set export.target.",
                        "#printer, remove export.off.",
                        "#archive, choose ORACLE by its URL, or by app.dbType");
    }

    @Test
    void usersExplainerIsAskedInstead() {
        assertThat(Starter.with(OwnExplainer.class)
                        .args("conditions.explain=x")
                        .run()
                        .started())
                .contains("my account of x")
                .doesNotContain("andidate");
        assertThat(Starter.with(OwnExplainer.class, MailApplication.class)
                        .args("conditions.explain=x")
                        .run()
                        .failed())
                .doesNotContain("name or type 'x'");
    }

    static class Exports {
        @Bean
        @ConditionalOnMissingProperty("export.off")
        String printer() {
            return "printer";
        }

        @Bean
        @DatabaseType(DatabaseType.ORACLE)
        String archive() {
            return "archive";
        }

        @Bean
        @ConditionalOnProperty(name = "export.audit", matchIfMissing = true)
        String auditor() {
            return "auditor";
        }

        @Bean
        @ConditionalOnPropertyExist("export.target")
        String exporter() {
            return "exporter";
        }
    }

    @AutoConfigureOrder(1)
    static class Ordered {}

    static class FailingRunner implements CommandLineRunner {
        @Override
        public void run(String... arguments) {
            throw new IllegalStateException("no");
        }
    }

    static class OwnExplainer implements ConditionExplainer {
        @Override
        public String explain(String beanOrType) {
            return "my account of " + beanOrType;
        }
    }
}
