package dev.conditions.autoconfigure.internal;

import dev.conditions.autoconfigure.diagnostics.ConditionAudit;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.read.Faults;
import dev.conditions.diagnostics.internal.render.FindingText;
import dev.conditions.diagnostics.internal.render.Screen;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.run.FailureReader;
import java.util.List;
import java.util.Optional;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.util.Assert;

/** Explains an unresolved placeholder, two beans of one name, and a class that a condition could not guard. Any other failure gets the audit's findings. */
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
final class DefinitionFailureAnalyzer implements FailureAnalyzer {

    private final ConfigurableListableBeanFactory beanFactory;
    private final ConfigurableEnvironment environment;

    DefinitionFailureAnalyzer(BeanFactory beanFactory, Environment environment) {
        // Before there is a context Boot passes null, and leaves out an analyser that refuses it.
        Assert.isInstanceOf(ConfigurableListableBeanFactory.class, beanFactory);
        this.beanFactory = (ConfigurableListableBeanFactory) beanFactory;
        this.environment = (ConfigurableEnvironment) environment;
    }

    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        if (Failures.innermost(failure, AuditFailedException.class) != null) {
            return null;
        }
        try {
            Diagnosis diagnosis = Diagnosis.of(beanFactory, environment);
            Optional<Screen> screen = Failures.innermost(failure, NoSuchBeanDefinitionException.class) != null
                    ? Optional.empty()
                    : diagnosis.screen(failure);
            return screen.map(own -> new FailureAnalysis(own.description(), own.action(), failure))
                    .orElseGet(() -> withFindings(failure, diagnosis.findingsWithoutBeans()));
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            Faults.report("analyse the failure", fault);
            return null;
        }
    }

    /** Somebody else's analysis, with the findings: any of them may be why the start failed. */
    private @Nullable FailureAnalysis withFindings(Throwable failure, List<Diagnostic> findings) {
        FailureAnalysis other = findings.isEmpty()
                ? null
                : FailureReader.analyses(failure, beanFactory, environment, analyzer -> true)
                        .findFirst()
                        .orElse(null);
        if (other == null) {
            FindingText.of(findings).forEach(LogFactory.getLog(ConditionAudit.class)::warn);
            return null;
        }
        return new FailureAnalysis(
                MissingBeanFailureAnalyzer.join(other.getDescription(), FindingText.besideAFailure(findings)),
                other.getAction(),
                other.getCause());
    }
}
