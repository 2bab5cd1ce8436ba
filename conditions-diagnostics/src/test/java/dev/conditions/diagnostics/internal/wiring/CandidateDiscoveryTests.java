package dev.conditions.diagnostics.internal.wiring;

import static dev.conditions.fixtures.Wirings.labels;
import static dev.conditions.fixtures.Wirings.only;
import static dev.conditions.fixtures.Wirings.reasons;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.wiring.scanned.Parts;
import dev.conditions.fixtures.Wirings;
import dev.conditions.internal.reason.BeanQuery;
import dev.conditions.property.ConditionalOnPropertyExist;
import java.time.Clock;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.context.annotation.Profile;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.stereotype.Service;

class CandidateDiscoveryTests {

    private static final String SCANNED = "dev.conditions.diagnostics.internal.wiring.scanned";

    static class Base {
        @Bean
        @ConditionalOnPropertyExist("absent")
        String inherited() {
            return "";
        }
    }

    interface Mixin {
        @Bean
        @Profile("never")
        default String mixedIn() {
            return "";
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Application extends Base implements Mixin {
        @Bean({"first", "alias"})
        String named() {
            return "";
        }

        @Bean({"second", "otherAlias"})
        @Profile("never")
        String skipped() {
            return "";
        }

        @Bean
        @Scope(scopeName = "prototype", proxyMode = ScopedProxyMode.INTERFACES)
        Runnable scoped() {
            return () -> {};
        }
    }

    @Configuration(proxyBeanMethods = false)
    @Profile("never")
    @Import({Imported.class, ImportedOnCondition.class, Selector.class})
    static class Skipped {

        @Configuration(proxyBeanMethods = false)
        static class Nested {}

        static class Lite {
            @Bean
            String lite() {
                return "";
            }
        }

        @Configuration(proxyBeanMethods = false)
        abstract static class Abstract {}

        static class Helper {}
    }

    static class Imported {
        @Bean
        String imported() {
            return "";
        }

        /** Spring looks into the members of a component only. */
        @Configuration(proxyBeanMethods = false)
        static class Ignored {}
    }

    @Profile("never")
    static class ImportedOnCondition {}

    static class Selector implements ImportSelector {
        @Override
        public String[] selectImports(AnnotationMetadata importing) {
            return new String[] {Selected.class.getName()};
        }
    }

    @ConditionalOnPropertyExist("absent")
    static class Selected {}

    @Import(Selector.class)
    static class Selecting {}

    @ComponentScan(basePackageClasses = Parts.class)
    static class Scanning {}

    @Profile("never")
    @ComponentScan("${packages}")
    static class SkippedScan {}

    @ComponentScan(
            basePackages = SCANNED,
            useDefaultFilters = false,
            includeFilters = @ComponentScan.Filter(Profile.class),
            excludeFilters = @ComponentScan.Filter(Service.class))
    static class Filtering {}

    @Profile("never")
    @ComponentScan(resourcePattern = "scanned/*Always.class")
    static class OwnPackage {}

    @Test
    void findsOwnAndInheritedMethodsWhetherTheyBecameBeansOrNot() {
        Wiring wiring = Wirings.of(Application.class);
        assertThat(labels(wiring.candidates().all()))
                .containsExactlyInAnyOrder(
                        "Application",
                        "Application#named",
                        "Application#scoped",
                        "-Application#skipped",
                        "-Base#inherited",
                        "-Mixin#mixedIn");
        assertThat(wiring.enclosing(only(wiring, "inherited"))).isEqualTo(only(wiring, "Application"));
        assertThat(only(wiring, "alias").names()).containsExactly("first", "alias");
        assertThat(only(wiring, "otherAlias").names()).containsExactly("second", "otherAlias");
        assertThat(only(wiring, "Runnable").name()).isEqualTo("scoped");
    }

    @Test
    void walksDownTheBranchAtWhichAConditionSaidNo() {
        Wiring wiring = Wirings.of(Skipped.class);
        assertThat(labels(wiring.candidates().all()))
                .containsExactlyInAnyOrder(
                        "-Skipped",
                        "-Skipped.Nested",
                        "-Skipped.Lite",
                        "-Skipped.Lite#lite",
                        "-Imported",
                        "-Imported#imported",
                        "-ImportedOnCondition");
        assertThat(wiring.enclosing(only(wiring, "Imported"))).isEqualTo(only(wiring, "Skipped"));
    }

    @Test
    void findsAClassThatOnlyBootsReportKnows() {
        assertThat(labels(Wirings.of(Selecting.class).candidates().all())).containsExactly("Selecting", "-Selected");
    }

    @Test
    void beanThatWasDefinedInCodeHasNoElement() {
        Wiring wiring =
                Wirings.of(context -> context.registerBeanDefinition("clock", new RootBeanDefinition(Clock.class)));
        assertThat(only(wiring, "Clock")).satisfies(clock -> {
            assertThat(clock.registered()).isTrue();
            assertThat(clock.element()).isNull();
            assertThat(clock.label()).isEqualTo("clock");
            assertThat(wiring.isConditional(clock)).isFalse();
            assertThat(wiring.status(clock).reasons()).isEmpty();
        });
    }

    @Test
    void scanIsRepeatedWithoutItsConditions() {
        Wiring wiring = Wirings.of(Scanning.class);
        assertThat(labels(wiring.candidates().all())).containsExactly("Scanning", "Always", "-Never");
        assertThat(wiring.enclosing(only(wiring, "Never"))).isNull();
    }

    @Test
    void scanKeepsItsFiltersPatternAndDefaultPackage() {
        assertThat(labels(Wirings.of(Filtering.class).candidates().all())).containsExactly("Filtering", "-NoComponent");
        assertThat(labels(Wirings.of(OwnPackage.class).candidates().all())).containsExactly("-OwnPackage", "-Always");
    }

    @Test
    void whatASkippedScanWouldHaveFoundHangsOnIt() {
        Wiring wiring = Wirings.of(Wirings.with("packages=com.example.none, " + SCANNED), SkippedScan.class);
        assertThat(labels(wiring.candidates().all())).containsExactlyInAnyOrder("-SkippedScan", "-Always", "-Never");
        assertThat(wiring.enclosing(only(wiring, "Always"))).isEqualTo(only(wiring, "SkippedScan"));
        assertThat(reasons(wiring, "Always"))
                .singleElement()
                .asString()
                .startsWith("CandidateDiscoveryTests.SkippedScan was skipped: ");
        assertThat(reasons(wiring, "Never")).endsWith("wants profile 'never'; active: [default]");
    }

    @Test
    void candidateIsConditionalThroughWhatEnclosesIt() {
        Wiring wiring = Wirings.of(Application.class, Skipped.class);
        assertThat(List.of("first", "second", "imported"))
                .filteredOn(name -> wiring.isConditional(only(wiring, name)))
                .containsExactly("second", "imported");
    }

    @Test
    void labelAddsTheBeansNameOnlyWhereItIsAnother() {
        Wiring wiring = Wirings.of(Application.class, Selecting.class);
        assertThat(List.of("first", "scoped", "Application"))
                .map(name -> only(wiring, name).label())
                .containsExactly(
                        "CandidateDiscoveryTests.Application#named (bean 'first')",
                        "CandidateDiscoveryTests.Application#scoped",
                        "CandidateDiscoveryTests.Application");
    }

    @Import(Imported.class)
    @ConditionalOnPropertyExist("present")
    static class Importing {}

    @Test
    void registeredClassHangsOnTheClassThatImportsIt() {
        Wiring wiring = Wirings.of(Wirings.with("present=yes"), Importing.class, Application.class);
        assertThat(wiring.enclosing(only(wiring, "Imported"))).isEqualTo(only(wiring, "Importing"));
        assertThat(wiring.enclosing(only(wiring, "Importing"))).isNull();
        assertThat(reasons(wiring, "imported")).singleElement().asString().contains("Importing matched");
    }

    @Profile("never")
    static class Overriding extends Base {
        @Bean
        @Override
        String inherited() {
            return "";
        }
    }

    @Test
    void overriddenMethodIsNoCandidateOfItsOwn() {
        assertThat(labels(Wirings.of(Overriding.class).candidates().named("inherited")))
                .containsExactly("-Overriding#inherited");
    }

    @Test
    void singletonWithoutADefinitionIsACandidate() {
        Wiring wiring = Wirings.of(context -> context.getBeanFactory().registerSingleton("bits", new BitSet()));
        assertThat(only(wiring, "BitSet").name()).isEqualTo("bits");
        assertThat(only(wiring, "bits").source()).isEqualTo("java.util.BitSet");
    }

    @Test
    void candidateIsFoundByItsMethodOrAnAnnotation() {
        Wiring wiring = Wirings.of(Application.class);
        assertThat(only(wiring, "CandidateDiscoveryTests$Application#skipped").name())
                .isEqualTo("second");
        assertThat(labels(wiring.candidates().find(BeanQuery.of(BeanQuery.By.ANNOTATION, Profile.class.getName()))))
                .containsExactlyInAnyOrder("-Application#skipped", "-Mixin#mixedIn");
    }
}
