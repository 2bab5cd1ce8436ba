package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.settings.Configuration;
import dev.conditions.diagnostics.internal.wiring.Dependency;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Texts;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.InjectionPoint;
import org.springframework.beans.factory.UnsatisfiedDependencyException;
import org.springframework.core.ResolvableType;

/** Names the setting behind an annotation's text, such as that of a {@code @Value}, whose value Spring refuses. */
public final class RefusedValue {

    private RefusedValue() {}

    /** For a start that could not convert a {@code @Value}. Spring's message has the value, and not the key. */
    static Optional<Diagnostic> in(Throwable failure, Wiring wiring) {
        UnsatisfiedDependencyException unsatisfied = Failures.innermost(failure, UnsatisfiedDependencyException.class);
        InjectionPoint point = refusing(failure);
        if (unsatisfied == null || point == null) {
            return Optional.empty();
        }
        String subject = "The bean " + Texts.quote(String.valueOf(unsatisfied.getBeanName()));
        ResolvableType type = point.getField() != null
                ? ResolvableType.forField(point.getField())
                : ResolvableType.forMethodParameter(Objects.requireNonNull(point.getMethodParameter()));
        return textIn(failure)
                .map(text -> UnresolvedPlaceholder.in(subject, text, wiring)
                        .orElseGet(() -> unconvertible(subject, text, type, wiring)));
    }

    /** The text of the {@code @Value} that could not be converted, if it has a placeholder. */
    public static Optional<String> textIn(Throwable failure) {
        return Optional.ofNullable(refusing(failure)).map(Dependency::valueText).filter(text -> text.contains("${"));
    }

    private static @Nullable InjectionPoint refusing(Throwable failure) {
        UnsatisfiedDependencyException unsatisfied = Failures.innermost(failure, UnsatisfiedDependencyException.class);
        return unsatisfied != null && unsatisfied.getCause() instanceof TypeMismatchException
                ? unsatisfied.getInjectionPoint()
                : null;
    }

    public static Diagnostic unconvertible(String subject, String text, ResolvableType type, Wiring wiring) {
        return blame(
                text, Diagnostic.note(subject, " has a @Value that cannot be converted to ", Need.shown(type)), wiring);
    }

    /** The problem with its cause: the settings behind the text's placeholders. */
    public static Diagnostic blame(String text, Diagnostic problem, Wiring wiring) {
        Configuration configuration = wiring.configuration();
        Value setting = configuration.properties().resolve("value", text).placeholderKeys().stream()
                .map(configuration::value)
                .filter(value -> !value.isAbsent())
                .findFirst()
                .orElse(null);
        if (setting == null) {
            return problem.fix("Correct the annotation");
        }
        String key = Texts.escape(setting.name());
        Diagnostic blamed = problem.because(
                        "It is from ",
                        key,
                        setting.origin(),
                        setting.text().isEmpty() ? ", which is blank" : setting.flaw())
                .at(setting);
        return ServiceLinkPort.behind(setting.text(), blamed, wiring).orElseGet(() -> blamed.fix("Correct ", key));
    }
}
