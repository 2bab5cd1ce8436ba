package dev.conditions.diagnostics.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureAfter;
import org.springframework.boot.autoconfigure.AutoConfigureBefore;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

class IgnoredOrderTests {

    @Test
    void eachOrderingAnnotationOnAnOrdinaryClassIsFound() {
        assertThat(Runs.audit(Sooner.class, Later.class))
                .extracting(Diagnostic::subject, Diagnostic::rule)
                .containsExactly(
                        tuple(Sooner.class.getName(), "ignored-order"), tuple(Later.class.getName(), "ignored-order"));
        assertThat(Runs.only(Runs.audit(Later.class)).headline().text())
                .contains("@AutoConfigureAfter and @AutoConfigureOrder");
    }

    @Test
    void unlistedAutoConfigurationThatIsImportedByHandIsFound() {
        Diagnostic finding = Runs.only(Runs.audit(ImportsByHand.class));

        assertThat(finding.subject()).isEqualTo(Unlisted.class.getName());
        assertThat(finding.fixes().get(0).words().text())
                .contains("META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports");
    }

    @Test
    void nestedClassIsFoundForBootOrdersOnlyTheOuterOne() {
        assertThat(Runs.only(Runs.audit(Outer.class)).subject()).isEqualTo(Outer.Inner.class.getName());
    }

    @Test
    void classThatBootOrdersIsNoFinding() {
        assertThat(Runs.audit(ImportsAsAutoConfigured.class)).isEmpty();
    }

    @Test
    void autoConfigurationAnnotationThatAsksForNoOrderIsNoFinding() {
        assertThat(Runs.audit(Unordered.class)).isEmpty();
    }

    @Test
    void nestedClassThatIsListedByItsCanonicalNameIsNoFinding() {
        Project project = Project.of(
                "@Configuration @Import(Store.Setup.class) class App {} class Store { @AutoConfiguration(afterName = \"other.Setup\") static class Setup {} }");
        assertThat(Runs.audit(project.launch())).hasSize(1);
        assertThat(Runs.audit(project.with("META-INF/spring/app.Slice.imports", "app.Store.Setup")
                        .launch()))
                .isEmpty();
    }

    @AutoConfigureBefore(Later.class)
    static class Sooner {}

    @AutoConfigureAfter(name = "com.example.Absent")
    @AutoConfigureOrder(1)
    static class Later {}

    @AutoConfiguration(before = Unordered.class)
    static class Unlisted {}

    @AutoConfiguration
    static class Unordered {}

    @Import(Unlisted.class)
    static class ImportsByHand {}

    @ImportAutoConfiguration(Unlisted.class)
    static class ImportsAsAutoConfigured {}

    @Configuration
    static class Outer {
        @Configuration
        @AutoConfigureOrder(1)
        static class Inner {}
    }
}
