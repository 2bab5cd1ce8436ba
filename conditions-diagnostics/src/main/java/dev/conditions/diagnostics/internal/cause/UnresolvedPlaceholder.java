package dev.conditions.diagnostics.internal.cause;

import dev.conditions.InvalidConditionException;
import dev.conditions.diagnostics.internal.keys.KeyHints;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Secrets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Finds the key that a text with placeholders lacks, and why that did not arrive. */
public final class UnresolvedPlaceholder {

    private UnresolvedPlaceholder() {}

    /** Empty if the environment resolves the text after all. */
    public static Optional<Diagnostic> in(String subject, String text, Wiring wiring) {
        ContextSettings configuration = wiring.configuration();
        ResolvedProperty value;
        try {
            value = configuration.properties().resolve("it", text);
        } catch (InvalidConditionException circular) {
            return Optional.of(Diagnostic.note(subject, " cannot get its value")
                    .because("Its placeholders lead back to themselves")
                    .fix(circular.action()));
        }
        if (!value.isUnresolved()) {
            return Optional.empty();
        }
        String first = value.placeholderKeys().get(0);
        ResolvedProperty outer = configuration.value(first);
        // Only the value that holds a placeholder can tell whether that may be a piece of a secret.
        String key = outer.isUnresolved()
                ? outer.words().unresolvedKey()
                : Objects.requireNonNullElse(
                        value.words().unresolvedKey(),
                        value.placeholderKeys().stream()
                                .filter(each -> text.contains("${" + each + "}")
                                        && configuration.value(each).isAbsent())
                                .findFirst()
                                .orElse(first));
        String state = outer.isUnresolved() ? outer.words().presence() : "not set";
        Phrase headline =
                Phrase.of(subject, " needs ${" + (outer.isUnresolved() ? first : key) + "}, which is ", state);
        if (key == null) {
            return Optional.of(
                    Diagnostic.note(headline).at(outer).fix("Set that placeholder, or escape its $ with a backslash."));
        }
        List<Fix> found = KeyHints.in(wiring).of(key);
        // A default would put a secret into the code.
        Fix fix = found.stream()
                .filter(hint -> hint.evident() && hint.isPropertyOverride())
                .findFirst()
                .orElse(Fix.of("Set ", key, Secrets.isSecretKey(key) ? "" : ", or give the placeholder a default")
                        .on(key));
        return Optional.of(Diagnostic.note(headline)
                .at(outer.isUnresolved() ? outer : ResolvedProperty.absent(key))
                .because(Fix.evidenceOf(found.stream()))
                .fix(fix));
    }
}
