package dev.conditions.autoconfigure.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.autoconfigure.diagnostics.Finding;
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
        assertThat(Audits.of(Sooner.class, Later.class))
                .extracting(Finding::element, Finding::cause)
                .containsExactly(
                        org.assertj.core.api.Assertions.tuple(
                                Sooner.class.getName(),
                                "Boot ignores its @AutoConfigureBefore, as it is no auto-configuration."),
                        org.assertj.core.api.Assertions.tuple(
                                Later.class.getName(),
                                "Boot ignores its @AutoConfigureAfter and @AutoConfigureOrder, as it is no auto-configuration."));
    }

    @Test
    void unlistedAutoConfigurationThatIsImportedByHandIsFound() {
        Finding finding = Audits.only(Audits.of(ImportsByHand.class));

        assertThat(finding.element()).isEqualTo(Unlisted.class.getName());
        assertThat(finding.fix())
                .contains("META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports");
    }

    @Test
    void nestedClassIsFoundForBootOrdersOnlyTheOuterOne() {
        assertThat(Audits.only(Audits.of(Outer.class)).element()).isEqualTo(Outer.Inner.class.getName());
    }

    @Test
    void classThatBootOrdersIsNoFinding() {
        assertThat(Audits.of(ImportsAsAutoConfigured.class)).isEmpty();
    }

    @Test
    void autoConfigurationAnnotationThatAsksForNoOrderIsNoFinding() {
        assertThat(Audits.of(Unordered.class)).isEmpty();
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
