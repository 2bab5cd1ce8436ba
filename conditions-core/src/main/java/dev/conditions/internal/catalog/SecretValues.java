package dev.conditions.internal.catalog;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;

/** Finds an environment's secrets in sentences that a hand-written condition has worded. */
final class SecretValues {

    /** Shorter values, such as the "true" of {@code token.enabled}, would mask ordinary words. */
    private static final int SHORTEST = 6;

    private final Supplier<List<String>> values;

    SecretValues(Environment environment) {
        this.values = SingletonSupplier.of(() -> collect(environment));
    }

    private static List<String> collect(Environment environment) {
        var reader = new PropertyReader(environment, ContextState.of(null));
        Set<String> values = new HashSet<>();
        reader.forEachKey((source, key) -> {
            if (Secrets.isSecretKey(key)) {
                try {
                    values.add(reader.valueAt(source, key).text());
                } catch (InvalidConditionException circular) {
                    values.add(String.valueOf(source.getProperty(key)));
                }
            }
        });
        return values.stream()
                .filter(value -> value.length() >= SHORTEST)
                // The sentence has been scrubbed already, which may have taken a part of the secret for a URL's.
                .flatMap(value -> Stream.of(value, Secrets.scrub(value)))
                .map(Texts::escape)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    String mask(String sentence) {
        String masked = sentence;
        for (String value : values.get()) {
            masked = masked.replace(value, Secrets.MASK);
        }
        return masked;
    }
}
