package dev.conditions.autoconfigure.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.DefaultParts;
import dev.conditions.autoconfigure.internal.Diagnosis;
import dev.conditions.diagnostics.internal.wiring.AotRecord;
import dev.conditions.fixtures.WatchedBeans;
import dev.conditions.internal.condition.SpringConditions;
import dev.conditions.logic.When;
import dev.conditions.property.ConditionalOnPropertyExist;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.javapoet.ClassName;
import org.springframework.util.ClassUtils;

/** The consumers run a real packaged jar; here the record is taken from the generator and given to a context. */
class AotRecordTests {

    private static final String[] BUILD = {
        "app.dbType=mysql", "mail.provider=smtp", "os.name=Linux", "pay.token=hunter2-secret"
    };

    private final InMemoryGeneratedFiles files = new InMemoryGeneratedFiles();

    private final DefaultGenerationContext generation = generationContext(files);

    @TempDir
    Path directory;

    @Test
    void generatedRecordReachesTheAudit() throws IOException {
        List<Finding> findings = deploy("app.dbType=mongo", "mail.provider=smtp", "os.name=Linux", "pay.token=another");

        assertThat(findings)
                .extracting(finding -> finding.element().replaceAll(".*#", ""))
                .containsExactly("mongoDao", "mysqlDao");
        assertThat(findings.get(1).cause())
                .startsWith("It was registered by AOT processing")
                .contains("wanted MYSQL", "MONGODB", "app.dbType");
    }

    @Test
    void recordHoldsQuestionsAndAnswersButNoValue() throws IOException {
        String location = process(WatchedBeans.class);

        assertThat(files.getGeneratedFileContent(GeneratedFiles.Kind.RESOURCE, location))
                .contains(WatchedBeans.class.getName() + "#mailer\t", "\ttrue\tmail.provider\n", "pay.token")
                .doesNotContain("hunter2", "smtp", "Linux", "#spare");
        assertThat(files.getGeneratedFileContent(
                        GeneratedFiles.Kind.SOURCE, "com/example/Test__ApplicationContextInitializer.java"))
                .contains("AotRecord.attach(beanFactory, \"" + location + "\")");
    }

    @Test
    void hintsCoverWhatAskingAgainReads() {
        String location = process(WatchedBeans.class);

        assertThat(generation.getRuntimeHints())
                .matches(RuntimeHintsPredicates.resource().forResource(location))
                .matches(RuntimeHintsPredicates.resource()
                        .forResource(WatchedBeans.class.getName().replace('.', '/') + ".class"))
                .matches(RuntimeHintsPredicates.resource()
                        .forResource("dev/conditions/diagnostics/internal/render/page.html"))
                .matches(RuntimeHintsPredicates.reflection().onType(When.class))
                .matches(RuntimeHintsPredicates.reflection().onType(ConditionalOnPropertyExist.class))
                .matches(RuntimeHintsPredicates.reflection()
                        .onType(SpringConditions.conditionOf(ConditionalOnPropertyExist.class))
                        .withMemberCategory(MemberCategory.INVOKE_DECLARED_CONSTRUCTORS));
    }

    @Test
    void contextWithoutWatchedConditionsLeavesNoRecord() {
        assertThat(process(Plain.class)).isNull();
    }

    /** The class of the name generator has another name on each Boot line. */
    private static DefaultGenerationContext generationContext(GeneratedFiles files) {
        var constructor = Stream.of(DefaultGenerationContext.class.getConstructors())
                .filter(candidate -> candidate.getParameterCount() == 2)
                .findFirst()
                .orElseThrow();
        Object names = BeanUtils.instantiateClass(
                ClassUtils.getConstructorIfAvailable(constructor.getParameterTypes()[0], ClassName.class),
                ClassName.get("com.example", "Test"));
        return (DefaultGenerationContext) BeanUtils.instantiateClass(constructor, names, files);
    }

    private String process(Class<?> configuration) {
        try (var context = new AnnotationConfigApplicationContext()) {
            TestPropertyValues.of(BUILD).applyTo(context);
            context.register(configuration);
            new ApplicationContextAotGenerator().processAheadOfTime(context, generation);
            generation.writeGeneratedContent();
        }
        return files.getGeneratedFiles(GeneratedFiles.Kind.RESOURCE).keySet().stream()
                .filter(path -> path.startsWith("META-INF/conditions/"))
                .findFirst()
                .orElse(null);
    }

    private List<Finding> deploy(String... properties) throws IOException {
        String location = process(WatchedBeans.class);
        Files.createDirectories(directory.resolve(location).getParent());
        Files.writeString(
                directory.resolve(location), files.getGeneratedFileContent(GeneratedFiles.Kind.RESOURCE, location));
        try (var loader = new URLClassLoader(
                        new URL[] {directory.toUri().toURL()}, getClass().getClassLoader());
                var context = new GenericApplicationContext()) {
            context.setClassLoader(loader);
            TestPropertyValues.of(properties).applyTo(context);
            AotRecord.attach(context.getDefaultListableBeanFactory(), location);
            context.refresh();
            assertThat(context.getBeanDefinitionNames()).isEmpty();
            return new DefaultParts.DefaultAudit(Diagnosis.of(context)).findings();
        }
    }

    static class Plain {}
}
