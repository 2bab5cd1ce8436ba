package dev.conditions.deployment.internal.problem;

import dev.conditions.diagnostics.internal.cause.RefusedValue;
import dev.conditions.diagnostics.internal.cause.ServiceLinkPort;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.secrets.Damage;
import dev.conditions.diagnostics.internal.wiring.Dependency;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.bind.validation.BindValidationException;
import org.springframework.boot.context.properties.bind.validation.ValidationErrors;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionFailedException;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** Says which key cannot be bound. The messages of converters quote the value, so none is used. */
public final class BindFailures {

    private BindFailures() {}

    /** One for each key at fault. */
    public static List<Diagnostic> of(
            ConfigurationPropertyName name, ResolvableType target, Throwable error, Wiring wiring) {
        String key = name.toString();
        Class<?> type = target.toClass();
        if (error instanceof BindValidationException invalid) {
            return of(invalid.getValidationErrors(), each -> true, wiring);
        }
        if (error instanceof UnboundConfigurationPropertiesException unbound) {
            return unbound.getUnboundProperties().stream()
                    .map(property ->
                            at(property.getName().toString(), "belongs to no property", ", or remove it", wiring))
                    .toList();
        }
        if (error.getClass().getName().equals("jakarta.validation.NoProviderFoundException")) {
            return List.of(Diagnostic.note(Need.shown(target), " is @Validated, and Bean Validation has no provider")
                    .fix("Add the dependency org.springframework.boot:spring-boot-starter-validation"));
        }
        Class<?> keyType = target.asMap().getGeneric(0).toClass();
        if (error instanceof ConversionFailedException refused
                && keyType.isEnum()
                && refused.getTargetType().getType() == keyType) {
            String unknown = String.valueOf(refused.getValue());
            List<String> known = Stream.of(keyType.getEnumConstants())
                    .map(constant ->
                            ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList();
            String rename = Spelling.nearest(unknown, known)
                    .filter(near -> Spelling.distance(Spelling.squash(near), Spelling.squash(unknown)) <= 2)
                    .map(near -> ", or rename it to " + near)
                    .orElse("");
            return List.of(Diagnostic.note(Texts.quote(unknown), " is not a ", keyType.getSimpleName(), " (", key, ")")
                    .at(wiring.property(key + "." + unknown))
                    .fix("Remove that key", rename));
        }
        if (error instanceof ConversionException) {
            Class<?> element = Dependency.beanTypeOf(target).toClass();

            String words = element == Class.class
                    ? "names a class that is not on the class path: "
                            + wiring.redactor().apply(wiring.property(key).text())
                    : "cannot be converted to " + Need.shown(target);
            return List.of(at(key, words, RefusedValue.choiceOf(target), wiring));
        }
        if (error instanceof BeanInstantiationException) {
            return List.of(Diagnostic.note(key, " is refused by the constructor of ", type.getSimpleName())
                    .at(wiring.property(key))
                    .fix("Give it the values that it asks for, below ", key));
        }
        Throwable root = NestedExceptionUtils.getMostSpecificCause(error);
        String how = error.getCause() instanceof InvocationTargetException
                ? "by its setter"
                : "with a " + root.getClass().getName();
        return List.of(at(key, "is refused " + how, "", wiring));
    }

    public static List<Diagnostic> of(ValidationErrors errors, Predicate<ObjectError> holds, Wiring wiring) {
        Function<ObjectError, String> below = error ->
                error instanceof FieldError field ? "." + DataObjectPropertyName.toDashedForm(field.getField()) : "";
        return errors.getAllErrors().stream()
                .filter(holds)
                .map(each ->
                        at(errors.getName() + below.apply(each), "breaks the constraint " + each.getCode(), "", wiring))
                .toList();
    }

    private static Diagnostic at(String key, String words, String choice, Wiring wiring) {
        ResolvedProperty value = wiring.property(key);
        String unresolved = value.words().unresolvedKey();
        String state = value.isMissing()
                ? ", which is " + value.words().presence() + ","
                : value.origin().inParentheses();
        Diagnostic fault =
                Diagnostic.note(key, state, " ", words, Damage.flawOf(value)).at(value);
        return ServiceLinkPort.behind(value.text(), fault, wiring)
                .orElseGet(() -> fault.fix(
                        unresolved != null
                                ? "Set " + unresolved
                                : (value.isAbsent() ? "Set " : "Correct ") + key + choice));
    }
}
