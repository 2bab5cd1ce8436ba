package dev.conditions.diagnostics.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import dev.conditions.fixtures.Wirings;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SarifTests {

    private static final Project SHOP =
            Project.of("""
            @Configuration @ComponentScan @ConfigurationPropertiesScan class App {}
            @ConfigurationProperties("shop") record Shop(int tills) {}
            @Component class Till { Till(java.time.Clock clock) {} }
            @Component @ConditionalOnProperty("mail.enabled") class Mailer {}""").properties("# \"tills\"", "shop.tills=hunter2", "mail.enabeld=true");

    @TempDir
    Path base;

    private JsonNode sarif() throws IOException {
        var problem = Diagnostic.of(Diagnostic.Severity.PROBLEM, "missing-bean", "app.Till", "Till needs a Clock");
        Report report = new Report(Report.Kind.DRY_RUN, List.of(problem), false, null)
                .and(Runs.auditBeforeBeans(SHOP.launch()));
        String text = Output.of(Wirings.of()).sarif(report, base, null);
        assertThat(text).doesNotContain("hunter2");
        JsonNode sarif = new ObjectMapper().readTree(text);
        assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                        .getSchema(getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json"))
                        .validate(sarif))
                .isEmpty();
        return sarif.at("/runs/0/results");
    }

    private void write(String path, String content) throws IOException {
        Files.createDirectories(base.resolve(path).getParent());
        Files.writeString(base.resolve(path), content);
    }

    @Test
    void resultsPointAtTheSourceFilesOfTheRightModule() throws IOException {
        write("other/src/main/resources/application.properties", "a=1");
        write("the shop/src/main/resources/application.properties", SHOP.files().get("application.properties"));
        write("the shop/src/main/java/app/Till.java", "");
        String file = "the%20shop/src/main/resources/application.properties";
        assertThat(sarif())
                .extracting(
                        result -> result.get("ruleId").asText(),
                        result -> result.get("level").asText(),
                        result -> result.at("/locations/0/physicalLocation/artifactLocation/uri")
                                .asText(),
                        result -> result.at("/locations/0/physicalLocation/region/startLine")
                                .asInt())
                .containsExactly(
                        tuple("missing-bean", "error", "the%20shop/src/main/java/app/Till.java", 1),
                        tuple("misspelt-key", "warning", file, 3));
    }

    @Test
    void withoutSourcesAFileHasItsWholePath() throws IOException {
        JsonNode finding = sarif().get(1);
        assertThat(Path.of(URI.create(finding.at("/locations/0/physicalLocation/artifactLocation/uri")
                        .asText())))
                .content()
                .contains("shop.tills");
        assertThat(finding.at("/message/text").asText()).contains("mail.enabeld");
    }

    @Test
    void resultWithoutASettingOrASourceStandsAtTheBuildFileAndItsRuleIsDescribed() throws IOException {
        write("build.gradle.kts", "");
        var unchecked = Diagnostic.of(Diagnostic.Severity.UNCHECKED, "creation", "flyway", "flyway");
        JsonNode run = new ObjectMapper()
                .readTree(Output.of(Wirings.of())
                        .sarif(new Report(Report.Kind.REHEARSAL, List.of(unchecked), false, null), base, null))
                .at("/runs/0");
        assertThat(run.at("/results/0/locations/0/physicalLocation").toString())
                .contains("build.gradle.kts", "\"startLine\":1");
        assertThat(run.at("/tool/driver/rules/0/shortDescription/text").asText())
                .contains("could not be created");
    }
}
