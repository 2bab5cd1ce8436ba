package dev.conditions.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The diagnostics, from a packaged jar. */
class DiagnosticsIT {

    @ParameterizedTest
    @MethodSource(ConsumerJar.THIS_JDK)
    void aContradictedAotVerdictIsAWarning(ConsumerJar jar) throws Exception {
        Output output = jar.runAot("--app.dbType=MONGO");
        assertThat(output.beans()).contains("mysqlDao").doesNotContain("mongoDao");
        assertThat(output.warnings())
                .allSatisfy(warning -> assertThat(warning).contains("AOT processing", "app.dbType"))
                .satisfiesExactlyInAnyOrder(
                        warning -> assertThat(warning).contains("PropertyBeans#mysqlDao"),
                        warning -> assertThat(warning).contains("PropertyBeans#mongoDao"));
    }

    @ParameterizedTest
    @MethodSource(ConsumerJar.THIS_JDK)
    void theAotRecordHoldsNamesButNoValues(ConsumerJar jar) throws Exception {
        assertThat(aotRecord(jar))
                .contains("PropertyBeans#strongPassword", "app.password", "PropertyBeans#secondPostgres")
                .doesNotContain(Output.SECRET, "MYSQL", "jdbc:", "prometheus", "30s", "web-1", "10.0.0.7");
    }

    @ParameterizedTest
    @MethodSource(ConsumerJar.THIS_JDK)
    void aMissingBeanIsTracedToTheMisspeltKey(ConsumerJar jar) throws Exception {
        assertThat(jar.runAndFail("--spring.profiles.active=needs-mailer").text())
                .contains(
                        "required a bean of type",
                        "One candidate was skipped",
                        "smtpMailer: @ConditionalOnPropertyValue wanted mail.provider",
                        "mail.provder = 'smtp' (application-needs-mailer.properties:2:14)");
    }

    @ParameterizedTest
    @MethodSource(ConsumerJar.THIS_JDK)
    void anInvalidAnnotationIsAShortMessage(ConsumerJar jar) throws Exception {
        assertThat(jar.runAndFail("--spring.profiles.active=invalid").text())
                .containsSubsequence(
                        "Description:", "@ConditionalOnPropertyExist on", "Invalid#namesNothing", "Action:");
    }

    @ParameterizedTest
    @MethodSource(ConsumerJar.THIS_JDK)
    void explainGivesEachVerdictWithItsOrigin(ConsumerJar jar) throws Exception {
        assertThat(jar.runPlain("--conditions.explain=Marker").text())
                .containsPattern("mysqlDao is registered: .*app.dbType \\(application.yml:2:11\\)")
                .containsPattern("mongoDao was skipped: @DatabaseType wanted MONGODB; the database is MYSQL")
                .containsPattern("serverUp was skipped: .*profile 'live'")
                .containsPattern("strongPassword is registered: .*app.password")
                .containsPattern("secondPostgres is registered: .*app.reporting-url");
    }

    private static String aotRecord(ConsumerJar jar) throws IOException {
        try (FileSystem archive = FileSystems.newFileSystem(jar.path());
                Stream<Path> files = Files.list(archive.getPath("META-INF/conditions"))) {
            List<Path> records = files.toList();
            assertThat(records).hasSize(1);
            return Files.readString(records.get(0));
        }
    }
}
