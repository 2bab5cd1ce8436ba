package dev.conditions.autoconfigure.internal;

import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.model.Need;
import dev.conditions.diagnostics.internal.read.Faults;
import dev.conditions.diagnostics.internal.render.Screen;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.boot.diagnostics.analyzer.AbstractInjectionFailureAnalyzer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.util.StringUtils;

/** Says why a bean is missing, or why there are several. If it returns null or throws, Boot goes on to its own. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class MissingBeanFailureAnalyzer extends AbstractInjectionFailureAnalyzer<NoSuchBeanDefinitionException> {

    /** Boot's, which say the same whatever the cause. */
    private static final Set<String> GENERAL =
            Set.of("NoSuchBeanDefinitionFailureAnalyzer", "NoUniqueBeanDefinitionFailureAnalyzer");

    private final ConfigurableListableBeanFactory beanFactory;
    private final ConfigurableEnvironment environment;

    MissingBeanFailureAnalyzer(BeanFactory beanFactory, Environment environment) {
        this.beanFactory = (ConfigurableListableBeanFactory) beanFactory;
        this.environment = (ConfigurableEnvironment) environment;
    }

    @Override
    protected @Nullable FailureAnalysis analyze(
            Throwable failure, NoSuchBeanDefinitionException cause, @Nullable String consumer) {
        Screen screen;
        try {
            screen = Diagnosis.of(beanFactory, environment).screen(failure).orElse(null);
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            Faults.report("analyse the failure", fault);
            return null;
        }
        FailureAnalysis other = analysisOfTheOthers(failure, screen == null);
        Need need = Failures.needOf(failure, cause);
        String sentence = Objects.requireNonNullElse(consumer, "A component") + sentence(cause, need);
        if (screen == null) {
            return other != null ? other : new FailureAnalysis(sentence, "Define such a bean.", cause);
        }
        return new FailureAnalysis(
                join(other != null ? other.getDescription() : sentence, screen.description()),
                join(
                        other != null ? other.getAction() : null,
                        screen.action().isEmpty()
                                ? "Define a bean " + need.shown() + ", or have one of these conditions match."
                                : screen.action()),
                cause);
    }

    private static String sentence(NoSuchBeanDefinitionException cause, Need need) {
        if (cause instanceof NoUniqueBeanDefinitionException several) {
            return " required a single bean, but " + several.getNumberOfBeansFound() + " were found.";
        }
        return " required a bean" + (need.typeName() != null ? " of type '" + need.typeName() + "'" : "")
                + need.shownQualifier() + " that could not be found.";
    }

    /** Boot shows only the first analysis, and its analyzers are not public, so they are found as it finds them. */
    private @Nullable FailureAnalysis analysisOfTheOthers(Throwable failure, boolean withGeneral) {
        return SpringFactoriesLoader.forDefaultResourceLocation(beanFactory.getBeanClassLoader())
                .load(
                        FailureAnalyzer.class,
                        SpringFactoriesLoader.ArgumentResolver.of(BeanFactory.class, beanFactory)
                                .and(Environment.class, environment),
                        SpringFactoriesLoader.FailureHandler.logging(LogFactory.getLog(getClass())))
                .stream()
                .filter(analyzer ->
                        analyzer.getClass().getPackage() != getClass().getPackage())
                .filter(analyzer ->
                        withGeneral || !GENERAL.contains(analyzer.getClass().getSimpleName()))
                .flatMap(analyzer -> analysisBy(analyzer, failure))
                .findFirst()
                .orElse(null);
    }

    private Stream<FailureAnalysis> analysisBy(FailureAnalyzer analyzer, Throwable failure) {
        try {
            return Stream.ofNullable(analyzer.analyze(failure));
        } catch (RuntimeException | LinkageError unable) {
            LogFactory.getLog(getClass())
                    .trace("FailureAnalyzer " + analyzer.getClass().getName() + " failed", unable);
            return Stream.empty();
        }
    }

    private static String join(@Nullable String first, String second) {
        return StringUtils.hasText(first)
                ? first.strip() + System.lineSeparator().repeat(2) + second
                : second;
    }
}
