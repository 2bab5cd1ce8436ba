package dev.conditions.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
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
                        "smtpMailer needs mail.provider",
                        "You set mail.provder (application-needs-mailer.properties:2:14)",
                        "Rename mail.provder to mail.provider.");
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
    void explanationReportAndEndpointGiveEachVerdict(ConsumerJar jar, @TempDir Path directory) throws Exception {
        Path report = directory.resolve("report.html");
        Output output = jar.runPlain("--conditions.explain=Marker,DataSource", "--conditions.report.file=" + report);

        assertThat(report).content().contains("mongoDao", "HikariDataSource").doesNotContain(Output.SECRET);
        assertThat(output.value("Endpoint")).contains("PropertyBeans#mongoDao").doesNotContain("30s");
        assertThat(output.text())
                .containsPattern("mysqlDao is registered: .*app.dbType \\(application.yml:2:11\\)")
                .containsPattern("mongoDao was skipped: @DatabaseType wanted MONGODB; the database is MYSQL")
                .containsPattern("serverUp was skipped: .*profile 'live'")
                .containsPattern("strongPassword is registered: .*app.password")
                .containsPattern("secondPostgres is registered: .*app.reporting-url");
    }

    @ParameterizedTest
    @MethodSource(ConsumerJar.THIS_JDK)
    void aClassOutsideTheScanIsFoundInTheJar(ConsumerJar jar) throws Exception {
        assertThat(jar.runAndFail("--spring.profiles.active=needs-ledger").text())
                .contains("Ledger is in the package com.example.accounting", "@Import(Ledger.class)");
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
