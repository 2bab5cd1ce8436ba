package dev.conditions.autoconfigure.internal;

import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.model.Need;
import dev.conditions.diagnostics.internal.read.Faults;
import dev.conditions.diagnostics.internal.render.FindingText;
import dev.conditions.diagnostics.internal.render.Screen;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.run.FailureReader;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.analyzer.AbstractInjectionFailureAnalyzer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.util.Assert;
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
        // Before there is a context Boot passes null, and leaves out an analyser that refuses it.
        Assert.isInstanceOf(ConfigurableListableBeanFactory.class, beanFactory);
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
        boolean explained = screen != null;
        FailureAnalysis other = FailureReader.analyses(
                        failure,
                        beanFactory,
                        environment,
                        analyzer -> !explained
                                || !GENERAL.contains(analyzer.getClass().getSimpleName()))
                .findFirst()
                .orElse(null);
        Need need = Failures.needOf(failure, cause);
        String sentence = Objects.requireNonNullElse(consumer, "A component") + sentence(cause, need);
        if (screen == null) {
            List<Diagnostic> findings = Faults.orElse(
                    List.of(), () -> Diagnosis.of(beanFactory, environment).findingsWithoutBeans());
            FailureAnalysis plain = other != null ? other : new FailureAnalysis(sentence, "Define such a bean.", cause);
            return findings.isEmpty()
                    ? plain
                    : new FailureAnalysis(
                            join(plain.getDescription(), FindingText.besideAFailure(findings)),
                            plain.getAction(),
                            cause);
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

    static String join(@Nullable String first, String second) {
        return StringUtils.hasText(first)
                ? first.strip() + System.lineSeparator().repeat(2) + second
                : second;
    }
}
