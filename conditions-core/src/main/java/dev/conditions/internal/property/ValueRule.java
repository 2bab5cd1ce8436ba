package dev.conditions.internal.property;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.text.Secrets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.ConfigTreePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;

/**
 * One context's rule on showing values, as far as it hangs on where a value is from. Its shape is judged by {@link
 * PlainValues}, its key by {@link Secrets}, and whether a verdict hangs on it by whoever words that verdict.
 */
public final class ValueRule {

    public static final String SETTING = "conditions.show-values";

    private static final List<String> CONFIDENTIAL_SOURCES = List.of("crypt", "secret", "vault");
    private static final List<String> CIPHER_MARKS = List.of("{cipher}", "ENC(");

    /** What the application itself hides. It is kept in the context's state. */
    @FunctionalInterface
    public interface Veto {
        boolean hides(PropertySource<?> source, String key, Object value);
    }

    private final ConfigurableEnvironment environment;
    private final ContextState state;

    public ValueRule(ConfigurableEnvironment environment, ContextState state) {
        this.environment = environment;
        this.state = state;
    }

    /** Where a deployment gives the value of a placeholder's key, if one does. */
    @Nullable
    DeclaredOrigin declaredOriginOf(String key) {
        return new PropertyReader(environment, state)
                .settings(PropertyName.ofPlaceholder(key)).stream()
                        .findFirst()
                        .map(SourceEntry::declared)
                        .orElse(null);
    }

    /** Whether a value is hidden, given its own setting, its text, and the keys that its placeholders were resolved from. */
    boolean hides(String name, @Nullable SourceEntry own, String text, List<String> placeholderKeys) {
        var properties = new PropertyReader(environment, state);
        // Any word but the one that allows values hides them: a typo must not show what was meant to be hidden.
        if (properties.settings(PropertyName.of(SETTING)).stream()
                .limit(1)
                .anyMatch(setting -> !setting.raw().toString().strip().equalsIgnoreCase("compared"))) {
            return true;
        }
        // Actuator's env gives a SanitizingFunction the resolved text.
        return (own != null && (hides(name, own, properties) || isVetoed(name, own, text)))
                || placeholderKeys.stream()
                        .anyMatch(key -> properties.settings(PropertyName.ofPlaceholder(key)).stream()
                                .limit(1)
                                .anyMatch(setting -> hides(key, setting, properties)));
    }

    private boolean hides(String name, SourceEntry setting, PropertyReader properties) {
        PropertySource<?> source = StandInSource.originalOf(setting.source());
        String kind = (source.getName() + " " + source.getClass().getSimpleName()).toLowerCase(Locale.ROOT);
        DeclaredOrigin declared = setting.declared();
        return (declared != null && declared.secret())
                || source instanceof ConfigTreePropertySource
                || CONFIDENTIAL_SOURCES.stream().anyMatch(kind::contains)
                || properties.settings(PropertyName.lenient(name)).stream().anyMatch(ValueRule::isCipherText)
                || isVetoed(name, setting, setting.raw());
    }

    private boolean isVetoed(String name, SourceEntry setting, Object value) {
        Veto own = state.find(Veto.class);
        return own != null
                && (own.hides(setting.source(), setting.key(), value) || own.hides(setting.source(), name, value));
    }

    private static boolean isCipherText(SourceEntry setting) {
        return setting.raw() instanceof String text && CIPHER_MARKS.stream().anyMatch(text::startsWith);
    }
}
