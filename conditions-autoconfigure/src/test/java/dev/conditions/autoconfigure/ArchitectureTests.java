package dev.conditions.autoconfigure;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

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
                            .filter(name -> name.startsWith("conditions-"))
                            .map(name -> "<artifactId>" + name + "</artifactId>")
                            .toList());
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(LIBRARY);
    }

    @Test
    void dataFlowsOneWayFromTheModelToTheText() {
        String diagnostics = "dev.conditions.diagnostics.internal.";
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy(resideOutsideOfPackages("dev.conditions.diagnostics..", "dev.conditions.autoconfigure..")
                        .and(resideInAPackage("dev.conditions..")))
                .layer("model")
                .definedBy(diagnostics + "model")
                .layer("read")
                .definedBy(diagnostics + "read")
                .layer("result")
                .definedBy(diagnostics + "result")
                .layer("cause")
                .definedBy(diagnostics + "cause", diagnostics + "remedy", diagnostics + "slip")
                .layer("checks")
                .definedBy(diagnostics + "check..")
                .layer("text")
                .definedBy(diagnostics + "render", diagnostics + "snapshot")
                .layer("run")
                .definedBy(diagnostics + "run..")
                .layer("boot")
                .definedBy("dev.conditions.autoconfigure..")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("model")
                .mayOnlyAccessLayers("core")
                .whereLayer("read")
                .mayOnlyAccessLayers("core", "model")
                .whereLayer("result")
                .mayOnlyAccessLayers("core", "model")
                .whereLayer("cause")
                .mayOnlyAccessLayers("core", "model", "result")
                .whereLayer("checks")
                .mayOnlyAccessLayers("core", "model", "read", "result", "cause")
                .whereLayer("run")
                .mayOnlyBeAccessedByLayers("boot")
                .whereLayer("boot")
                .mayNotBeAccessedByAnyLayer()
                .ensureAllClassesAreContainedInArchitecture()
                .check(LIBRARY);
    }

    @Test
    void causesAndRulesSeeOnlyTheModel() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..internal.model",
                        "..internal.cause",
                        "..internal.remedy",
                        "..internal.slip",
                        "..check.audit",
                        "..internal.render")
                .should()
                .dependOnClassesThat(assignableTo(BeanFactory.class))
                .check(LIBRARY);
    }

    @Test
    void diagnosticsFetchNoBean() {
        noClasses()
                .that()
                .resideInAPackage("dev.conditions.diagnostics..")
                .and()
                .resideOutsideOfPackage("..run.rehearsal")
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
}
