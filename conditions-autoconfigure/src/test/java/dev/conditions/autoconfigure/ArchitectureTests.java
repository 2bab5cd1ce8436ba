package dev.conditions.autoconfigure;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.annotation.Condition;

/** Rules for the source of core, of the diagnostics and of this module. */
@Tag("no-mutants")
class ArchitectureTests {

    private static final JavaClasses LIBRARY = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/fixtures/"))
            .importPackages("dev.conditions");

    @Test
    void bomListsEveryModuleOfTheLibrary() throws IOException {
        try (Stream<Path> modules = Files.list(Path.of(".."))) {
            assertThat(Path.of("../conditions-bom/pom.xml"))
                    .content()
                    .contains(modules.map(module -> module.getFileName().toString())
                            .filter(name -> name.startsWith("conditions-") && !name.matches(".*-(?:cli|plugin)"))
                            .map(name -> "<artifactId>" + name + "</artifactId>")
                            .toList());
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(LIBRARY);
    }

    @Test
    void dataFlowsOneWayFromTheClassPathToTheText() {
        List<String> layers = Stream.of(
                        "classpath",
                        "secrets",
                        "conditions",
                        "settings",
                        "wiring",
                        "result",
                        "keys",
                        "fix",
                        "cause",
                        "check",
                        "audit..",
                        "render",
                        "snapshot")
                .map(name -> "dev.conditions.diagnostics.internal." + name)
                .toList();
        for (int i = 0; i < layers.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(layers.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(layers.subList(i + 1, layers.size()).toArray(String[]::new))
                    .check(LIBRARY);
        }
    }

    @Test
    void noTwoClassesShareASimpleName() {
        assertThat(LIBRARY.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void productionNeedsNothingOfTheDeploymentModule() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.conditions.deployment..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.conditions.deployment..")
                .check(LIBRARY);
    }

    @Test
    void causesAndRulesSeeOnlyTheModel() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..internal.cause",
                        "..internal.fix",
                        "..internal.check",
                        "..internal.audit..",
                        "..internal.render")
                .should()
                .dependOnClassesThat(assignableTo(BeanFactory.class))
                .check(LIBRARY);
    }

    @Test
    void diagnosticsFetchNoBean() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.conditions.diagnostics..", "..internal.dryrun")
                .should()
                .callMethodWhere(target(
                        nameMatching("getBean|getBeansOfType|getBeansWithAnnotation|createBean|resolveDependency")))
                .check(LIBRARY);
    }

    @Test
    void noConditionIsPublicOutsideInternal() {
        classes()
                .that()
                .areAssignableTo(Condition.class)
                .and()
                .resideOutsideOfPackage("..internal..")
                .should()
                .notBePublic()
                .check(LIBRARY);
    }

    @Test
    void noCaseChangeDependsOnTheLocale() {
        noClasses()
                .should()
                .callMethod(String.class, "toLowerCase")
                .orShould()
                .callMethod(String.class, "toUpperCase")
                .check(LIBRARY);
    }

    @Test
    void noStaticFieldCanBeAssigned() {
        fields().that().areStatic().should().beFinal().check(LIBRARY);
    }

    @Test
    void noStaticFieldHoldsACollectionThatCanChange() throws ReflectiveOperationException {
        List<Object> collections = new ArrayList<>();
        for (var type : LIBRARY) {
            for (java.lang.reflect.Field field : type.reflect().getDeclaredFields()) {
                if (java.lang.reflect.Modifier.isStatic(field.getModifiers())
                        && (Collection.class.isAssignableFrom(field.getType())
                                || Map.class.isAssignableFrom(field.getType()))) {
                    field.setAccessible(true);
                    collections.add(field.get(null));
                    assertThat(field.get(null).getClass().getName())
                            .as(field.toString())
                            .containsAnyOf("Immutable", "Unmodifiable");
                }
            }
        }
        assertThat(collections).isNotEmpty();
    }

    @Test
    void wordsLeaveOnlyThroughTheFilter() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..internal.render", "..internal.snapshot")
                .should()
                .dependOnClassesThat(resideInAPackage("..internal.render")
                        .and(not(simpleName("Output").or(simpleName("ReportText")))))
                .check(LIBRARY);
        // Without the renderers, a diagnostic could still be worded by hand.
        noClasses()
                .that()
                .resideInAnyPackage("dev.conditions.autoconfigure..", "dev.conditions.test..", "..internal.command")
                .should()
                .callMethodWhere(target(owner(simpleName("Phrase"))).and(target(nameMatching("text"))))
                .check(LIBRARY);
        noClasses()
                .that()
                .haveNameNotMatching(
                        ".*\\.(Reporting|WiringFailureAnalyzer|Faults|SpringInternals|CreationLog|CheckedJvm)")
                .should()
                .accessClassesThat()
                .haveSimpleName("LogFactory")
                .orShould()
                .accessField(System.class, "out")
                .check(LIBRARY);
    }

    @Test
    void onlyHeldValuesAreRead() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.audit..", "..internal.keys", "..internal.fix", "..internal.render")
                .and()
                .haveNameNotMatching(".*\\.(OutputFilter|LibraryFiles|UnseenSpellingRule|UnresolvedPlaceholderRule)")
                .should()
                .callMethodWhere(
                        target(owner(simpleName("Wiring"))).and(target(nameMatching("environment|fetchingProperties"))))
                .check(LIBRARY);
    }
}
