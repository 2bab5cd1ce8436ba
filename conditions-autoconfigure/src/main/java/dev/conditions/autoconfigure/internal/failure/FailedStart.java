package dev.conditions.autoconfigure.internal.failure;

import dev.conditions.autoconfigure.diagnostics.ConditionExplainer;
import dev.conditions.autoconfigure.diagnostics.ConditionReportWriter;
import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.autoconfigure.internal.audit.AuditFailedException;
import dev.conditions.autoconfigure.internal.explain.Explainer;
import dev.conditions.autoconfigure.internal.explain.Explanations;
import dev.conditions.autoconfigure.internal.report.HtmlReportWriter;
import dev.conditions.internal.InvalidConditionException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.function.SingletonSupplier;

/** Does what {@code conditions.explain} and {@code conditions.report.file} ask for, when no bean is left to do it. */
final class FailedStart {

    private static final String EXPLAINER = "dev.conditions.autoconfigure.ConditionExplainerAutoConfiguration";

    private static final String REPORT = "dev.conditions.autoconfigure.ConditionReportAutoConfiguration";

    private final Wiring wiring;

    private final Throwable failure;

    FailedStart(Wiring wiring, Throwable failure) {
        this.wiring = wiring;
        this.failure = failure;
    }

    void diagnose() {
        try {
            Binder binder = Binder.get(wiring.environment());
            List<String> explain = binder.bind("conditions.explain", Bindable.listOf(String.class))
                    .orElse(List.of());
            String file = binder.bind("conditions.report.file", String.class).orElse("");
            Supplier<List<Finding>> findings = SingletonSupplier.of(() -> Failures.findings(failure, wiring));
            if (!explain.isEmpty() && isInCharge(EXPLAINER, ConditionExplainer.class) && !wasExplained()) {
                Explainer.log(new Explainer(wiring, findings), explain);
            }
            if (!file.isBlank() && isInCharge(REPORT, ConditionReportWriter.class)) {
                var explanations = new Explanations(wiring, findings.get());
                HtmlReportWriter.writeOrWarn(new HtmlReportWriter(() -> explanations, describe(explanations)), file);
            }
        } catch (RuntimeException | LinkageError unable) {
            // The failure that matters is the application's. This one's message may quote a secret.
            LogFactory.getLog(FailedStart.class)
                    .warn("Could not explain the failed start: "
                            + unable.getClass().getName());
        }
    }

    /** The audit and the runners come after the explanations; a runner fails with its context still alive. */
    private boolean wasExplained() {
        return wiring.beanFactory().containsSingleton(EXPLAINER)
                || Failures.find(failure, AuditFailedException.class) != null;
    }

    /** False if the auto-configuration is excluded, or has backed off for a user's bean. */
    private boolean isInCharge(String autoConfiguration, Class<?> beanType) {
        ConfigurableListableBeanFactory beanFactory = wiring.beanFactory();
        return !wiring.report().getExclusions().contains(autoConfiguration)
                && Stream.of(beanFactory.getBeanNamesForType(beanType, true, false))
                        .allMatch(name -> beanFactory.containsBeanDefinition(name)
                                && autoConfiguration.equals(
                                        beanFactory.getBeanDefinition(name).getFactoryBeanName()));
    }

    /** Only this library's own messages are known to hold no secret. */
    private String describe(Explanations explanations) {
        InvalidConditionException invalid = Failures.find(failure, InvalidConditionException.class);
        if (invalid != null) {
            return invalid.getMessage();
        }
        if (Failures.find(failure, AuditFailedException.class) != null) {
            return "conditions.audit.mode is fail, and the audit has findings.";
        }
        NoSuchBeanDefinitionException missing = Failures.find(failure, NoSuchBeanDefinitionException.class);
        String account = missing != null
                ? Failures.account(failure, missing, explanations).toString()
                : "";
        return !account.isEmpty()
                ? account
                : "The log has the message of the "
                        + NestedExceptionUtils.getMostSpecificCause(failure)
                                .getClass()
                                .getName() + ".";
    }
}
