package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import dev.conditions.autoconfigure.diagnostics.ConditionAudit;
import dev.conditions.autoconfigure.diagnostics.ConditionExplainer;
import dev.conditions.diagnostics.internal.settings.DiagnosticsProperties;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class AutoConfigurationTests {

    private static final List<Class<?>> ALL = List.of(
            ConditionExplainerAutoConfiguration.class,
            ConditionAuditAutoConfiguration.class,
            ConditionReportAutoConfiguration.class,
            WiringEndpointAutoConfiguration.class);

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(ALL.toArray(Class<?>[]::new)))
            .withPropertyValues("management.endpoints.web.exposure.include=wiring");

    @TempDir
    Path directory;

    @Test
    void eachIsListedInTheImportsFile() {
        assertThat(ImportCandidates.load(AutoConfiguration.class, null).getCandidates())
                .containsAll(ALL.stream().map(Class::getName).toList());
    }

    @Test
    void theyWorkWithoutActuatorAndJdbc() {
        Path report = directory.resolve("report.html");

        runner.withClassLoader(new FilteredClassLoader(
                        "org.springframework.boot.actuate",
                        "org.springframework.jdbc",
                        "org.springframework.boot.jdbc",
                        "org.springframework.boot.autoconfigure.jdbc"))
                .withPropertyValues("conditions.report.file=" + report, "conditions.audit.mode=fail")
                .run(context -> {
                    assertThat(context).doesNotHaveBean("wiringEndpoint");
                    assertThat(context.getBean(ConditionExplainer.class).explain("wiringEndpoint"))
                            .contains("was skipped", "@ConditionalOnClass");
                    assertThat(report).isNotEmptyFile();
                });
    }

    @Test
    void eachWorksWithoutTheOthers() {
        for (Class<?> autoConfiguration : ALL) {
            new ApplicationContextRunner()
                    .withConfiguration(AutoConfigurations.of(autoConfiguration))
                    .withPropertyValues(
                            "conditions.explain=x", "conditions.report.file=" + directory.resolve("report.html"))
                    .run(context -> assertThat(context).hasSingleBean(autoConfiguration));
        }
        assertThat(directory.resolve("report.html")).isNotEmptyFile();
    }

    @Test
    void endpointBacksOffForAUsersBean() {
        runner.run(context -> assertThat(context).hasBean("wiringEndpoint"));
        runner.withBean("own", WiringEndpoint.class)
                .run(context ->
                        assertThat(context).doesNotHaveBean("wiringEndpoint").hasSingleBean(WiringEndpoint.class));
    }

    @Test
    void endpointDescribesOnlyConditionalCandidatesUnlessOneIsSelected() {
        runner.withUserConfiguration(ReportTests.Faulty.class, ReportTests.Flagged.class)
                .run(context -> {
                    WiringEndpoint endpoint = context.getBean(WiringEndpoint.class);

                    assertThat(JsonPath.<List<String>>read(endpoint.wiring(), "$.candidates[*].name"))
                            .containsExactly("flagged");
                    assertThat(JsonPath.<String>read(endpoint.wiring(), "$.candidates[0].fix"))
                            .contains("app.flag");
                    assertThat(JsonPath.<List<String>>read(endpoint.wiringOf("Faulty"), "$.findings[*].element"))
                            .containsExactly(ReportTests.Faulty.class.getName());
                    assertThat(endpoint.wiringOf("nothing")).isNull();
                });
    }

    @Test
    void childContextIsAuditedByItsOwnBean() {
        runner.run(parent -> runner.withParent(parent)
                .withUserConfiguration(ReportTests.Faulty.class)
                .run(child -> {
                    assertThat(child.getBean(ConditionAudit.class).findings()).hasSize(1);
                    assertThat(parent.getBean(ConditionAudit.class).findings()).isEmpty();
                }));
    }

    @Test
    void everyPropertyHasMetadataAndALineInTheReference() throws IOException {
        List<String> described = new ArrayList<>();
        for (String module : List.of("conditions-core", "conditions-autoconfigure")) {
            String metadata = Files.readString(
                    Path.of("..", module, "src/main/resources/META-INF/spring-configuration-metadata.json"));
            described.addAll(JsonPath.<List<String>>read(
                    metadata, "$.properties[?(@.name =~ /conditions.*/ && @.description && @.type)].name"));
        }

        assertThat(described).containsExactlyInAnyOrderElementsOf(DiagnosticsProperties.KEYS);
        assertThat(Path.of("../docs/properties.md"))
                .content()
                .contains(described.stream().map(name -> "| `" + name + "` |").toList());
    }
}
