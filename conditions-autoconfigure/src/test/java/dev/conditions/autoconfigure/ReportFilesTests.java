package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.deployment.internal.DeploymentCheck;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFilesTests {

    private static final Project SHOP = Project.of("""
        interface Payments {}
        @Component @Profile("!prod") class MockPayments implements Payments {}
        @Component @Profile("prod") @ConditionalOnPropertyExist("pay.api-key") class CardPayments implements Payments {}
        @Component class Checkout { Checkout(Payments payments) {} }""");

    @TempDir
    Path directory;

    private static Report dryRun(Launch launch) {
        var found = new AtomicReference<Report>();
        launch.customize(application -> application.addListeners(
                        new DeploymentCheck(application, Report.Kind.DRY_RUN, (report, wiring) -> found.set(report))))
                .run()
                .failed();
        return found.get();
    }

    @Test
    void startAndDryRunWriteTheSameSnapshot() {
        SHOP.launch()
                .args("conditions.snapshot.file=" + directory.resolve("start.txt"))
                .run()
                .started();
        dryRun(SHOP.launch().args("conditions.snapshot.file=" + directory.resolve("dry.txt")));

        assertThat(directory.resolve("dry.txt"))
                .hasSameBinaryContentAs(directory.resolve("start.txt"))
                .content()
                .contains("\nmockPayments\tapp.MockPayments\tapp.MockPayments\n");
    }

    @Test
    void differenceFromTheSnapshotIsAFindingInAStart() {
        Path snapshot = directory.resolve("dev.txt");
        SHOP.launch().args("conditions.snapshot.file=" + snapshot).run().started();

        assertThat(SHOP.launch()
                        .args("spring.profiles.active=prod", "pay.api-key=x", "conditions.snapshot.compare=" + snapshot)
                        .run()
                        .started())
                .containsSubsequence("WARN", "+ cardPayments", "[snapshot]");
    }

    @Test
    void sarifIsWrittenInAStartAndAFailedStart() {
        String setting = "conditions.report.sarif=" + directory.resolve("r.sarif");

        SHOP.launch().args("spring.profiles.active=prdo", setting).run().started();
        assertThat(directory.resolve("r.sarif"))
                .content()
                .contains("\"ruleId\":\"misspelt-profile\"")
                .doesNotContain("error");

        SHOP.launch().args("spring.profiles.active=prod", setting).run().failed();
        assertThat(directory.resolve("r.sarif")).content().contains("\"ruleId\":\"start\"", "pay.api-key");
    }

    @Test
    void auditOfTheApplicationReplacesOursInADryRunToo() {
        Project typo = Project.of("@Component @ConditionalOnProperty(\"mail.enabled\") class Mailer {}")
                .properties("mail.enabeld=true", "conditions.audit.mode=fail");
        Project replaced = typo.replace(
                "class Mailer {}",
                "class Mailer {} @Component class Own implements dev.conditions.autoconfigure.diagnostics.ConditionAudit { public List<dev.conditions.autoconfigure.diagnostics.Finding> findings() { return List.of(); } }");

        assertThat(dryRun(typo.launch()).status()).isEqualTo(Report.FAILED);
        assertThat(dryRun(replaced.launch()).diagnostics())
                .singleElement()
                .satisfies(note -> assertThat(note.headline().text()).contains("Own is the application's own audit"));
    }
}
