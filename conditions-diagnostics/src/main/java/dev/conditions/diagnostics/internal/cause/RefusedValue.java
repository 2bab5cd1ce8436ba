package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.secrets.Damage;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.wiring.Dependency;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.InjectionPoint;
import org.springframework.beans.factory.UnsatisfiedDependencyException;
import org.springframework.core.ResolvableType;

/** Names the setting behind an annotation's text, such as that of a {@code @Value}, whose value Spring refuses. */
public final class RefusedValue {

    private static final int MOST_CONSTANTS = 12;

    private RefusedValue() {}

    /** For a start that could not convert a {@code @Value}. Spring's message has the value, and not the key. */
    static Optional<Diagnostic> in(Throwable failure, Wiring wiring) {
        return refusalIn(failure).map(refusal -> {
            InjectionPoint point = Objects.requireNonNull(refusal.getInjectionPoint());
            ResolvableType type = point.getField() != null
                    ? ResolvableType.forField(point.getField())
                    : ResolvableType.forMethodParameter(Objects.requireNonNull(point.getMethodParameter()));
            String subject = "The bean " + Texts.quote(String.valueOf(refusal.getBeanName()));
            return unconvertible(subject, Dependency.valueText(point), type, wiring);
        });
    }

    /** The failure to convert a {@code @Value} that has a placeholder. */
    public static Optional<UnsatisfiedDependencyException> refusalIn(Throwable failure) {
        return Optional.ofNullable(Failures.innermost(failure, UnsatisfiedDependencyException.class))
                .filter(refusal -> refusal.getCause() instanceof TypeMismatchException
                        && refusal.getInjectionPoint() != null
                        && Dependency.valueText(refusal.getInjectionPoint()).contains("${"));
    }

    public static Diagnostic unconvertible(String subject, String text, ResolvableType type, Wiring wiring) {
        Diagnostic problem = Diagnostic.note(subject, " has a @Value that cannot be converted to ", Need.shown(type));
        return blame(subject, text, problem, choiceOf(type), wiring);
    }

    /** Continues "Correct the key" with the constants of an enum, or is empty. */
    public static String choiceOf(ResolvableType type) {
        Object[] constants = Dependency.beanTypeOf(type).toClass().getEnumConstants();
        if (constants == null || constants.length > MOST_CONSTANTS) {
            return "";
        }
        return " to one of "
                + Texts.list(List.of(constants), each -> ((Enum<?>) each).name().toLowerCase(Locale.ROOT));
    }

    /** The problem with its cause: the settings behind the text's placeholders. A placeholder that is left explains more. */
    public static Diagnostic blame(String subject, String text, Diagnostic problem, String choice, Wiring wiring) {
        Optional<Diagnostic> unresolved = UnresolvedPlaceholder.in(subject, text, wiring);
        if (unresolved.isPresent()) {
            return unresolved.get();
        }
        ContextSettings configuration = wiring.configuration();
        ResolvedProperty setting = configuration.properties().resolve("value", text).placeholderKeys().stream()
                .map(configuration::value)
                .filter(value -> !value.isAbsent())
                .findFirst()
                .orElse(null);
        if (setting == null) {
            return problem.fix("Correct the annotation");
        }
        String key = setting.name();
        String flaw = setting.text().isEmpty() ? ", which is blank" : Damage.flawOf(setting);
        Diagnostic blamed = problem.because("It is from ", key, setting.origin().inParentheses(), flaw)
                .at(setting);
        return ServiceLinkPort.behind(setting.text(), blamed, wiring)
                .orElseGet(() -> blamed.fix("Correct ", key, choice));
    }
}
