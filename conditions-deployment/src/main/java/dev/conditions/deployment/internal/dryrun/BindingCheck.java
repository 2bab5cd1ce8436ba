package dev.conditions.deployment.internal.dryrun;

import dev.conditions.deployment.internal.problem.BindFailures;
import dev.conditions.diagnostics.internal.keys.KeyHints;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.List;
import java.util.Objects;
import org.springframework.boot.context.properties.bind.validation.BindValidationException;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.context.annotation.Scope;
import org.springframework.validation.FieldError;

/** A {@code @ConfigurationProperties}, of the application or of a library, that cannot be bound or is not valid. */
final class BindingCheck extends BeanCheck {

    private static final String ID = "binding";

    private final DryBinder binder;

    BindingCheck(Scope scope) {
        super(scope);
        this.binder = new DryBinder(wiring);
    }

    @Override
    void check(String bean) {
        Site site = site(bean, "");
        DryBinder.Result result = start.beanFactory.containsSingleton(bean)
                ? null
                : binder.bind(bean).orElse(null);
        if (result == null) {
            return;
        }
        result.waiting()
                .forEach(name ->
                        uncertain(ID, site, " binds " + name + " through a converter or validator that may be a bean"));
        for (DryBinder.Failure failure : result.failures()) {
            for (Diagnostic fault : faultsOf(failure, result.waiting())) {
                String key = Objects.requireNonNullElse(fault.key(), "");
                problemOfSetting(
                        ID, key, site, () -> withHints(fault).headed(site, " cannot be bound: ", fault.headline()));
            }
        }
    }

    /** While a value waits for its converter, only a standard constraint on another field is known to be broken. */
    private List<Diagnostic> faultsOf(DryBinder.Failure failure, List<ConfigurationPropertyName> waiting) {
        List<String> leftOut = waiting.stream()
                .filter(failure.name()::isAncestorOf)
                .map(name ->
                        name.getElement(failure.name().getNumberOfElements(), ConfigurationPropertyName.Form.UNIFORM))
                .toList();
        if (leftOut.isEmpty() || !(failure.error() instanceof BindValidationException invalid)) {
            return BindFailures.of(failure.name(), failure.target(), failure.error(), wiring);
        }
        return BindFailures.of(
                invalid.getValidationErrors(),
                error -> error instanceof FieldError field
                        && !leftOut.contains(ConfigurationPropertyName.adapt(field.getField(), '.')
                                .getElement(0, ConfigurationPropertyName.Form.UNIFORM))
                        && !String.valueOf(field.getCode()).startsWith("Assert")
                        && wiring.classPath().isPresent("jakarta.validation.constraints." + field.getCode()),
                wiring);
    }

    /** A fault of a key that is missing, with the signs that somebody meant to set it. A correction replaces its fix. */
    private Diagnostic withHints(Diagnostic fault) {
        ResolvedProperty value = fault.key() != null ? wiring.property(fault.key()) : null;
        List<Fix> found = value == null || !value.isMissing()
                ? List.of()
                : KeyHints.in(wiring)
                        .of(Objects.requireNonNullElse(value.words().unresolvedKey(), value.name()));
        Diagnostic explained = fault.because(Fix.evidenceOf(found.stream()));
        return found.stream()
                .filter(Fix::isPropertyOverride)
                .findFirst()
                .map(explained::fixedOnlyBy)
                .orElse(explained);
    }
}
