package dev.conditions.autoconfigure.internal;

import dev.conditions.InvalidConditionException;
import dev.conditions.autoconfigure.diagnostics.ConditionAudit;
import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.render.Output;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.spring.SpringInternals;
import dev.conditions.diagnostics.internal.wiring.Need;
import java.util.List;
import java.util.Objects;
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
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

/**
 * Says why a bean is missing or ambiguous, or how the configuration has made a start fail. To any other analysis it adds the
 * audit's findings. If it returns null, Boot goes on to its own analysers.
 */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class WiringFailureAnalyzer implements FailureAnalyzer, SpringInternals.OwnAnalyzer {

    /** Has Boot word the place at which the bean was wanted. */
    private static final class Injection extends AbstractInjectionFailureAnalyzer<NoSuchBeanDefinitionException> {

        @Override
        protected FailureAnalysis analyze(
                Throwable failure, NoSuchBeanDefinitionException cause, @Nullable String consumer) {
            Need need = Failures.needOf(failure, cause);
            String sentence = cause instanceof NoUniqueBeanDefinitionException several
                    ? " required a single bean, but " + several.getNumberOfBeansFound() + " were found."
                    : " required a bean" + (need.typeName() != null ? " of type '" + need.typeName() + "'" : "")
                            + need.shownQualifier() + " that could not be found.";
            return new FailureAnalysis(
                    Objects.requireNonNullElse(consumer, "A component") + sentence,
                    "Define a bean " + need.shown() + ", or have one of these conditions match.",
                    cause);
        }
    }

    private final ConfigurableListableBeanFactory beanFactory;
    private final ConfigurableEnvironment environment;

    WiringFailureAnalyzer(BeanFactory beanFactory, Environment environment) {
        // Before there is a context Boot passes null, and leaves out an analyser that refuses it.
        Assert.isInstanceOf(ConfigurableListableBeanFactory.class, beanFactory);
        this.beanFactory = (ConfigurableListableBeanFactory) beanFactory;
        this.environment = (ConfigurableEnvironment) environment;
    }

    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        if (Failures.innermost(failure, AuditFailedException.class) != null
                || Failures.innermost(failure, InvalidConditionException.class) != null) {
            return null;
        }
        try {
            Diagnosis diagnosis = Diagnosis.of(beanFactory, environment);
            FailureAnalysis injection = new Injection().analyze(failure);
            return diagnosis
                    .analysis(failure)
                    .map(own -> injection != null ? ofInjection(failure, injection, own) : own)
                    .orElseGet(() -> withFindings(failure, diagnosis.findingsWithoutBeans(), diagnosis.output()));
        } catch (Throwable fault) {
            Faults.report("analyse the failure", fault);
            return null;
        }
    }

    /** A library's analyser may know more about its own beans, so its words come first. */
    private FailureAnalysis ofInjection(Throwable failure, FailureAnalysis injection, FailureAnalysis own) {
        FailureAnalysis other = SpringInternals.analysis(
                        failure, beanFactory, environment, analyzer -> !SpringInternals.isGeneral(analyzer))
                .orElse(null);
        return new FailureAnalysis(
                join((other != null ? other : injection).getDescription(), String.valueOf(own.getDescription())),
                join(
                        other != null ? other.getAction() : null,
                        String.valueOf(StringUtils.hasText(own.getAction()) ? own.getAction() : injection.getAction())),
                injection.getCause());
    }

    /** Somebody else's analysis, with the findings: any of them may be why the start failed. */
    private @Nullable FailureAnalysis withFindings(Throwable failure, List<Diagnostic> findings, Output output) {
        FailureAnalysis other = findings.isEmpty()
                ? null
                : SpringInternals.analysis(failure, beanFactory, environment, analyzer -> true)
                        .orElse(null);
        if (other == null) {
            output.findings(findings).forEach(LogFactory.getLog(ConditionAudit.class)::warn);
            return null;
        }
        return new FailureAnalysis(
                join(other.getDescription(), output.besideAFailure(findings)), other.getAction(), other.getCause());
    }

    private static String join(@Nullable String first, String second) {
        return StringUtils.hasText(first)
                ? first.strip() + System.lineSeparator().repeat(2) + second
                : second;
    }
}
