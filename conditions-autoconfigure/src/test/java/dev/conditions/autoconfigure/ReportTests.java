package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.mail.MailApplication;
import dev.conditions.autoconfigure.diagnostics.ConditionReportWriter;
import dev.conditions.autoconfigure.support.Starter;
import dev.conditions.bean.ConditionalOnEventualBean;
import dev.conditions.fixtures.Launch;
import dev.conditions.property.ConditionalOnFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Profile;

class ReportTests {

    @TempDir
    Path directory;

    private Path file() {
        return directory.resolve("out/report.html");
    }

    private Launch reporting(Class<?>... classes) {
        return Starter.with(classes).args("conditions.report.file=" + file());
    }

    @Test
    void findingsComeFirstThenWinnerBesideLoserThenBootsOwn() {
        assertThat(reporting(MailApplication.class, Faulty.class)
                        .args("mail.provider=smtp")
                        .run()
                        .started())
                .contains("Wrote the conditions report to " + file());

        assertThat(file())
                .content()
                .containsSubsequence(
                        "<h2>Findings</h2>",
                        Faulty.class.getName(),
                        "Boot ignores its @AutoConfigureOrder",
                        "List it in",
                        "<h3>Mailer</h3>",
                        "Registered",
                        "SmtpMailer",
                        "Skipped",
                        "ConsoleMailer",
                        "wants profile 'sandbox'",
                        "To get ConsoleMailer",
                        "com.example.mail.ConsoleMailer",
                        "<details",
                        "conditionAudit")
                .doesNotContain("Start-up failed", "<p>None", "#signup", "src=", "href=\"http", "url(", "@import");
        assertThat(file().getParent()).isDirectoryNotContaining("glob:**.tmp");
    }

    @Test
    void unconditionalBeanStandsBesideTheFallbackThatItBeat() {
        reporting(Beaten.class).run().started();

        assertThat(file())
                .content()
                .containsSubsequence(
                        "<h3>ReportTests.Store</h3>",
                        "Beaten#disk",
                        "it has no condition",
                        "Skipped",
                        "Beaten#memory",
                        "<details");
    }

    @Test
    void skippedConfigurationGivesItsReasonOnceAndObjectsAreNoRivals() throws IOException {
        reporting(Extras.class, Jobs.class).run().started();

        assertThat(Files.readString(file()))
                .containsOnlyOnce("wants profile 'extras'")
                .containsOnlyOnce("activate the profile 'extras'")
                .contains("Extras#disk", "Extras#name", "<h3>ReportTests.Jobs#nightly</h3>")
                .doesNotContain("<h3>Object</h3>", "Jobs#hourly");
    }

    @Test
    void reportOfAMissingBeanHasItsAccount() {
        reporting(MailApplication.class).args("mail.provder=smtp").run().failed();

        assertThat(file())
                .content()
                .containsSubsequence(
                        "Start-up failed",
                        "No bean of type Mailer",
                        "<h3>Mailer</h3>",
                        "No bean",
                        "You set mail.provder");
    }

    @Test
    void reportOfAFailedAuditHasItsFindings() {
        reporting(Faulty.class).args("conditions.audit.mode=fail").run().failed();

        assertThat(file())
                .content()
                .containsSubsequence("Start-up failed", "conditions.audit.mode is fail", "Boot ignores its");
    }

    @Test
    void reportOfAnInvalidConditionHasItsMessage() {
        reporting(Flagged.class).args("app.flag=ture").run().failed();

        assertThat(file()).content().containsSubsequence("Start-up failed", "app.flag is 'ture'");
    }

    @Test
    void reportOfAnyOtherFailureNamesOnlyItsType() {
        reporting(Throwing.class).run().failed();

        assertThat(file()).content().contains("java.lang.IllegalStateException").doesNotContain("hunter2");
    }

    @Test
    void olderReportIsReplacedAndALinkToItKept() throws IOException {
        Path target = Files.writeString(directory.resolve("old.html"), "old");
        Files.createDirectories(file().getParent());
        Files.createSymbolicLink(file(), target);

        reporting(Beaten.class).run().started();

        assertThat(file()).isSymbolicLink();
        assertThat(target).content().startsWith("<!DOCTYPE html>");
    }

    @Test
    void pathThatCannotBeWrittenIsAWarning() throws IOException {
        Path blocker = Files.writeString(directory.resolve("blocker"), "");

        for (Object path : List.of(blocker.resolve("report.html"), directory, "bad\0name")) {
            assertThat(Starter.with(Beaten.class)
                            .args("conditions.report.file=" + path)
                            .run()
                            .warnings())
                    .singleElement()
                    .asString()
                    .contains("Could not write conditions.report.file");
        }
    }

    @Test
    void usersWriterTakesItsPlace() {
        reporting(OwnWriter.class, MailApplication.class).run().failed();
        assertThat(file()).doesNotExist();

        reporting(OwnWriter.class).run().started();
        assertThat(file()).hasContent("mine");
    }

    @Test
    void excludedAutoConfigurationWritesNothingOnFailure() {
        reporting(MailApplication.class)
                .args("spring.autoconfigure.exclude=" + ConditionReportAutoConfiguration.class.getName())
                .run()
                .failed();

        assertThat(file()).doesNotExist();
    }

    interface Store extends AutoCloseable {
        @Override
        default void close() {}
    }

    static class Disk implements Store {}

    static class Memory implements Store {}

    static class Beaten {
        @Bean
        Disk disk() {
            return new Disk();
        }

        @Bean
        @ConditionalOnEventualBean(value = Store.class, exist = false)
        Memory memory() {
            return new Memory();
        }
    }

    @Profile("extras")
    static class Extras {
        @Bean
        Disk disk() {
            return new Disk();
        }

        @Bean
        String name() {
            return "extras";
        }
    }

    static class Jobs {
        @Bean
        Object hourly() {
            return 1;
        }

        @Bean
        @Profile("night")
        Object nightly() {
            return 2;
        }
    }

    @AutoConfigureOrder(1)
    static class Faulty {}

    static class Flagged {
        @Bean
        @ConditionalOnFeature("app.flag")
        String flagged() {
            return "flagged";
        }
    }

    static class Throwing {
        Throwing() {
            throw new IllegalStateException("hunter2");
        }
    }

    static class OwnWriter implements ConditionReportWriter {
        @Override
        public void write(Path file) throws IOException {
            Files.createDirectories(file.getParent());
            Files.writeString(file, "mine");
        }
    }
}
