package dev.conditions.internal.catalog;

import static dev.conditions.internal.catalog.Catalogs.labels;
import static dev.conditions.internal.catalog.Catalogs.only;
import static dev.conditions.internal.catalog.Catalogs.reasons;
import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.catalog.scanned.Parts;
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

class DiscoveryTests {

    private static final String SCANNED = "dev.conditions.internal.catalog.scanned";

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
        Catalog catalog = Catalogs.of(Application.class);
        assertThat(labels(catalog.all()))
                .containsExactlyInAnyOrder(
                        "Application",
                        "Application#named",
                        "Application#scoped",
                        "-Application#skipped",
                        "-Base#inherited",
                        "-Mixin#mixedIn");
        assertThat(only(catalog, "inherited").enclosing()).isEqualTo(only(catalog, "Application"));
        assertThat(only(catalog, "alias").names()).containsExactly("first", "alias");
        assertThat(only(catalog, "otherAlias").names()).containsExactly("second", "otherAlias");
        assertThat(only(catalog, "Runnable").name()).isEqualTo("scoped");
    }

    @Test
    void walksDownTheBranchAtWhichAConditionSaidNo() {
        Catalog catalog = Catalogs.of(Skipped.class);
        assertThat(labels(catalog.all()))
                .containsExactlyInAnyOrder(
                        "-Skipped",
                        "-Skipped.Nested",
                        "-Skipped.Lite",
                        "-Skipped.Lite#lite",
                        "-Imported",
                        "-Imported#imported",
                        "-ImportedOnCondition");
        assertThat(only(catalog, "Imported").enclosing()).isEqualTo(only(catalog, "Skipped"));
    }

    @Test
    void findsAClassThatOnlyBootsReportKnows() {
        assertThat(labels(Catalogs.of(Selecting.class).all())).containsExactly("Selecting", "-Selected");
    }

    @Test
    void beanThatWasDefinedInCodeHasNoElement() {
        Catalog catalog = Catalogs.of(
                given(), context -> context.registerBeanDefinition("clock", new RootBeanDefinition(Clock.class)));
        assertThat(only(catalog, "Clock")).satisfies(clock -> {
            assertThat(clock.registered()).isTrue();
            assertThat(clock.element()).isNull();
            assertThat(clock.label()).isEqualTo("clock");
            assertThat(clock.isConditional()).isFalse();
            assertThat(catalog.reasons(clock)).isEmpty();
        });
    }

    @Test
    void scanIsRepeatedWithoutItsConditions() {
        Catalog catalog = Catalogs.of(Scanning.class);
        assertThat(labels(catalog.all())).containsExactly("Scanning", "Always", "-Never");
        assertThat(only(catalog, "Never").enclosing()).isNull();
    }

    @Test
    void scanKeepsItsFiltersPatternAndDefaultPackage() {
        assertThat(labels(Catalogs.of(Filtering.class).all())).containsExactly("Filtering", "-NoComponent");
        assertThat(labels(Catalogs.of(OwnPackage.class).all())).containsExactly("-OwnPackage", "-Always");
    }

    @Test
    void whatASkippedScanWouldHaveFoundHangsOnIt() {
        Catalog catalog =
                Catalogs.of(given().args("packages=com.example.none, " + SCANNED), context -> {}, SkippedScan.class);
        assertThat(labels(catalog.all())).containsExactlyInAnyOrder("-SkippedScan", "-Always", "-Never");
        assertThat(only(catalog, "Always").enclosing()).isEqualTo(only(catalog, "SkippedScan"));
        assertThat(reasons(catalog, "Always"))
                .singleElement()
                .asString()
                .startsWith("DiscoveryTests.SkippedScan was skipped: ");
        assertThat(reasons(catalog, "Never")).containsExactly("wants profile 'never'; active: [default]");
    }

    @Test
    void candidateIsConditionalThroughWhatEnclosesIt() {
        Catalog catalog = Catalogs.of(Application.class, Skipped.class);
        assertThat(List.of("first", "second", "imported"))
                .filteredOn(name -> only(catalog, name).isConditional())
                .containsExactly("second", "imported");
    }

    @Test
    void labelAddsTheBeansNameOnlyWhereItIsAnother() {
        Catalog catalog = Catalogs.of(Application.class, Selecting.class);
        assertThat(List.of("first", "scoped", "Application"))
                .map(name -> only(catalog, name).label())
                .containsExactly(
                        "DiscoveryTests.Application#named (bean 'first')",
                        "DiscoveryTests.Application#scoped",
                        "DiscoveryTests.Application");
    }

    @Test
    void candidatesAreEqualByNameAndSource() {
        var candidate = new Candidate(List.of("a"), "app.A", null, null, true);
        assertThat(candidate)
                .isEqualTo(new Candidate(List.of("a", "alias"), "app.A", null, null, true))
                .isNotEqualTo(new Candidate(List.of("b"), "app.A", null, null, true))
                .isNotEqualTo(new Candidate(List.of("a"), "app.B", null, null, true));
    }

    @Import(Imported.class)
    @ConditionalOnPropertyExist("present")
    static class Importing {}

    @Test
    void registeredClassHangsOnTheClassThatImportsIt() {
        Catalog catalog = Catalogs.of(given().args("present=yes"), context -> {}, Importing.class, Application.class);
        assertThat(only(catalog, "Imported").enclosing()).isEqualTo(only(catalog, "Importing"));
        assertThat(only(catalog, "Importing").enclosing()).isNull();
        assertThat(reasons(catalog, "imported")).singleElement().asString().contains("Importing matched");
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
        assertThat(labels(Catalogs.of(Overriding.class).named("inherited"))).containsExactly("-Overriding#inherited");
    }

    @Test
    void singletonWithoutADefinitionIsACandidate() {
        Catalog catalog =
                Catalogs.of(given(), context -> context.getBeanFactory().registerSingleton("bits", new BitSet()));
        assertThat(only(catalog, "BitSet").name()).isEqualTo("bits");
        assertThat(only(catalog, "bits").source()).isEqualTo("java.util.BitSet");
    }

    @Test
    void candidateIsFoundByItsMethodOrAnAnnotation() {
        Catalog catalog = Catalogs.of(Application.class);
        assertThat(only(catalog, "DiscoveryTests$Application#skipped").name()).isEqualTo("second");
        assertThat(labels(catalog.annotatedWith(Profile.class.getName())))
                .containsExactlyInAnyOrder("-Application#skipped", "-Mixin#mixedIn");
    }
}
