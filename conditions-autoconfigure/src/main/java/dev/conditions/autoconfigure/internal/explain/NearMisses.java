package dev.conditions.autoconfigure.internal.explain;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.function.SingletonSupplier;

/** Finds the keys that were probably meant to set a property: misspelt, or nested under the wrong parent. */
final class NearMisses {

    private static final int MOST_SHOWN = 3;

    private static final Pattern SET_BY_JVM_OR_BOOT =
            Pattern.compile("(?:java|jdk|sun|os|user|file|line|path|native|stdout|stderr)\\..*|[A-Z_]+");

    private record Given(PropertySource<?> source, String name, Key key) {

        boolean isVariable() {
            return source instanceof SystemEnvironmentPropertySource;
        }

        boolean isSystemProperty() {
            return source.getName().equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME);
        }
    }

    private final PropertyReader properties;

    private final Supplier<List<Given>> given = SingletonSupplier.of(this::listKeys);

    private final Supplier<Set<String>> askedFor;

    /** A key that some condition has {@code askedFor} is spelt as it was meant. */
    NearMisses(PropertyReader properties, Supplier<Stream<String>> askedFor) {
        this.properties = properties;
        this.askedFor =
                SingletonSupplier.of(() -> askedFor.get().map(Spelling::squash).collect(Collectors.toSet()));
    }

    private List<Given> listKeys() {
        List<Given> keys = new ArrayList<>();
        properties.forEachKey((source, name) ->
                keys.add(new Given(source, name, Key.of(name, source instanceof SystemEnvironmentPropertySource))));
        keys.removeIf(key ->
                key.isSystemProperty() && SET_BY_JVM_OR_BOOT.matcher(key.name()).matches());
        return keys;
    }

    /** The near misses of the property or, if it holds a placeholder that cannot be resolved, of that one's key, each with its origin. */
    List<String> of(String name, boolean withValues) {
        try {
            Value value = properties.find(PropertyName.lenient(name), any -> true);
            List<String> misses = new ArrayList<>(search(name, value.isAbsent(), withValues, value.isSecret()));
            if (value.isUnresolved()) {
                value.placeholderKeys().stream()
                        .filter(key -> properties
                                .find(PropertyName.lenient(key), any -> true)
                                .isAbsent())
                        .forEach(key -> misses.addAll(search(key, true, withValues, value.isSecret())));
            }
            return misses;
        } catch (InvalidConditionException circular) {
            return List.of();
        }
    }

    private List<String> search(String name, boolean absent, boolean withValues, boolean secret) {
        Key wanted = Key.of(name, name.indexOf('.') < 0 && name.equals(name.toUpperCase(Locale.ROOT)));
        if (wanted.letters().isEmpty()) {
            return List.of();
        }
        List<Given> misspelt = new ArrayList<>();
        List<Given> misplaced = new ArrayList<>();
        for (Given other : given.get()) {
            if (!absent && wanted.covers(other.key())) {
                // Only a key from a source that takes precedence could have changed the value.
                misspelt.removeIf(earlier -> earlier.source().equals(other.source()));
                break;
            }
            if (wanted.isMisspeltAs(other.key())) {
                misspelt.add(other);
            } else if (absent && isMisplaced(wanted, other)) {
                misplaced.add(other);
            }
        }
        Set<String> shown = new HashSet<>();
        return Stream.concat(misspelt.stream(), misplaced.stream())
                .filter(other -> other.key().letters().equals(wanted.letters())
                        || !askedFor.get().contains(other.key().letters()))
                .filter(other -> shown.add(other.key().letters()))
                .limit(MOST_SHOWN)
                // The value of a key below a misspelt parent belongs to some other property.
                .map(other -> quote(
                        other,
                        withValues && !(wanted.isFarShorterThan(other.key()) && misspelt.contains(other)),
                        secret))
                .toList();
    }

    /** The machine's variables, and the system properties that libraries set, end in all sorts of words. */
    private static boolean isMisplaced(Key wanted, Given other) {
        if (wanted.sharesParentAndEnding(other.key())) {
            return true;
        }
        return other.isVariable()
                ? wanted.hasLostItsParentIn(other.key())
                : (!other.isSystemProperty() && wanted.sharesEnding(other.key()))
                        || wanted.isOneLevelBelow(other.key())
                        || other.key().isOneLevelBelow(wanted);
    }

    private String quote(Given other, boolean withValue, boolean secret) {
        Value value = properties.valueAt(other.source(), other.name()).maskedIf(secret);
        return Texts.escape(other.name()) + (withValue ? " = " + value.shownUntrimmed() : "") + value.origin();
    }
}
