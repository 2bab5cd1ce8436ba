package dev.conditions.deployment.internal.dryrun;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.unit.DataSize;

/** The types that Spring converts a text to without the application's code, and without opening anything. */
final class PlainTypes {

    private static final Set<Class<?>> AMOUNTS =
            Set.of(Duration.class, Period.class, DataSize.class, BigDecimal.class, BigInteger.class);

    private PlainTypes() {}

    public static boolean has(ResolvableType type) {
        Class<?> raw = type.toClass();
        if (raw == Optional.class) {
            return has(type.getGeneric());
        }
        if (raw.isArray() || (raw.isInterface() && Collection.class.isAssignableFrom(raw))) {
            return has(
                    raw.isArray()
                            ? type.getComponentType()
                            : type.asCollection().getGeneric());
        }
        return ClassUtils.isPrimitiveOrWrapper(raw)
                || raw.isEnum()
                || raw == String.class
                || Temporal.class.isAssignableFrom(raw)
                || AMOUNTS.contains(raw);
    }
}
