package dev.conditions.autoconfigure.internal.aot;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.audit.bean.FrozenVerdictRule;
import dev.conditions.diagnostics.internal.wiring.AotRecord;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.aot.generate.GeneratedMethod;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.aot.BeanFactoryInitializationCode;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.util.DigestUtils;

/** Records, during AOT processing, the verdicts that the audit checks again at start-up. It never fails a build. */
final class AotRecorder implements BeanFactoryInitializationAotProcessor {

    @Override
    public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
            ConfigurableListableBeanFactory beanFactory) {
        if (!(beanFactory.getSingleton(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME)
                instanceof ConfigurableEnvironment environment)) {
            return null;
        }
        try {
            Wiring wiring = new Wiring(beanFactory, environment);
            List<Candidate> watched = FrozenVerdictRule.worthWatching(wiring);
            String record = watched.stream()
                    .map(candidate -> AotRecord.line(candidate, wiring.recorded(candidate)))
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining());
            return watched.isEmpty()
                    ? null
                    : (generation, initialization) -> contribute(record, watched, generation, initialization);
        } catch (Throwable fault) {
            Faults.report("record the verdicts", fault);
            return null;
        }
    }

    private static void contribute(
            String record,
            List<Candidate> watched,
            GenerationContext generation,
            BeanFactoryInitializationCode initialization) {
        String location = write(record, generation);
        GeneratedMethod attach = initialization.getMethods().add("attachConditionsRecord", method -> {
            method.addModifiers(javax.lang.model.element.Modifier.PUBLIC);
            method.addParameter(DefaultListableBeanFactory.class, "beanFactory");
            method.addStatement("$T.attach(beanFactory, $S)", AotRecord.class, location);
        });
        initialization.addInitializer(attach.toMethodReference());
        var hints = new AotHints(generation.getRuntimeHints());
        for (Candidate candidate : watched) {
            // Its annotations may name a class that is absent.
            Faults.orElse(false, () -> {
                hints.register(Objects.requireNonNull(candidate.element()));
                return true;
            });
        }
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
