package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.internal.catalog.ClassFiles;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.foreign.ForeignConditions;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.util.DigestUtils;

/** Records, during AOT processing, the answers that {@link FrozenVerdictCheck} asks for again at start-up. */
final class AotRecorder implements BeanFactoryInitializationAotProcessor {

    @Override
    public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
            ConfigurableListableBeanFactory beanFactory) {
        if (!(beanFactory.getSingleton(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME)
                instanceof ConfigurableEnvironment environment)) {
            return null;
        }
        var wiring = new Wiring(beanFactory, environment);
        var classFiles = new ClassFiles(beanFactory.getBeanClassLoader());
        var recheck = new Recheck(classFiles, Evidence::isRepeatable);
        var code = new ApplicationCode(wiring);
        List<Answer> answers = Stream.concat(
                        Answer.decisive(wiring, classFiles, any -> true, AnnotationCondition.class::isInstance)
                                .stream(),
                        Answer.decisive(wiring, classFiles, code::owns, ForeignConditions::isOnProperty).stream())
                .filter(answer -> recheck.canAsk(answer, wiring.context()))
                .toList();
        if (answers.isEmpty()) {
            return null;
        }
        return (generation, initialization) -> {
            String location = write(AotRecord.format(answers), generation);
            initialization.addInitializer(initialization
                    .getMethods()
                    .add(
                            "attachConditionsRecord",
                            method -> method.addModifiers(Modifier.PUBLIC)
                                    .addParameter(DefaultListableBeanFactory.class, "beanFactory")
                                    .addStatement("$T.attach(beanFactory, $S)", AotRecord.class, location))
                    .toMethodReference());
            var hints = new AotHints(generation.getRuntimeHints());
            answers.forEach(answer -> hints.register(Objects.requireNonNull(classFiles.element(answer.source()))));
        };
    }

    /** One build may process many contexts, so each file is named for its content. */
    private static String write(String record, GenerationContext generation) {
        byte[] content = record.getBytes(StandardCharsets.UTF_8);
        String location = "META-INF/conditions/verdicts-" + DigestUtils.md5DigestAsHex(content) + ".tsv";
        generation.getGeneratedFiles().handleFile(GeneratedFiles.Kind.RESOURCE, location, file -> {
            if (!file.exists()) {
                file.create(new ByteArrayResource(content));
            }
        });
        generation.getRuntimeHints().resources().registerPattern(location);
        return location;
    }
}
